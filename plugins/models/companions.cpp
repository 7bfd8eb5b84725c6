#include "companions.hpp"

#include <diorama/text.hpp>

#include <algorithm>
#include <span>
#include <vector>

namespace models {
namespace {

namespace fs = std::filesystem;

std::vector<std::string> path_steps(std::string_view name) {
    if (name.size() >= 2 && name.front() == '"' && name.back() == '"')
        name = name.substr(1, name.size() - 2);
    std::vector<std::string> steps;
    while (!name.empty()) {
        const size_t length = std::min(name.find_first_of("/\\"), name.size());
        if (length > 0) steps.emplace_back(name.substr(0, length));
        name.remove_prefix(std::min(length + 1, name.size()));
    }
    return steps;
}

/// The entry of that very name, or else the first in the alphabet that is like it. Old archives
/// unpack with names in Latin-1.
std::optional<fs::path> entry_like(const fs::path& folder, const std::string& name) {
    std::error_code error;
    if (fs::exists(folder / name, error)) return folder / name;
    const std::string wanted = comparable(name);
    std::optional<fs::path> found;
    for (fs::directory_iterator entry(folder, error); entry != fs::directory_iterator();
         entry.increment(error))
        if (comparable(dio::to_utf8(entry->path().filename())) == wanted &&
            (!found || entry->path() < *found))
            found = entry->path();
    return found;
}

std::optional<fs::path> follow(fs::path path, std::span<const std::string> steps) {
    for (const std::string& step : steps) {
        const std::optional<fs::path> entry = entry_like(path, step);
        if (!entry) return std::nullopt;
        path = *entry;
    }
    std::error_code error;
    if (!fs::is_regular_file(path, error)) return std::nullopt;
    return fs::weakly_canonical(path, error);
}

} // namespace

std::string comparable(std::string_view name) {
    // The plain letters of U+00C0 to U+00FF, whose UTF-8 starts with 0xC3; '.' where there is none.
    constexpr std::string_view plain_letters = "aaaaaa.ceeeeiiii.nooooo..uuuuy.."
                                               "aaaaaa.ceeeeiiii.nooooo..uuuuy.y";
    std::string plain;
    for (size_t at = 0; at < name.size(); ++at) {
        const size_t trail = at + 1 < name.size() ? name[at + 1] & 0x3F : 0;
        const bool is_accent = name[at] == '\xCC'; // U+0300 to U+033F combine with a letter.
        const bool is_accented = name[at] == '\xC3' && plain_letters[trail] != '.';
        if (is_accented) plain += plain_letters[trail];
        if (is_accent || is_accented)
            ++at;
        else
            plain += name[at] == ' ' ? '_' : name[at];
    }
    return dio::lower_case(plain);
}

std::optional<fs::path> find_companion(std::string_view name, const fs::path& folder) {
    const std::vector<std::string> steps = path_steps(name);
    if (steps.empty()) return std::nullopt;
    if (name.starts_with('/'))
        if (auto found = follow("/", steps)) return found;
    for (size_t first = 0; first < steps.size(); ++first)
        if (auto found = follow(folder, std::span(steps).subspan(first))) return found;
    for (const char* usual : {"textures", "texture", "tex", "maps", "images", "materials",
                              "../textures", "../materials/textures"})
        if (auto found = follow(folder, path_steps(usual + ('/' + steps.back())))) return found;
    return std::nullopt;
}

std::optional<fs::path> find_in_other_format(std::string_view name, const fs::path& folder) {
    const std::string stem(name.substr(0, name.rfind('.')));
    for (const char* extension :
         {".png", ".jpg", ".jpeg", ".tga", ".bmp", ".tif", ".tiff", ".webp", ".dds"})
        if (!dio::lower_case(name).ends_with(extension))
            if (auto found = find_companion(stem + extension, folder)) return found;
    return std::nullopt;
}

} // namespace models
