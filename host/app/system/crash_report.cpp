#include "crash_report.hpp"

#include "core/base/activity.hpp"

#include <unistd.h>

#include <array>
#include <csignal>
#include <cstring>
#include <initializer_list>

namespace dio {
namespace {

void report_crash(int signal) {
    if (const Activity* activity = Activity::current()) {
        for (const char* part :
             {"plugin \"", activity->plugin, "\" crashed in ", activity->doing, "\n"})
            if (write(STDERR_FILENO, part, std::strlen(part)) < 0) break;
    }
    raise(signal); // The handler has been reset, so this ends the process as the signal would have.
}

} // namespace

void install_crash_report() {
    // A stack of its own, so that a stack overflow is reported too.
    static std::array<char, size_t{64} * 1024> memory;
    const stack_t stack{.ss_sp = memory.data(), .ss_flags = 0, .ss_size = memory.size()};
    sigaltstack(&stack, nullptr);

    struct sigaction action {};
    action.sa_handler = report_crash;
    action.sa_flags = static_cast<int>(SA_ONSTACK | SA_RESETHAND);
    for (const int signal : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGTRAP})
        sigaction(signal, &action, nullptr);
}

} // namespace dio
