// The editor, driven by its keys and by the pointer in the picture, so that no font matters.
#include "desktop.hpp"

#include <glm/geometric.hpp>

#include <sstream>

namespace dio::test {
namespace {

constexpr glm::ivec2 size(780, 540);
const Camera camera{.position = {0, 14, 30}, .look_at = {-8, 0, 0}, .far = 600};

class Editing : public testing::Test {
protected:
    void open(const std::string& entries) {
        written = "quality = 'low'\n[window]\nsize = [780, 540]\n[views]\nscale = 0.5\n" +
                  camera.toml() + entries;
        desktop.open({folder.write("scene.toml", written)});
        desktop.xdotool({"key", "space", "Tab"});
        ASSERT_TRUE(desktop.eventually_shows([](const Picture& shown) {
            return shown.at({4, 500}).b < 0.2f;
        }));
    }

    /// Returns once a frame has taken all that was sent so far, and acted on it. The help comes and
    /// goes to show that.
    void settle() {
        for (const bool shows_help : {true, false}) {
            desktop.xdotool({"key", "F1"});
            ASSERT_TRUE(desktop.eventually_shows(
                [&](const Picture& shown) { return has_help(shown) == shows_help; }));
        }
    }

    static bool has_help(const Picture& shown) {
        const glm::vec3 corner = shown.at({size.x - 14, 28});
        return corner.b < 0.2f && corner == shown.at({4, 500});
    }

    void press(const std::string& key) {
        desktop.xdotool({"key", key});
        settle();
    }

    /// Opens a menu or a dialog, which takes some frames to get the keyboard, and answers it.
    void answer(const std::string& key, const std::string& text) {
        press(key);
        settle();
        desktop.xdotool({"type", "--delay", "1", text});
        press("Return");
        settle();
    }

    static int count_changes(const Picture& a, const Picture& b) {
        return static_cast<int>(share_differing(a, b, 0.01) * size.x * size.y);
    }

    void point_at(glm::dvec2 pixel) {
        desktop.xdotool({"mousemove", "--window", "WINDOW", std::to_string(std::lround(pixel.x)),
                         std::to_string(std::lround(pixel.y))});
        settle();
    }

    void drag(glm::dvec2 from, glm::dvec2 to) {
        point_at(from);
        desktop.xdotool({"mousedown", "1"});
        settle();
        point_at(to);
        desktop.xdotool({"mouseup", "1"});
        settle();
    }

    std::string save() {
        press("ctrl+s");
        return read_file(folder / "scene-1.toml");
    }

    /// The first `position` after some text of a saved scene.
    static glm::dvec3 position_in(const std::string& scene, const std::string& after) {
        glm::dvec3 position(HUGE_VAL);
        const size_t start = scene.find("position = [", scene.find(after));
        char comma = 0;
        if (start != std::string::npos)
            std::istringstream(scene.substr(start + 12)) >> position.x >> comma >> position.y >>
                comma >> position.z;
        return position;
    }

    Scratch folder;
    Desktop desktop;
    std::string written;
};

TEST_F(Editing, AnEditIsUndoneThoughTheTracksWerePlaying) {
    open("[[track]]\ntarget = 'camera.roll'\n"
         "keys = [{ at = 0, value = 0 }, { at = 900, value = 9 }]\n");
    press("p");
    answer("ctrl+p", "outline");
    EXPECT_THAT(save(), testing::HasSubstr("outline"));
    press("ctrl+z");
    EXPECT_THAT(save(), testing::Not(testing::HasSubstr("outline")));
}

TEST_F(Editing, SavingLeavesAnotherSavedSceneAlone) {
    open("");
    const std::string first = save();
    answer("ctrl+shift+s", "other.toml");
    answer("ctrl+p", "outline");
    answer("ctrl+shift+s", "scene-1.toml");
    EXPECT_EQ(save(), first);
    EXPECT_THAT(read_file(folder / "other.toml"), testing::HasSubstr("outline"));
}

TEST_F(Editing, GoesOnWithACameraThatCannotBePlaced) {
    open("location = [46, 8]\n");
    EXPECT_THAT(save(), testing::HasSubstr("extends"));
    const Finished finished = desktop.quit();
    EXPECT_EQ(finished.status, 0);
    EXPECT_THAT(finished.err, testing::HasSubstr("georeferenced"));
}

TEST_F(Editing, ComposesASceneFromNothingThatRendersAsTheWindowShowedIt) {
    open("");
    answer("ctrl+p", "terrain");
    answer("ctrl+p", "water");

    // On the beach, which is about a metre high.
    const glm::dvec2 first = camera.project({2, 1, 0}, size);
    const glm::dvec2 second = camera.project({8, 1, -4}, size);
    point_at(first);
    answer("ctrl+i", "assets:models/cottage.obj");
    std::string saved = save();
    EXPECT_THAT(saved, testing::HasSubstr("on = \"land\""));
    const glm::dvec3 placed = position_in(saved, "cottage");
    EXPECT_LT(glm::distance(placed, {2, 0, 0}), 1.5);

    drag(first, second);
    EXPECT_LT(glm::distance(position_in(save(), "cottage"), {8, 0, -4}), 1.5);
    press("ctrl+z");
    EXPECT_EQ(position_in(save(), "cottage"), placed);
    press("ctrl+y");

    press("ctrl+k");
    press("Next");
    press("Next");
    const Picture near = desktop.picture();
    desktop.xdotool({"keydown", "s"});
    EXPECT_TRUE(desktop.eventually_shows(
        [&](const Picture& shown) { return count_changes(near, shown) > 30000; }));
    desktop.xdotool({"keyup", "s"});
    press("ctrl+k");
    // Halfway between the keys, once the camera has stopped gliding.
    std::string before;
    ASSERT_TRUE(eventually([&] { return std::exchange(before, save()) == before; }));
    press("Prior");
    saved = save();
    EXPECT_THAT(
        saved, testing::ContainsRegex("camera.position\"\nkeys = .\n  . at = 0, .*\n  . at = 2, "));
    EXPECT_THAT(saved, testing::HasSubstr("time = 1\n"));

    const Picture rendered = render_file(
        folder / "scene-1.toml", {.size = size, .quality = "low", .time = 1, .format = "png"});
    EXPECT_EQ(diorama({"render", folder / "scene-1.toml", "-o", folder / "plain.png"}).status, 0);
    EXPECT_EQ(read_picture(folder / "plain.png"), rendered);
    desktop.xdotool({"key", "Tab"});
    EXPECT_TRUE(desktop.eventually_shows(
        [&](const Picture& shown) { return mean_difference(shown, rendered) < 1.0 / 255; }));
    const Finished finished = desktop.quit();
    EXPECT_THAT(finished.err, testing::Not(testing::HasSubstr("error")));
    EXPECT_EQ(read_file(folder / "scene.toml"), written);
}

TEST_F(Editing, AClickSelectsARecordAndClosingAsksBeforeItsRemovalIsLost) {
    open(entry("box", "box = [{ position = [0, 1, 0], size = [3, 3, 3] }, { position = [8, 1, 0], "
                      "size = [5, 5, 5] }]"));
    point_at(camera.project({8.5, 2.5, 2.5}, size));
    desktop.xdotool({"click", "1"});
    settle();
    press("Delete");

    const Picture before = desktop.picture();
    desktop.xdotool({"key", "Escape"});
    ASSERT_TRUE(desktop.eventually_shows(
        [&](const Picture& shown) { return count_changes(before, shown) > 30000; }));
    desktop.xdotool({"key", "Return"});
    EXPECT_EQ(desktop.program().wait().status, 0);
    const std::string saved = read_file(folder / "scene-1.toml");
    EXPECT_THAT(saved, testing::HasSubstr("[3, 3, 3]"));
    EXPECT_THAT(saved, testing::Not(testing::HasSubstr("[5, 5, 5]")));
}

TEST_F(Editing, RendersAStillAndKeepsAnAddedPluginThroughAnEditOfTheFile) {
    open(entry("box", "box = [{ position = [0, 1, 0], size = [3, 3, 3], emission = [1, 0, 0] }]"));
    answer("ctrl+p", "vignette");
    folder.write("scene.toml", "seed = 5\n" + written);
    ASSERT_TRUE(
        eventually([&] { return desktop.program().err().find("reloaded") != std::string::npos; }));
    EXPECT_THAT(save(), testing::HasSubstr("vignette"));

    answer("ctrl+r", folder / "still.png");
    ASSERT_TRUE(
        eventually([&] { return desktop.program().err().find("rendered") != std::string::npos; }));
    EXPECT_EQ(
        read_picture(folder / "still.png"),
        render_file(folder / "scene-1.toml", {.size = size, .quality = "low", .format = "png"}));
}

TEST_F(Editing, AModelOpensInItsPlaceAndIsCircled) {
    open("");
    answer("ctrl+o", "assets:models/bench.obj");
    EXPECT_THAT(desktop.xdotool({"getwindowname", "WINDOW"}), testing::HasSubstr("bench"));
    const Picture before = desktop.picture();
    desktop.xdotool({"keydown", "Left"});
    EXPECT_TRUE(desktop.eventually_shows(
        [&](const Picture& shown) { return count_changes(before, shown) > 30000; }));
    desktop.xdotool({"keyup", "Left"});
    settle();
    answer("ctrl+shift+s", folder / "circled");
    ASSERT_TRUE(std::filesystem::exists(folder / "circled.toml")) << desktop.program().err();
    const glm::dvec3 eye = position_in(read_file(folder / "circled.toml"), "[camera]");
    EXPECT_NEAR(glm::length(eye), glm::length(glm::dvec3(3.1, 1.6, 5.6)), 1e-3);
    EXPECT_GT(std::abs(eye.x - 3.1), 0.01);
}

} // namespace
} // namespace dio::test
