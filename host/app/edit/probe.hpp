// What is under a pixel of the window. Pixels count from the top left corner.
#pragma once

#include "core/frame/renderer.hpp"
#include "thing.hpp"

namespace dio {

struct Hit {
    glm::dvec3 point;
    Thing thing;
};

/// Draws the data layers of a few pixels. Nothing for the sky.
std::optional<Hit> probe(Renderer& renderer, glm::dvec2 pixel);

/// Of that, or else a little way before the camera.
glm::dvec3 point_under(Renderer& renderer, glm::dvec2 pixel);

struct Ray {
    glm::dvec3 start;
    glm::dvec3 direction;
};
Ray ray_through(const Renderer& renderer, glm::dvec2 pixel);

/// Where a ray first gets down to `height_at(xz)`, within `reach` metres.
std::optional<glm::dvec3> meet_surface(const Ray& ray, double reach,
                                       const std::function<double(glm::dvec2)>& height_at);

} // namespace dio
