#include "installation.hpp"

#include "words.hpp"

#include <cstdlib>

namespace dio {
namespace {

std::string environment(const char* name) {
    const char* value = std::getenv(name);
    return value != nullptr ? value : "";
}

} // namespace

fs::path Installation::bundled_plugins() const {
    return prefix / DIORAMA_PLUGIN_DIR;
}

fs::path Installation::data(const char* name) const {
    return fs::weakly_canonical(prefix / DIORAMA_DATA_DIR / name);
}

std::vector<fs::path> Installation::plugin_folders(const std::vector<std::string>& extra) const {
    std::vector<fs::path> folders(extra.begin(), extra.end());
    for (const std::string& folder : split(environment("DIORAMA_PLUGIN_PATH"), ":"))
        folders.emplace_back(folder);

    fs::path user_data = environment("XDG_DATA_HOME");
    if (!user_data.is_absolute()) user_data = fs::path(environment("HOME")) / ".local/share";
    if (user_data.is_absolute()) folders.push_back(user_data / "diorama/plugins");

    folders.push_back(bundled_plugins());
    return folders;
}

fs::path Installation::resolve(std::string_view written, const fs::path& folder) const {
    constexpr std::string_view assets = "assets:";
    if (written.starts_with(assets)) return data("assets") / written.substr(assets.size());
    return folder / written;
}

} // namespace dio
