// diorama render
#pragma once

#include "capture/picture_file.hpp"
#include "scene_options.hpp"

namespace dio {

struct RenderOptions {
    std::string output;
    std::string size;
    double time = 0;
    std::string frames;
    double fps = 30;
    Layer layer = Layer::color;
};

void render_command(const SceneOptions& scene, const RenderOptions& options);

} // namespace dio
