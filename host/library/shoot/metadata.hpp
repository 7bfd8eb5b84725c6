// The JSON that goes with the data layers; docs/rendering.md describes it.
#pragma once

#include "core/frame/camera.hpp"
#include "core/scene/scene.hpp"
#include "data_layers.hpp"

namespace dio {

struct FrameCamera {
    int64_t frame = 0;
    double time = 0;
    Camera camera;
};

/// Each frame's intrinsics and pose, for pictures of this size.
std::string describe_cameras(std::span<const FrameCamera> frames, glm::ivec2 size);

/// What the numbers in the `id` and `class` layers stand for.
std::string describe_ids(const Scene& scene);

struct FrameSightings {
    int64_t frame = 0;
    std::string file;
    std::vector<Sighting> sightings;
};

/// As a COCO dataset of boxes.
std::string describe_sightings(std::span<const FrameSightings> frames, glm::ivec2 size,
                               const Scene& scene);

} // namespace dio
