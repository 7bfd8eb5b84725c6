#include "interruption.hpp"

#include <unistd.h>

#include <atomic>
#include <csignal>
#include <tuple>

namespace dio {
namespace {

std::mutex temporary_turn;

std::atomic<const char*> temporary_file = nullptr;

void end_interrupted(int signal) {
    if (const char* file = temporary_file.exchange(nullptr)) unlink(file);
    constexpr std::string_view message =
        "\ninterrupted; the files written so far are whole, and --resume skips them\n";
    std::ignore = write(STDERR_FILENO, message.data(), message.size());
    // Ending by the signal tells a shell or a scheduler to stop too.
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

} // namespace

void handle_interruptions() {
    for (const int signal : {SIGINT, SIGTERM})
        std::signal(signal, end_interrupted);
    for (const int signal : {SIGPIPE, SIGXFSZ})
        std::signal(signal, SIG_IGN);
}

TemporaryName::TemporaryName(fs::path file) : turn_(temporary_turn), file_(std::move(file)) {
    temporary_file = c_str();
}

TemporaryName::~TemporaryName() {
    unlink(c_str());
    // If the handler has the name, it must outlive the handler, which is ending the process.
    while (temporary_file.exchange(nullptr) == nullptr)
        pause();
}

} // namespace dio
