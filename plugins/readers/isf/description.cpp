#include "description.hpp"

#include <diorama/error.hpp>
#include <diorama/text.hpp>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <cctype>
#include <set>

namespace isf {
namespace {

using Json = nlohmann::json;

constexpr size_t most_inputs = 256;

/// What comes before the JSON is blanked, so that the library's lines are the file's.
Json parse(std::string_view source) {
    const std::string_view json = find_json(source);
    std::string text(std::count(source.data(), json.data(), '\n'), '\n');
    for (size_t at = 0; at < json.size(); ++at) {
        const size_t next = json.find_first_not_of(" \t\r\n", at + 1);
        const bool is_trailing_comma =
            json[at] == ',' && next != json.npos && (json[next] == '}' || json[next] == ']');
        text += is_trailing_comma || json[at] == '\t' ? ' ' : json[at];
    }
    try {
        const auto check_depth = [](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
            if (depth > 16) throw dio::InputError("has JSON that is nested over 16 deep");
            return true;
        };
        return Json::parse(text, check_depth, true, true);
    } catch (const Json::exception& error) {
        const std::string_view cause = error.what();
        throw dio::InputError(
            fmt::format("has a fault in its JSON: {:.200}", cause.substr(cause.find("] ") + 2)));
    }
}

/// In any case. Null if there is none.
const Json& member(const Json& object, std::string_view key) {
    static const Json nothing;
    if (object.is_object())
        for (auto item = object.begin(); item != object.end(); ++item)
            if (dio::lower_case(item.key()) == dio::lower_case(key)) return *item;
    return nothing;
}

std::string text_of(const Json& value) {
    return value.is_string() ? value.get<std::string>() : value.is_number() ? value.dump() : "";
}

std::vector<double> numbers_of(const Json& value) {
    std::vector<double> numbers;
    for (const Json& item : value.is_array() ? value : Json::array({value})) {
        if (item.is_number()) numbers.push_back(item.get<double>());
        if (item.is_boolean()) numbers.push_back(item.get<bool>() ? 1 : 0);
        if (item.is_string())
            numbers.push_back(
                item == "true" ? 1 : std::strtod(item.get<std::string>().c_str(), nullptr));
    }
    return numbers;
}

bool is_true(const Json& value) {
    const std::vector<double> numbers = numbers_of(value);
    return !numbers.empty() && numbers[0] != 0;
}

Input input_of(const Json& given) {
    Input input{.name = text_of(member(given, "NAME")),
                .type = text_of(member(given, "TYPE")),
                .label = text_of(member(given, "LABEL")),
                .value = numbers_of(member(given, "DEFAULT")),
                .codes = numbers_of(member(given, "VALUES"))};
    if (input.type == "audio" || input.type == "audioFFT")
        throw dio::InputError(
            fmt::format("needs audio for its input \"{}\", and there is none", input.name));
    if (std::ranges::count(std::vector<std::string_view>{"event", "bool", "long", "float",
                                                         "point2D", "color", "image"},
                           input.type) == 0)
        throw dio::InputError(fmt::format(
            "has the input \"{}\" of the TYPE \"{}\", which ISF has not", input.name, input.type));
    for (const Json& label : member(given, "LABELS"))
        input.labels.push_back(text_of(label));

    std::vector<double> limits = numbers_of(member(given, "MIN"));
    const std::vector<double> highest = numbers_of(member(given, "MAX"));
    const double usual = !limits.empty() && input.value.empty() ? limits[0]
                         : input.codes.empty()                  ? 0
                                                                : input.codes[0];
    if (input.type == "color") input.value.resize(std::max<size_t>(input.value.size(), 3));
    input.value.resize(input.type == "color"     ? 4
                       : input.type == "point2D" ? 2
                                                 : 1,
                       input.type == "color" ? 1 : usual);
    if (limits.empty() || highest.empty()) return input;
    // Some files' defaults are outside their ranges.
    limits.insert(limits.end(), highest.begin(), highest.end());
    limits.insert(limits.end(), input.value.begin(), input.value.end());
    input.range = {std::ranges::min(limits), std::ranges::max(limits)};
    return input;
}

void name_parameters(std::vector<Input>& inputs) {
    if (inputs.size() > most_inputs)
        throw dio::InputError(fmt::format("has over {} inputs", most_inputs));
    std::set<std::string> taken{"name", "id", "enabled", "effect", "corner"};
    for (Input& input : inputs) {
        input.parameter = snake_case(input.name);
        if (input.parameter.empty()) throw dio::InputError("has an input without a NAME");
        if (input.parameter[0] < 'a' || input.parameter.starts_with("dio_"))
            input.parameter.insert(0, "input_");
        while (!taken.insert(input.parameter).second)
            input.parameter += "_input";
    }
}

/// The first version of ISF listed the buffers that last apart from the passes.
Pass pass_of(const Json& given, const Json& lasting) {
    Pass pass{text_of(member(given, "TARGET"))};
    const Json& listed = member(lasting, pass.target);
    pass.is_persistent = is_true(member(given, "PERSISTENT")) || !listed.is_null() ||
                         (lasting.is_array() && std::ranges::count(lasting, Json(pass.target)) > 0);
    for (const Json* source : {&listed, &given}) {
        pass.is_float = pass.is_float || is_true(member(*source, "FLOAT"));
        if (const std::string width = text_of(member(*source, "WIDTH")); !width.empty())
            pass.width = width;
        if (const std::string height = text_of(member(*source, "HEIGHT")); !height.empty())
            pass.height = height;
    }
    return pass;
}

} // namespace

std::string_view find_json(std::string_view source) {
    const size_t start = source.find("/*");
    const size_t brace =
        source.find_first_not_of(" \t\r\n*", start == source.npos ? start : start + 2);
    if (brace == source.npos || source[brace] != '{') return {};
    return source.substr(brace, source.find("*/", brace) - brace);
}

Description describe(std::string_view source) {
    const Json root = parse(source);
    Description description{text_of(member(root, "DESCRIPTION"))};
    for (const Json& input : member(root, "INPUTS"))
        description.inputs.push_back(input_of(input));
    for (const auto& [name, image] : member(root, "IMPORTED").items()) {
        const std::string own_name = text_of(member(image, "NAME"));
        const std::string path = text_of(member(image, "PATH"));
        if (path.empty())
            throw dio::InputError(
                fmt::format("imports \"{}\" without one PATH; cube maps are not read", name));
        description.inputs.push_back(
            {.name = own_name.empty() ? name : own_name, .type = "image", .path = path});
    }
    name_parameters(description.inputs);

    for (const Json& pass : member(root, "PASSES"))
        description.passes.push_back(pass_of(pass, member(root, "PERSISTENT_BUFFERS")));
    if (description.passes.empty()) description.passes.emplace_back();
    return description;
}

std::string snake_case(std::string_view name) {
    const auto is = [&](size_t at, int (*kind)(int)) {
        return at < name.size() && kind(static_cast<uint8_t>(name[at])) != 0;
    };
    std::string words;
    for (size_t at = 0; at < name.size(); ++at) {
        if (!is(at, std::isalnum)) continue;
        const bool starts_word =
            !is(at - 1, std::isalnum) ||
            (is(at, std::isupper) && (!is(at - 1, std::isupper) || is(at + 1, std::islower)));
        if (starts_word && !words.empty()) words += '_';
        words += name[at];
    }
    return dio::lower_case(words);
}

} // namespace isf
