#include "../history/film.hpp"

#include <glm/common.hpp>
#include <nlohmann/json.hpp>

namespace dio::test {
namespace {

/// Under the plate, which hangs 2 m up, so that it hides none of its shadow.
const Camera under{{0, 1.9, 0}, {0, 0, 0}, 120};

std::string plate_and(const std::string& lights) {
    return entry("steady_sun", "strength = 0") +
           entry("box", "box = [{ position = [0, -0.5, 0], size = [50, 1, 50] },"
                        "{ position = [0, 2, 0], size = [1.5, 0.01, 1] }]") +
           entry("lights", lights);
}

bool is_dark(glm::vec3 color) {
    return color.r < 0.05;
}

TEST(LampShadow, OfAPlateHalfwayToTheFloorIsTwiceItsSize) {
    for (const char* kind : {"", ", cone = 100, softness = 0",
                             ", cone = 150, direction = [0.2, -1, 0.3], softness = 0"}) {
        const Picture picture = render(
            under.toml() + plate_and(fmt::format(
                               "light = [{{ position = [0, 4, 0], shadows = true{} }}]", kind)),
            {.size = {120, 120}, .quality = "high"});
        const glm::dvec2 size = glm::abs(under.project({1.5, 0, 1}, {120, 120}) -
                                         under.project({-1.5, 0, -1}, {120, 120}));
        EXPECT_NEAR(picture.count(is_dark) / (size.x * size.y), 1, 0.06) << kind;
    }
    EXPECT_EQ(
        render(under.toml() + plate_and("light = [{ position = [0, 4, 0] }]"), {.size = {120, 120}})
            .count(is_dark),
        0);
}

TEST(LampShadow, LeavesWhatIsLitAsItWasOnEverySide) {
    std::string walls = "box = [";
    for (int face = 0; face < 6; ++face) {
        glm::dvec3 middle(0);
        middle[face / 2] = face % 2 == 0 ? 8 : -8;
        walls += fmt::format("{{ position = {}, size = [10, 10, 10] }},", toml(middle));
    }
    for (const double side : {-1, 1}) {
        const std::string room = Camera{{0, 0, 0}, glm::dvec3(side), 110}.toml() +
                                 entry("steady_sun", "strength = 0") + entry("box", walls + "]") +
                                 entry("lights", "light = [{ position = [1, -2, 0.5] }]");
        // The filter touches the next wall for a few pixels in the corners.
        EXPECT_LT(share_differing(render(room), render(room + "shadows = true"), 0.01), 0.002);
    }
}

TEST(LampShadow, SparesALampInsideItsLantern) {
    const auto lit = [](const std::string& keys) {
        return render(under.toml() +
                      plate_and("light = [{ position = [0, 2.3, 0], shadows = true" + keys + " }]"))
            .center()
            .r;
    };
    EXPECT_GT(lit(""), 0.5);
    EXPECT_EQ(lit(", clearance = 0.1"), 0);
}

TEST(LampShadow, FadesAsAnotherLampTakesItsMaps) {
    const auto shade = [](double rival) {
        return render(under.toml() +
                      plate_and(fmt::format(
                          "shadows = true\nshadow_budget = 1\nlight = [{{ position = [0, 4, 0] }},"
                          "{{ position = [2.1, 1.9, 0], range = 1, intensity = {} }}]",
                          rival)))
            .center()
            .r;
    };
    const float open = shade(8);
    EXPECT_GT(open, 0.2);
    EXPECT_EQ(shade(2), 0);
    EXPECT_NEAR(shade(4 / 1.2), open / 2, 0.03);
    EXPECT_NEAR(shade(3.99), open, 0.005);
}

TEST(LampShadow, IsDrawnAgainOnlyWhileSomethingNearItMoves) {
    const auto draws = [](const std::string& near, const std::string& far) {
        const Finished finished = run_on_scene(
            "bench",
            Camera{{0, 3, 8}, {0, 0, 0}}.toml() +
                entry("lights", "light = [{ position = [0, 4, 0], shadows = true }]") +
                entry("models",
                      fmt::format(
                          "object = [{{ file = 'assets:models/bench.obj', {} }},"
                          "{{ file = 'assets:models/bench.obj', position = [40, 0, 0], {} }}]",
                          near, far)) +
                glide("camera.position", {0, 3, 8}, {1, 0, 0}),
            {"--json", "--size=32x18", "--frames=0:19"});
        double sum = 0;
        const auto report = nlohmann::json::parse(finished.out);
        for (const auto& pass : report["passes"])
            if (pass["name"] == "models.solid in lights.shadows")
                sum += pass["draws"].get<double>();
        return sum;
    };
    const double moving = draws("spin = 30", "spin = 0");
    EXPECT_GE(moving, 1);
    EXPECT_LE(draws("spin = 0", "spin = 30"), moving / 10);
}

} // namespace
} // namespace dio::test
