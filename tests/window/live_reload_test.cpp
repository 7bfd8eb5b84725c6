#include "desktop.hpp"
#include "support/edits.hpp"

namespace dio::test {
namespace {

TEST(LiveReload, TheWindowShowsEachEditOfALibraryAShaderAndTheScene) {
    const Scratch folder;
    const auto scene = [](const std::string& keys) {
        return "quality = 'low'\n[window]\nsize = [640, 400]\n" + entry("lamp") +
               entry("tint", keys);
    };
    folder.write("plugins/lamp.so", beacon_build('r'));
    folder.write("tint.glsl", effect("color"));
    Desktop desktop;
    desktop.open({folder.write("scene.toml", scene("")), "--plugin-path", folder / "plugins"});

    // Messages appear in the bottom right corner.
    const auto shows = [&](glm::vec3 color, bool with_message) {
        return desktop.eventually_shows([=](const Picture& shown) {
            const bool has_message = gap(shown.at(shown.size - 4), color) > 0.1f;
            return gap(shown.at({8, 8}), color) < 0.02f && (has_message || !with_message);
        });
    };
    ASSERT_TRUE(shows({1, 0, 0}, false));

    folder.write("plugins/lamp.so", beacon_build('g'));
    EXPECT_TRUE(shows({0, 1, 0}, false));

    folder.write("tint.glsl", effect("color.rbg + self_added", "added = [0, 0, 0]"));
    EXPECT_TRUE(shows({0, 0, 1}, false));

    folder.write("scene.toml", scene("added = [1, 0, 0]"));
    EXPECT_TRUE(shows({1, 0, 1}, false));
    EXPECT_TRUE(desktop.eventually_shows([](const Picture& shown) {
        return gap(shown.at(shown.size - 4), {1, 0, 1}) < 0.02f;
    }));

    folder.write("tint.glsl", effect("oops", "added = [0, 0, 0]"));
    EXPECT_TRUE(shows({1, 0, 1}, true));
    expect_failure(desktop.quit(), 0, {"tint.glsl:5: "});
}

} // namespace
} // namespace dio::test
