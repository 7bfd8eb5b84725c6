// Streams tiles of the ground round the camera into two textures, and says which plots have grass.
#pragma once

#include "batches.hpp"
#include "ground_tile.hpp"
#include "settings.hpp"

#include <diorama/gl.hpp>
#include <diorama/host.hpp>

namespace grass {

/// Only a cache: in a complete frame, what it answers does not depend on what it held before.
class Field {
public:
    Field(dio::Host host, const Settings& settings) : host_(host), settings_(settings) {}

    /// Has the tiles within `radius` of the camera, or asks for them if the frame need not be
    /// complete, and starts on those up to `lookahead` further. Both are within the settings'
    /// distance and a tile.
    void stream(double radius, double lookahead);

    /// Nothing if the plot is bare, beyond the field's edge, or not there yet.
    std::optional<Plot> plot(glm::ivec2 cell) const;

    /// Sets the inputs of meadow.glsl.
    void set_inputs() const;

private:
    struct Slot {
        dio::Job<GroundTile> job;
        std::optional<GroundTile> tile;
        uint64_t water_revision = 0;
    };

    void follow_scene();
    bool is_in_field(glm::ivec2 cell, double cell_size) const;
    Slot& request(glm::ivec2 cell, double distance);
    void upload(glm::ivec2 cell, Slot& slot);

    dio::Host host_;
    const Settings& settings_;
    uint64_t ground_revision_ = 0;
    dio::SlidingWindow<Slot> tiles_;
    dio::gl::Texture shape_;
    dio::gl::Texture soil_;
};

} // namespace grass
