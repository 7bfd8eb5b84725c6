#include "toml_writer.hpp"

#include "app/system/platform.hpp"
#include "core/base/words.hpp"

#include <fmt/format.h>

#include <cmath>

namespace dio {
namespace {

std::string record_to_toml(std::span<const ParamSpec> specs, const Record& record) {
    std::vector<std::string> fields;
    for (size_t index = 0; index < specs.size(); ++index)
        if (record.values[index].is_set)
            fields.push_back(specs[index].name + " = " +
                             to_toml(specs[index], record.values[index]));
    return "{ " + join(fields, ", ") + " }";
}

/// Bundled assets by their portable names.
std::string path_to_toml(const std::string& path) {
    const std::string assets = installation().data("assets") / "";
    return quote_toml(path.starts_with(assets) ? "assets:" + path.substr(assets.size()) : path);
}

} // namespace

std::string to_toml(const ParamSpec& spec, const Value& value) {
    std::vector<std::string> items;
    switch (spec.type) {
    case DIO_BOOL: return value.numbers[0] != 0 ? "true" : "false";
    case DIO_ENUM: return quote_toml(spec.choices.at(static_cast<size_t>(value.numbers[0])));
    case DIO_STRING: return quote_toml(value.text);
    case DIO_PATH: return path_to_toml(value.text);
    case DIO_LIST:
        for (const Record& record : value.records)
            items.push_back("\n  " + record_to_toml(spec.fields, record) + ",");
        return "[" + join(items, "") + (items.empty() ? "]" : "\n]");
    default:
        for (const double number : std::span(value.numbers).first(spec.components()))
            items.push_back(describe_number(number));
        return items.size() == 1 ? items.front() : "[" + join(items, ", ") + "]";
    }
}

std::string quote_toml(std::string_view text) {
    std::string quoted = "\"";
    for (const char character : text) {
        const auto code = static_cast<unsigned char>(character);
        if (character == '"' || character == '\\')
            quoted += {'\\', character};
        else if (code < 0x20 || code == 0x7F)
            quoted += fmt::format("\\u{:04X}", code);
        else
            quoted += character;
    }
    return quoted + '"';
}

} // namespace dio
