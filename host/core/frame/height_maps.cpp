#include "height_maps.hpp"

#include "surroundings.hpp"

#include <diorama/frame.hpp>
#include <diorama/services.hpp>

namespace dio {

GLuint HeightMaps::follow(const Runtime& runtime, Inputs& inputs) {
    constexpr int side = 256;
    constexpr double stride = 8; // Cells that a level moves by.
    constexpr double nothing = -1e9;
    const ServiceRegistry& services = runtime.services;
    if (texture_ == 0)
        texture_ = gl::make_texture({.target = GL_TEXTURE_2D_ARRAY,
                                     .format = GL_RG32F,
                                     .size = {side, side},
                                     .layers = levels,
                                     .wrap = GL_REPEAT});
    const uint64_t revision =
        services.revision(DIO_SERVICE_GROUND) + services.revision(DIO_SERVICE_WATER);
    const bool is_stale = std::exchange(revision_, revision) != revision;
    void* provider = nullptr;
    const bool has_land = services.find(DIO_SERVICE_GROUND, 0, &provider) != nullptr;

    const glm::dvec2 eye = xz(Frame(runtime.frame).origin());
    std::array<glm::vec2, levels> places{};
    for (int index = 0; index < levels; ++index) {
        Level& level = levels_[index];
        const double cell = std::ldexp(0.5, 2 * index);
        places[index] = glm::fract((eye / cell + 0.5) / double{side});
        const glm::dvec2 corner = glm::round(eye / (cell * stride)) * stride - side / 2.0;
        const glm::dvec2 before = std::exchange(level.corner, corner);
        if (before == corner && !is_stale) continue;
        if (level.heights.cells.empty()) level.heights = Grid<glm::vec2>({side, side});
        for_each_cell({side, side}, [&](glm::ivec2 offset) {
            const glm::dvec2 at = corner + glm::dvec2(offset);
            if (!is_stale && at == glm::clamp(at, before, before + (side - 1.0))) return;
            const glm::dvec2 heights(has_land ? ground_height(services, at.x * cell, at.y * cell)
                                              : 0,
                                     water_level(services, at * cell, false));
            level.heights[glm::mod(at, double{side})] = glm::max(heights, nothing);
        });
        glTextureSubImage3D(texture_, 0, 0, 0, index, side, side, 1, GL_RG, GL_FLOAT,
                            level.heights.cells.data());
    }
    const double tide = water_level(services, eye, true) - water_level(services, eye, false);
    inputs["dio_tide"].set(std::isfinite(tide) ? tide : 0);
    inputs["dio_height_places"].set(places);
    return texture_;
}

} // namespace dio
