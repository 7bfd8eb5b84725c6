#include "sea.hpp"

namespace water {
namespace {

namespace glsl {
using namespace glm;
#include "surf.glsl"

#include <glm/exponential.hpp>
#include <glm/trigonometric.hpp>
} // namespace glsl

double peak_hertz(const Spectrum& spectrum) {
    return angular_frequency(full_turn / spectrum.wavelength) / full_turn;
}

} // namespace

void Sea::set_state(const SeaState& state) {
    open_.set_state(state);
    shore_spacing_ = state.fetch ? 8 : 4; // A true sea's waves are longer, and feel the bed sooner.
}

void Sea::set_level(double level, std::optional<double> shore_level) {
    level_ = level;
    shore_level_ = shore_level;
}

void Sea::step() {
    const dio::Frame frame = host_.frame();
    const double hertz = peak_hertz(spectrum());
    surf_turns_ = frame->step == 0 ? 0 : surf_turns_ + hertz * (frame->time - stepped_until_);
    stepped_until_ = frame->time;
}

void Sea::update() {
    const dio::Frame frame = host_.frame();
    maps_.update(open_);
    host_.set("self_heading", glm::vec2(spectrum().heading));
    host_.set("self_sea", surf_at(frame->time));
    host_.set("self_previous_turns", surf_at(frame->time - frame->elapsed).w);

    Bed* felt = bed();
    host_.define("self_FEELS_BED", felt != nullptr);
    if (felt == nullptr) return;
    felt->shore.stream();
    felt->shelter.stream();
    host_.set_texture("self_shore", felt->shore.texture());
    host_.set_texture("self_shelter", felt->shelter.texture());
    host_.set("self_shore_placing", felt->shore.placing());
    host_.set("self_shelter_placing", felt->shelter.placing());
    host_.set("self_tide", level_ - shore_level_.value_or(level_));
}

SurfacePoint Sea::sample(glm::dvec2 xz, double time) {
    Bed* felt = bed();
    const glm::vec4 sea = surf_at(time);
    return surface_over(xz, 2e-3, [&](glm::dvec2 rest) {
        const glm::dvec3 open = open_.displacement(rest, time);
        if (felt == nullptr) return open;
        glm::vec3 shore = felt->shore.at(rest);
        shore.x += static_cast<float>(level_ - shore_level_.value_or(level_));
        const float exposure = glsl::exposure_in(felt->shelter.at(rest), spectrum().heading);
        const glsl::Surf surf = glsl::surf_at(sea, shore, exposure, glm::mod(rest, DIO_TILE), 0);
        return open * double{surf.open_share} + glm::dvec3(0, surf.height, 0);
    });
}

Sea::Bed* Sea::bed() {
    if (!shore_level_ || !dio::Service<dio_ground>(host_, DIO_SERVICE_GROUND)) {
        bed_.reset();
        return nullptr;
    }
    constexpr double shelter_spacing = 32;
    const std::tuple key(host_.service_revision(DIO_SERVICE_GROUND), *shore_level_, shore_spacing_);
    if (std::exchange(bed_key_, key) != key || !bed_)
        bed_ = Bed{Chart(host_, sound_shore, no_shore, shore_spacing_, *shore_level_),
                   Chart(host_, sound_shelter, no_shelter, shelter_spacing, *shore_level_)};
    return &*bed_;
}

glm::vec4 Sea::surf_at(double time) const {
    const double hertz = peak_hertz(spectrum());
    const double turns = surf_turns_ + hertz * (time - stepped_until_);
    return {spectrum().height, spectrum().wavelength, hertz,
            glm::mod(turns, double{glsl::WAVES_IN_A_CYCLE})};
}

} // namespace water
