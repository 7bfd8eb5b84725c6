#include "header.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <glm/common.hpp>
#include <glm/gtc/color_space.hpp>

#include <algorithm>
#include <regex>

namespace isf {
namespace {

/// One line, which cannot end the comment that it is in.
std::string quoted_text(std::string text) {
    std::ranges::replace_if(
        text, [](unsigned char letter) { return letter < ' ' || letter == 127; }, ' ');
    return '"' +
           std::regex_replace(std::regex_replace(text, std::regex(R"(["\\])"), R"(\$&)"),
                              std::regex(R"(\*/)"), "* /") +
           '"';
}

std::string menu_of(const Input& input) {
    std::vector<std::string> choices;
    for (size_t index = 0; index < input.codes.size(); ++index) {
        std::string choice = snake_case(index < input.labels.size() ? input.labels[index] : "");
        if (choice.empty() || std::ranges::count(choices, choice) > 0)
            choice = fmt::format("choice_{}", index);
        choices.push_back(choice);
    }
    const size_t chosen =
        (std::ranges::find(input.codes, input.value[0]) - input.codes.begin()) % input.codes.size();
    return fmt::format(R"(choices = ["{}"], codes = [{}], default = "{}")",
                       fmt::join(choices, R"(", ")"), fmt::join(input.codes, ", "),
                       choices[chosen]);
}

std::string declaration_of(const Input& input) {
    const std::vector<double>& value = input.value;
    const std::string range =
        input.range ? fmt::format(", range = [{}, {}]", input.range->first, input.range->second)
                    : "";
    if (input.type == "image")
        return R"(texture = "data", flip = true, clamp = true)" +
               (input.path.empty() ? "" : ", default = " + quoted_text(input.path));
    if (input.type == "bool" || input.type == "event")
        return fmt::format("default = {}", value[0] != 0);
    if (input.type == "long" && !input.codes.empty()) return menu_of(input);
    if (input.type == "long")
        return fmt::format(R"(type = "int", default = {}{})", std::trunc(value[0]), range);
    if (input.type == "float") return fmt::format("default = {}{}", value[0], range);
    if (input.type == "point2D")
        return fmt::format("default = [{}]{}", fmt::join(value, ", "), range);
    const glm::dvec4 color =
        glm::convertSRGBToLinear(glm::max(glm::dvec4(value[0], value[1], value[2], value[3]), 0.0));
    return fmt::format(R"(type = "rgba", default = [{}, {}, {}, {}])", color.r, color.g, color.b,
                       color.a);
}

/// A menu's parameter holds the number of its choice, where ISF wants its value.
std::string value_in_formula(const Input& input) {
    if (input.type != "long" || input.codes.empty()) return input.parameter;
    std::string sum = "(0";
    for (size_t index = 0; index < input.codes.size(); ++index)
        sum += fmt::format(" + ({} == {}) * ({})", input.parameter, index, input.codes[index]);
    return sum + ")";
}

std::string formula_of(std::string text, const Description& description) {
    std::string formula;
    for (std::smatch found; std::regex_search(text, found, std::regex(R"(\$(\w+))"));
         text = found.suffix().str()) {
        const auto input = std::ranges::find(description.inputs, found.str(1), &Input::name);
        formula += found.prefix().str() + (input != description.inputs.end()
                                               ? value_in_formula(*input)
                                               : "view_" + snake_case(found.str(1)));
    }
    return quoted_text(formula + text);
}

} // namespace

const Input* picture_input(const Description& description) {
    const auto found = std::ranges::find_if(description.inputs, [](const Input& input) {
        return input.type == "image" && (input.name == "inputImage" || input.name == "startImage");
    });
    return found != description.inputs.end() ? &*found : nullptr;
}

size_t buffer_count(const Description& description) {
    return description.passes.size() - (description.passes.back().target.empty() ? 1 : 0);
}

std::string header_for(const Description& description, bool has_vertex_shader) {
    std::string text =
        fmt::format("/* diorama\nhelp = {}\nstage = \"display\"\ncorners = {}\n[params]\n",
                    quoted_text(description.help.empty() ? "An ISF shader" : description.help),
                    has_vertex_shader);
    for (const Input& input : description.inputs)
        if (&input != picture_input(description))
            text += fmt::format("{} = {{ help = {}, {} }}\n", input.parameter,
                                quoted_text(input.label.empty() ? input.name : input.label),
                                declaration_of(input));

    constexpr int warm_up = 16;
    text += "[buffers]\n";
    for (size_t index = 0; index < buffer_count(description); ++index) {
        const Pass& pass = description.passes[index];
        text +=
            fmt::format("PASS{} = {{ format = \"{}\", size = [{}, {}]{} }}\n", index,
                        pass.is_float ? "rgba32f" : "rgba8", formula_of(pass.width, description),
                        formula_of(pass.height, description),
                        pass.is_persistent ? fmt::format(", history = {}", warm_up) : "");
    }
    return text + "*/\n";
}

} // namespace isf
