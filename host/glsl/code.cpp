#include "code.hpp"

#include "core/base/words.hpp"
#include "core/shaders/composer.hpp"

#include <diorama/glsl.hpp>

#include <fmt/format.h>

namespace dio {
namespace {

std::vector<std::string> glsl_words(std::string_view text) {
    std::vector<std::string> words;
    for (const GlslToken& token : glsl_tokens(text))
        if (token.is_name()) words.emplace_back(token.text);
    return words;
}

/// Files of the library that are included if a name that starts so is used.
constexpr std::pair<std::string_view, const char*> optional_parts[] = {
    {"coat", "lighting"},
    {"sheen", "lighting"},
    {"dio_add_", "lighting"},
    {"dio_fresnel", "brdf"},
    {"dio_gather_light", "lighting"},
    {"dio_light", "brdf"},
    {"dio_schlick", "brdf"},
    {"dio_through", "air"},
    {"dio_to_eye", "lighting"},
    {"dio_air", "air"},
    {"dio_ground_", "heights"},
    {"dio_water_", "heights"},
    {"dio_pixel_at", "pixel"},
    {"dio_previous_", "history"},
    {"dio_shade", "lighting"},
    {"dio_sky_", "sky"},
    {"dio_sunlight", "lighting"},
    {"dio_wind", "wind"}};

/// The functions that a file may have, besides hooks.
const std::vector<std::string> roles{"corner", "material", "start", "step", "vertex"};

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
void find_hooks(const std::vector<std::string>& words, ShaderCode& code,
                std::set<std::string>& parts, const Installation& home) {
    const std::map<std::string, fs::path> points = standard_hook_points(home);
    std::vector<std::string> point_names = roles;
    for (const auto& [name, file] : points)
        point_names.push_back(name);

    constexpr std::string_view self = "self_";
    for (size_t at = 1; at < words.size(); ++at) {
        if (words[at - 1] != "void" || !words[at].starts_with(self)) continue;
        const std::string name = words[at].substr(self.size());
        if (std::ranges::count(code.hooks, name) + std::ranges::count(roles, name) > 0) continue;
        const auto point = points.find(name);
        if (point == points.end() && std::ranges::count(words, words[at]) > 1)
            continue; // A helper.
        code.hooks.push_back(name);
        if (point == points.end())
            code.warnings.push_back(fmt::format("\"{}\" is not a hook point of Diorama's own{}",
                                                name, suggest(name, point_names)));
        else if (point->second.extension() == ".glsl")
            parts.insert(point->second.stem().string());
    }
}

/// Each table of the header needs its function, and each function its table.
void check_functions(const ShaderCode& code) {
    const ShaderHeader& header = code.header;
    Problems problems;
    const auto need = [&](bool is_declared, const std::string& table, const std::string& function) {
        const size_t start = function.find("self_");
        const std::string name = function.substr(start, function.find('(') - start);
        if (is_declared && !code.has(name))
            problems.add(
                fmt::format("{}: {} needs the function {}", code.file.string(), table, function));
    };
    need(header.has_sky, "sky = true", "vec3 self_sky(vec3 direction)");
    need(header.has_corners, "corners = true", "void self_corner(vec2 uv)");
    need(header.has_shape, "[shape]", "float self_distance(vec3 point)");
    need(header.mesh.has_value(), "[mesh]", "void self_vertex(inout DioVertex vertex)");
    need(header.state.has_value(), "[state]", "void self_start(inout self_State state, int index)");
    need(header.state.has_value(), "[state]",
         "void self_step(inout self_State state, int index, float seconds)");
    for (const BufferSpec& buffer : header.buffers)
        need(true, "the buffer " + buffer.name,
             fmt::format("vec4 self_draw_{}(vec2 uv)", buffer.name));
    problems.raise();
    if (code.hooks.empty() && !code.has("self_effect") && !header.has_sky && !header.has_shape &&
        !header.mesh && header.buffers.empty())
        throw InputError(code.file,
                         "define vec3 self_effect(vec3 color, vec2 uv), or a hook such as void "
                         "self_surface(inout DioSurface surface); geometry needs [shape] or [mesh] "
                         "in the header, and a sky `sky = true`");
}

/// The struct, and what takes it from and to a vec4 for each field.
std::string declare_state(const StateSpec& state) {
    std::string members;
    std::vector<std::string> loads;
    std::string stores;
    for (const auto& [name, count] : state.fields) {
        const std::string swizzle = std::string("xyzw", count);
        members += fmt::format(" {} {};", count == 1 ? "float" : fmt::format("vec{}", count), name);
        stores += fmt::format(" texels[{}].{} = state.{};", loads.size(), swizzle, name);
        loads.push_back(fmt::format("texels[{}].{}", loads.size(), swizzle));
    }
    return fmt::format(
        "const int self_FIELDS = {};\nstruct self_State {{{} }};\n"
        "self_State self_from_texels(vec4 texels[self_FIELDS]) {{ return self_State({}); }}\n"
        "void self_to_texels(self_State state, inout vec4 texels[self_FIELDS]) {{{} }}\n",
        loads.size(), members, join(loads, ", "), stores);
}

} // namespace

ShaderCode::ShaderCode(const fs::path& path, const Installation& home, const Readers& readers)
    : file(fs::canonical(path)), text(read_text(path, max_shader_file)) {
    if (text.find(header_start) == std::string::npos && is_foreign(path, text, readers))
        text = readers.decode("shader", path, text).bytes();
    header = read_shader_header(text, path, home);
    const std::vector<std::string> sequence = glsl_words(text);
    words = {sequence.begin(), sequence.end()};

    std::set<std::string> parts{"frame", "color", "random", "scene", "surface"};
    find_hooks(sequence, *this, parts, home);
    for (const auto& [start, part] : optional_parts)
        if (const auto next = words.lower_bound(start);
            next != words.end() && next->starts_with(start))
            parts.emplace(part);
    check_functions(*this);

    const std::string runner = fs::canonical(home.data("shaders") / "host/runner");
    for (const std::string& part : parts)
        preamble += fmt::format("#include <diorama/{}.glsl>\n", part);
    preamble += declare_uniforms(header);
    for (const BufferSpec& buffer : header.buffers)
        preamble += fmt::format("uniform sampler2D self_{};\n", buffer.name);
    if (header.state)
        preamble +=
            declare_state(*header.state) + fmt::format("#include \"{}/state.glsl\"\n", runner);
    preamble += fmt::format("#include \"{0}/before.glsl\"\n#include \"{1}\"\n#undef dio_time\n",
                            runner, file.string());
}

bool is_foreign(const fs::path& file, std::string_view text, const Readers& readers) {
    return std::ranges::any_of(readers.all(), [&](const auto& reader) {
        return reader->gives() == "shader" && reader->declares(file) && reader->recognises(text);
    });
}

} // namespace dio
