#include "wind_sea.hpp"

#include "bilinear.hpp"

#include <algorithm>
#include <utility>

namespace water {
namespace {

namespace glsl {
using namespace glm;
#include "shuffle.glsl"
} // namespace glsl

} // namespace

float strip_at(glm::dvec2 place) {
    return static_cast<float>(
        glm::mod(glm::dot(place, glm::dvec2(glsl::STRIPS)), double{glsl::STRIPS_IN_A_CYCLE}));
}

void WindSea::set_state(const SeaState& state) {
    if (state == state_) return;
    state_ = state;
    spectrum_ = Spectrum(state);
    ++revision_;
}

std::array<Cascade, cascade_count>& WindSea::cascades() {
    if (std::exchange(assigned_, revision_) != revision_) {
        int rung = static_cast<int>(std::floor(top_of_ladder(spectrum_)));
        for (Cascade& cascade : cascades_)
            cascade.assign(rung--, spectrum_, state_.seed);
    }
    return cascades_;
}

Cascade::Variances WindSea::variances() {
    Cascade::Variances sum;
    for (const Cascade& cascade : cascades()) {
        sum.shape_slope += cascade.variances().shape_slope;
        sum.shape_curvature += cascade.variances().shape_curvature;
    }
    return sum;
}

Waves::Measures WindSea::measures() {
    constexpr double rarely = 3.5; // Standard deviations.
    const Cascade::Variances sum = variances();
    return {.reach = 1.2 * spectrum_.height,
            .steepness = rarely * std::sqrt(sum.shape_slope),
            .curvature = rarely * std::sqrt(sum.shape_curvature),
            .longest = 1.3 * spectrum_.wavelength,
            .height_to_length = 0.5 * spectrum_.height / spectrum_.wavelength};
}

float WindSea::chop() {
    constexpr double usual = 1.3;
    constexpr double most_pinch = 0.2; // As a standard deviation; crests loop at 1.
    return static_cast<float>(
        std::min(usual, most_pinch / std::max(std::sqrt(variances().shape_slope), 1e-9)));
}

const WindSea::Shape& WindSea::shape_at(double time) {
    constexpr double ticks = 1e5; // A second. Two ways to sum up one time agree to that.
    const std::pair key(revision_, static_cast<int64_t>(std::llround(time * ticks)));
    auto kept = std::ranges::find(kept_, std::optional(key), &KeptShape::key);
    if (kept == kept_.end()) {
        if (uses_ == 0)
            for (KeptShape& unused : kept_)
                unused.shape.grids.fill(dio::Grid<glm::vec4>(glm::ivec2(cascade_side)));
        kept = std::ranges::min_element(kept_, {}, &KeptShape::last_use);
        kept->key = key;
        kept->shape.serial = ++uses_;
        for (int index = 0; index < shaping_cascades; ++index)
            cascades()[index].find_shape(static_cast<double>(key.second) / ticks, chop(),
                                         kept->shape.grids[index]);
    }
    kept->last_use = ++uses_;
    return kept->shape;
}

glm::dvec3 WindSea::displacement(glm::dvec2 rest, double time) {
    const Shape& shape = shape_at(time);
    glm::vec4 sum(0);
    for (int index = 0; index < shaping_cascades; ++index) {
        const glm::dvec2 place = cascades_[index].place(rest);
        const glsl::Shuffle shuffle = glsl::shuffle_at(strip_at(place));
        const auto moved = [&](glm::dvec2 offset) {
            return bilinear((glm::fract(place) + offset) * double{cascade_side},
                            [&](glm::i64vec2 texel) {
                                return shape.grids[index][glm::ivec2(texel) & (cascade_side - 1)];
                            });
        };
        sum += shuffle.weights.x * moved({shuffle.offsets.x, shuffle.offsets.y}) +
               shuffle.weights.y * moved({shuffle.offsets.z, shuffle.offsets.w});
    }
    return glm::vec3(sum);
}

} // namespace water
