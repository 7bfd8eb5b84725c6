// The depth views round lamps, which shaders/lights/shadow.glsl looks up.
#pragma once

#include "shadow_budget.hpp"

#include <diorama/gl.hpp>
#include <diorama/host.hpp>

#include <array>

namespace lights {

class ShadowMaps {
public:
    explicit ShadowMaps(dio::Host host) : host_(host) {}

    /// Tells the lamps where their maps will be. `slots` is the most that may have any.
    void plan(std::span<Lamp> lamps, size_t slots);
    /// Draws those that are out of date.
    void draw(std::span<const Lamp> lamps);

private:
    struct Slot {
        uint64_t lamp_stamp = 0;
        std::array<uint64_t, 6> stamps{};
    };

    void draw_face(const Lamp& lamp, int face, uint64_t& stamp) const;

    dio::Host host_;
    ShadowBudget budget_;
    std::vector<Slot> slots_;
    int side_ = 0;
    dio::gl::Texture texture_;
};

} // namespace lights
