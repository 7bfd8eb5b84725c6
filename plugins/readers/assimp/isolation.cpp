#include "isolation.hpp"

#include <diorama/error.hpp>

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <system_error>

namespace assimp {
namespace {

constexpr char succeeded = 'y';
constexpr char failed = 'n';

void limit(int resource, rlim_t most) {
    const rlimit both{most, most};
    setrlimit(resource, &both);
}

[[noreturn]] void be_child(const std::function<std::string()>& work, unsigned seconds, int answer) {
    for (const int crash : {SIGSEGV, SIGBUS, SIGABRT, SIGFPE, SIGILL, SIGINT, SIGTERM})
        std::signal(crash, SIG_DFL);
    limit(RLIMIT_CORE, 0);
    limit(RLIMIT_CPU, seconds);
    alarm(10 * seconds); // Another thread may have held a lock at the fork.
    dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);

    std::string text;
    try {
        text = work() + succeeded;
    } catch (const dio::InputError& error) {
        text = std::string(error.what()) + failed;
    } catch (...) {
        _exit(1);
    }
    for (size_t written = 0; written < text.size();) {
        const ssize_t count = write(answer, &text[written], text.size() - written);
        if (count <= 0) abort();
        written += count;
    }
    _exit(0);
}

std::string read_whole(int file) {
    std::string text(lseek(file, 0, SEEK_END), '\0');
    for (size_t taken = 0; taken < text.size();) {
        const ssize_t count =
            pread(file, &text[taken], text.size() - taken, static_cast<off_t>(taken));
        if (count <= 0) return {};
        taken += count;
    }
    return text;
}

} // namespace

std::string run_apart(const std::function<std::string()>& work, unsigned seconds) {
    // A file in memory rather than a pipe, which another thread's child would hold open.
    const int answer = memfd_create("model", MFD_CLOEXEC);
    const pid_t child = answer < 0 ? -1 : fork();
    if (child == 0) be_child(work, seconds, answer);
    const int cause = errno;
    int status = 0;
    while (child > 0 && waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    std::string text = child > 0 ? read_whole(answer) : "";
    close(answer);
    if (child < 0)
        throw std::system_error(cause, std::generic_category(), "cannot start a process");

    // The last byte tells, as a program that ignores SIGCHLD leaves no status.
    const char outcome = text.empty() || WIFSIGNALED(status) ? '\0' : text.back();
    if (outcome != succeeded && outcome != failed)
        throw dio::InputError("is damaged, or is too much for Assimp; export it as glTF");
    text.pop_back();
    if (outcome == failed) throw dio::InputError(text);
    return text;
}

} // namespace assimp
