#include "stage.hpp"
#include "support/gltf_file.hpp"
#include "support/scene_text.hpp"

#include <glm/vec4.hpp>

#include <numbers>

namespace dio::test {
namespace {

class GltfStage : public ModelStage {
protected:
    void SetUp() override {
        const Finished finished = run_on_scene("check", scene(placed()));
        if (finished.err.find("this build reads only OBJ") != std::string::npos)
            GTEST_SKIP() << finished.err;
    }

    std::string placed(const std::string& keys = "") const {
        return object(fmt::format("file = '{}'\n{}", folder.write("model.glb", file.glb()), keys));
    }

    void make_unlit(glm::vec4 color) {
        file.material()["extensions"]["KHR_materials_unlit"] = nlohmann::json::object();
        file.material()["pbrMetallicRoughness"]["baseColorFactor"] = {color.r, color.g, color.b,
                                                                      color.a};
    }

    /// Red at the top left, green at the top right, blue at the bottom left, black in the last.
    nlohmann::json add_quarters() {
        write_png(folder / "t.png", paint({2, 2}, [](glm::ivec2 at) {
                      return glm::vec3(at.x + at.y == 0, at.x > at.y, at.y > at.x);
                  }));
        nlohmann::json texture = file.add_texture(read_file(folder / "t.png"));
        file.json["samplers"][0] = {{"magFilter", 9728}};
        file.json["textures"].back()["sampler"] = 0;
        return texture;
    }

    /// It fills the picture, and glows white.
    std::string backdrop() const {
        return object(model("backdrop", "Kd 0 0 0\nillum 1\nKe 1 1 1") +
                      "scale = 9\nposition = [0, 0, -2]");
    }

    GltfFile file;
};

const std::string darkness = entry("skybox", "color = [0, 0, 0]\nsun = [0, -3]");

TEST_F(GltfStage, AnEmbeddedTextureIsUprightSharpAndTransformed) {
    make_unlit(glm::vec4(1));
    const nlohmann::json quarters = add_quarters();
    nlohmann::json& texture = file.material()["pbrMetallicRoughness"]["baseColorTexture"] =
        quarters;
    EXPECT_LT(gap(seen_at(render(scene(placed())), {-0.1, 0.1, 0}), {1, 0, 0}), 0.01);
    // A quarter turn takes (u, v) to (v, -u), and the offset that to (v, 1 - u).
    texture["extensions"]["KHR_texture_transform"] = {{"rotation", std::numbers::pi / 2},
                                                      {"offset", {0, 1}}};
    const Picture turned = render(scene(placed()));
    EXPECT_LT(gap(seen_at(turned, {0.5, 0.5, 0}), {1, 0, 0}), 0.01);
    EXPECT_LT(gap(seen_at(turned, {0.5, -0.5, 0}), {0, 1, 0}), 0.01);
}

TEST_F(GltfStage, AMapMayUseASecondSetOfUvs) {
    file.primitive()["attributes"]["TEXCOORD_3"] =
        file.add_floats({0.7f, 0.2f, 0.7f, 0.2f, 0.7f, 0.2f, 0.7f, 0.2f}, "VEC2");
    nlohmann::json texture = add_quarters();
    file.material()["pbrMetallicRoughness"]["baseColorTexture"] = texture;
    texture["texCoord"] = 3;
    file.material().update({{"emissiveTexture", texture}, {"emissiveFactor", {1, 1, 1}}});
    file.material()["extensions"]["KHR_materials_emissive_strength"]["emissiveStrength"] = 4;
    EXPECT_LT(gap(seen_at(render(scene(placed()) + darkness), {-0.5, 0.5, 0}), {0, 4, 0}), 0.02);
}

TEST_F(GltfStage, AlphaIsIgnoredCutOrBlendedAsItsModeSays) {
    make_unlit({0, 0, 0, 0.4});
    const auto seen = [this](const std::string& keys = "") {
        return render(scene(placed(keys) + backdrop())).center().g;
    };
    EXPECT_NEAR(seen(), 0, 0.01);
    file.material()["alphaMode"] = "MASK";
    EXPECT_NEAR(seen(), 1, 0.01);
    file.material()["alphaCutoff"] = 0.3;
    EXPECT_NEAR(seen(), 0, 0.01);
    file.material()["alphaMode"] = "BLEND";
    EXPECT_NEAR(seen(), 0.6, 0.01);
    EXPECT_NEAR(seen("alpha = 'opaque'"), 0, 0.01);
}

TEST_F(GltfStage, OnlyATwoSidedMaterialShowsFromBehind) {
    make_unlit({1, 0, 0, 1});
    EXPECT_FALSE(is_red(render(scene(placed("rotation = [0, 180, 0]"))).center()));
    file.material()["doubleSided"] = true;
    EXPECT_TRUE(is_red(render(scene(placed("rotation = [0, 180, 0]"))).center()));
}

TEST_F(GltfStage, GivenTangentsSteerTheNormalMap) {
    write_png(folder / "n.png",
              paint({2, 2}, [](glm::ivec2) { return glm::vec3(0.48, 0.36, 0.8) * 0.5f + 0.5f; }));
    file.material()["normalTexture"] = file.add_texture(read_file(folder / "n.png"));
    EXPECT_LT(gap(render(scene(placed()), {.layer = "normal"}).center(), {0.48, 0.36, 0.8}), 0.02);
    file.primitive()["attributes"]["TANGENT"] =
        file.add_floats({0, 1, 0, -1, 0, 1, 0, -1, 0, 1, 0, -1, 0, 1, 0, -1}, "VEC4");
    EXPECT_LT(gap(render(scene(placed()), {.layer = "normal"}).center(), {0.36, 0.48, 0.8}), 0.02);
}

TEST_F(GltfStage, GlassTintsAndAbsorbsWhatIsBehindIt) {
    file.material() = parsed(
        R"({"pbrMetallicRoughness": {"baseColorFactor": [1, 1, 0.5, 1], "metallicFactor": 0, "roughnessFactor": 0},
        "extensions": {"KHR_materials_transmission": {"transmissionFactor": 1},
                       "KHR_materials_volume": {"thicknessFactor": 0.2, "attenuationDistance": 0.1, "attenuationColor": [1, 0.5, 1]}}})");
    EXPECT_LT(gap(render(scene(placed() + backdrop()) + darkness).center(),
                  glm::vec3(1, 0.25, 0.5) * 0.96f),
              0.015);
}

TEST_F(GltfStage, ItsLampsLightTheSceneAtAnyScale) {
    file.material()["extensions"]["KHR_materials_specular"]["specularFactor"] = 0;
    file.json["extensions"]["KHR_lights_punctual"] =
        parsed(R"({"lights": [{"type": "point", "intensity": 4}]})");
    file.json["nodes"][1] = parsed(
        R"({"translation": [0, 0, 2], "extensions": {"KHR_lights_punctual": {"light": 0}}})");
    file.json["scenes"][0]["nodes"] = {0, 1};
    // Listed first, so that it asks before `models` has been updated.
    const auto lit = [this](const std::string& keys = "") {
        return render(camera.toml() + entry("lights") + entry("models", placed(keys)) + darkness);
    };
    EXPECT_NEAR(lit().center().g, 1 / std::numbers::pi, 0.005);
    EXPECT_NEAR(lit("scale = 0.5\nglow = 2").center().g, 2 / std::numbers::pi, 0.01);

    nlohmann::json& light = file.json["extensions"]["KHR_lights_punctual"]["lights"][0];
    light.update({{"type", "spot"}, {"spot", {{"innerConeAngle", 0.2}, {"outerConeAngle", 0.3}}}});
    EXPECT_NEAR(lit().center().g, 1 / std::numbers::pi, 0.005);
    EXPECT_EQ(seen_at(lit(), {0.8, 0, 0}).g, 0);
    light["type"] = "directional";
    EXPECT_NEAR(seen_at(lit(), {0.8, 0, 0}).g, 4 / std::numbers::pi, 0.01);
}

TEST_F(GltfStage, AClipLoopsAtItsSpeedAndOnlyWhenAskedFor) {
    make_unlit({1, 0, 0, 1});
    file.animate(0, "translation", {0, 2}, {0, 0, 0, 2, 0, 0});
    const auto middle = [this](const std::string& keys, double time) {
        return render(scene(placed(keys)), {.time = time})
            .centroid(is_red)
            .value_or(glm::dvec2(0))
            .x;
    };
    EXPECT_NEAR(middle("", 0.5), camera.project({0, 0, 0}).x, 0.6);
    EXPECT_NEAR(middle("animation = 'move'", 2.5), camera.project({0.5, 0, 0}).x, 0.6);
    EXPECT_NEAR(middle("animation = '*'\nanimation_speed = -2", 0.25),
                camera.project({1.5, 0, 0}).x, 0.6);
    expect_failure(run_on_scene("check", scene(placed("animation = 'run'"))), 2,
                   {"scene.toml:", R"("run")", R"("move")"});
}

TEST_F(GltfStage, MorphsMoveTheSurfaceAndItsMotionVectors) {
    const int forwards = file.add_floats({0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1}, "VEC3");
    const int right = file.add_floats({3, 0, 0, 3, 0, 0, 3, 0, 0, 3, 0, 0}, "VEC3");
    file.primitive()["targets"] = {{{"POSITION", forwards}}, {{"POSITION", right}}};
    file.animate(0, "weights", {0, 2}, {0.5, 0, 0.5, 0.5});
    const std::string text = scene(placed("animation = 'move'"));
    EXPECT_NEAR(render(text, {.time = 1, .layer = "depth"}).center().r, 3.5, 1e-3);
    const double pixels = camera.project({0.75 / 30, 0, 0.5}).x - camera.project({0, 0, 0.5}).x;
    EXPECT_NEAR(render(text, {.time = 1, .layer = "flow", .arguments = {"--fps", "30"}}).center().r,
                -pixels, 0.01);
}

TEST_F(GltfStage, AnAnimatedModelShadesAndIsMirroredWhereItHasGot) {
    make_unlit({1, 0, 0, 1});
    file.material()["doubleSided"] = true;
    // It ends up behind the camera, far from where it rests.
    file.animate(0, "translation", {0, 1, 2}, {90, 0, 0, 0, 0, 6, 90, 0, 0});
    const std::string mirror =
        entry("mirror", "position = [0, 0, 0]\nnormal = [0, 0, 1]\nsize = [4, 4]");
    EXPECT_TRUE(is_red(render(scene(placed("animation = 'move'")) + mirror, {.time = 1}).center()));

    const std::string wall =
        scene(placed("animation = 'move'") + object(model("wall", "Kd 1 1 1"))) +
        entry("steady_sun", "azimuth = 180\nelevation = 0") + entry("shadows", "distance = 20");
    EXPECT_LT(render(wall, {.time = 1}).center().g, 0.1 * render(wall).center().g);
}

TEST_F(GltfStage, ScatteredCopiesPlayAtPhasesOfTheirOwn) {
    file.json["nodes"][0]["rotation"] = {-std::sqrt(0.5), 0, 0, std::sqrt(0.5)};
    file.animate(0, "translation", {0, 1}, {0, 0, 0, 0, 10, 0});
    camera = {.position = {0, 60, 0.01}, .look_at = {0, 0, 0}};
    const Picture depths =
        render(scene(fmt::format("[[plugin.scatter]]\nfile = '{}'\nanimation = 'move'\nper_hectare "
                                 "= 300\nscale_range = [1, 1]",
                                 folder.write("model.glb", file.glb()))),
               {.layer = "depth"});
    for (int metres = 50; metres < 60; metres += 2)
        EXPECT_GT(depths.count([metres](glm::vec3 depth) {
            return std::abs(depth.r - static_cast<float>(metres + 1)) < 1;
        }),
                  20)
            << metres;
}

TEST_F(GltfStage, TheSceneCanSayWhatTheFileDoesNot) {
    make_unlit({0.2, 0.2, 0.2, 1});
    add_quarters();
    const Picture two = render(scene(placed("color = [1, 0, 0.5]\nposition = [-1, 0, 0]") +
                                     placed("color = [0, 1, 0]\nposition = [1, 0, 0]")));
    EXPECT_LT(gap(seen_at(two, {-1, 0, 0}), {1, 0, 0.5}), 0.01);
    EXPECT_LT(gap(seen_at(two, {1, 0, 0}), {0, 1, 0}), 0.01);

    const std::string texture = fmt::format("texture = '{}'\n", folder / "t.png");
    EXPECT_GT(gap(seen_at(render(scene(placed(texture))), {-0.1, 0.1, 0}), {1, 0, 0}), 0.2);
    EXPECT_LT(gap(seen_at(render(scene(placed(texture + "filter = 'nearest'"))), {-0.1, 0.1, 0}),
                  {1, 0, 0}),
              0.01);

    const auto gilded = [this](const std::string& mtl, const std::string& keys) {
        return render(scene(object(model("a", "Kd 1 0.5 0\nKs 0.04\n" + mtl) + keys)));
    };
    EXPECT_LT(
        mean_difference(gilded("", "roughness = 0.25\nmetallic = 1"), gilded("Pr 0.25\nPm 1", "")),
        1e-3);
}

TEST_F(GltfStage, TheSceneSaysWhatIsFoliage) {
    write_png(folder / "holes.png",
              paint({8, 8}, [](glm::ivec2 at) { return glm::vec3(at.x > 0); }));
    const auto backlit = [this](const std::string& color, const std::string& keys) {
        return render(scene(object(model("card", "map_d holes.png\nKd " + color) + keys)) +
                      entry("steady_sun", "azimuth = 0\nelevation = 30"))
            .center()
            .g;
    };
    EXPECT_GT(backlit("0 1 0", ""), 0.2);
    EXPECT_LT(backlit("0 1 0", "foliage = false"), 0.01);
    EXPECT_LT(backlit("1 1 1", ""), 0.01);
    EXPECT_GT(backlit("1 1 1", "foliage = true"), 0.2);
}

TEST_F(GltfStage, OtherFormatsComeThroughAReader) {
    if (!std::filesystem::exists(build_dir() / "lib/diorama/plugins/assimp_reader.so"))
        GTEST_SKIP() << "built without Assimp";
    const std::string ply = folder.write(
        "a.ply", "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float "
                 "y\nproperty float z\n"
                 "property uchar red\nproperty uchar green\nproperty uchar blue\nelement face "
                 "1\nproperty list uchar int vertex_indices\nend_header\n"
                 "-1 -1 0 255 0 0\n1 -1 0 255 0 0\n0 1 0 255 0 0\n3 0 1 2\n");
    EXPECT_TRUE(is_red(render_file(ply).center()));
    EXPECT_EQ(diorama({"check", ply}).err, "");
    const std::string stl =
        folder.write("a.stl", "solid a\nfacet normal 0 0 1\nouter loop\nvertex -1 -1 1\nvertex 1 "
                              "-1 1\nvertex 0 1 1\nendloop\nendfacet\nendsolid a\n");
    EXPECT_NEAR(render(scene(object("file = '" + stl + "'")), {.layer = "depth"}).center().r, 3,
                1e-4);
    EXPECT_EQ(diorama({"validate", "assimp_reader", "--sample", stl}).status, 0);
    expect_failure(diorama({"check", folder.write("b.fbx", "Kaydara FBX Binary  ")}), 2, {"b.fbx"});
}

TEST_F(GltfStage, EachCompressedSampleLooksLikeItsOriginal) {
    const auto samples = samples_dir();
    if (!samples) GTEST_SKIP() << "DIORAMA_SAMPLES is not set";
    const nlohmann::json list = parsed(read_file(*samples / "gltf/conformance.json"))["models"];
    std::map<std::string, std::string> files{{"Fox", "fidelity/Fox/model/Fox.glb"}};
    for (const nlohmann::json& sample : list)
        files[sample["name"]] = sample["model"];
    const auto opened = [&](const std::string& name) {
        return render_file(*samples / "gltf" / files.at(name), {.time = 0.4});
    };
    for (const nlohmann::json& sample : list) {
        const std::string name = sample["name"];
        const Finished checked = diorama({"check", *samples / "gltf" / files.at(name)});
        EXPECT_EQ(checked.status, 0) << checked.err;
        EXPECT_TRUE(!sample.contains("same_as") ||
                    mean_difference(opened(name), opened(sample["same_as"])) < 0.002)
            << name;
    }
}

} // namespace
} // namespace dio::test
