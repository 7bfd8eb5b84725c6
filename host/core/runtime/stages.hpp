// What the host knows of each stage. A stage's number is only its name; see passes.h.
#pragma once

#include <diorama/passes.h>

#include <array>

namespace dio {

struct Stage {
    enum Trait : uint32_t {
        asks_for_views = 1 << 0,
        in_views = 1 << 1,      ///< It runs for each view, with the depth test.
        geometry = 1 << 2,      ///< It is clipped, and drawn in the scene's polygon mode.
        deferred = 1 << 3,      ///< It stores surfaces to be lit later, and casts shadows.
        blends = 1 << 4,        ///< It leaves the depth as it is.
        reads_scene = 1 << 5,   ///< dio_scene_color and dio_scene_depth are there.
        whole_picture = 1 << 6, ///< It draws over the finished view, with no depth attached.
    };

    dio_stage id;
    const char* name;
    uint32_t traits = 0;

    bool has(Trait trait) const { return (traits & trait) != 0; }

    /// Its place in the frame, from 0.
    int order() const;
};

/// In the order that they run. The first stands for the callbacks that are not passes.
inline constexpr auto stages = [] {
    using enum Stage::Trait;
    return std::to_array<Stage>({
        {0, "none"},
        {DIO_STAGE_SIMULATE, "simulate"},
        {DIO_STAGE_PREPARE, "prepare", asks_for_views},
        {DIO_STAGE_OPAQUE, "opaque", asks_for_views | in_views | geometry | deferred},
        {DIO_STAGE_SKY, "sky", asks_for_views | in_views},
        {DIO_STAGE_SURFACE, "surface", asks_for_views | in_views | geometry | reads_scene},
        {DIO_STAGE_TRANSPARENT, "transparent",
         asks_for_views | in_views | geometry | blends | reads_scene},
        {DIO_STAGE_RESOLVE, "resolve", reads_scene | whole_picture},
        {DIO_STAGE_POST, "post", asks_for_views | reads_scene | whole_picture},
        {DIO_STAGE_DISPLAY, "display", asks_for_views | reads_scene | whole_picture},
    });
}();

inline int Stage::order() const {
    return static_cast<int>(this - stages.data());
}

/// The first of all for a number that names no stage.
constexpr const Stage& stage_of(dio_stage id) {
    for (const Stage& stage : stages)
        if (stage.id == id) return stage;
    return stages.front();
}

} // namespace dio
