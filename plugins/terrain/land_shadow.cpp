#include "land_shadow.hpp"

#include <glm/geometric.hpp>

#include <algorithm>

namespace terrain {

// The top of the shadow is carried from each line of samples to the next, away from the light.
// Blending between samples blurs it with distance, much as a penumbra does.
void sweep_shadow(const Grid& heights, float spacing, glm::vec3 to_light,
                  dio::Grid<int16_t>& depths) {
    const glm::vec2 level = glm::vec2(to_light.x + 1e-6f, to_light.z);
    const int major = std::abs(level.x) > std::abs(level.y) ? 0 : 1;
    const int count = heights.size[1 - major];
    const float aside = level[1 - major] / std::abs(level[major]);
    const float drop = to_light.y / std::abs(level[major]) * spacing;
    const float shades = INT16_MAX / (32 * spacing);

    constexpr float nothing = -1e7f;
    std::vector<float> before(count + 2, nothing);
    std::vector<float> tops = before;
    for (int line = 0; line < heights.size[major]; ++line) {
        glm::ivec2 cell(level[major] > 0 ? heights.size[major] - 1 - line : line);
        for (int along = 0; along < count; ++along) {
            cell[1 - major] = along;
            const float top = glm::mix(before[along + 1], before[aside > 0 ? along + 2 : along],
                                       std::abs(aside)) -
                              drop;
            depths[cell] = static_cast<int16_t>(
                std::clamp<float>((top - heights[cell]) * shades, -INT16_MAX, INT16_MAX));
            tops[along + 1] = std::max(top, heights[cell]);
        }
        std::swap(before, tops);
    }
}

void LandShadow::update(dio::Host host, const Overview& overview) {
    // Rounded, so that a creeping sun has it swept only now and then.
    constexpr float steps = 1024;
    const glm::vec3 to_light =
        glm::round(dio::to_vec3(host.frame()->sun->direction) * steps) / steps;
    if (std::exchange(to_light_, to_light) == to_light) return;
    const glm::ivec2 size = overview.heights().size;
    if (depths_.size != size) {
        depths_ = dio::Grid<int16_t>(size);
        texture_ = dio::gl::make_texture({.format = GL_R16_SNORM, .size = size});
    }
    sweep_shadow(overview.heights(), static_cast<float>(overview.spacing()), to_light, depths_);
    glTextureSubImage2D(texture_, 0, 0, 0, size.x, size.y, GL_RED, GL_SHORT, depths_.cells.data());
    host.set_texture("self_shadow_depths", texture_);
}

} // namespace terrain
