// What clouds and bad weather do to the light of any kind of sky.
#pragma once

#include "light.hpp"

namespace skybox {

struct CloudCover {
    float amount = 0;    ///< The share of the land that has cloud above it.
    float closure = 0;   ///< How far the gaps have closed, so that `lid` replaces the clear sky.
    glm::vec3 lid{0};    ///< The mean radiance of a closed sky.
    float scattered = 0; ///< The share of the sky overhead that separate clouds take...
    glm::vec3 scattered_color{0}; ///< ...and their mean radiance.
    glm::vec3 cloud_ambient{0};   ///< The light on the shaded side of a cloud.
    Light light;                  ///< What is left of the clear sky's light.
};

/// `clouds` is the scene's setting and `overcast` the weather's, both from 0 to 1. `surmounted` is
/// 1 for a camera over the clouds, where the sky is open.
CloudCover cover_sky(const Light& clear, float clouds, float overcast, float surmounted = 0);

} // namespace skybox
