// The JSON that goes with the data layers; docs/rendering.md describes it.
#pragma once

#include "core/frame/camera.hpp"
#include "core/scene/scene.hpp"

namespace dio {

struct FrameCamera {
    int64_t frame = 0;
    double time = 0;
    Camera camera;
};

/// Each frame's intrinsics and pose, for pictures of this size.
std::string describe_cameras(std::span<const FrameCamera> frames, glm::ivec2 size);

/// What the numbers in the `id` layer stand for.
std::string describe_ids(const Scene& scene);

} // namespace dio
