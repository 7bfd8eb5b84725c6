#include "batches.hpp"

#include "grid.hpp"

#include <algorithm>

namespace grass {
namespace {

namespace glsl {
using namespace glm;
#include "detail.glsl"
} // namespace glsl

// Bounds on what meadow.glsl and species.glsl grow.
constexpr float root_stray = 0.5f; // Metres outside its plot.
constexpr float blade_reach = 3;   // From its root, in the settings' height.
constexpr int ranks_per_plant = 8;

constexpr float shadow_range = 30; // Metres.

} // namespace

float Plot::distance_to(glm::vec3 point) const {
    const glm::vec3 stray(root_stray, 0, root_stray);
    return glm::distance(point, glm::clamp(point, low - stray, high + stray));
}

bool Plot::is_seen(const dio::View& view, const Settings& settings) const {
    const float reach = blade_reach * settings.height + settings.width;
    const glm::vec3 margin(reach + root_stray, reach, reach + root_stray);
    return view.sees_box(low - margin, high + margin);
}

int Detail::kept(const Plot& plot, const Settings& settings) const {
    const int blades = blades_per_plot(settings);
    const float lingering =
        glsl::lingering_share(plot.distance_to(glm::vec3(0)), settings.distance);
    const float share =
        std::min(glsl::kept_share(plot.distance_to(eye), full_distance) * lingering, 1.0f);
    const int plants = static_cast<int>(share * static_cast<float>(blades)) / ranks_per_plant + 1;
    return std::min(plants * ranks_per_plant, blades);
}

int Detail::segments(float distance) const {
    return glsl::segment_count(distance, straight_distance);
}

int Detail::max_segments() {
    return glsl::MAX_SEGMENTS;
}

int blades_per_plot(const Settings& settings) {
    return static_cast<int>(std::lround(settings.density * plot_size * plot_size));
}

Detail choose_detail(const Settings& settings, const dio::Frame& frame, const dio::View& view) {
    if (blades_per_plot(settings) == 0 || (view->omits & DIO_OMIT_UNDERGROWTH) != 0) return {};
    Detail detail{
        .eye = view.eye(), .range = settings.distance, .sinking_from = 0.75f * settings.distance};
    float pixels = view->lod_pixels;
    if (view->kind == DIO_VIEW_DEPTH) {
        // In a coarse map, blades would be noise.
        constexpr float least_pixels_a_metre = 8;
        if (frame->quality < DIO_QUALITY_HIGH || pixels < least_pixels_a_metre) return {};
        // Shadows shorten all the way, so that their end draws no ring.
        detail.range = std::min(detail.range, shadow_range);
        detail.sinking_from = 0;
    }
    if (view->orthographic) {
        // It has no eye to measure from; the blades that matter are those near the camera.
        detail.eye = glm::vec3(0);
        const dio::View camera = frame.view();
        pixels = camera->orthographic ? static_cast<float>(camera->height) : camera->lod_pixels;
        if (view->kind != DIO_VIEW_MAIN) pixels /= 2;
    }
    // Thinning starts where the gaps between roots are this many pixels, so the cost of a picture
    // hardly depends on the density. Tiny views keep enough blades to look like grass.
    constexpr float least_pixels = 200;
    const float gap_pixels = frame.by_quality(22.0f, 10.0f, 5.5f, 4.5f);
    const float triangle_pixels = frame.by_quality(130.0f, 64.0f, 24.0f, 16.0f);
    pixels = std::max(pixels, least_pixels);
    detail.full_distance = pixels / (std::sqrt(settings.density) * gap_pixels);
    detail.straight_distance = pixels * settings.height / triangle_pixels;
    return detail;
}

void add_batches(std::vector<Batch>& batches, const Plot& plot, int blades, Batch pattern) {
    pattern.plot = plot.cell;
    pattern.corner = {plot.low.x, plot.low.z};
    pattern.texel = plot.texel;
    for (pattern.first = 0; pattern.first < blades; pattern.first += max_batch_blades) {
        pattern.count = std::min(blades - pattern.first, max_batch_blades);
        batches.push_back(pattern);
    }
}

} // namespace grass
