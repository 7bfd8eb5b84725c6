#include "child_process.hpp"

#include "core/base/words.hpp"

#include <fmt/format.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <system_error>

namespace dio {

ChildProcess::ChildProcess(std::vector<std::string> command, const FileDescriptor& output)
    : messages_(memfd_create("messages", MFD_CLOEXEC)) {
    auto [reading_end, writing_end] = make_pipe();
    input_ = std::move(writing_end);

    std::vector<char*> arguments;
    arguments.reserve(command.size() + 1);
    for (std::string& word : command)
        arguments.push_back(word.data());
    arguments.push_back(nullptr);

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, reading_end.number(), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, output.number(), STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, messages_.number(), STDERR_FILENO);
    const int error =
        posix_spawnp(&id_, arguments[0], &actions, nullptr, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) throw std::system_error(error, std::generic_category());
}

ChildProcess::~ChildProcess() {
    if (id_ == 0) return;
    kill(id_, SIGKILL);
    waitpid(id_, nullptr, 0);
}

bool ChildProcess::feed(std::string_view bytes) const {
    try {
        input_.write(bytes);
        return true;
    } catch (const std::system_error&) {
        return false;
    }
}

bool ChildProcess::is_running() const {
    siginfo_t state{};
    return waitid(P_PID, id_, &state, WEXITED | WNOHANG | WNOWAIT) == 0 && state.si_pid == 0;
}

std::string ChildProcess::said() const {
    std::string text;
    messages_.read([&](std::string_view piece) { text += piece; });
    return text;
}

void ChildProcess::interrupt() const {
    if (id_ != 0) kill(id_, SIGTERM);
}

int ChildProcess::wait() {
    input_ = {};
    int status = 0;
    waitpid(std::exchange(id_, 0), &status, 0);
    return status;
}

std::string ChildProcess::finish() {
    const int status = wait();
    const std::string said = this->said();
    if (status == 0 && said.empty()) return {};
    const std::string ending = WIFSIGNALED(status)
                                   ? fmt::format("was ended by signal {}", WTERMSIG(status))
                                   : fmt::format("exited with status {}", WEXITSTATUS(status));
    return said.empty() ? ending : fmt::format("{}, saying:\n{}", ending, trim(said));
}

} // namespace dio
