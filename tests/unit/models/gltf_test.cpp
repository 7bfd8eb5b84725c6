#ifdef DIORAMA_HAS_GLTF
#include "reading.hpp"
#include "support/gltf_file.hpp"
#include "support/picture.hpp"

#include <meshoptimizer.h>

#include <cmath>

namespace models::test {
namespace {

using dio::test::gap;
using dio::test::GltfFile;
using dio::test::parsed;
using testing::HasSubstr;

class GltfReading : public ModelFolder {
protected:
    ModelFile load(ModelRequest request = {}) const {
        request.path = folder.write("model.glb", file.glb());
        return read_model(request, {});
    }

    /// Where the clip has taken the vertex that starts at `start`.
    glm::vec3 moved(glm::vec3 start, double time) const {
        const Mesh mesh = load({.is_animated = true}).mesh;
        Posture posture;
        posture.take(mesh.rig, &mesh.rig.clips.at(0), time);
        for (const Vertex& vertex : mesh.geometry.vertices) {
            const glm::dvec4 point(glm::dvec3(vertex.position) + mesh.middle, 1);
            if (gap(glm::vec3(point), start) > 1e-5) continue;
            glm::dvec4 sum(0);
            for (int slot = 0; slot < 4; ++slot) {
                const uint32_t influence = mesh.extras[vertex.extra].influences[slot];
                sum += posture.matrix_of(mesh.rig.joints[influence >> 16U]) * point *
                       ((influence & 0xFFFFU) / 65535.0);
            }
            return sum;
        }
        throw std::runtime_error("there is no such vertex");
    }

    GltfFile file;
};

TEST_F(GltfReading, NodesScaleTurnAndMoveTheirChildren) {
    file.json["nodes"] = parsed(
        R"([{"children": [1], "translation": [10, 0, 0], "rotation": [0, 0, 0.70710678, 0.70710678], "scale": [2, 1, 1]},
                                    {"mesh": 0, "translation": [3, 0, 0]}, {"mesh": 0}])");
    const Mesh mesh = load().mesh;
    EXPECT_LT(gap(mesh.middle, {10, 6, 0}), 1e-6);
    EXPECT_LT(gap(mesh.half_size, {1, 2, 0}), 1e-6);
    EXPECT_LT(gap(load({.up = Up::z}).mesh.middle, {10, 0, -6}), 1e-6);
}

TEST_F(GltfReading, AMirroredNodeKeepsItsFront) {
    file.json["nodes"][0]["scale"] = {1, 1, -1};
    const Geometry geometry = load().mesh.geometry;
    const auto corner = [&](int number) {
        return geometry.vertices[geometry.indices[number]].position;
    };
    EXPECT_EQ(geometry.vertices[0].normal, glm::vec3(0, 0, -1));
    EXPECT_LT(glm::cross(corner(1) - corner(0), corner(2) - corner(0)).z, 0);
}

TEST_F(GltfReading, EveryModeBecomesAListWhoseTrianglesFaceOneWay) {
    file.primitive().erase("indices");
    file.primitive()["attributes"].erase("NORMAL");
    for (const auto& [mode, indices] :
         {std::pair(0, 4), {1, 4}, {2, 8}, {3, 6}, {4, 3}, {6, 6}, {5, 6}}) {
        file.primitive()["mode"] = mode;
        if (mode == 5)
            file.primitive()["indices"] =
                file.add<uint8_t>({0, 1, 3, 2}, "SCALAR", dio::test::gltf_byte);
        const Geometry geometry = load().mesh.geometry;
        EXPECT_EQ(geometry.indices.size(), indices) << mode;
        for (const Vertex& vertex : geometry.vertices)
            EXPECT_TRUE(mode < 4 || vertex.normal == glm::vec3(0, 0, 1)) << mode;
    }
}

TEST_F(GltfReading, AccessorsMayBeStridedQuantisedAndSparse) {
    const int positions = file.add<int16_t>(
        {0, 0, 0, 99, 32767, 0, 0, 99, 0, 0, 0, 99, 0, -32767, 0, 99}, "VEC4", 5122);
    const int index = file.add_view({2});
    const int value = file.add_view(std::string("\0\0\0\0\xFF\x7F", 6));
    file.json["bufferViews"][positions]["byteStride"] = 8;
    file.json["accessors"][positions].update(
        {{"type", "VEC3"},
         {"normalized", true},
         {"sparse",
          {{"count", 1},
           {"indices", {{"bufferView", index}, {"componentType", 5121}}},
           {"values", {{"bufferView", value}}}}}});
    file.primitive()["attributes"]["POSITION"] = positions;
    EXPECT_EQ(load().mesh.middle, glm::dvec3(0.5, -0.5, 0.5));
}

TEST_F(GltfReading, MeshoptViewsAreDecoded) {
    const std::vector<float> positions{0, 0, 0, 4, 0, 0, 4, 6, 0, 0, 6, 0};
    std::string packed(meshopt_encodeVertexBufferBound(4, 12), '\0');
    packed.resize(meshopt_encodeVertexBuffer(reinterpret_cast<uint8_t*>(packed.data()),
                                             packed.size(), positions.data(), 4, 12));
    const int view = file.add_view(packed);
    nlohmann::json options = file.json["bufferViews"][view];
    options.update({{"mode", "ATTRIBUTES"}, {"count", 4}, {"byteStride", 12}});
    file.json["buffers"][1] = {{"byteLength", 48}};
    file.json["bufferViews"][0] = {
        {"buffer", 1}, {"byteLength", 48}, {"extensions", {{"EXT_meshopt_compression", options}}}};
    EXPECT_EQ(load().mesh.middle, glm::dvec3(2, 3, 0));
}

TEST_F(GltfReading, BuffersMayBeFilesWithEscapedNamesOrDataUris) {
    file.json["buffers"][0]["uri"] = "my%20data.bin";
    file.json["buffers"][1] = {{"byteLength", 3}, {"uri", "data:any/thing;base64,AAEC"}};
    file.json["bufferViews"][3] = {{"buffer", 1}, {"byteLength", 3}};
    file.json["accessors"][3].update({{"componentType", 5121}, {"count", 3}});
    folder.write("my data.bin", file.buffer);
    const ModelFile model =
        read_model({folder.write("model.gltf", "\xEF\xBB\xBF" + file.json.dump(2))}, {});
    EXPECT_EQ(area_of(model.mesh), 2);
    EXPECT_THAT(model.companions, testing::ElementsAre(HasSubstr("my data.bin")));
}

TEST_F(GltfReading, InstancesAreCopiesWithinTheirNode) {
    const int places = file.add_floats({0, 0, 0, 4, 0, 0, 8, 0, 0}, "VEC3");
    file.json["nodes"][0]["extensions"]["EXT_mesh_gpu_instancing"]["attributes"]["TRANSLATION"] =
        places;
    file.json["nodes"][0]["scale"] = {2, 1, 1};
    EXPECT_EQ(load().mesh.triangles(), 6);
    EXPECT_EQ(load().mesh.middle, glm::dvec3(8, 0, 0));
}

TEST_F(GltfReading, AVariantIsChosenByName) {
    file.json["materials"][1] = {{"name", "velvet"}};
    file.json["extensions"]["KHR_materials_variants"] =
        parsed(R"({"variants": [{"name": "Day"}, {"name": "Night"}]})");
    file.primitive()["extensions"]["KHR_materials_variants"] =
        parsed(R"({"mappings": [{"material": 1, "variants": [1]}]})");
    EXPECT_EQ(first_material(load({.variant = "Night"})).name, "velvet");
    EXPECT_EQ(first_material(load({.variant = "Day"})).name, "");
    EXPECT_THAT([&] { load({.variant = "Dusk"}); },
                testing::ThrowsMessage<dio::InputError>(HasSubstr(R"("Day", "Night")")));
}

TEST_F(GltfReading, MadeTangentsRunAlongUAndSplitWhereItIsMirrored) {
    file.material()["normalTexture"] = file.add_texture("unread");
    // The second triangle is the first one's image in their common edge.
    file.primitive()["attributes"]["TEXCOORD_0"] =
        file.add_floats({0, 1, 1, 1, 1, 0, 1, 1}, "VEC2");
    const Mesh mesh = load().mesh;
    std::vector<uint32_t> tangents;
    for (const Vertex& vertex : mesh.geometry.vertices)
        tangents.push_back(mesh.extras[vertex.extra].tangent);
    EXPECT_EQ(std::ranges::count(tangents, pack_tangent({1, 0, 0}, false)), 3);
    EXPECT_EQ(std::ranges::count(tangents, pack_tangent({0, 1, 0}, true)), 3);
}

TEST_F(GltfReading, StepsHoldLinesBlendAndBothStopAtTheirEnds) {
    file.animate(0, "translation", {1, 3}, {2, 0, 0, 6, 0, 0});
    file.animate(0, "scale", {0, 2}, {1, 1, 1, 1, 5, 1}, "STEP");
    EXPECT_LT(gap(moved({1, 1, 0}, 0), {3, 1, 0}), 1e-5);
    EXPECT_LT(gap(moved({1, 1, 0}, 1.5), {4, 1, 0}), 1e-5);
    EXPECT_LT(gap(moved({1, 1, 0}, 2), {5, 5, 0}), 1e-5);
    EXPECT_LT(gap(moved({1, 1, 0}, 9), {7, 5, 0}), 1e-5);
}

TEST_F(GltfReading, ACubicFollowsItsSlopes) {
    // A quarter of the way through 2 s, Hermite's weights are 27/32, 9/64, 5/32 and -3/64.
    file.animate(0, "translation", {0, 2}, {99, 0, 0, 1, 0, 0, 4, 0, 0, 8, 0, 0, 3, 0, 0, 99, 0, 0},
                 "CUBICSPLINE");
    EXPECT_NEAR(moved({1, 1, 0}, 0.5).x,
                1 + 27.0 / 32 + 2 * 4 * 9.0 / 64 + 3 * 5.0 / 32 - 2 * 8 * 3.0 / 64, 1e-5);
}

TEST_F(GltfReading, ARotationTakesTheShortWayAtAnEvenPace) {
    // 120 degrees about Z, with the sign that points the long way round.
    file.animate(0, "rotation", {0, 4}, {0, 0, 0, 1, 0, 0, -std::sqrt(0.75f), -0.5f});
    const float cosine = std::sqrt(0.75f);
    EXPECT_LT(gap(moved({1, 1, 0}, 1), {cosine - 0.5f, cosine + 0.5f, 0}), 1e-5);
}

TEST_F(GltfReading, ASkinBlendsItsJointsAndIgnoresItsOwnNode) {
    file.json["nodes"] = parsed(
        R"([{"mesh": 0, "skin": 0, "translation": [50, 0, 0]}, {"children": [2]}, {"translation": [0, 1, 0]}])");
    file.primitive()["attributes"]["JOINTS_0"] =
        file.add<uint8_t>({0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0}, "VEC4", 5121);
    file.primitive()["attributes"]["WEIGHTS_0"] =
        file.add_floats({1, 0, 0, 0, 1, 0, 0, 0, 0.25, 0.75, 0, 0, 1, 0, 0, 0}, "VEC4");
    const int unbind = file.add_floats({1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0,  0, 1,
                                        1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -1, 0, 1},
                                       "MAT4");
    file.json["skins"][0] = {{"joints", {1, 2}}, {"inverseBindMatrices", unbind}};
    file.animate(2, "rotation", {0, 1}, {0, 0, 0, 1, 0, 0, std::sqrt(0.5f), std::sqrt(0.5f)});
    EXPECT_LT(gap(moved({1, -1, 0}, 1), {1, -1, 0}), 1e-4);
    EXPECT_LT(gap(moved({-1, 1, 0}, 1), {0, 0, 0}), 1e-4);
    EXPECT_LT(gap(moved({1, 1, 0}, 1), {0.25, 0.25 + 0.75 * 2, 0}), 1e-4);
    EXPECT_EQ(load().mesh.middle, glm::dvec3(0));
}

TEST_F(GltfReading, AnOptionalExtensionIsAWarning) {
    file.json["extensionsUsed"] = {"KHR_materials_sheen", "ACME_glitter"};
    EXPECT_THAT(load().warnings, testing::ElementsAre(HasSubstr("ACME_glitter")));
}

TEST_F(GltfReading, EachFaultIsNamedWithItsPlace) {
    const std::tuple<const char*, const char*, const char*> faults[] = {
        {"/extensionsRequired", R"(["KHR_texture_basisu"])", "KHR_texture_basisu"},
        {"/asset/version", R"("1.0")", "only glTF 2"},
        {"/nodes/0/mesh", "7", "nodes[0].mesh is 7, but the file has 1 meshes"},
        {"/nodes/0/mesh", R"("0")", "nodes[0].mesh must be a whole number"},
        {"/nodes/0/scale", "[1, 2]", "nodes[0].scale must be 3 numbers"},
        {"/nodes/0/children", "[0]", "cycle"},
        {"/nodes", R"([{"mesh": 0, "children": [1]}, {"children": [2]}, {"children": [1]}])",
         "cycle"},
        {"/accessors/0/count", "2000000000", "accessors[0] ends at byte"},
        {"/accessors/0", R"({"componentType": 5126, "count": 2000000000, "type": "VEC3"})",
         "limit"},
        {"/accessors/0/type", R"("VEC2")", "items of 2 numbers"},
        {"/accessors/1/count", "3", "has 4 vertices, but 3 of NORMAL"},
        {"/accessors/3",
         R"({"bufferView": 0, "componentType": 5123, "count": 6, "type": "SCALAR"})",
         "but has only 4"},
        {"/accessors/3/componentType", "5126", "does not suit"},
        {"/bufferViews/0/byteOffset", "9000", "past the end of its buffer"},
        {"/buffers/0/byteLength", "9000", "buffers[0] is cut short"},
        {"/buffers/0/uri", R"("https://example.invalid/a.bin")", "only local files"},
        {"/buffers/0/uri", R"("gone.bin")", "gone.bin"},
        {"/materials/0/emissiveTexture", R"({"index": 0})", "emissiveTexture.index is 0"},
        {"/materials/0/alphaMode", R"("CUT")", "must be OPAQUE, MASK or BLEND"}};
    for (const auto& [pointer, value, message] : faults) {
        file = GltfFile();
        file.json[nlohmann::json::json_pointer(pointer)] = parsed(value);
        EXPECT_THAT([&] { load(); }, testing::ThrowsMessage<dio::InputError>(testing::AllOf(
                                         HasSubstr("model.glb: "), HasSubstr(message))));
    }
}

TEST_F(GltfReading, AFileThatIsCutShortOrNestedTooDeepIsRefused) {
    const auto refusal_of = [this](const std::string& bytes, const char* message) {
        EXPECT_THAT([&] { read_model({folder.write("a.glb", bytes)}, {}); },
                    testing::ThrowsMessage<dio::InputError>(HasSubstr(message)));
    };
    for (const size_t length : {size_t{6}, size_t{40}, file.glb().size() - 1})
        refusal_of(file.glb().substr(0, length), "cut short");
    refusal_of(file.json.dump().substr(0, 50), "line 1");
    refusal_of(std::string(100'000, '['), "nested");
}

} // namespace
} // namespace models::test
#endif
