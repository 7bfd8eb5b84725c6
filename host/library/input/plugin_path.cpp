#include "plugin_path.hpp"

#include "core/base/words.hpp"

#include <cstdlib>

namespace dio {
namespace {

std::string environment(const char* name) {
    const char* value = std::getenv(name);
    return value != nullptr ? value : "";
}

} // namespace

std::vector<fs::path> plugin_folders(const Installation& home,
                                     const std::vector<std::string>& extra) {
    std::vector<fs::path> folders(extra.begin(), extra.end());
    for (const std::string& folder : split(environment("DIORAMA_PLUGIN_PATH"), ":"))
        folders.emplace_back(folder);

    fs::path user_data = environment("XDG_DATA_HOME");
    if (!user_data.is_absolute()) user_data = fs::path(environment("HOME")) / ".local/share";
    if (user_data.is_absolute()) folders.push_back(user_data / "diorama/plugins");

    folders.push_back(home.bundled_plugins());
    return folders;
}

} // namespace dio
