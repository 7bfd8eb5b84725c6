#include "desktop.hpp"

namespace dio::test {
namespace {

constexpr glm::ivec2 window_size(640, 400);

/// A red box straight ahead, at a fixed quality and so at full resolution.
const std::string box_scene = "quality = 'low'\n[window]\nsize = [640, 400]\n" + Camera{}.toml() +
                              "speed = 2\n" +
                              entry("box", "box = [{ position = [0, 0, -10], size = [2, 2, 2], "
                                           "color = [0, 0, 0], emission = [1, 0, 0] }]");

bool is_box(glm::vec3 color) {
    return color.r > 0.9f && color.b < 0.1f;
}

class RealWindow : public testing::Test {
protected:
    void open(const std::string& scene) {
        desktop.open({folder.write("scene.toml", scene)});
        ASSERT_TRUE(
            desktop.eventually_shows([](const Picture& shown) { return shown.count(is_box) > 0; }));
    }

    /// Holds a key until the picture is as wanted.
    bool hold(const std::string& key, const std::function<bool(const Picture&)>& condition) {
        desktop.xdotool({"keydown", key});
        const bool seen = desktop.eventually_shows(condition);
        desktop.xdotool({"keyup", key});
        return seen;
    }

    static double box_x(const Picture& shown) {
        return shown.centroid(is_box).value_or(glm::dvec2(-1)).x;
    }

    Scratch folder;
    Desktop desktop;
};

TEST_F(RealWindow, KeysMouseAndWheelMoveTheCamera) {
    open(box_scene);
    const int at_first = desktop.picture().count(is_box);
    EXPECT_TRUE(
        hold("w", [&](const Picture& shown) { return shown.count(is_box) > 1.2 * at_first; }));
    EXPECT_TRUE(hold("a", [](const Picture& shown) { return box_x(shown) > 340; }));

    desktop.xdotool({"mousemove", "--window", "WINDOW", "100", "100", "mousedown", "3"});
    EXPECT_TRUE(desktop.eventually_shows([&](const Picture& shown) {
        desktop.xdotool({"mousemove_relative", "10", "0"});
        return box_x(shown) < 300;
    }));
    desktop.xdotool({"mouseup", "3"});

    const int before_zoom = desktop.picture().count(is_box);
    desktop.xdotool({"click", "--repeat", "8", "--delay", "10", "5"});
    EXPECT_TRUE(desktop.eventually_shows(
        [&](const Picture& shown) { return shown.count(is_box) < before_zoom / 2; }));
    EXPECT_EQ(desktop.quit().status, 0);
}

TEST_F(RealWindow, SurvivesResizingMinimisingAndFullscreen) {
    open(box_scene);
    const auto is_centred_in = [](glm::ivec2 size) {
        return [size](const Picture& shown) {
            return shown.size == size && std::abs(box_x(shown) - size.x / 2.0) < 1;
        };
    };
    desktop.xdotool({"windowsize", "WINDOW", "1", "1", "windowsize", "WINDOW", "301", "451"});
    EXPECT_TRUE(desktop.eventually_shows(is_centred_in({301, 451})));

    desktop.xdotool({"windowminimize", "--sync", "WINDOW"});
    desktop.xdotool({"windowactivate", "--sync", "WINDOW"});
    desktop.xdotool({"key", "F11"});
    EXPECT_TRUE(desktop.eventually_shows(is_centred_in({800, 600})));
    const Finished finished = desktop.quit();
    EXPECT_EQ(finished.status, 0);
    EXPECT_THAT(finished.err, testing::Not(testing::HasSubstr("error")));
}

TEST_F(RealWindow, PlaysTheTourAndTakesAScreenshot) {
    open(box_scene + "[[track]]\ntarget = 'camera.look_at'\nkeys = [{ at = 0, value = [0, 0, -1] "
                     "}, { at = 0.3, value = [0.4, 0, -1] }]");
    const Camera turned{.look_at = {0.4, 0, -1}};
    const double expected = turned.project({0, 0, -10}, window_size).x;
    desktop.xdotool({"key", "p"});
    EXPECT_TRUE(desktop.eventually_shows(
        [&](const Picture& shown) { return std::abs(box_x(shown) - expected) < 10; }));
    desktop.xdotool({"key", "F12"});
    ASSERT_TRUE(eventually([&] { return std::filesystem::exists(folder / "scene-1.png"); }));
    EXPECT_NEAR(box_x(read_picture(folder / "scene-1.png")), expected, 10);
}

TEST_F(RealWindow, KeysAndThePanelChangeTheSceneAndItIsSavedToTheSamePicture) {
    const std::string scene = box_scene + entry("wash", "color = [0, 1, 0]\nenabled = false") +
                              entry("mist", "color = [1, 0, 0]") +
                              "[keys]\nm = { set = 'mist.amount', value = 0.5 }";
    open(scene);
    const glm::ivec2 corner(630, 100);
    glm::vec3 background = desktop.picture().at(corner);
    const auto background_changes = [&](const Picture& shown) {
        return std::exchange(background, shown.at(corner)) != shown.at(corner);
    };
    desktop.xdotool({"key", "m"});
    ASSERT_TRUE(desktop.eventually_shows(background_changes));
    desktop.xdotool({"key", "2", "click", "4", "key", "Tab"});
    ASSERT_TRUE(desktop.eventually_shows([](const Picture& shown) {
        return shown.at({4, 390}).r < 0.2f;
    }));

    desktop.click({18, 113}); // The second entry's checkbox.
    ASSERT_TRUE(desktop.eventually_shows(background_changes));
    desktop.xdotool({"key", "ctrl+s"});
    ASSERT_TRUE(eventually([&] { return std::filesystem::exists(folder / "scene-1.toml"); }));
    desktop.xdotool({"key", "F12"});
    ASSERT_TRUE(eventually([&] { return std::filesystem::exists(folder / "scene-1.png"); }));
    EXPECT_EQ(desktop.quit().status, 0);

    EXPECT_EQ(read_file(folder / "scene.toml"), scene);
    EXPECT_THAT(read_file(folder / "scene-1.toml"),
                testing::StartsWith("extends = \"scene.toml\"\n"));
    const Picture before = read_picture(folder / "scene-1.png");
    desktop.open({folder / "scene-1.toml"});
    EXPECT_TRUE(desktop.eventually_shows([&](const Picture& shown) { return shown == before; }));
}

TEST_F(RealWindow, SharpensWhenTheCameraRestsAndSavesThatPicture) {
    // No renderer reaches this frame rate, so the window draws as few pixels as it may.
    open("[window]\nsize = [640, 400]\ntarget_fps = 500\n" + Camera{}.toml() + "speed = 0.05\n" +
         entry("box", "box = [{ position = [0, 0, -10], size = [2, 2, 2], color = [0, 0, 0], "
                      "emission = [1, 0, 0] }]"));
    const auto is_blurred = [](const Picture& shown) {
        const glm::vec3 background = shown.at({630, 200});
        return shown.count([&](glm::vec3 color) {
            return !is_box(color) && gap(color, background) > 0.05;
        }) > 0;
    };
    EXPECT_TRUE(hold("a", is_blurred));
    ASSERT_TRUE(desktop.eventually_shows(std::not_fn(is_blurred)));
    desktop.xdotool({"key", "F12"});
    ASSERT_TRUE(eventually([&] { return std::filesystem::exists(folder / "scene-1.png"); }));
    const Picture saved = read_picture(folder / "scene-1.png");
    EXPECT_TRUE(desktop.eventually_shows([&](const Picture& shown) { return shown == saved; }));
}

TEST_F(RealWindow, GoesOnWithoutPluginsThatFail) {
    open(box_scene + entry("from_the_future") + entry("rogue", "id = 'a'\nfault = 'throw'") +
         entry("rogue", "id = 'b'\nfault = 'hook'"));
    EXPECT_TRUE(hold("a", [](const Picture& shown) { return box_x(shown) > 330; }));
    expect_failure(
        desktop.quit(), 0,
        {"\"from_the_future\" cannot be loaded", "plugin \"a\" failed", "plugin \"b\" failed"});
}

TEST_F(RealWindow, SaysWhatToDoWithoutADisplayOrWithAnOldDriver) {
    const Words command{"run", folder.write("scene.toml", "")};
    expect_failure(diorama(command), 1, {"cannot open a window", "diorama render"});
    expect_failure(diorama(command, {desktop.display_variable(), "MESA_GL_VERSION_OVERRIDE=3.3"}),
                   1, {"found OpenGL 3.3", "LIBGL_ALWAYS_SOFTWARE=1"});
}

} // namespace
} // namespace dio::test
