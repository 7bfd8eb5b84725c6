#include "detail.hpp"

#include "ramp.hpp"

namespace terrain {

Detail detail_for(const dio::Frame& frame, const dio::View& view) {
    // A texel's largest size on screen. A mesh's error is about half of it.
    const float texel_pixels = frame.by_quality(8.0f, 5.0f, 3.2f, 2.2f);
    const float greatest_reach = frame.by_quality(2.0f, 3.0f, 4.5f, 6.0f);
    // Metres. Smaller bumps would be most of a shadow map's triangles, and cast next to nothing.
    const float least_relief = frame.by_quality(0.6f, 0.3f, 0.0f, 0.0f);
    // Of an orthographic view. Hills keep their shape in one that wants little other detail.
    const float pixel = view->lod_scale / view->lod_pixels;

    // A depth view follows the camera's detail, because that is what its shadows fall on.
    const dio::View lead = view->kind == DIO_VIEW_DEPTH || view->orthographic ? frame.view() : view;
    // Even in a tiny picture, what stands on the land near the camera must touch it.
    const float least_reach = lead->kind == DIO_VIEW_MAIN ? 1.6f : 0.7f;
    const bool casts = view->kind == DIO_VIEW_DEPTH;
    Detail detail{.eye = lead.eye(),
                  .far = glm::clamp(frame.view().far_distance(), 1.0f, 1e6f),
                  .reach = glm::clamp(lead->lod_pixels / (texel_pixels * last_sample), least_reach,
                                      greatest_reach)};
    if (view->orthographic)
        detail.least_error = casts ? std::max(2 * pixel, least_relief) : pixel / 2;
    if (casts) detail.sinking = detail.least_error;
    constexpr float exact_error = 0.5f; // Pixels.
    // With a margin, as a tile cannot know all that lies between its samples.
    if (view->is_exact != 0) detail.exact_reach = 1.3f * view.focal_length() / exact_error;
    if (!lead->orthographic) return detail;

    // An orthographic camera wants the same detail all over.
    constexpr float everywhere = 1e4f;
    detail.eye = glm::vec3(0);
    detail.reach = everywhere;
    detail.exact_reach = 0;
    const float error = (view->is_exact != 0 ? exact_error : texel_pixels / 3) / lead->lod_pixels;
    detail.least_error = view->kind == DIO_VIEW_MAIN ? error : std::max(detail.least_error, error);
    return detail;
}

float far_view_gain(const Land& land, glm::dvec3 eye) {
    if (land.biome())
        return 1 + ramp(0, 0.2f,
                        static_cast<float>((eye.y - land.heights().y) /
                                           glm::length(land.whole_size())));
    const double ground = land.spot(dio::xz(eye)).height;
    return 1 + 0.8f * ramp(60, 600, static_cast<float>(eye.y - ground));
}

float mesh_coarseness(const dio::Frame& frame) {
    return frame.by_quality(1.5f, 1.4f, 1.0f, 1.0f);
}

int tile_capacity(const dio::Frame& frame, bool is_exact) {
    constexpr int most = 2048; // The layers that OpenGL promises.
    return is_exact ? most : frame.by_quality(512, 768, 1280, most);
}

} // namespace terrain
