#include "render_command.hpp"

#include "gpu/egl_context.hpp"

#include <fmt/core.h>

namespace dio {
namespace {

/// Puts a frame's number in place of %d or %04d.
std::string numbered(const std::string& pattern, int64_t frame) {
    const size_t start = pattern.rfind('%');
    const size_t end = pattern.find('d', start);
    if (end == std::string::npos)
        throw InputError(pattern, "a sequence needs a number such as %04d");
    const size_t width = parse_index(pattern.substr(start + 1, end - start - 1)).value_or(1);
    return fmt::format("{}{:0{}}{}", pattern.substr(0, start), frame, width,
                       pattern.substr(end + 1));
}

} // namespace

void render_command(const SceneOptions& scene_options, const RenderOptions& options) {
    Log log;
    Catalog catalog = open_catalog(scene_options.plugin_path);
    Scene scene = load_scene(scene_options.request(), catalog, log);
    const glm::ivec2 size = parse_size(options.size, scene);
    const bool is_sequence = !options.frames.empty();
    const FrameRange frames = is_sequence ? parse_frames(options.frames) : FrameRange{};

    const EglContext context;
    Driver driver(EglContext::loader());
    Renderer renderer(std::move(scene), size, driver, log, scene_options.renderer_options());
    for (int64_t frame = frames.first; frame <= frames.last; ++frame) {
        renderer.advance_to(options.time + static_cast<double>(frame) / options.fps);
        renderer.raise_failures();
        capture(renderer, options.layer,
                is_sequence ? numbered(options.output, frame) : options.output);
    }
}

} // namespace dio
