#include "color_map.hpp"

#include <diorama/image.hpp>

#include <glm/common.hpp>
#include <glm/gtc/color_space.hpp>

namespace terrain {

glm::vec3 color_map_at(const dio_image& image, glm::dvec2 place) {
    const glm::ivec2 last(image.width - 1, image.height - 1);
    const glm::vec2 point =
        glm::clamp(place * glm::dvec2(last + 1) - 0.5, glm::dvec2(0), glm::dvec2(last));
    const glm::ivec2 low(point);
    const glm::ivec2 high = glm::min(low + 1, last);
    const glm::vec2 within = point - glm::vec2(low);
    const auto along = [&](int y) {
        return glm::vec3(
            glm::mix(dio::texel(image, {low.x, y}), dio::texel(image, {high.x, y}), within.x));
    };
    return glm::convertSRGBToLinear(glm::mix(along(low.y), along(high.y), within.y));
}

} // namespace terrain
