#include "extremes.hpp"

#include "app/save/toml_writer.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace dio {
namespace {

/// What stands in for the limits that a declaration leaves out.
constexpr double far_number = 1e6;
constexpr size_t long_list = 64;

std::vector<double> extreme_numbers(const ParamSpec& spec) {
    std::vector<double> numbers;
    for (size_t index = 0; index < spec.choices.size(); ++index)
        numbers.push_back(static_cast<double>(index));
    if (spec.type == DIO_ENUM) return numbers;
    if (spec.type == DIO_BOOL) return {0, 1};
    const double lowest = spec.is_color() ? 0 : -far_number;
    numbers = spec.has_range() ? std::vector{spec.min, spec.max} : std::vector{lowest, far_number};
    if (numbers[0] < 0 && numbers[1] > 0) numbers.push_back(0);
    return numbers;
}

/// Each with the end of its name.
using NamedValues = std::vector<std::pair<std::string, Value>>;

NamedValues extreme_lists(const ParamSpec& spec, Value value) {
    // A record that needs a file can only come from the user.
    const auto needs_text = [](const ParamSpec& field) {
        return field.required && field.components() == 0;
    };
    if (value.records.empty() && std::ranges::any_of(spec.fields, needs_text)) return {};
    const Record first = value.records.empty() ? default_record(spec.fields) : value.records[0];

    NamedValues lists;
    const auto shortest = static_cast<size_t>(spec.min);
    const size_t longest = spec.has_range() ? static_cast<size_t>(spec.max) : long_list;
    for (const size_t length : {shortest, std::max(shortest, std::min(longest, long_list))}) {
        value.records.assign(length, first);
        lists.emplace_back(fmt::format(" with {} entries", length), value);
    }
    value.records.resize(std::max<size_t>(shortest, 1));
    for (Extreme& field : find_extremes(spec.fields, first)) {
        value.records.front() = std::move(field.values);
        lists.emplace_back("[0]." + field.name, value);
    }
    return lists;
}

NamedValues extreme_values(const ParamSpec& spec, Value value) {
    value.is_set = true;
    if (spec.type == DIO_LIST) return extreme_lists(spec, value);
    NamedValues values;
    if (spec.type == DIO_STRING) {
        value.text.clear();
        values.emplace_back(" = \"\"", value);
    } else if (spec.type != DIO_PATH) {
        for (const double number : extreme_numbers(spec)) {
            std::fill_n(value.numbers.begin(), spec.components(), number);
            values.emplace_back(" = " + to_toml(spec, value), value);
        }
    }
    return values;
}

} // namespace

std::vector<Extreme> find_extremes(std::span<const ParamSpec> specs, const Record& values) {
    std::vector<Extreme> extremes;
    for (size_t index = 0; index < specs.size(); ++index)
        for (auto& [ending, value] : extreme_values(specs[index], values.values[index])) {
            extremes.push_back({specs[index].name + ending, values});
            extremes.back().values.values[index] = std::move(value);
        }
    return extremes;
}

} // namespace dio
