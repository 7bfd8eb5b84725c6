#include "process.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>

#include <csignal>
#include <regex>
#include <utility>

namespace dio::test {

Process::Process(const Words& command, const Words& environment) {
    Words words{"env",
                "-u",
                "DISPLAY",
                "-u",
                "WAYLAND_DISPLAY",
                "DIORAMA_DEBUG_GL=1",
                "XDG_DATA_HOME=" + streams_ / "data",
                "XDG_RUNTIME_DIR=" + streams_ / "run", // Without one, libwayland complains.
                "DIORAMA_PLUGIN_PATH=" + (build_dir() / "tests/plugins").string()};
    words.insert(words.end(), environment.begin(), environment.end());
    words.insert(words.end(), command.begin(), command.end());
    std::vector<char*> arguments;
    for (std::string& word : words)
        arguments.push_back(word.data());
    arguments.push_back(nullptr);

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, 0, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&actions, 1, streams_.write("out", "").c_str(), O_WRONLY, 0);
    posix_spawn_file_actions_addopen(&actions, 2, streams_.write("err", "").c_str(), O_WRONLY, 0);
    const int error = posix_spawnp(&id_, "env", &actions, nullptr, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) throw std::runtime_error("cannot start " + command.front());
}

Process::~Process() {
    if (id_ == 0) return;
    kill(id_, SIGKILL);
    waitpid(id_, nullptr, 0);
}

bool Process::is_running() const {
    siginfo_t info{};
    return id_ != 0 && waitid(P_PID, id_, &info, WEXITED | WNOHANG | WNOWAIT) == 0 &&
           info.si_pid == 0;
}

Finished Process::wait() {
    // Whether a start is long enough to be reported depends on how busy the machine is.
    static const std::regex progress("starting, [^\n]* s: [^\n]*\n");
    int status = 0;
    waitpid(std::exchange(id_, 0), &status, 0);
    return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), out(),
            std::regex_replace(err(), progress, "")};
}

Finished run(const Words& command, const Words& environment) {
    return Process(command, environment).wait();
}

std::string diorama_executable() {
    return build_dir() / "bin/diorama";
}

Finished diorama(Words arguments, const Words& environment) {
    arguments.insert(arguments.begin(), diorama_executable());
    return run(arguments, environment);
}

} // namespace dio::test
