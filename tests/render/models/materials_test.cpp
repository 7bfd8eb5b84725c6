#include "stage.hpp"

#include <diorama/random.hpp>

namespace dio::test {
namespace {

using testing::HasSubstr;

class ModelMaterial : public ModelStage {
protected:
    /// Red at the top left, green at the top right, blue at the bottom left, black in the last.
    void write_quarters() const {
        write_png(folder / "quarters.png", paint({16, 16}, [](glm::ivec2 pixel) {
                      const bool left = pixel.x < 8;
                      const bool top = pixel.y < 8;
                      return glm::vec3(left && top, !left && top, left && !top);
                  }));
    }
};

TEST_F(ModelMaterial, ATextureIsUprightAndObeysItsOffset) {
    write_quarters();
    const std::string matte = "Ks 0 0 0\nmap_Kd ";
    const Picture plain = render(scene(object(model("plain", matte + "quarters.png"))));
    EXPECT_TRUE(is_red(seen_at(plain, {-0.5, 0.5, 0})));
    EXPECT_GT(seen_at(plain, {0.5, 0.5, 0}).g, 0.05);
    const Picture moved =
        render(scene(object(model("moved", matte + "-s 0.5 0.5 -o -0.25 0.5 quarters.png"))));
    EXPECT_TRUE(is_red(seen_at(moved, {0.5, -0.5, 0})));
    EXPECT_FALSE(is_red(seen_at(moved, {-0.5, 0.5, 0})));
}

TEST_F(ModelMaterial, EmissionIsKeTimesItsMapTimesBothGlows) {
    write_quarters();
    const std::string lamp = model("lamp", "Kd 0 0 0\nKs 0 0 0\nKe 2 1 1\nmap_Ke quarters.png");
    const Picture picture = render(scene("glow = 0.5\n" + object(lamp + "glow = 3")));
    EXPECT_LT(gap(seen_at(picture, {-0.5, 0.5, 0}), {3, 0, 0}), 0.02);
    EXPECT_LT(gap(render(scene(object(lamp + "night_only = true"))).center(), {0, 0, 0}), 1e-3);
}

TEST_F(ModelMaterial, SpecularAndShininessMapsShapeTheHighlight) {
    write_quarters();
    const auto lit = [this](const std::string& name, const std::string& map) {
        const std::string glossy = model(name, "Kd 0 0 0\nKs 1 1 1\nNs 400\n" + map);
        return render(scene(object(glossy)) +
                      "[[plugin]]\nname = 'steady_sun'\nazimuth = 180\nelevation = 10\n");
    };
    const Picture tinted = lit("tinted", "map_Ks quarters.png");
    EXPECT_TRUE(is_red(seen_at(tinted, {-0.15, 0.7, 0})));

    // Of the lower quarters, only the glossy one has the fringe of a highlight.
    const Picture dulled = lit("dulled", "map_Ns -imfchan b quarters.png");
    EXPECT_GT(seen_at(dulled, {-0.2, -0.2, 0}).r, 5 * seen_at(dulled, {0.2, -0.2, 0}).r);
}

TEST_F(ModelMaterial, TheSunShinesThroughCanvas) {
    folder.write("sheet.mtl", "newmtl canvas\nKd 1 0 0\nnewmtl board\nKd 1 0 0\n");
    const auto backlit = [this](const std::string& material) {
        const std::string file =
            folder.write("sheet.obj", "mtllib sheet.mtl\nusemtl " + material + "\n" + square_obj);
        return render(scene(object("file = '" + file + "'")) +
                      "[[plugin]]\nname = 'steady_sun'\nazimuth = 0\nelevation = 30\n");
    };
    EXPECT_GT(backlit("canvas").center().r, 0.3f);
    EXPECT_LT(backlit("board").center().r, 0.01f);
}

TEST_F(ModelMaterial, ACutOutHasHolesAndTwoSides) {
    write_quarters();
    const std::string fence = model("fence", "Kd 1 0 0\nmap_d -imfchan r quarters.png");
    const Picture front = render(scene(object(fence)));
    EXPECT_TRUE(is_red(seen_at(front, {-0.5, 0.5, 0})));
    EXPECT_FALSE(is_red(seen_at(front, {0.5, 0.5, 0})));
    const Picture back = render(scene(object(fence + "rotation = [0, 180, 0]")));
    EXPECT_LT(gap(seen_at(back, {0.5, 0.5, 0}), seen_at(front, {-0.5, 0.5, 0})), 0.01);
}

TEST_F(ModelMaterial, ACutOutDoesNotThinAwayWithDistance) {
    write_png(folder / "specks.png", paint({256, 256}, [](glm::ivec2 pixel) {
                  return glm::vec3(dio::hash(1, pixel.x / 2, pixel.y / 2) % 4 == 0);
              }));
    const Picture picture = render(scene(object(model("net", "Kd 1 0 0\nmap_d specks.png"))));
    const double side = camera.project({1, 0, 0}).x - camera.project({-1, 0, 0}).x;
    EXPECT_NEAR(picture.count(is_red) / (side * side), 0.25, 0.09);
}

TEST_F(ModelMaterial, GlassBlendsFromBackToFrontWhateverTheOrderInTheScene) {
    const std::string black = "Kd 0 0 0\nKs 0.0001\nd 0.5\n";
    const std::string near = object(model("near", black + "Ke 1 0 0") + "position = [0, 0, 1]");
    const std::string far = object(model("far", black + "Ke 0 1 0"));
    const std::string wall =
        object(model("wall", "Kd 0 0 0\nKs 0 0 0\nKe 0 0 1") + "position = [0, 0, -1]");
    const std::string orders[] = {near + far + wall, wall + far + near};
    for (const std::string& objects : orders)
        EXPECT_LT(gap(render(scene(objects)).center(), {1, 0.5, 0.25}), 0.01);
}

TEST_F(ModelMaterial, NormalMapsAndHeightsTiltTheNormal) {
    write_png(folder / "normals.png",
              paint({4, 4}, [](glm::ivec2) { return glm::vec3(0.48, 0.36, 0.8) * 0.5f + 0.5f; }));
    const Shot normals{.layer = "normal"};
    EXPECT_LT(gap(render(scene(object(model("mapped", "map_Bump normals.png"))), normals).center(),
                  {0.48, 0.36, 0.8}),
              0.02);

    // The heights rise to the right and to the top, by a hundredth of the width times -bm.
    write_png(folder / "heights.png", paint({52, 52}, [](glm::ivec2 pixel) {
                  return glm::vec3(static_cast<float>(pixel.x + 51 - pixel.y) * 2 / 255);
              }));
    const glm::vec3 tilted =
        render(scene(object(model("bumpy", "bump -bm 100 heights.png"))), normals).center();
    EXPECT_NEAR(tilted.x / tilted.z, -0.41, 0.2);
    EXPECT_NEAR(tilted.y / tilted.z, -0.41, 0.2);
}

TEST_F(ModelMaterial, AnUnreadableTextureIsAWarning) {
    folder.write("broken.png", "not an image");
    for (const char* command : {"check", "render"}) {
        const Finished result =
            run_on_scene(command, scene(object(model("a", "map_Kd broken.png"))));
        EXPECT_EQ(result.status, 0) << result.err;
        EXPECT_THAT(result.err, HasSubstr("broken.png"));
    }
}

TEST_F(ModelMaterial, CheckReportsEveryBrokenModelWithItsLine) {
    const Finished result = run_on_scene(
        "check", scene(object(model("a", "", "v 0 0 0\nf 1 2 3")) + object(model("b", "", "v 1"))));
    EXPECT_EQ(result.status, 2);
    EXPECT_THAT(result.err, testing::AllOf(HasSubstr("scene.toml:"), HasSubstr("a.obj:4"),
                                           HasSubstr("b.obj:3")));
}

} // namespace
} // namespace dio::test
