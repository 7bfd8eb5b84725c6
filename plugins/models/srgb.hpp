// Colours as files hold them, and as the plugin stores them.
#pragma once

#include <diorama/image.hpp>
#include <glm/common.hpp>
#include <glm/exponential.hpp>
#include <glm/ext/vector_uint4_sized.hpp>
#include <glm/gtc/color_space.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

namespace models {

inline glm::vec3 linear_from_srgb(glm::vec3 encoded) {
    return glm::convertSRGBToLinear(encoded);
}

/// A colour as square roots, which spend the bits much as sRGB does and decode faster.
inline glm::u8vec4 to_root_bytes(glm::vec4 linear) {
    return dio::to_bytes({glm::sqrt(glm::max(glm::vec3(linear), 0.0f)), linear.a});
}

} // namespace models
