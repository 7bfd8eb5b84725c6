#include "stage.hpp"

#include <glm/geometric.hpp>

namespace dio::test {
namespace {

class ModelPlacing : public ModelStage {
protected:
    std::string red_model(const std::string& obj = square_obj) const {
        return model("red", "Kd 1 0 0\nKs 0 0 0", obj);
    }

    void expect_red_at(const Picture& picture, glm::dvec3 point) const {
        EXPECT_LT(glm::distance(picture.centroid(is_red).value(), camera.project(point)), 1);
    }
};

TEST_F(ModelPlacing, SizeAndCenterFrameAModelInSurveyCoordinates) {
    const std::string surveyed = "v 5000000 7000000 80\nv 5000000.5 7000000 80\n"
                                 "v 5000000.5 7000000 80.5\nv 5000000 7000000 80.5\nf 1 2 3 4\n";
    const Picture framed =
        render(scene(object(red_model(surveyed) + "up = 'z'\nfit = 2\ncentered = true")));
    EXPECT_LT(mean_difference(framed, render(scene(object(red_model())))), 1e-4);
}

TEST_F(ModelPlacing, APictureIsTheSameAThousandKilometresAway) {
    const std::string keys = red_model() + "rotation = [10, 20, 30]\nscale = 0.7\n";
    const Picture here = render(scene(object(keys)));
    camera = {.position = {1e6, 0, 1e6 + 4}, .look_at = {1e6, 0, 1e6}};
    EXPECT_LT(mean_difference(render(scene(object(keys + "position = [1e6, 0, 1e6]"))), here),
              1e-5);
}

TEST_F(ModelPlacing, ThingsStandOnTheLandAndRideTheWaves) {
    const std::string shore = "[[plugin]]\nname = 'seabed'\nland = -1\nrise = 0.5\n";
    const Shot later{.time = 2};
    expect_red_at(
        render(scene(object(red_model() + "scale = 0.5\non = 'land'\nposition = [1, 0.25, 0]")) +
               shore),
        {1, 0.25, 0});
    const Picture afloat = render(
        scene(object(red_model() + "scale = 0.5\non = 'water'")) + shore + "tilt = 0.3\n", later);
    expect_red_at(afloat, {0, 1, 0});
    EXPECT_TRUE(is_red(seen_at(afloat, {0.3, 1.55, 0})));
    EXPECT_FALSE(is_red(seen_at(afloat, {-0.4, 1.47, 0})));
}

TEST_F(ModelPlacing, OnlyTheNamedPartSpinsAndAChangeOfRateMakesNoJump) {
    folder.write("mill.mtl", "newmtl red\nKd 1 0 0\nKs 0 0 0\n");
    const std::string mill = folder.write(
        "mill.obj",
        "o tower\nv -2 -0.2 0\nv -1.6 -0.2 0\nv -1.8 0.2 0\nf 1 2 3\no sails\nusemtl red\n"
        "v 0.8 -0.2 0\nv 1.2 -0.2 0\nv 1.2 0.2 0\nv 0.8 0.2 0\nf 4 5 6 7\n");
    const std::string text = scene(object(fmt::format(
        "file = '{}'\npart = 'sails'\nspin = 90\naxis = [0, 0, 1]\npivot = [0, 0, 0]", mill)));
    const Picture turned = render(text, {.time = 1});
    expect_red_at(turned, {0, 1, 0});
    EXPECT_EQ(seen_at(turned, {-1.8, 0, 0}), seen_at(render(text), {-1.8, 0, 0}));

    const std::string stopping =
        "[[track]]\ntarget = 'models.spin_scale'\nkeys = [{ at = 0, value = 1 }, "
        "{ at = 2, value = 0 }]\n";
    expect_red_at(render(text + stopping, {.time = 3}), {0, 1, 0});
}

TEST_F(ModelPlacing, TheIdLayerTellsObjectsApart) {
    const std::string small = red_model() + "scale = 0.4\n";
    const Picture ids = render(scene(object(small + "position = [-1, 0, 0]") + object(small) +
                                     object(small + "position = [1, 0, 0]")),
                               {.layer = "id"});
    for (int index = 0; index < 3; ++index)
        EXPECT_EQ(seen_at(ids, {index - 1, 0, 0}).y, index);
}

TEST_F(ModelPlacing, LinesAndPointsAreDrawnWhenThereIsNothingElse) {
    expect_red_at(render(scene(object(red_model("v -1 1 0\nv 1 1 0\nl 1 2")))), {0, 1, 0});
    expect_red_at(render(scene(object(red_model("v 1 -1 0\np 1")))), {1, -1, 0});
}

TEST_F(ModelPlacing, AScatterHasItsDensityAndIsTheSameAfterAFlight) {
    camera = {.position = {0, 100, 0}, .look_at = {0, 0, -0.01}};
    const std::string tile = red_model("v -1 0 -1\nv -1 0 1\nv 1 0 1\nv 1 0 -1\nf 1 2 3 4\n");
    const std::string text =
        scene("[[plugin.scatter]]\n" + tile +
              "per_hectare = 200\nscale_range = [1, 1]\nclumping = 0\ndistance = 300\n");
    const Picture direct = render(text, {.time = 1});
    EXPECT_NEAR(direct.count(is_red) / (160.0 * 120), 200 * 4 / 1e4, 0.008);

    const std::string flight = "[[track]]\ntarget = 'camera.position'\nkeys = [{ at = 0, value = "
                               "[500, 100, 0] }, { at = 1, value = [0, 100, 0] }]\n";
    const Finished film =
        diorama({"render", folder.write("flight.toml", text + flight), "-o", folder / "%d.pfm",
                 "--frames", "0:4", "--fps", "4", "--size", "160x120", "--quality", "medium"});
    ASSERT_EQ(film.status, 0) << film.err;
    EXPECT_TRUE(read_picture(folder / "4.pfm") == direct);
}

TEST_F(ModelPlacing, ADistantTreeIsAsFullAndAsGreenAsItsMesh) {
    camera = {.position = {20, 15, 35}, .look_at = {0, 5, 0}, .fov = 40};
    const std::string oak = object("file = 'assets:models/oak.obj'\nrotation = [0, 60, 0]");
    const Picture impostor = render(scene(oak));
    const Picture mesh = render(scene("detail = 100\n" + oak));
    const glm::vec3 background = mesh.at({0, 0});
    const auto is_tree = [&](glm::vec3 color) { return color.b < background.b / 2; };
    EXPECT_FALSE(impostor == mesh);
    EXPECT_NEAR(1.0 * impostor.count(is_tree) / mesh.count(is_tree), 1, 0.12);
    EXPECT_LT(glm::distance(*impostor.centroid(is_tree), *mesh.centroid(is_tree)), 1);
}

TEST_F(ModelPlacing, ADistantTreeIsAsDeepAsItsMeshInTheDepthLayer) {
    camera = {.position = {20, 15, 35}, .look_at = {0, 5, 0}, .fov = 40};
    const std::string oak = object("file = 'assets:models/oak.obj'\nrotation = [0, 60, 0]");
    const auto nearest = [&](const std::string& detail) {
        return std::ranges::min(render(scene(detail + oak), {.layer = "depth"}).pixels, {},
                                &glm::vec3::x)
            .x;
    };
    EXPECT_NEAR(nearest(""), nearest("detail = 100\n"), 1);
}

TEST_F(ModelPlacing, TwoEntriesScatterToDifferentPlaces) {
    camera = {.position = {0, 100, 0}, .look_at = {0, 0, -0.01}};
    const std::string scatter =
        "[[plugin.scatter]]\nper_hectare = 200\nclumping = 0\ndistance = 300\n" +
        red_model("v -1 0 -1\nv -1 0 1\nv 1 0 1\nv 1 0 -1\nf 1 2 3 4\n");
    const int alone = render(scene(scatter)).count(is_red);
    EXPECT_GT(render(scene(scatter) + "[[plugin]]\nname = 'models'\nid = 'more'\n" + scatter)
                  .count(is_red),
              1.7 * alone);
}

TEST_F(ModelPlacing, PlantsSwayUnlessToldNotTo) {
    camera = {.position = {0, 6, 10}, .look_at = {0, 6, 0}};
    const std::string palm = "file = 'assets:models/palm.obj'\n";
    EXPECT_FALSE(render(scene(object(palm))) == render(scene(object(palm)), {.time = 1}));
    const std::string still = scene(object(palm + "sway = 0"));
    EXPECT_TRUE(render(still) == render(still, {.time = 1}));
}

TEST_F(ModelPlacing, OtherPeoplesModelsDrawWithoutAWarning) {
    const auto samples = samples_dir();
    if (!samples) GTEST_SKIP() << "DIORAMA_SAMPLES is not set";
    for (const char* name : {"spot/spot.obj", "prius/meshes/Hybrid.obj", "koala/koala.obj",
                             "kenney_tree/tree-park-large.obj"}) {
        const std::string text = scene(object(
            fmt::format("file = '{}'\nfit = 3\ncentered = true", (*samples / name).string())));
        EXPECT_EQ(run_on_scene("check", text).err, "") << name;
        const Picture depth = render(text, {.layer = "depth"});
        EXPECT_GT(depth.count([](glm::vec3 metres) { return metres.x > 2 && metres.x < 6; }), 300)
            << name;
    }
}

} // namespace
} // namespace dio::test
