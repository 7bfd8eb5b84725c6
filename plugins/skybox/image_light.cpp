#include "image_light.hpp"

#include "cube.hpp"

#include <diorama/light.hpp>
#include <glm/trigonometric.hpp>

#include <cmath>
#include <numbers>

namespace skybox {
namespace {

constexpr float half_turn = std::numbers::pi_v<float>;

glm::vec3 radiance_in(const std::vector<dio::Grid<glm::vec3>>& image, glm::vec3 direction) {
    if (image.size() == face_count) {
        const FacePlace hit = on_cube(direction);
        return image[hit.face].sample(hit.place);
    }
    return image.front().sample({0.5f + std::atan2(direction.x, -direction.z) / (2 * half_turn),
                                 std::acos(glm::clamp(direction.y, -1.0f, 1.0f)) / half_turn});
}

Dome to_dome(std::span<const Bitmap> bitmaps) {
    std::vector<dio::Grid<glm::vec3>> image;
    for (const Bitmap& bitmap : bitmaps)
        image.push_back(decoded(bitmap));

    // Four samples a cell, so that a sun of one pixel cannot slip between them.
    Dome dome(image_dome_size);
    dio::for_each_cell(dome.size * 2, [&](glm::ivec2 sample) {
        const glm::vec2 place = (glm::vec2(sample) + 0.5f) / glm::vec2(dome.size * 2);
        dome[sample / 2] += radiance_in(image, dome_direction(place)) / 4.0f;
    });
    return dome;
}

/// A cell of a dome.
struct Patch {
    glm::ivec2 cell;
    glm::vec3 direction;
    float solid_angle;
};

std::vector<Patch> patches_of(const Dome& dome) {
    std::vector<Patch> patches;
    dio::for_each_cell(dome.size, [&](glm::ivec2 cell) {
        patches.push_back({cell, dome_direction(dome.center(cell)), solid_angle(dome, cell)});
    });
    return patches;
}

/// The middle of the brightest region above the horizon. High powers of the luminance let a small,
/// bright sun win over a wide, pale horizon.
glm::vec3 brightest_direction(const Dome& dome, const std::vector<Patch>& patches) {
    constexpr int block = 8;
    constexpr float lowest = 0.03f;
    const float cone = std::cos(glm::radians(15.0f));
    const auto weight = [&](const Patch& patch, int power) {
        const double brightness = std::pow(double{dio::luminance(dome[patch.cell])}, power);
        return patch.direction.y > lowest ? brightness * patch.solid_angle : 0;
    };

    dio::Grid<double> blocks(dome.size / block);
    for (const Patch& patch : patches)
        blocks[patch.cell / block] += weight(patch, 6);
    glm::ivec2 best(0);
    dio::for_each_cell(blocks.size, [&](glm::ivec2 cell) {
        if (blocks[cell] >= blocks[best]) best = cell;
    });

    glm::vec3 middle = dome_direction(blocks.center(best));
    for (int round = 0; round < 3; ++round) {
        glm::dvec3 sum(0);
        for (const Patch& patch : patches)
            if (glm::dot(patch.direction, middle) > cone)
                sum += glm::dvec3(patch.direction) * weight(patch, 12);
        if (glm::length(sum) > 0) middle = glm::normalize(sum);
    }
    return middle;
}

} // namespace

ImageLight find_light(std::span<const Bitmap> image) {
    ImageLight light{to_dome(image)};
    const std::vector<Patch> patches = patches_of(light.dome);
    light.to_sun = brightest_direction(light.dome, patches);

    // The sun's own light is what outshines its surroundings, and far outshines the sky.
    const auto is_within = [&](const Patch& patch, float degrees) {
        return glm::dot(patch.direction, light.to_sun) > std::cos(glm::radians(degrees));
    };
    AmbientCube far_from_sun;
    for (const Patch& patch : patches) {
        if (is_within(patch, sun_cone)) continue;
        far_from_sun.gather(patch.direction, light.dome[patch.cell] * patch.solid_angle);
        if (is_within(patch, 1.5f * sun_cone))
            light.ceiling = glm::max(light.ceiling, dio::luminance(light.dome[patch.cell]));
    }
    light.ceiling =
        glm::max(light.ceiling, 8 * dio::luminance(far_from_sun.sides[AmbientCube::up]));

    glm::vec3 aureole(1e-9f);
    for (const Patch& patch : patches) {
        glm::vec3& radiance = light.dome[patch.cell];
        if (is_within(patch, sun_cone)) {
            aureole += radiance;
            const glm::vec3 excess = glm::max(radiance - light.ceiling, 0.0f);
            light.sun_color += excess * (patch.solid_angle / half_turn);
            radiance -= excess;
        }
        light.ambient.gather(patch.direction, radiance * patch.solid_angle);
    }

    if (image.front().is_hdr) return light;

    // An ordinary photograph clips its sun, so assume one.
    constexpr glm::vec3 warm_white{1.08f, 0.99f, 0.86f};
    const float sky = dio::luminance(light.ambient.sides[AmbientCube::up]);
    const float least = glm::min(2.2f * sky, glm::max(1.15f - sky, 0.45f));
    const glm::vec3 tint = glm::mix(warm_white, aureole / dio::luminance(aureole), 0.3f);
    light.sun_color += tint * glm::max(least - dio::luminance(light.sun_color), 0.0f);
    return light;
}

} // namespace skybox
