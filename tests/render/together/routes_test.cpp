// What one effect learns of another, it learns by a declared route.
#include "support/edits.hpp"
#include "support/scene_text.hpp"

#include <diorama/light.hpp>

namespace dio::test {
namespace {

const Camera overhead{{0, 260, 1}, {0, 0, 0}, 90};
const Shot plain{.size = {96, 64}};

std::string island(const std::string& keys = "") {
    return overhead.toml() + entry("terrain", "height_range = [-30, 60]\n" + keys);
}

/// Water that is there to be asked, and draws nothing.
std::string unseen_water(const std::string& keys) {
    return "\n[passes]\ndisable = 'water.surface'\n" + entry("water", keys);
}

/// A ramp from -10 m in the west to 30 m in the east.
std::string ramp(const Scratch& folder, const std::string& keys = "") {
    return overhead.toml() +
           entry("terrain", "heightmap = '" + folder.write("ramp.pgm", "P2 2 2 255 0 255 0 255") +
                                "'\nsize = [400, 400]\nheight_range = [-10, 30]\nedge = 'cut'\n" +
                                keys);
}

TEST(Beaches, FollowTheSeaUnlessTheLandSaysWhereTheyAre) {
    const Scratch folder;
    const std::string sea = unseen_water("level = 15");
    const Picture following = render(ramp(folder) + sea, plain);
    const auto distance_from = [&](const std::string& keys) {
        return mean_difference(following, render(ramp(folder, keys) + sea, plain));
    };
    // A stated level also moves the snow and the forests, so the pictures are never the same.
    const double elsewhere = distance_from("sea_level = 0");
    EXPECT_GT(elsewhere, 0.02);
    EXPECT_LT(distance_from("sea_level = 15"), 0.1 * elsewhere);
}

TEST(Beaches, IgnoreALakeAndATide) {
    const Scratch folder;
    const Picture dry = render(ramp(folder), plain);
    EXPECT_EQ(render(ramp(folder) + unseen_water("level = 15\nsize = [50, 50]"), plain), dry);

    const std::string tide = "[[track]]\ntarget = 'water.level'\nkeys = [{ at = 0, value = 0 }, { "
                             "at = 0.1, value = 15 }]";
    EXPECT_LT(
        mean_difference(
            render(ramp(folder) + unseen_water("") + tide, {.size = plain.size, .time = 1}), dry),
        0.005);
}

TEST(Beaches, ThatFollowTheSeaMoveNeitherTheLandNorItsTrees) {
    const std::string rest =
        entry("models",
              "[[plugin.scatter]]\nfile = 'assets:models/rock.obj'\nscale_range = [6, 6]\n"
              "per_hectare = 50\nfertility_range = [0.5, 1]\ndistance = 600") +
        unseen_water("level = -8");
    const Shot ids{.size = {192, 128}, .layer = "id"};
    const Picture following = render(island() + rest, ids);
    const auto is_model = [](glm::vec3 id) { return id.x == 2; };
    ASSERT_GT(following.count(is_model), 100);
    EXPECT_LT(share_differing(following, render(island("sea_level = 0") + rest, ids), 0), 0.002);
}

TEST(Sand, IsWetOnlyWhereThereIsWater) {
    const Scratch folder;
    const glm::ivec2 waterline = overhead.project({-100, 0, 0}, plain.size);
    EXPECT_LT(render(ramp(folder) + unseen_water(""), plain).at(waterline).g,
              0.85 * render(ramp(folder), plain).at(waterline).g);
}

TEST(Meadow, IsWhereTheGroundIsFertileWhateverItsColour) {
    // The blades are left out, so only what grass does to the ground between them shows.
    const auto shade_on = [](const std::string& land) {
        const std::string scene = Camera{{0, 12, 0.1}, {0, 10, 0}}.toml() +
                                  entry("terrain", "height_range = [10, 10]\n" + land);
        return render("[passes]\ndisable = 'grass.blades'\n" + scene + entry("grass"), plain)
                   .mean()
                   .g /
               render(scene, plain).mean().g;
    };
    EXPECT_LT(shade_on("grass_color = '#c04030'\ndry_grass_color = '#c04030'"), 0.7);
    EXPECT_NEAR(shade_on("earth_color = '#30a020'\nsite = [{ center = [0, 0], radius = 50 }]"), 1,
                0.01);
}

TEST(Grass, LeavesItselfOutOfAViewThatOmitsUndergrowth) {
    const auto covered = [](const char* keys) {
        const Picture map = render(Camera{{0, 2, 0.1}, {0, 0, 0}}.toml() + entry("grass") +
                                       entry("plumb_line", keys),
                                   {.size = {32, 32}, .quality = "high"});
        return map.count([](glm::vec3 depth) { return depth.r > 0; });
    };
    EXPECT_GT(covered("omits = 0"), 50);
    EXPECT_EQ(covered("omits = 1"), 0);
}

TEST(Greenness, IsTheSameInCppAndGlsl) {
    const Scratch folder;
    folder.write("green.glsl", effect("vec3(dio_greenness(vec3(0.5 * uv.x, 0.3, 0.5 * uv.y)))"));
    const Picture expected = paint({16, 16}, [](glm::ivec2 pixel) {
        const glm::vec2 uv = glm::vec2(pixel.x + 0.5, 15.5 - pixel.y) / 16.0f;
        return glm::vec3(greenness({uv.x / 2, 0.3f, uv.y / 2}));
    });
    EXPECT_EQ(
        share_differing(render_file(folder.write("scene.toml", entry("green")), {.size = {16, 16}}),
                        expected, 0.002),
        0);
    EXPECT_GT(expected.mean().r, 0.1);
}

} // namespace
} // namespace dio::test
