#include "guesses.hpp"

#include <diorama/light.hpp>
#include <diorama/text.hpp>

#include <algorithm>

namespace models {
namespace {

/// In lower case. It ends at anything but a letter, and at a capital after a small one.
std::string first_word(std::string_view name) {
    const auto is_small = [name](size_t at) { return name[at] >= 'a' && name[at] <= 'z'; };
    const auto is_capital = [name](size_t at) { return name[at] >= 'A' && name[at] <= 'Z'; };
    size_t end = 0;
    while (end < name.size() &&
           (is_small(end) || (is_capital(end) && (end == 0 || is_capital(end - 1)))))
        ++end;
    return dio::lower_case(name.substr(0, end));
}

} // namespace

bool looks_like_leaves(const Material& material, glm::vec3 mean_color) {
    constexpr std::string_view parts[] = {"leaf",   "leaves", "foliage", "frond",
                                          "needle", "grass",  "branch",  "blossom"};
    const std::string lower = dio::lower_case(material.name);
    const auto is_named = [&lower](std::string_view part) {
        return lower.find(part) != std::string::npos;
    };
    // Olive and autumn leaves are barely green.
    const bool is_green = !material.is_exact && dio::greenness(mean_color) > 0.02f;
    return is_green || lower.starts_with("tree") || std::ranges::any_of(parts, is_named);
}

bool is_named_as_sail(const Material& material) {
    const std::string word = first_word(material.name);
    return !material.is_exact &&
           (word == "canvas" || word == "sail" || word == "sails" || word == "sailcloth");
}

} // namespace models
