// What a caster's distance, and its colour, do to its shadow.
#include "../history/film.hpp"

#include <glm/trigonometric.hpp>

namespace dio::test {
namespace {

const Camera close_by{{0, 0.5, 0}, {0, 0, 0}, 90};
const std::string sunlit_floor =
    close_by.toml() + entry("steady_sun", "elevation = 90") +
    entry("box", "box = [{ position = [0, -0.5, 0], size = [50, 1, 50] }]");

TEST(Penumbra, WidensWithTheDistanceFromTheCaster) {
    const auto width = [](double height) {
        const Picture picture = render(
            sunlit_floor +
                entry("box",
                      fmt::format(
                          "id = 'roof'\nbox = [{{ position = [5, {}, 0], size = [10, 0.01, 10] }}]",
                          height)) +
                entry("shadows", "sun_size = 2\ndistance = 100\nocclusion = 0"),
            {.size = {120, 120}, .quality = "high"});
        return picture.count([](glm::vec3 color) { return color.r > 0.1 && color.r < 0.9; }) /
               (120.0 * 120);
    };
    // Of a disc's shadow, 69% of its width lies between a tenth and nine tenths.
    const double expected = 0.69 * 4 * std::tan(glm::radians(2.0));
    EXPECT_NEAR(width(4), expected, 0.25 * expected);
    EXPECT_LT(width(0.6), 0.35 * expected);
}

TEST(Glass, TintsTheSunlightBehindItAndNoOther) {
    const Scratch folder;
    const auto floor_with = [&](glm::dvec3 position) {
        return render(sunlit_floor + entry("shadows") +
                      entry("models", "[[plugin.object]]\n" + cube(folder, "Kd 0 1 0\nd 0.25") +
                                          "position = " + toml(position)))
            .center();
    };
    const glm::vec3 tinted = floor_with({0, 3, 0});
    EXPECT_GT(tinted.g, 0.5);
    EXPECT_LT(tinted.r, 0.6 * tinted.g);
    EXPECT_LT(gap(floor_with({0, -3, 0}), glm::vec3(1)), 0.01);
    EXPECT_LT(gap(floor_with({3, 3, 0}), glm::vec3(1)), 0.01);
}

} // namespace
} // namespace dio::test
