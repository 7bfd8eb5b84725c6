#include "installation.hpp"

namespace dio {
fs::path Installation::bundled_plugins() const {
    return prefix / DIORAMA_PLUGIN_DIR;
}

fs::path Installation::data(const char* name) const {
    return fs::weakly_canonical(prefix / DIORAMA_DATA_DIR / name);
}

fs::path Installation::resolve(std::string_view written, const fs::path& folder) const {
    constexpr std::string_view assets = "assets:";
    if (written.starts_with(assets)) return data("assets") / written.substr(assets.size());
    return folder / written;
}

} // namespace dio
