// A plugin that is built for 1.0 takes part in the light that later releases add.
#include "support/files.hpp"
#include "support/scene_text.hpp"

namespace dio::test {
namespace {

const Camera above{{0, 9, 3}, {0, 0, 0}};
const std::string square = above.toml() + entry("pillar") +
                           entry("box", "box = [{ position = [0, -0.5, 0], size = [40, 1, 40] }]");
const Shot with_pillar{.arguments = {"--plugin-path", build_dir() / "tests/abi/1.0"}};

TEST(FrozenPlugins, CastALampsShadow) {
    const Picture picture = render(
        square + entry("steady_sun", "strength = 0") +
            entry("lights", "light = [{ position = [-3, 2, 0], intensity = 30, shadows = true }]"),
        with_pillar);
    EXPECT_EQ(picture.at(above.project({2.5, 0, 0})), glm::vec3(0));
    EXPECT_GT(picture.at(above.project({2.5, 0, 2})).r, 0.1);
}

TEST(FrozenPlugins, TintTheGroundWithTheLightThatTheyBounce) {
    const std::string sunny = square + entry("steady_sun", "azimuth = 90\nelevation = 30");
    const auto redness = [&](const std::string& more, glm::dvec3 point) {
        const glm::vec3 color = render(sunny + more, with_pillar).at(above.project(point));
        return color.r - color.g;
    };
    EXPECT_EQ(redness("", {1.1, 0, 0}), 0);
    const float near = redness(entry("bounce"), {1.1, 0, 0});
    EXPECT_GT(near, 0.06);
    EXPECT_LT(redness(entry("bounce"), {5, 0, 0}), near / 4);
}

} // namespace
} // namespace dio::test
