// What every command that takes a scene has in common.
#pragma once

#include "core/frame/renderer.hpp"
#include "core/scene/scene_reader.hpp"

namespace dio {

struct SceneOptions {
    std::string scene;
    std::vector<std::string> overrides;
    std::vector<std::string> additions;
    std::string quality;
    std::vector<std::string> plugin_path;
    int threads = 0; ///< 0 leaves one core to the main thread.
    std::string shader_dump;
    bool debug_gl = false;

    SceneRequest request() const;
    RendererOptions renderer_options() const;
};

/// Throws if a folder that the user named is not there.
Catalog open_catalog(const std::vector<std::string>& plugin_path,
                     const OpenLibrary& open = open_in_place);

/// All that can be loaded, with a warning for each of the rest.
std::vector<std::shared_ptr<const PluginType>> load_all(Catalog& catalog, Log& log);

/// "1280x720"; the scene's window size if the text is empty.
glm::ivec2 parse_size(const std::string& text, const Scene& scene);

/// Both ends are included.
struct FrameRange {
    int64_t first = 0;
    int64_t last = 0;
};
/// "0:239", or one number.
FrameRange parse_frames(const std::string& text);

} // namespace dio
