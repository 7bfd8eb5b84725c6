// Temporal anti-aliasing keeps what is there, and nothing that is not.
#include "film.hpp"

#include <algorithm>
#include <numeric>

namespace dio::test {
namespace {

const Camera camera{.position = {0, 0, 10}, .look_at = {0, 0, 0}};

/// The metres that a pixel covers at the origin.
const double pixel = 1 / (camera.project({1, 0, 0}).x - camera.project({0, 0, 0}).x);

class TemporalAt : public testing::TestWithParam<const char*> {
protected:
    Shot shot(const std::string& format = "png") const {
        return {.format = format, .arguments = {"--set", std::string("views.scale=") + GetParam()}};
    }

    /// Expects something red that has flown in from the left to begin at x = -1, and no red behind
    /// it.
    void expect_no_trail(const std::string& scene, Words arguments = {}) const {
        Shot wanted = shot("pfm");
        wanted.arguments.insert(wanted.arguments.end(), arguments.begin(), arguments.end());
        const Picture seen = film(scene, 14, 14, wanted).front();
        const int edge = static_cast<int>(camera.project({-1, 0, 0}).x);
        const float thing = seen.at({edge + 6, 60}).r;
        EXPECT_GT(thing, 0.2);
        constexpr int blur = 4;
        float worst = 0;
        for (int y = 0; y < seen.size.y; ++y)
            for (int x = 0; x < edge - blur; ++x)
                worst = std::max(worst, seen.at({x, y}).r);
        EXPECT_LT(worst, 0.03 * std::min(thing, 1.0f));
    }

    /// Green stripes, among which a ghost could hide.
    static std::string backdrop() {
        std::string boxes =
            "box = [{ position = [0, 0, -3], size = [40, 40, 1], color = [0, 0, 0] }";
        for (int stripe = -6; stripe <= 6; ++stripe)
            boxes += fmt::format(", {{ position = [0, {}, -2.4], size = [40, 0.2, 0.1], "
                                 "color = [0, 0, 0], emission = [0, 0.2, 0] }}",
                                 0.45 * stripe);
        return camera.toml() + in_the_dark + entry("box", boxes + "]");
    }
};

TEST_P(TemporalAt, AFastBrightModelLeavesNoTrail) {
    const Scratch folder;
    const std::string scene = backdrop() + entry("models") + "[[plugin.object]]\n" +
                              cube(folder, "Kd 0 0 0\nKe 20 20 20") +
                              glide("models.object[0].position", {-7, 0, -1}, {15, 0, 0});
    expect_no_trail(scene);
}

TEST_P(TemporalAt, NorDoesOneFromAPluginOf1_0WhichTellsNoMotion) {
    const std::string scene =
        backdrop() +
        entry("frozen_c", "color = [1, 1, 1]\npip = [{ worth = 11 }]\nposition = [0, 0, 0]");
    const Words lit{"--plugin-path", build_dir() / "tests/abi/1.0", "--set",
                    "steady_sun.strength=1"};
    expect_no_trail(scene + glide("frozen_c.position", {-7, 0, 0}, {15, 0, 0}), lit);
}

TEST_P(TemporalAt, ACutLeavesNothingOfTheShotBefore) {
    const std::string things =
        backdrop() + entry("box", "id = 'lamp'\nbox = [{ emission = [9, 9, 9] }]");
    const std::string cut = "[[track]]\ntarget = 'camera.position'\nkeys = ["
                            "{ at = 0, value = [-5, 1, 8] }, { at = 0.31, value = [-5, 1, 8] }, "
                            "{ at = 0.32, value = [0, 0, 10] }]";
    const auto frames = film(things + cut, 9, 10, shot());
    const Picture still = render(things, shot());
    EXPECT_GT(share_differing(frames[0], still, 0.02), 0.1);
    EXPECT_EQ(share_differing(frames[1], still, 0.02), 0);
}

INSTANTIATE_TEST_SUITE_P(Scale, TemporalAt, testing::Values("1", "0.5"));

struct Wire {
    double lean;  ///< Degrees from upright.
    double speed; ///< Pixels a frame.
    double wavering;
};

void PrintTo(const Wire& wire, std::ostream* out) { // NOLINT(*-identifier-naming)
    *out << wire.lean << " degrees at " << wire.speed;
}

/// The light that each frame shows of it, as a share of what it gives off.
std::vector<double> brightness_of(const Wire& wire, const Words& arguments = {}) {
    constexpr double emission = 0.1;
    const Scratch folder;
    folder.write("wire.mtl", fmt::format("newmtl it\nKd 0 0 0\nKe {0} {0} {0}\n", emission));
    const std::string model = fmt::format(
        "mtllib wire.mtl\nusemtl it\nv -{0} -9 0\nv {0} -9 0\nv {0} 9 0\nv -{0} 9 0\nf 1 2 3 4\n",
        pixel / 6);
    const std::string scene =
        camera.toml() + in_the_dark + entry("models") +
        fmt::format("[[plugin.object]]\nfile = '{}'\nrotation = [0, 0, {}]\n",
                    folder.write("wire.obj", model), wire.lean) +
        glide("models.object[0].position", {-3, 0, 0}, {wire.speed * pixel * fps, 0, 0});
    const double expected = emission / 3 / std::cos(glm::radians(wire.lean));
    std::vector<double> shares;
    for (const Picture& frame : film(scene, 20, 50, {.arguments = arguments}))
        shares.push_back(double{frame.mean().g} * frame.size.x / expected);
    return shares;
}

class WireAThirdOfAPixelWide : public testing::TestWithParam<Wire> {};

TEST_P(WireAThirdOfAPixelWide, KeepsItsBrightnessAsItMoves) {
    const std::vector<double> shares = brightness_of(GetParam());
    const double mean =
        std::reduce(shares.begin(), shares.end()) / static_cast<double>(shares.size());
    EXPECT_NEAR(mean, 1, GetParam().lean > 0 ? 0.3 : 0.5);
    EXPECT_THAT(shares, testing::Each(testing::DoubleNear(mean, GetParam().wavering)));
}

// An upright wire is the worst: a frame has three times its light or none, all along it, and
// even thirty frames do not hit it their fair share of times.
INSTANTIATE_TEST_SUITE_P(Each, WireAThirdOfAPixelWide,
                         testing::Values(Wire{20, 0.3, 0.12}, Wire{3, 0.07, 0.12},
                                         Wire{3, 1.1, 0.12}, Wire{0, 0.07, 0.4},
                                         Wire{0, 0.3, 0.4}));

TEST(UprightWire, ComesAndGoesWithoutHistory) {
    const auto shares = brightness_of({0, 0.3}, {"--set", "post.temporal=false"});
    EXPECT_EQ(std::ranges::min(shares), 0);
    EXPECT_GT(std::ranges::max(shares), 2);
}

TEST(Temporal, MakesMostOfTheFullPictureFromAQuarterOfItsPixels) {
    const Shot full{.size = {192, 108}, .format = "png", .arguments = {"--samples", "16"}};
    Shot half{.size = full.size, .format = "png", .arguments = {"--set", "views.scale=0.5"}};
    const Picture reference = render_file("village", full);
    const double reconstructed = mean_difference(render_file("village", half), reference);
    half.arguments.insert(half.arguments.end(), {"--set", "post.temporal=false"});
    EXPECT_LT(reconstructed, 0.7 * mean_difference(render_file("village", half), reference));
}

} // namespace
} // namespace dio::test
