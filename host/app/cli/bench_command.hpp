// diorama bench
#pragma once

#include "scene_options.hpp"

namespace dio {

struct BenchOptions {
    std::string size;
    std::string frames; ///< Without it, the tracks' length, or two seconds.
    double fps = 30;
    bool json = false;
};

void bench_command(const SceneOptions& scene, const BenchOptions& options);

} // namespace dio
