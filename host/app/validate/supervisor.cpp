#include "supervisor.hpp"

#include "app/system/file_descriptor.hpp"
#include "core/base/words.hpp"

#include <diorama/error.hpp>
#include <fmt/format.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstring>
#include <system_error>

namespace dio {
namespace {

/// The child's last step, which tells its own exit from one that a plugin made.
constexpr const char* final_step = "exiting";

[[noreturn]] void run_child(const std::function<bool(const Announce&)>& work, int pipe) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    const Announce announce = [pipe](const std::string& step) {
        std::fflush(stdout);
        dprintf(pipe, "%s\n", step.c_str());
    };
    Verdict verdict = Verdict::not_run;
    try {
        verdict = work(announce) ? Verdict::passed : Verdict::failed;
    } catch (const InputError& error) {
        fmt::print(stderr, "{}\n", error.what());
        verdict = Verdict::bad_input;
    } catch (const std::exception& error) {
        fmt::print(stderr, "{}\n", error.what());
    }
    announce(final_step);
    std::exit(static_cast<int>(verdict));
}

/// Reads until the pipe closes. False if it falls silent first.
bool listen_to_child(int pipe, double seconds, std::string& steps) {
    pollfd waiting{.fd = pipe, .events = POLLIN};
    std::array<char, 4096> buffer{};
    while (poll(&waiting, 1, static_cast<int>(seconds * 1000)) != 0) {
        const ssize_t length = read(pipe, buffer.data(), buffer.size());
        if (length <= 0) return true;
        steps.append(buffer.data(), length);
    }
    return false;
}

} // namespace

Verdict supervise(const std::function<bool(const Announce&)>& work, double seconds) {
    std::fflush(stdout);
    auto [reading, writing] = make_pipe();
    const pid_t child = fork();
    if (child < 0)
        throw std::system_error(errno, std::generic_category(), "cannot start a process");
    if (child == 0) run_child(work, writing.number());

    writing = {}; // The pipe then closes when the child ends.
    std::string steps = "starting\n";
    const bool has_ended = listen_to_child(reading.number(), seconds, steps);
    if (!has_ended) kill(child, SIGKILL);
    int status = 0;
    waitpid(child, &status, 0);

    const std::string_view step = split_lines(steps).back();
    if (!has_ended)
        throw std::runtime_error(fmt::format(
            "{}: it hung for {} s; if it is only slow, raise --timeout", step, seconds));
    if (WIFSIGNALED(status))
        throw std::runtime_error(
            fmt::format("{}: it crashed ({})", step, strsignal(WTERMSIG(status))));
    if (step != final_step) throw std::runtime_error(fmt::format("{}: it ended the process", step));
    return static_cast<Verdict>(WEXITSTATUS(status));
}

} // namespace dio
