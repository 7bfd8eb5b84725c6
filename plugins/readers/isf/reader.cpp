// The Interactive Shader Format, versions 1 and 2, as shader plugins.
#include "header.hpp"

#include <diorama/glsl.hpp>
#include <diorama/reader.hpp>
#include <diorama/text.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <filesystem>
#include <fstream>
#include <regex>

namespace isf {
namespace {

// Inputs become variables, not macros, since files use their names for locals too.
constexpr std::string_view prologue = R"(
#define PASSINDEX self_PASS
#define IMG_SIZE(image) vec2(max(textureSize(image, 0), 1))
#define IMG_NORM_PIXEL(image, place) isf_texel(image, place)
#define IMG_PIXEL(image, place) isf_pixel(image, place)
#define IMG_THIS_NORM_PIXEL(image) isf_texel(image, isf_FragNormCoord)
#define IMG_THIS_PIXEL IMG_THIS_NORM_PIXEL
#define texture2D isf_texel
#define texture2DRect isf_pixel
vec4 isf_texel(sampler2D image, vec2 place) { return textureLod(image, place, 0.0); }
vec4 isf_pixel(sampler2D image, vec2 place) { return isf_texel(image, place / IMG_SIZE(image)); }
vec2 RENDERSIZE = dio_target_size;
float TIME = dio_time;
vec4 DATE = vec4(2000.0, 1.0, 1.0, dio_time);
#ifdef DIO_VERTEX
#define varying out
out vec2 isf_FragNormCoord;
void isf_vertShaderInit() {}
#else
#define varying in
vec4 isf_FragData[1] = vec4[](vec4(0.0));
#define isf_FragColor isf_FragData[0]
#endif
)";

/// Words that were free to use in the GLSL of ISF's day.
constexpr std::string_view newer_keywords[] = {
    "active",   "buffer", "coherent",  "common",     "filter",  "fixed",    "half",
    "input",    "output", "partition", "patch",      "precise", "readonly", "resource",
    "restrict", "sample", "shared",    "subroutine", "superp",  "writeonly"};

std::string modern_name(std::string_view name) {
    if (name == "main" || std::ranges::count(newer_keywords, name) > 0)
        return fmt::format("isf_{}", name);
    if (name == "gl_FragColor" || name == "gl_FragData" || name.starts_with("vv_"))
        return fmt::format("isf_{}", name.substr(3));
    return std::string(name);
}

/// The host has its own #version, and all that extensions once gave.
std::string modern_code(const std::string& source, const std::string& file) {
    static const std::regex outdated(R"(#[ \t]*(version|extension)\b)");
    return fmt::format("#line 1 \"{}\"\n{}\n", file,
                       std::regex_replace(dio::with_names(source, modern_name), outdated, "// $1"));
}

std::string declare_image(const std::string& name, const std::string& sampler) {
    return fmt::format("#define {0} {2}\n#define _{1}_imgSize IMG_SIZE({2})\n#define _{1}_imgRect "
                       "vec4(0.0, 0.0, IMG_SIZE({2}))\n#define _{1}_flip false\n",
                       modern_name(name), name, sampler);
}

std::string declare_input(const Input& input, const Description& description) {
    const std::string own = "self_" + input.parameter;
    const auto variable = [&](const char* type, const std::string& value) {
        return fmt::format("{} {} = {};\n", type, modern_name(input.name), value);
    };
    if (input.type == "image")
        return declare_image(input.name,
                             &input == picture_input(description) ? "dio_scene_color" : own);
    if (input.type == "color")
        return variable("vec4", fmt::format("vec4(dio_to_srgb({0}.rgb), {0}.a)", own));
    if (input.type == "point2D") return variable("vec2", own);
    if (input.type == "float") return variable("float", own);
    if (input.type != "long") return variable("bool", own);
    return variable("int", input.codes.empty() ? own
                                               : fmt::format("int(float[]({:e})[{}])",
                                                             fmt::join(input.codes, ", "), own));
}

/// A target's name stands for the last pass before this one that drew it, or else for the last of
/// all.
std::string declare_targets(const std::vector<Pass>& passes) {
    std::string text;
    for (auto pass = passes.rbegin(); pass != passes.rend(); ++pass) {
        if (pass->target.empty()) continue;
        const auto index = passes.rend() - pass - 1;
        const auto is_same = [&](const Pass& other) { return other.target == pass->target; };
        const bool is_last = std::none_of(passes.rbegin(), pass, is_same);
        const auto first = std::ranges::find_if(passes, is_same) - passes.begin();
        text += fmt::format(
            "#if !defined({}) && (self_PASS > {} || ({:d} != 0 && self_PASS <= {}))\n{}#endif\n",
            modern_name(pass->target), index, is_last, first,
            declare_image(pass->target, fmt::format("self_PASS{}", index)));
    }
    return text;
}

/// The functions that a shader plugin has, each of which runs the file's own main().
std::string entry_points(const Description& description) {
    std::string text = "vec4 isf_run() { isf_main(); return isf_FragColor; }\n";
    for (size_t index = 0; index < buffer_count(description); ++index)
        text += fmt::format("vec4 self_draw_PASS{}(vec2 isf_uv) {{ return isf_run(); }}\n", index);
    // What a filter leaves clear is black, and a generator is laid over the picture.
    return text +
           fmt::format(
               "vec3 self_effect(vec3 isf_under, vec2 isf_uv) {{ return isf_over({}, {}); }}\n",
               picture_input(description) != nullptr ? "vec3(0.0)" : "isf_under",
               buffer_count(description) < description.passes.size()
                   ? "isf_run()"
                   : fmt::format("isf_texel(self_PASS{}, isf_uv)", description.passes.size() - 1));
}

/// Empty if there is none beside the file.
std::pair<std::string, std::string> vertex_shader_of(std::filesystem::path file) {
    constexpr size_t longest = 1 << 20;
    for (const char* extension : {".vs", ".vert"}) {
        if (!std::filesystem::is_regular_file(file.replace_extension(extension))) continue;
        std::string bytes(std::filesystem::file_size(file) <= longest ? longest : 0, '\0');
        bytes.resize(
            std::ifstream(file, std::ios::binary).read(bytes.data(), std::ssize(bytes)).gcount());
        if (bytes.empty())
            throw dio::InputError(fmt::format(
                "has a vertex shader, {}, that is empty or over 1 MiB", file.filename().string()));
        return {dio::to_utf8(std::move(bytes)), file};
    }
    return {};
}

bool recognises(std::string_view bytes) {
    return !find_json(dio::to_utf8(std::string(bytes))).empty();
}

void read(const dio::Reading& file) {
    const std::string source = dio::to_utf8(std::string(file.bytes()));
    const Description description = describe(source);
    const auto [vertex_source, vertex_file] = vertex_shader_of(file.path());

    std::string text = header_for(description, !vertex_source.empty()) += prologue;
    const bool has_past = std::ranges::any_of(description.passes, &Pass::is_persistent);
    text += has_past
                ? "int FRAMEINDEX = dio_history_age;\nfloat TIMEDELTA = dio_elapsed;\n"
                : "int FRAMEINDEX = int(dio_time * 60.0 + 0.5);\nfloat TIMEDELTA = 1.0 / 60.0;\n";
    text += "vec3 isf_over(vec3 under, vec4 over) { over = clamp(over, 0.0, 1.0); return "
            "mix(under, over.rgb, over.a); }\n";
    for (const Input& input : description.inputs)
        text += declare_input(input, description);
    text += declare_targets(description.passes);

    text += "#ifdef DIO_VERTEX\n";
    if (!vertex_source.empty())
        text += modern_code(vertex_source, vertex_file) +
                "void self_corner(vec2 isf_uv) { isf_FragNormCoord = isf_uv; isf_main(); }\n";
    text += vertex_source.empty()
                ? "#else\nvec2 isf_FragNormCoord = gl_FragCoord.xy / RENDERSIZE;\n"
                : "#else\nin vec2 isf_FragNormCoord;\n";
    file.give(text + modern_code(source, file.path()) + entry_points(description) + "#endif\n");
}

} // namespace
} // namespace isf

DIO_SHADER_READER("ISF filters and generators", ".fs .isf .frag", isf::recognises, isf::read)
