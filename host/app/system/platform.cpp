#include "platform.hpp"

#include <sys/resource.h>
#include <unistd.h>

namespace dio {
double peak_mebibytes() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return static_cast<double>(usage.ru_maxrss) / 1024;
}

bool stderr_is_terminal() {
    return isatty(STDERR_FILENO) != 0;
}

const Installation& installation() {
    static const Installation found{fs::read_symlink("/proc/self/exe").parent_path().parent_path()};
    return found;
}

} // namespace dio
