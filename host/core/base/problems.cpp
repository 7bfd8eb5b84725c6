#include "problems.hpp"

#include "words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

namespace dio {
namespace {

/// Damerau and Levenshtein's distance: two letters the wrong way round are one slip.
size_t edit_distance(std::string_view a, std::string_view b) {
    std::vector<size_t> before(b.size() + 1), above(before), row(before);
    std::iota(row.begin(), row.end(), 0);
    for (size_t y = 1; y <= a.size(); ++y) {
        before.swap(above);
        above.swap(row);
        row[0] = y;
        for (size_t x = 1; x <= b.size(); ++x) {
            const size_t replaced = above[x - 1] + (a[y - 1] == b[x - 1] ? 0 : 1);
            row[x] = std::min({replaced, above[x] + 1, row[x - 1] + 1});
            if (y > 1 && x > 1 && a[y - 1] == b[x - 2] && a[y - 2] == b[x - 1])
                row[x] = std::min(row[x], before[x - 2] + 1);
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
    // Near is a slip in every three letters, or one name starting with the other.
    const std::string meant = lower_case(*nearest);
    const size_t shared = std::min(typed.size(), meant.size());
    if (3 * distance <= std::max(typed.size(), meant.size()) ||
        (shared >= 3 && typed.compare(0, shared, meant, 0, shared) == 0))
        return fmt::format("; did you mean \"{}\"?", *nearest);
    constexpr size_t longest_list = 30;
    return known.size() > longest_list ? "" : "; choose from: " + join(known, ", ");
}

} // namespace dio
