#include "binding.hpp"

#include "core/base/words.hpp"

#include <fmt/format.h>
#include <glm/common.hpp>
#include <glm/gtc/color_space.hpp>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace dio {
namespace {

/// What is wrong with a value, to follow its name in a message.
struct Mismatch {
    std::string cause;
};

[[noreturn]] void expected(const std::string& wanted, const Node& found) {
    throw Mismatch{fmt::format("must be {}, not {}", wanted, found.describe())};
}

double read_number(const Node& node, const ParamSpec& spec) {
    if (node.kind != Node::Kind::number) expected("a number", node);
    if (!std::isfinite(node.number))
        throw Mismatch{fmt::format("is {}; write a finite number", node.number)};
    if (spec.type == DIO_INT && node.number != std::round(node.number))
        expected("a whole number", node);
    if (spec.has_range() && (node.number < spec.min || node.number > spec.max))
        throw Mismatch{
            fmt::format("is {}, outside its range of {}", node.number, describe_range(spec))};

    // Even without a range, a number has to survive its way into an int or a shader.
    const double largest = spec.type == DIO_INT ? INT32_MAX : 1e12;
    if (!spec.has_range() && std::abs(node.number) > largest)
        throw Mismatch{fmt::format("is {}; the largest number is {}", node.number, largest)};
    if (spec.is_color() && node.number < 0) throw Mismatch{"cannot have a negative part"};
    return node.number;
}

Numbers read_vector(const Node& node, const ParamSpec& spec) {
    const auto count = static_cast<size_t>(spec.components());
    const std::string wanted = spec.type == DIO_COLOR ? R"("#rrggbb" or three linear numbers)"
                               : spec.type == DIO_RGBA
                                   ? R"("#rrggbb", "#rrggbbaa" or four linear numbers)"
                                   : fmt::format("an array of {} numbers", count);
    if (node.kind == Node::Kind::array && node.items.size() > count)
        throw Mismatch{fmt::format("must be {}, not {}; a decimal is written 1.5, not 1,5", wanted,
                                   node.describe())};
    if (node.kind != Node::Kind::array || node.items.size() != count) expected(wanted, node);
    Numbers numbers{};
    for (size_t axis = 0; axis < count; ++axis)
        numbers[axis] = read_number(node.items[axis], spec);
    return numbers;
}

std::optional<Numbers> parse_hex_color(std::string_view text, bool may_have_alpha) {
    if ((text.size() != 7 && (text.size() != 9 || !may_have_alpha)) || text.front() != '#')
        return std::nullopt;
    Numbers color{0, 0, 0, may_have_alpha ? 1.0 : 0.0};
    for (size_t channel = 0; channel < text.size() / 2; ++channel) {
        const char* digits = text.data() + 1 + 2 * channel;
        unsigned byte = 0;
        if (std::from_chars(digits, digits + 2, byte, 16).ptr != digits + 2) return std::nullopt;
        color[channel] =
            glm::convertSRGBToLinear(glm::dvec4(byte / 255.0))[static_cast<int>(channel)];
    }
    return color;
}

const std::string& read_string(const Node& node) {
    if (node.kind != Node::Kind::string && node.text.empty()) expected("a string in quotes", node);
    return node.text;
}

double read_choice(const Node& node, const ParamSpec& spec) {
    const auto code = std::ranges::find(spec.codes, node.number);
    if (node.kind == Node::Kind::number && code != spec.codes.end())
        return static_cast<double>(code - spec.codes.begin());
    if (node.text.empty()) expected("one of " + describe_range(spec), node);
    const auto found = std::ranges::find(spec.choices, node.text);
    if (found == spec.choices.end())
        throw Mismatch{
            fmt::format("cannot be \"{}\"{}", node.text, suggest(node.text, spec.choices))};
    return static_cast<double>(found - spec.choices.begin());
}

std::string read_path(const Node& node, const Installation& home) {
    const std::string& written = read_string(node);
    if (written.empty()) return "";
    if (std::ranges::any_of(written, [](unsigned char code) { return code < ' '; }))
        throw Mismatch{"has a backslash that TOML read as an escape; write the path with / or in "
                       "'single quotes'"};
    fs::path path = home.resolve(written, node.place.folder());
    if (!path_exists(path))
        path = home.resolve(replace_all(written, "\\", "/"), node.place.folder());
    if (!path_exists(path)) throw Mismatch{"names nothing: " + describe_missing(path)};
    // Links to files stay as they are: what lies beside the link belongs to it.
    return fs::canonical(fs::absolute(path).parent_path()) / path.filename();
}

std::vector<Record> read_list(const Node& node, const ParamSpec& spec, const std::string& name,
                              Problems& problems, const Installation& home) {
    const std::span<const Node> tables = tables_of(node, "plugin." + spec.name, problems);
    const auto count = static_cast<double>(tables.size());
    if (spec.has_range() && (count < spec.min || count > spec.max))
        throw Mismatch{fmt::format("has {} entries, outside its range of {}", tables.size(),
                                   describe_range(spec))};
    std::vector<Record> records;
    for (const Node& table : tables)
        records.push_back(bind_record(table, spec.fields, name, problems, home));
    return records;
}

} // namespace

Value bind_value(const Node& node, const ParamSpec& spec, const std::string& name,
                 Problems& problems, const Installation& home) {
    Value value{.numbers = spec.value, .is_set = true, .place = node.place.text()};
    try {
        switch (spec.type) {
        case DIO_BOOL:
            if (node.kind != Node::Kind::boolean) expected("true or false", node);
            value.numbers = {node.number};
            break;
        case DIO_COLOR:
        case DIO_RGBA:
            if (const auto color = parse_hex_color(node.text, spec.type == DIO_RGBA))
                value.numbers = spec.constrain(*color);
            else
                value.numbers = read_vector(node, spec);
            break;
        case DIO_VEC2:
        case DIO_VEC3:
        case DIO_VEC4: value.numbers = read_vector(node, spec); break;
        case DIO_ENUM: value.numbers = {read_choice(node, spec)}; break;
        case DIO_STRING: value.text = read_string(node); break;
        case DIO_PATH: value.text = read_path(node, home); break;
        case DIO_LIST: value.records = read_list(node, spec, name, problems, home); break;
        default: value.numbers = {read_number(node, spec)};
        }
        if (spec.type == DIO_PATH && spec.required && value.text.empty())
            throw Mismatch{"is empty"};
    } catch (const Mismatch& mismatch) {
        problems.add(node.place, name + " " + mismatch.cause);
    }
    return value;
}

bool is_table(const Node& node, const std::string& header, Problems& problems) {
    if (node.kind == Node::Kind::table) return true;
    problems.add(node.place, fmt::format("{0} must be one table, written [{0}], not {1}", header,
                                         node.describe()));
    return false;
}

Record bind_record(const Node& table, std::span<const ParamSpec> specs, const std::string& owner,
                   Problems& problems, const Installation& home) {
    Record record = default_record(specs, table.place.text());
    if (!is_table(table, owner, problems)) return record;
    reject_unknown(table, collect(specs, &ParamSpec::name), owner, "parameter", problems);
    for (const Node& member : table.items)
        if (const auto index = find_param(specs, member.key))
            record.values[*index] =
                bind_value(member, specs[*index], owner + "." + member.key, problems, home);
    for (const ParamSpec& spec : specs)
        if (spec.required && table.find(spec.name) == nullptr)
            problems.add(table.place,
                         fmt::format("{} needs \"{}\" ({})", owner, spec.name, spec.help));
    return record;
}

std::span<const Node> tables_of(const Node& node, const std::string& header, Problems& problems) {
    const auto is_table = [](const Node& item) { return item.kind == Node::Kind::table; };
    if (node.kind == Node::Kind::array && std::ranges::all_of(node.items, is_table))
        return node.items;
    if (is_table(node))
        problems.add(node.place, fmt::format("[{0}] is a list; write [[{0}]], with two brackets, "
                                             "above each entry",
                                             header));
    else
        problems.add(node.place,
                     fmt::format("{} must be a list of tables, not {}", node.key, node.describe()));
    return {};
}

void reject_unknown(const Node& table, std::span<const std::string> known, const std::string& owner,
                    const char* kind, Problems& problems) {
    if (table.kind != Node::Kind::table) return;
    for (const Node& member : table.items)
        if (std::ranges::find(known, member.key) == known.end())
            problems.add(member.place, fmt::format("{} has no {} \"{}\"{}", owner, kind, member.key,
                                                   suggest(member.key, known)));
}

} // namespace dio
