// Which blades a view or a step works on, in runs that one work group takes each.
#pragma once

#include "settings.hpp"
#include "strips.hpp"

#include <diorama/frame.hpp>

namespace grass {

inline constexpr int max_batch_blades = 1024;

/// A square of the field that has grass.
struct Plot {
    glm::ivec2 cell{0};
    glm::vec3 low{0}; ///< The box round its ground, from the camera.
    glm::vec3 high{0};
    glm::vec2 texel{0}; ///< Where its corner is in the ground's textures.

    /// To the nearest place where it can have a root.
    float distance_to(glm::vec3 point) const;
    bool is_seen(const dio::View& view, const Settings& settings) const;
};

/// As in batch.glsl.
struct Batch {
    glm::ivec2 plot{0};
    glm::vec2 corner{0};
    glm::vec2 texel{0};
    int32_t first = 0;
    int32_t count = 0;
    int32_t state = -1;
    int32_t is_fresh = 0;
    int32_t target = 0;
    Strips strips;
};

/// How much of the grass one view draws.
struct Detail {
    glm::vec3 eye{0};            ///< From which the next two are measured.
    float full_distance = 0;     ///< Up to which every blade is kept.
    float straight_distance = 0; ///< From which a blade is one triangle.
    float range = 0;             ///< From the camera; 0 if the view draws no grass.
    float sinking_from = 0;      ///< Blades shorten from here, to nothing at `range`.

    /// How many of a plot's blades can be kept anywhere in it.
    int kept(const Plot& plot, const Settings& settings) const;
    int segments(float distance) const;
    static int max_segments();
};

int blades_per_plot(const Settings& settings);

Detail choose_detail(const Settings& settings, const dio::Frame& frame, const dio::View& view);

/// Appends copies of `pattern` that share out the first `blades` of a plot.
void add_batches(std::vector<Batch>& batches, const Plot& plot, int blades, Batch pattern);

} // namespace grass
