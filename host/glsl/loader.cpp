#include "loader.hpp"

#include "core/base/words.hpp"
#include "runner.hpp"

namespace dio {
namespace {

bool is_shader_plugin(const fs::path& file, const Readers& readers) try {
    const auto declares = [&](const auto& reader) {
        return reader->gives() == "shader" && reader->declares(file);
    };
    const bool is_glsl = file.extension() == ".glsl";
    if (!is_glsl && std::ranges::none_of(readers.all(), declares)) return false;
    const std::string text = read_text(file, max_shader_file);
    return (is_glsl && text.find(header_start) != std::string::npos) ||
           is_foreign(file, text, readers);
} catch (const InputError&) {
    return false;
}

/// The code, and the strings that a descriptor points to.
struct Described : ShaderCode {
    using ShaderCode::ShaderCode;

    std::string early_textures;
};

PassSpec buffers_pass(const ShaderCode& code, bool are_early) {
    PassSpec pass{.name = are_early ? "prepare" : "effect",
                  .stage = are_early ? dio_stage{DIO_STAGE_PREPARE} : code.header.stage,
                  .run = are_early ? run_part<&Runner::prepare> : run_part<&Runner::draw_effect>};
    for (const BufferSpec& buffer : code.header.buffers) {
        if (buffer.is_early != are_early) continue;
        pass.writes.push_back("self_" + buffer.name);
        if (buffer.warm_up)
            pass.history.push_back({buffer.name.c_str(), buffer.format, 1, *buffer.warm_up});
    }
    if (are_early)
        pass.reads = {"sun_visibility()", "local_lights()", "sky_light()", "sky_color()"};
    if (are_early && code.header.has_sky)
        pass.writes.insert(pass.writes.end(), {"self_sky_map", "self_sky_glow"});
    if (are_early && !code.has("dio_sunlight_at") && !code.has("dio_shade") &&
        !code.has("dio_sky_color"))
        pass.reads.clear();
    if (!are_early && code.has("dio_pixel_at")) pass.reads.emplace_back("dio_scene_surfaces");
    // Motion is recorded only while something keeps history.
    if (!are_early && (code.has("motion") || code.has("dio_scene_motion")) &&
        code.has("dio_pixel_at"))
        pass.history.push_back({"dio_motion", GL_R8, 1, 1});
    return pass;
}

const std::vector<std::string> state_textures{"self_state_now", "self_state_before"};

/// Those that are written before the views are drawn, and that any later part may read.
std::vector<std::string> shared_textures(const ShaderCode& code) {
    std::vector<std::string> textures = buffers_pass(code, true).writes;
    if (code.header.state)
        textures.insert(textures.end(), state_textures.begin(), state_textures.end());
    return textures;
}

std::vector<PassSpec> passes_of(const ShaderCode& code) {
    const ShaderHeader& header = code.header;
    constexpr uint32_t shaded = DIO_VIEW_MAIN | DIO_VIEW_COLOR;
    std::vector<PassSpec> passes;
    if (header.state)
        passes.push_back({.name = "step",
                          .stage = DIO_STAGE_SIMULATE,
                          .writes = state_textures,
                          .run = run_part<&Runner::step>});
    const std::vector<std::string> shared = shared_textures(code);
    if (PassSpec early = buffers_pass(code, true); !early.writes.empty()) {
        if (header.state)
            early.reads.insert(early.reads.end(), state_textures.begin(), state_textures.end());
        passes.push_back(early);
    }
    const size_t first_reader = passes.size();
    if (header.has_shape)
        passes.push_back({.name = "shape",
                          .views = shaded | DIO_VIEW_DEPTH,
                          .run = run_part<&Runner::draw_shape>});
    if (header.mesh)
        passes.push_back(
            {.name = "mesh",
             .stage = header.mesh->is_transparent ? DIO_STAGE_TRANSPARENT : DIO_STAGE_OPAQUE,
             .views =
                 shaded |
                 (header.mesh->casts_shadows && !header.mesh->is_transparent ? DIO_VIEW_DEPTH : 0),
             .run = run_part<&Runner::draw_mesh>});
    if (header.has_sky)
        passes.push_back({.name = "sky",
                          .stage = DIO_STAGE_SKY,
                          .views = shaded,
                          .run = run_part<&Runner::draw_sky>});
    if (const PassSpec late = buffers_pass(code, false);
        code.has("self_effect") || !late.writes.empty())
        passes.push_back(late);
    for (PassSpec& pass : std::span(passes).subspan(first_reader))
        pass.reads.insert(pass.reads.end(), shared.begin(), shared.end());
    return passes;
}

PluginType describe_shader_plugin(const fs::path& file, const Installation& home,
                                  const Readers& readers) {
    const auto code = std::make_shared<Described>(file, home, readers);
    PluginType type = describe_plugin(&Runner::callbacks, file, home);
    type.code = std::static_pointer_cast<ShaderCode>(code);
    type.help = code->header.help;
    type.folders.push_back(home.data("shaders") / "host");
    type.params.insert(type.params.end(), code->header.params.begin(), code->header.params.end());
    type.passes = passes_of(*code);

    code->early_textures = join(shared_textures(*code), " ");
    const char* reads = code->early_textures.c_str();
    for (const std::string& name : code->hooks)
        type.hooks.push_back({name.c_str(), code->file.c_str(), code->header.priority, reads});
    for (const auto& [point, shader] :
         {std::pair("sky_color", "runner/sky_color.glsl"), {"sky_light", "runner/sky_light.glsl"}})
        if (code->header.has_sky && std::ranges::count(code->hooks, point) == 0)
            type.hooks.push_back({point, shader, code->header.priority, reads});
    return type;
}

} // namespace

constexpr ShaderLoader shader_loader{is_shader_plugin, describe_shader_plugin};

} // namespace dio
