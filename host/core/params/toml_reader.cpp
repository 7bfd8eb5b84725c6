#include "toml_reader.hpp"

#include "core/base/words.hpp"

#include <fmt/format.h>
#include <toml++/toml.h>

#include <algorithm>

namespace dio {
namespace {

/// A scene nests five deep. The limit keeps the recursion here and in toml++ within the stack.
constexpr int max_nesting = 32;

Place place_of(const toml::source_region& region, const Place& whole) {
    if (whole.line == 0) return whole;
    return {whole.file, std::max(1, static_cast<int>(region.begin.line)),
            static_cast<int>(region.begin.column)};
}

Node convert(const toml::node& source, const Place& place) {
    Node node{.place = place};
    if (const toml::table* table = source.as_table()) {
        for (const auto& [key, member] : *table) {
            node.items.push_back(convert(member, place_of(key.source(), place)));
            node.items.back().key = key.str();
        }
        std::ranges::stable_sort(node.items, {}, [](const Node& member) {
            return std::pair(member.place.line, member.place.column);
        });
    } else if (const toml::array* array = source.as_array()) {
        node.kind = Node::Kind::array;
        for (const toml::node& item : *array)
            node.items.push_back(convert(item, place_of(item.source(), place)));
    } else if (source.is_string()) {
        node.kind = Node::Kind::string;
        node.text = source.ref<std::string>();
    } else if (source.is_boolean()) {
        node.kind = Node::Kind::boolean;
        node.number = source.ref<bool>() ? 1 : 0;
    } else if (source.is_number()) {
        node.kind = Node::Kind::number;
        node.number =
            source.is_integer() ? static_cast<double>(source.ref<int64_t>()) : source.ref<double>();
    } else {
        node.kind = Node::Kind::date;
        if (const auto* day = source.as_date())
            node.text = fmt::format("{:04}-{:02}-{:02}", (*day)->year, (*day)->month, (*day)->day);
    }
    return node;
}

/// toml++ limits the nesting of values, but not of dotted keys.
void check_key_depth(std::string_view text, const std::string& file) {
    int number = 0;
    for (const std::string_view line : split_lines(text)) {
        ++number;
        int dots = 0;
        for (const char character : line.substr(0, line.find('#'))) {
            dots = character == ',' || character == '=' ? 0 : dots + (character == '.' ? 1 : 0);
            if (dots > max_nesting)
                throw InputError(Place{file, number, 1}.text(),
                                 fmt::format("keys are nested more than {} deep", max_nesting));
        }
    }
}

bool has_decimal_comma(std::string_view line) {
    const auto is_digit = [&](size_t at) { return line[at] >= '0' && line[at] <= '9'; };
    for (size_t at = 1; at + 1 < line.size(); ++at)
        if (line[at] == ',' && is_digit(at - 1) && is_digit(at + 1)) return true;
    return false;
}

std::string mend_for(std::string_view line) {
    line = trim(line);
    const auto has = [line](std::string_view part) { return line.find(part) != line.npos; };
    const std::string_view value = trim(line.substr(std::min(line.find('='), line.size() - 1) + 1));
    if (has("\"") && has("\\")) return "; write a Windows path with / or in 'single quotes'";
    if (line.starts_with("[plugin") || line.starts_with("[[plugin]]") || line.starts_with("[track"))
        return "; every entry of a list has two brackets, as in [[plugin]]";
    if (has("\u201C") || has("\u2018")) return "; use straight quotes, not curly ones";
    if (has_decimal_comma(line)) return "; a decimal is written 1.5, not 1,5";
    if (value.starts_with('#')) return "; a colour goes in quotes, as in \"#ff8800\"";
    if (value.starts_with('.')) return "; a decimal starts with a digit, as in 0.5";
    if (has("\u00A0")) return "; replace the no-break space with a plain one";
    if (has("=") && !value.empty() && value.front() >= 'a' && value.front() <= 'z')
        return "; a string goes in quotes";
    return "";
}

} // namespace

Node parse_toml(std::string_view text, const std::string& file) {
    const Place whole{file, 1, 1};
    check_key_depth(text, file);
    try {
        return convert(toml::parse(text), whole);
    } catch (const toml::parse_error& error) {
        const Place place = place_of(error.source(), whole);
        const std::vector<std::string_view> lines = split_lines(text);
        const auto index = static_cast<size_t>(place.line - 1);
        const bool has_line = index < lines.size() && !trim(lines[index]).empty();
        throw InputError(place.text(), std::string(error.description()) +
                                           (has_line ? mend_for(lines[index]) : ""));
    }
}

Node parse_loose_value(const std::string& text, const Place& place) {
    check_key_depth(text, place.file);
    for (const std::string& spelling : {text, "[" + text + "]"}) {
        try {
            if (text.empty() || text.starts_with('#')) break;
            Node value = convert(*toml::parse("value = " + spelling).get("value"), place);
            if (value.kind != Node::Kind::string) value.text = text;
            return value;
        } catch (const toml::parse_error&) {
            continue; // Not this spelling.
        }
    }
    return {.kind = Node::Kind::string, .place = place, .text = text};
}

} // namespace dio
