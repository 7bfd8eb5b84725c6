#include "cloud_deck.hpp"

#include <diorama/grid.hpp>

namespace skybox {
namespace {

/// At the origin, in steps, so that small changes to the land leave the clouds alone.
double land_level(dio::Host host) {
    return 100 * std::floor(std::max(host.ground().height_or({0, 0}, 0), 0.0) / 100);
}

} // namespace

CloudDeck::CloudDeck(dio::Host host, const Settings& settings) {
    struct Form {
        double above_land;
        double depth;
        int breadth;
    };
    constexpr Form forms[] = {{1100, 1200, 1}, {600, 420, 2}, {650, 4200, 2}};
    const Form& form = forms[static_cast<size_t>(settings.cloud_type)];
    depth = form.depth;
    breadth = form.breadth;
    base = settings.cloud_base.value_or(land_level(host) + form.above_land);
    // Over a land that is seen whole, clouds are part of the backdrop.
    constexpr double least_headroom = 500;
    if (settings.horizon && !settings.cloud_base)
        base = std::max(base, host.frame().origin().y + least_headroom);
}

float CloudDeck::surmounted(double height) const {
    return static_cast<float>(glm::smoothstep(0.3, 0.85, (height - base) / depth));
}

bool may_veil(dio::Host host, const Settings& settings, const CloudDeck& deck) {
    const dio::Frame frame = host.frame();
    const double eye = frame.origin().y + frame.view().eye().y;
    if (settings.cloud_base || eye > deck.base) return true;
    if (settings.horizon) return false;

    // Summits lie between the samples, so land that gets halfway up counts.
    constexpr int side = 15;
    const double spacing =
        frame.view()->orthographic ? 500 : 2.0 * frame.view().far_distance() / side;
    const glm::dvec2 corner = glm::round(dio::xz(frame.origin()) / spacing) - (side - 1) / 2.0;
    const double halfway = (land_level(host) + deck.base) / 2;
    const dio::Ground ground = host.ground();
    bool is_high = eye > halfway;
    dio::for_each_cell({side, side}, [&](glm::ivec2 cell) {
        is_high = is_high || ground.height((corner + glm::dvec2(cell)) * spacing) > halfway;
    });
    return is_high;
}

} // namespace skybox
