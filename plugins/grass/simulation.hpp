// The state of the blades near the camera, and the fixed steps that advance it.
#pragma once

#include "field.hpp"

namespace grass {

class Simulation {
public:
    Simulation(dio::Host host, const Settings& settings) : host_(host), settings_(settings) {}

    /// For each fixed step.
    void step(Field& field);

    /// Where the state of a plot's blades starts; negative if they have none.
    int state_of(glm::ivec2 plot) const;

    /// Hands the state and the inputs of forces.glsl to the next compute pass.
    void bind() const;

private:
    void allocate(int blades);
    void gather_batches(Field& field);

    dio::Host host_;
    const Settings& settings_;
    dio::Program program_ = host_.program("simulate.comp");

    int blades_ = 0; // Of a plot.
    float radius_ = 1;
    dio::SlidingWindow<uint64_t> rounds_; // In which each plot was last stepped.
    std::vector<Batch> batches_;
    dio::gl::Buffer states_;
    dio::gl::Buffer batch_buffer_;

    uint64_t round_ = 1;
    uint64_t stepped_at_ = 0;
    double stepped_time_ = 0;
    glm::dvec3 center_{0};
};

} // namespace grass
