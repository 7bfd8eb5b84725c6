#include "shader_plugin.hpp"

#include "core/base/problems.hpp"
#include "core/base/words.hpp"
#include "core/shaders/composer.hpp"
#include "shader_effect.hpp"
#include "shader_header.hpp"

#include <fmt/format.h>

namespace dio {
namespace {

/// The words of GLSL, without its comments.
std::vector<std::string> glsl_words(std::string_view text) {
    std::string code;
    for (size_t at = 0; at < text.size(); ++at) {
        const std::string_view pair = text.substr(at, 2);
        if (pair == "//") at = std::min(text.find('\n', at), text.size() - 1);
        if (pair == "/*") at = std::min(text.find("*/", at + 2), text.size() - 2) + 1;
        code += is_word_character(text[at]) ? text[at] : ' ';
    }
    return split(code);
}

/// The hook points of the library and the host, and the file that has each.
std::map<std::string, fs::path> standard_hook_points(const Installation& home) {
    std::map<std::string, fs::path> points;
    for (const char* folder : {"diorama", "host"})
        for (const fs::path& file : list_folder(home.data("shaders") / folder)) {
            if (fs::is_directory(file)) continue;
            const std::vector<std::string> words = glsl_words(read_text(file, max_shader_file));
            for (size_t at = 2; at < words.size(); ++at)
                if (words[at - 2] == "pragma" && words[at - 1] == "hook") points[words[at]] = file;
        }
    return points;
}

/// Any `void self_NAME` may be a hook: another plugin can have a point of that name.
void find_hooks(const std::vector<std::string>& words, ShaderCode& code, const Installation& home) {
    const std::map<std::string, fs::path> points = standard_hook_points(home);
    std::vector<std::string> point_names;
    point_names.reserve(points.size());
    for (const auto& [name, file] : points)
        point_names.push_back(name);

    constexpr std::string_view self = "self_";
    for (size_t at = 1; at < words.size(); ++at) {
        if (words[at - 1] != "void" || !words[at].starts_with(self)) continue;
        const std::string name = words[at].substr(self.size());
        if (std::ranges::count(code.hooks, name) > 0) continue;
        const auto point = points.find(name);
        if (point == points.end() && std::ranges::count(words, words[at]) > 1)
            continue; // A helper.
        code.hooks.push_back(name);
        if (point == points.end())
            code.warnings.push_back(fmt::format("\"{}\" is not a hook point of Diorama's own{}",
                                                name, suggest(name, point_names)));
        else if (point->second.extension() == ".glsl")
            code.preamble +=
                fmt::format("#include <diorama/{}>\n", point->second.filename().string());
    }
}

/// `owner` is "self_", or what the fields of a list start with.
std::string declare_uniforms(std::span<const ParamSpec> specs, const std::string& owner,
                             const std::string& brackets = "") {
    constexpr std::array types{"float", "int", "bool", "vec2",     "vec3",
                               "vec3",  "int", "int",  "sampler2D"};
    std::string glsl;
    for (const ParamSpec& spec : specs) {
        const std::string name = owner + spec.name;
        if (spec.type == DIO_LIST)
            glsl += declare_uniforms(spec.fields, name + "_",
                                     fmt::format("[{}]", static_cast<int>(spec.max)));
        else if (spec.type == DIO_STRING)
            glsl += fmt::format("uniform int {}[{}];\n", name, longest_shader_array);
        else
            glsl += fmt::format("uniform {} {}{};\n", types.at(spec.type), name, brackets);
        if (spec.type == DIO_LIST || spec.type == DIO_STRING)
            glsl += fmt::format("uniform int {}_count;\n", name);
        if (spec.optional || spec.type == DIO_PATH)
            glsl += fmt::format("uniform bool {}_is_set{};\n", name, brackets);
        for (size_t index = 0; index < spec.choices.size(); ++index)
            glsl += fmt::format("const int {}_{} = {};\n", name, spec.choices[index], index);
    }
    return glsl;
}

} // namespace

PluginType describe_shader_plugin(const fs::path& file, const Installation& home) {
    const std::string text = read_text(file, max_shader_file);
    const ShaderHeader header = read_shader_header(text, file, home);
    const std::vector<std::string> words = glsl_words(text);
    const bool has_effect = std::ranges::count(words, "self_effect") > 0;

    const auto code = std::make_shared<ShaderCode>();
    code->file = fs::canonical(file);
    for (const char* part : {"frame", "color", "random", "scene", "surface"})
        code->preamble += fmt::format("#include <diorama/{}.glsl>\n", part);
    find_hooks(words, *code, home);
    code->preamble += declare_uniforms(header.params, "self_");
    code->preamble += fmt::format("#include \"{}\"\n", code->file);
    if (!has_effect && code->hooks.empty())
        throw InputError(file, "define vec3 self_effect(vec3 color, vec2 uv), or a hook such as "
                               "void self_surface(inout DioSurface surface)");

    PluginType type = describe_plugin(&shader_plugin_callbacks, file, home);
    type.code = code;
    type.help = header.help;
    type.folders.push_back(home.data("shaders") / "host");
    type.params.insert(type.params.end(), header.params.begin(), header.params.end());
    if (has_effect)
        type.passes.push_back({.name = "effect", .stage = header.stage, .run = draw_effect});
    for (const std::string& name : code->hooks)
        type.hooks.push_back({name.c_str(), code->file.c_str(), header.priority});
    return type;
}

} // namespace dio
