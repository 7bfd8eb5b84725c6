#include "detail_levels.hpp"
#include "impostor.hpp"
#include "obj/obj.hpp"

#include <diorama/random.hpp>

#include <fmt/format.h>
#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>
#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

namespace models::test {
namespace {

Mesh mesh_from(const std::string& text) {
    Warnings warnings;
    return build_mesh(parse_obj(text, "", {}, warnings), Up::y);
}

/// Of radius 1 and about 4,000 triangles.
Mesh ball(const std::string& smoothing) {
    constexpr int rings = 32;
    constexpr int sides = 64;
    std::string text = smoothing + "\n";
    for (int ring = 0; ring <= rings; ++ring)
        for (int side = 0; side < sides; ++side) {
            const double down = glm::radians(1 + 178.0 * ring / rings);
            const double round = glm::radians(360.0 * side / sides);
            text += fmt::format("v {} {} {}\n", std::sin(down) * std::sin(round), std::cos(down),
                                std::sin(down) * std::cos(round));
            const int here = ring * sides + side + 1;
            const int next = ring * sides + (side + 1) % sides + 1;
            if (ring < rings)
                text += fmt::format("f {} {} {} {}\n", here, here + sides, next + sides, next);
        }
    return mesh_from(text);
}

TEST(DetailLevel, ABallKeepsItsShapeWithATenthOfTheTrianglesEvenIfFaceted) {
    for (const char* smoothing : {"s 1", "s off"}) {
        const Mesh mesh = ball(smoothing);
        const auto [geometry, levels] = simplify(mesh, {false});
        ASSERT_FALSE(levels.empty());
        EXPECT_LT(levels.back().ranges[0].index_count, mesh.geometry.indices.size() / 10);
        for (const DetailLevel& level : levels) {
            const std::span vertices = geometry.vertices_of(level.ranges[0]);
            const std::span indices = geometry.indices_of(level.ranges[0]);
            for (size_t at = 0; at < indices.size(); at += 3) {
                const glm::vec3 sum = vertices[indices[at]].position +
                                      vertices[indices[at + 1]].position +
                                      vertices[indices[at + 2]].position;
                ASSERT_LT(1 - glm::length(sum / 3.0f), 3 * level.error + 0.003) << smoothing;
            }
        }
    }
}

TEST(DetailLevel, LeafCardsKeepTheirArea) {
    std::string text;
    for (int card = 0; card < 100; ++card)
        text += fmt::format("v {0} 0 0\nv {0} 1 0\nv {0} 1 1\nv {0} 0.5 1\nv {0} 0 1\n"
                            "f -5 -4 -3 -2 -1\n",
                            card);
    const auto [geometry, levels] = simplify(mesh_from(text), {true});
    ASSERT_FALSE(levels.empty());
    const Range coarsest = levels.back().ranges[0];
    EXPECT_GT(surface_area(geometry.vertices_of(coarsest), geometry.indices_of(coarsest)), 90);
}

TEST(Mipmap, SparseLeavesKeepTheirCoverageAndColour) {
    Bitmap leaves({128, 128});
    dio::Random random(1);
    for (glm::u8vec4& texel : leaves.cells)
        if (random.uniform() < 0.2f) texel = {20, 200, 40, 255};
    Mipmaps levels = make_mipmaps(leaves, Content::srgb);
    EXPECT_EQ(coverage(levels[3]), 0);
    keep_coverage(levels);
    for (size_t level = 1; level <= 4; ++level)
        EXPECT_NEAR(coverage(levels[level]), 0.2, 0.06);
    for (const Bitmap& level : levels) {
        EXPECT_GT(coverage(level), 0);
        for (const glm::u8vec4 texel : level.cells)
            ASSERT_EQ(texel.g, 200);
    }
}

TEST(Mipmap, AveragesColoursAsLightAndDataAsStoredAndIgnoresHoles) {
    Bitmap bitmap({2, 2}, {255, 0, 0, 0});
    bitmap[{0, 0}] = {0, 0, 0, 255};
    bitmap[{1, 1}] = {255, 255, 255, 255};
    EXPECT_EQ(make_mipmaps(bitmap, Content::srgb)[1].cells[0], glm::u8vec4(188, 188, 188, 128));
    EXPECT_EQ(make_mipmaps(bitmap, Content::data)[1].cells[0], glm::u8vec4(128));
}

TEST(ImpostorBaking, ABallIsADiscThatFacesEachViewpoint) {
    const Paint paint{.color = {0.25f, 1, 0}};
    const Impostor impostor = bake_impostor(ball("s 1"), {&paint, 1});
    ASSERT_EQ(impostor.views.size(), impostor_azimuths * impostor_elevations);
    for (const ImpostorView& view : impostor.views)
        EXPECT_NEAR(coverage(view.color[0]), std::numbers::pi / 4, 0.02);

    constexpr int middle = impostor_pixels / 2;
    const ImpostorView& from_east = impostor.views[impostor_azimuths + impostor_azimuths / 4];
    EXPECT_NEAR(from_east.color[0].row(middle)[middle].r, 128, 1);
    const glm::vec4 shape = glm::vec4(from_east.shape[0][{middle, middle}]) / 127.5f - 1.0f;
    EXPECT_LT(glm::distance(shape, {1, 0, 0, 1}), 0.05);
}

} // namespace
} // namespace models::test
