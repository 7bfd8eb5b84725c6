#include "simulation.hpp"

#include <numbers>

namespace grass {
namespace {

constexpr uint64_t steps_per_round = 2; // Frames in between extrapolate.
constexpr float simulated_blades = 16000;
constexpr float greatest_radius = 12; // Metres.
constexpr size_t state_bytes = 2 * sizeof(glm::vec4);

double round_length(const dio::Frame& frame) {
    return steps_per_round * frame->step_length;
}

} // namespace

void Simulation::step(Field& field) {
    const dio::Frame frame = host_.frame();
    const bool restarts = frame->step == 0 || frame->step < stepped_at_;
    if (restarts || blades_ != blades_per_plot(settings_))
        allocate(blades_per_plot(settings_));
    else if (frame->step < stepped_at_ + steps_per_round)
        return;

    ++round_;
    stepped_at_ = frame->step;
    stepped_time_ = frame->time;
    center_ = frame.origin();
    gather_batches(field);
    if (batches_.empty()) return;

    glInvalidateBufferData(batch_buffer_);
    glNamedBufferSubData(batch_buffer_, 0, static_cast<GLsizeiptr>(batches_.size() * sizeof(Batch)),
                         batches_.data());
    field.set_inputs();
    bind();
    host_.set("self_step_length", round_length(frame));
    program_.use();
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, batch_buffer_);
    glDispatchCompute(static_cast<GLuint>(batches_.size()), 1, 1);
    glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT);
}

int Simulation::state_of(glm::ivec2 plot) const {
    const uint64_t* round = rounds_.find(plot);
    return round && *round == round_ ? rounds_.index(plot) * blades_ : -1;
}

void Simulation::bind() const {
    const dio::Frame frame = host_.frame();
    std::array<glm::vec4, max_spheres + 1> obstacles{};
    size_t count = 0;
    if (settings_.camera_radius > 0) obstacles[count++] = {0, 0, 0, settings_.camera_radius};
    for (const Sphere& sphere : settings_.spheres) {
        const double gap = glm::distance(sphere.position, frame.origin()) - sphere.radius;
        if (sphere.radius > 0 && gap < settings_.distance + plot_size)
            obstacles.at(count++) = {frame.relative(sphere.position), sphere.radius};
    }
    host_.set("self_obstacles", obstacles);
    host_.set("self_obstacle_count", count);
    host_.set("self_flutter_phase", std::fmod(frame->time, 2 * std::numbers::pi));
    host_.set("self_mean_wind", host_.wind().mean());
    host_.set("self_simulated", glm::vec4(frame.relative(center_), radius_));
    host_.set("self_state_age", std::clamp(frame->time - stepped_time_, 0.0, round_length(frame)));
    host_.set("self_state_blades", blades_);
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 1, states_);
}

void Simulation::allocate(int blades) {
    blades_ = blades;
    const float density = std::max(static_cast<float>(blades / (plot_size * plot_size)), 1.0f);
    radius_ = std::sqrt(simulated_blades / (std::numbers::pi_v<float> * density));
    radius_ = std::min(radius_, greatest_radius);
    rounds_ = dio::SlidingWindow<uint64_t>(dio::window_side(radius_ + 1, plot_size));
    const size_t plots = rounds_.slots().size();
    states_ = dio::gl::make_buffer(plots * std::max(blades, 1) * state_bytes);
    batch_buffer_ = dio::gl::make_buffer(plots * (blades / max_batch_blades + 1) * sizeof(Batch));
}

void Simulation::gather_batches(Field& field) {
    batches_.clear();
    const glm::dvec2 camera(center_.x, center_.z);
    // A camera high in the air needs no tiles to tell that nothing is near.
    const double altitude = center_.y - host_.ground().height(camera);
    if (blades_ == 0 || (std::isfinite(altitude) && altitude > 2 * radius_)) return;

    const double search = radius_ + 1;
    field.stream(search, 0);
    for_cells_near(camera, search, plot_size, [&](glm::ivec2 cell, double /*distance*/) {
        const std::optional<Plot> plot = field.plot(cell);
        if (!plot || plot->distance_to(glm::vec3(0)) > radius_) return;
        const bool is_fresh = std::exchange(rounds_.claim(cell), round_) + 1 != round_;
        add_batches(batches_, *plot, blades_,
                    {.state = rounds_.index(cell) * blades_, .is_fresh = is_fresh});
    });
}

} // namespace grass
