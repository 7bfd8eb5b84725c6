#include "problems.hpp"

#include "words.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

namespace dio {
namespace {

/// Levenshtein's distance.
size_t edit_distance(std::string_view a, std::string_view b) {
    std::vector<size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        size_t diagonal = row[0]++;
        for (size_t at = 1; at < row.size(); ++at) {
            const size_t replaced = diagonal + (letter == b[at - 1] ? 0 : 1);
            diagonal = row[at];
            row[at] = std::min({replaced, row[at] + 1, row[at - 1] + 1});
        }
    }
    return row.back();
}

} // namespace

std::string Place::text() const {
    return line == 0 ? file : fmt::format("{}:{}:{}", file, line, column);
}

std::filesystem::path Place::folder() const {
    return line == 0 ? std::filesystem::path() : std::filesystem::path(file).parent_path();
}

void Problems::raise() const {
    if (!messages_.empty()) throw InputError(join(messages_, "\n"));
}

std::string suggest(std::string_view wrong, std::span<const std::string> known) {
    if (known.empty()) return "";
    const std::string typed = lower_case(wrong);
    const std::string* nearest = nullptr;
    size_t distance = SIZE_MAX;
    for (const std::string& name : known) {
        const size_t next = edit_distance(typed, lower_case(name));
        if (next >= distance) continue;
        distance = next;
        nearest = &name;
    }
    if (distance <= std::max<size_t>(2, typed.size() / 3))
        return fmt::format("; did you mean \"{}\"?", *nearest);
    constexpr size_t longest_list = 30;
    if (known.size() > longest_list) return fmt::format("; the nearest is \"{}\"", *nearest);
    return fmt::format("; the nearest is \"{}\", of: {}", *nearest, join(known, ", "));
}

} // namespace dio
