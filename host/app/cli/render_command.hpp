// diorama render
#pragma once

#include "app/capture/format.hpp"
#include "scene_options.hpp"

namespace dio {

struct RenderOptions {
    std::string output;
    std::string size;
    std::optional<double> time;
    std::string frames;
    double fps = 30;
    int samples = 0;
    std::vector<std::string> layers;
    std::string background;
    bool copy_ids = false;
    std::string boxes;
    std::string poses;
    std::string camera;
    bool resume = false;
    bool reports_all = false;
    std::optional<int> gpu;
};

void render_command(const SceneOptions& scene, const RenderOptions& options);

} // namespace dio
