#include "param.hpp"

#include "core/base/words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace dio {

int ParamSpec::components() const {
    switch (type) {
    case DIO_STRING:
    case DIO_PATH:
    case DIO_LIST: return 0;
    case DIO_VEC2: return 2;
    case DIO_VEC3:
    case DIO_COLOR: return 3;
    case DIO_VEC4:
    case DIO_RGBA: return 4;
    default: return 1;
    }
}

Numbers ParamSpec::constrain(Numbers numbers) const {
    for (double& number : std::span(numbers).first(components())) {
        if (type == DIO_INT || type == DIO_BOOL || type == DIO_ENUM) number = std::round(number);
        if (has_range())
            number = std::clamp(number, min, max);
        else if (is_color())
            number = std::max(number, 0.0);
    }
    const double last = type == DIO_BOOL ? 1 : static_cast<double>(choices.size()) - 1;
    if (type == DIO_BOOL || type == DIO_ENUM) numbers[0] = std::clamp(numbers[0], 0.0, last);
    return numbers;
}

bool operator==(const Value& a, const Value& b) {
    return a.numbers == b.numbers && a.text == b.text && a.records == b.records &&
           a.is_set == b.is_set;
}

bool operator==(const Record& a, const Record& b) {
    return a.values == b.values;
}

Record default_record(std::span<const ParamSpec> specs, const std::string& place) {
    Record record{.place = place};
    for (const ParamSpec& spec : specs)
        record.values.push_back({.numbers = spec.value, .text = spec.text});
    return record;
}

std::optional<size_t> find_param(std::span<const ParamSpec> specs, std::string_view name) {
    const auto found = std::ranges::find(specs, name, &ParamSpec::name);
    if (found == specs.end()) return std::nullopt;
    return found - specs.begin();
}

std::string describe_number(double number) {
    // Most defaults began as floats: 0.1f should read 0.1.
    const auto narrow = static_cast<float>(number);
    const bool was_float = narrow == number && std::abs(number) < 1e4;
    return was_float ? fmt::format("{}", narrow) : fmt::format("{}", number);
}

std::string describe_range(const ParamSpec& spec) {
    if (spec.type == DIO_ENUM) return join(spec.choices, ", ");
    if (!spec.has_range()) return spec.unit;
    const std::string unit = spec.type == DIO_LIST ? "entries" : spec.unit;
    return fmt::format("{} to {}{}{}", describe_number(spec.min), describe_number(spec.max),
                       unit.empty() ? "" : " ", unit);
}

const char* type_name(dio_type type) {
    constexpr std::array names{"float", "int",    "bool", "vec2", "vec3", "color",
                               "enum",  "string", "path", "list", "vec4", "rgba"};
    return names.at(type);
}

} // namespace dio
