#include "platform.hpp"

#include "core/base/words.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <cstdlib>

namespace dio {
namespace {

std::string environment(const char* name) {
    const char* value = std::getenv(name);
    return value != nullptr ? value : "";
}

} // namespace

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

std::vector<fs::path> plugin_folders(const std::vector<std::string>& extra) {
    std::vector<fs::path> folders(extra.begin(), extra.end());
    for (const std::string& folder : split(environment("DIORAMA_PLUGIN_PATH"), ":"))
        folders.emplace_back(folder);

    fs::path user_data = environment("XDG_DATA_HOME");
    if (!user_data.is_absolute()) user_data = fs::path(environment("HOME")) / ".local/share";
    if (user_data.is_absolute()) folders.push_back(user_data / "diorama/plugins");

    folders.push_back(installation().bundled_plugins());
    return folders;
}

} // namespace dio
