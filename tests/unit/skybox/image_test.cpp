#include "cube.hpp"
#include "day_cycle.hpp"
#include "image_light.hpp"

#include <support/picture.hpp>

#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

namespace skybox {
namespace {

template <class Sample>
Bitmap bitmap_of(const std::vector<Sample>& samples, glm::ivec2 size, int channels,
                 dio_sample_type type) {
    return to_bitmap({sizeof(dio_image), size.x, size.y, channels, type, samples.data()}, {0, 0},
                     size);
}

/// Each pixel's colour is its direction, so every edge meets its neighbour and no other.
Cube cube_of_directions() {
    constexpr int side = 16;
    std::array<dio::Grid<glm::vec3>, face_count> faces;
    faces.fill(dio::Grid<glm::vec3>({side, side}));
    const Dome directions({256, 256});
    dio::for_each_cell(directions.size, [&](glm::ivec2 cell) {
        const glm::vec3 direction = dome_direction(directions.center(cell));
        const FacePlace hit = on_cube(direction);
        faces[hit.face][glm::min(glm::ivec2(hit.place * float{side}), side - 1)] =
            0.5f + 0.5f * direction;
    });
    Cube cube;
    for (size_t face = 0; face < cube.size(); ++face)
        cube[face] = bitmap_of(faces[face].cells, {side, side}, 3, DIO_SAMPLE_FLOAT32);
    return cube;
}

TEST(Bitmap, EveryKindOfSampleGivesTheSameGrey) {
    const glm::vec3 grey(0.2159f); // 128 in sRGB
    const auto gap_of = [&](const Bitmap& bitmap) {
        return dio::test::gap(bitmap.color({0, 0}), grey);
    };
    EXPECT_LT(gap_of(bitmap_of<uint8_t>({128}, {1, 1}, 1, DIO_SAMPLE_UINT8)), 1e-3f);
    EXPECT_LT(gap_of(bitmap_of<uint8_t>({128, 9}, {1, 1}, 2, DIO_SAMPLE_UINT8)), 1e-3f);
    EXPECT_LT(
        gap_of(bitmap_of<uint16_t>({0x8080, 0x8080, 0x8080, 0}, {1, 1}, 4, DIO_SAMPLE_UINT16)),
        1e-3f);
    EXPECT_LT(gap_of(bitmap_of<glm::vec3>({grey}, {1, 1}, 3, DIO_SAMPLE_FLOAT32)), 1e-3f);
}

TEST(Bitmap, ValuesThatAreNoRadianceAreMadeFinite) {
    const Bitmap bitmap = bitmap_of<float>({NAN, -1, INFINITY}, {1, 1}, 3, DIO_SAMPLE_FLOAT32);
    EXPECT_EQ(bitmap.color({0, 0}), glm::vec3(0, 0, 65408));
}

TEST(Bitmap, KeepsNineBitsOfRadianceFromStarlightToTheSun) {
    for (const float radiance : {0.0f, 1e-4f, 0.9999f, 32767.0f, 40000.0f, 65408.0f}) {
        const Bitmap bitmap = bitmap_of<float>({NAN, radiance, 0}, {1, 1}, 3, DIO_SAMPLE_FLOAT32);
        EXPECT_NEAR(bitmap.color({0, 0}).g, radiance, radiance / 512);
    }
}

TEST(Bitmap, BlackAndWhiteHalveToHalfTheLightInEitherFormat) {
    for (const Bitmap& bitmap : {bitmap_of<uint8_t>({0, 255}, {2, 1}, 1, DIO_SAMPLE_UINT8),
                                 bitmap_of<float>({0, 1}, {2, 1}, 1, DIO_SAMPLE_FLOAT32)})
        EXPECT_NEAR(halved(bitmap).color({0, 0}).g, 0.5, 0.005);
}

TEST(Cube, FacesWhoseEdgesMeetAreLeftAlone) {
    Cube cube = cube_of_directions();
    EXPECT_FALSE(match_edges(cube));
}

TEST(Cube, SwappedSidesAndTurnedCapsArePutRight) {
    const Cube proper = cube_of_directions();
    Cube cube = proper;
    std::swap(cube[right], cube[left]);
    cube[top] = turned(cube[top], 1);
    cube[bottom] = turned(cube[bottom], 3);
    EXPECT_TRUE(match_edges(cube));
    for (size_t face = 0; face < cube.size(); ++face)
        EXPECT_TRUE(cube[face].pixels.cells == proper[face].pixels.cells) << face;
}

TEST(Cube, ASmallFaceIsEnlargedToMatchTheOthers) {
    Cube cube = cube_of_directions();
    cube[bottom] = filled({1, 1}, {1, 0, 0}, false);
    complete(cube);
    EXPECT_EQ(cube[bottom].pixels.size, cube[top].pixels.size);
    EXPECT_LT(dio::test::gap(cube[bottom].color({9, 9}), {1, 0, 0}), 0.01f);
}

TEST(ImageLight, AnHdrSunKeepsItsPlaceAndItsEnergy) {
    constexpr float pi = std::numbers::pi_v<float>;
    dio::Grid<glm::vec3> panorama({256, 128}, glm::vec3(0.1f));
    const glm::ivec2 pixel(192, 42);
    panorama[pixel] = glm::vec3(5000);
    const Bearing sun{panorama.center(pixel).x * 360 - 180, 90 - panorama.center(pixel).y * 180};
    const float pixel_angle = (2 * pi / 256) * (pi / 128) * std::cos(sun.elevation * pi / 180);

    const std::vector image{bitmap_of(panorama.cells, panorama.size, 3, DIO_SAMPLE_FLOAT32)};
    const ImageLight light = find_light(image);
    EXPECT_LT(dio::test::gap(light.to_sun, sun.direction()), 0.02f);
    EXPECT_NEAR(light.sun_color.g, 5000 * pixel_angle / pi, 0.08);
    EXPECT_NEAR(light.ambient.sides[AmbientCube::up].g, 0.1, 0.003);
}

TEST(ImageLight, ABlackImageGivesNoLightFromAValidDirection) {
    const std::vector image{filled({8, 4}, glm::vec3(0), false)};
    const ImageLight light = find_light(image);
    EXPECT_EQ(light.sun_color, glm::vec3(0));
    EXPECT_NEAR(glm::length(light.to_sun), 1, 1e-5);
}

} // namespace
} // namespace skybox
