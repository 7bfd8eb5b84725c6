#include "mesh.hpp"

#include <diorama/error.hpp>

#include <gmock/gmock.h>

#include <cmath>
#include <functional>

namespace models::test {
namespace {

/// Faces +Z.
Primitive triangle_at(double x) {
    return {.indices = {0, 1, 2}, .positions = {{x, 0, 0}, {x + 2, 0, 0}, {x, 2, 0}}};
}

ModelData model_of(std::vector<Primitive> primitives) {
    return {.file = "made",
            .parts = {"lid"},
            .primitives = std::move(primitives),
            .materials = std::vector<Material>(2)};
}

TEST(NeutralForm, PositionsAndIndicesAreEnoughForACentredUprightMesh) {
    Primitive primitive = triangle_at(5e9);
    primitive.positions.emplace_back(0, 0, 99); // Unused.
    const Mesh mesh = build_mesh(model_of({primitive}), Up::z);
    EXPECT_EQ(mesh.middle, glm::dvec3(5e9 + 1, 0, -1));
    ASSERT_EQ(mesh.geometry.vertices.size(), 3);
    EXPECT_EQ(mesh.geometry.vertices[0].position, glm::vec3(-1, 0, 1));
    EXPECT_EQ(mesh.geometry.vertices[0].normal, glm::vec3(0, 1, 0));
}

TEST(NeutralForm, PrimitivesOfOneMaterialAndPartMergeWhateverArraysTheyHave) {
    Primitive lid = triangle_at(4);
    lid.part = 1;
    Primitive painted = triangle_at(8);
    painted.normals.assign(3, {0, 0.6f, 0.8f});
    painted.uvs.assign(3, {0.5, 1});
    painted.colors.assign(3, {1, 0, 0, 1});
    const Mesh mesh = build_mesh(model_of({triangle_at(0), lid, painted}), Up::y);

    ASSERT_EQ(mesh.pieces.size(), 2);
    EXPECT_EQ(mesh.pieces[1].part, 1);
    const Range range = mesh.pieces[0].range;
    EXPECT_THAT(std::vector(mesh.geometry.indices.begin(), mesh.geometry.indices.begin() + 6),
                testing::UnorderedElementsAre(0, 1, 2, 3, 4, 5));
    const std::span vertices = mesh.geometry.vertices_of(range);
    ASSERT_EQ(vertices.size(), 6);
    EXPECT_EQ(vertices[0].normal, glm::vec3(0, 0, 1));
    EXPECT_EQ(vertices[0].color, glm::u8vec4(255));
    EXPECT_EQ(vertices[3].normal, painted.normals[0]);
    EXPECT_EQ(vertices[3].uv, painted.uvs[0]);
    EXPECT_EQ(vertices[3].color, glm::u8vec4(255, 0, 0, 255));
}

TEST(NeutralForm, MadeNormalsBlendOnlyAcrossWelds) {
    Primitive right{.indices = {0, 1, 2}, .positions = {{0, 0, 0}, {0, 0, 1}, {4, -1, 0}}};
    Primitive left{.indices = {1, 0, 2}, .positions = {{0, 0, 0}, {0, 0, 1}, {-4, -1, 0}}};
    const auto lean = [&] {
        return build_mesh(model_of({right, left}), Up::y).geometry.vertices[0].normal.x;
    };
    EXPECT_NEAR(lean(), 1 / std::sqrt(17), 1e-6);
    right.welds = {0, 1, 2};
    left.welds = {0, 1, 3};
    EXPECT_NEAR(lean(), 0, 1e-6);
}

TEST(NeutralForm, AnUnsoundPrimitiveIsRefused) {
    const std::pair<std::function<void(Primitive&)>, const char*> faults[] = {
        {[](Primitive& it) { it.material = 2; }, "material or a part"},
        {[](Primitive& it) { it.part = 2; }, "material or a part"},
        {[](Primitive& it) { it.indices.pop_back(); }, "cut short"},
        {[](Primitive& it) { it.uvs.resize(2); }, "different lengths"},
        {[](Primitive& it) { it.indices[2] = 3; }, "vertex that it lacks"},
        {[](Primitive& it) { it.positions[0].x = NAN; }, "not a number"}};
    for (const auto& [spoil, cause] : faults) {
        Primitive primitive = triangle_at(0);
        spoil(primitive);
        EXPECT_THAT([&] { build_mesh(model_of({primitive}), Up::y); },
                    testing::ThrowsMessage<dio::InputError>(testing::AllOf(
                        testing::StartsWith("made: primitive 0 "), testing::HasSubstr(cause))));
    }
}

} // namespace
} // namespace models::test
