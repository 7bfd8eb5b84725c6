// The nearest floating bodies and their wakes, as hulls.glsl reads them.
#pragma once

#include "grid.hpp"
#include "trails.hpp"

#include <diorama/gl.hpp>

#include <functional>

namespace water {

class Hulls {
public:
    explicit Hulls(dio::Host host);

    /// In a simulate pass.
    void step() { trails_.step(host_); }
    /// `height_at` is that of the water, or not finite beyond it.
    void update(const std::function<double(glm::dvec2)>& height_at);

    /// Tells each patch what stirs it, and moves those that something does to the end. Returns how
    /// many are left before them.
    size_t sort_out(Grid& grid, double cell_size) const;
    void bind() const;

private:
    static constexpr size_t most_hulls = 32;
    static constexpr size_t most_stretches = 64;

    struct Hull {
        std::array<glm::vec4, 3> to_box;
        glm::vec4 waterline; ///< An ellipse: its middle, and the direction of its first axis.
        glm::vec4 details;   ///< Its radii, the underside's layer, and the speed.
    };

    /// A straight part of a wake, between its newer and its older end.
    struct Stretch {
        glm::vec4 places;
        glm::vec4 velocities;
        glm::vec4 details; ///< The ages of the ends, and the hull's half length and half beam.
    };

    struct Circle {
        glm::vec2 center;
        float radius;
    };

    void add_hull(const dio::Body& body, double water);
    void add_wake(const Trail& trail, const dio::Body& body, glm::vec2 radii);

    dio::Host host_;
    Trails trails_;
    std::vector<std::pair<double, dio::Body>> nearest_;
    std::vector<Hull> hulls_;
    std::vector<Stretch> stretches_;
    std::vector<Circle> hull_reaches_;
    std::vector<Circle> stretch_reaches_;
    std::array<std::optional<uint64_t>, most_hulls> shapes_; ///< In the layers of `undersides_`.
    dio::gl::Texture undersides_;
    dio::gl::Buffer hull_buffer_ = dio::gl::make_buffer(most_hulls * sizeof(Hull));
    dio::gl::Buffer stretch_buffer_ = dio::gl::make_buffer(most_stretches * sizeof(Stretch));
};

} // namespace water
