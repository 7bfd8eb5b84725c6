#include "precipitation.hpp"

namespace weather {
namespace {

// Each box of particles divides this many metres, and in this many seconds each particle falls a
// whole number of boxes. So wrapping place and time, which keeps them precise, moves nothing.
constexpr double place_period = 48;
constexpr double time_period = 384;

// At the full amount and medium quality.
constexpr float most_drops = 12000;
constexpr float most_splashes = 3500;
constexpr float most_flakes = 20000;

} // namespace

void Precipitation::set_inputs(const Conditions& now, const Wind& wind) {
    const dio::Frame frame = host_.frame();
    const glm::dvec3 camera = frame.origin();
    host_.set("self_rainfall", now.rain);
    host_.set("self_fall_time", glm::mod(frame->time, time_period));
    host_.set("self_fall_origin",
              glm::vec3(glm::mod(camera - wind.drift_at(frame->time), place_period)));
    if (now.rain > 0 || now.snow > 0) floors_.update();
}

void Precipitation::draw(const dio::View& view, const Conditions& now) const {
    const float share =
        host_.frame().by_quality(0.4f, 1.0f, 1.3f, 1.5f) * std::min(view->lod_scale, 1.0f);
    glDisable(GL_CULL_FACE);
    draw_particles(splashes_, most_splashes * share * now.rain);
    draw_particles(rain_, most_drops * share * now.rain);
    draw_particles(snow_, most_flakes * share * now.snow);
}

void Precipitation::draw_particles(const dio::Program& program, float count) const {
    if (count < 1) return;
    host_.set("self_particles", count);
    program.use();
    glDrawArrays(GL_TRIANGLES, 0, 3 * static_cast<GLsizei>(count));
}

} // namespace weather
