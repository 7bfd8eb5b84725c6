// The window, until its view is whole.
#include "desktop.hpp"

namespace dio::test {
namespace {

bool is_bar(glm::vec3 color) {
    return gap(color * 255.0f, {240, 176, 88}) < 2;
}

bool is_lettering(glm::vec3 color) {
    return gap(color * 255.0f, {214, 220, 230}) < 2;
}

bool is_loading(const Picture& shown) {
    return shown.count(is_bar) > 50 && shown.count(is_lettering) > 200;
}

class Loading : public testing::Test {
protected:
    static std::string sky(const char* color) {
        return "quality = 'low'\n[window]\nsize = [640, 400]\n" +
               entry("skybox", std::string("color = ") + color);
    }
    std::string gate() const { return entry("gate", "until = '" + folder / "open" + "'"); }
    bool shows_sky(glm::vec3 color) const {
        return desktop.eventually_shows([&](const Picture& shown) {
            return shown.at({8, 8}) == color && !is_loading(shown);
        });
    }

    Scratch folder;
    Desktop desktop;
};

TEST_F(Loading, ShowsABarUntilEveryPluginHasStarted) {
    desktop.open({folder.write("scene.toml", sky("[1, 0, 0]") + gate())});
    ASSERT_TRUE(desktop.eventually_shows(is_loading));
    EXPECT_LT(desktop.picture().at({8, 8}).r, 0.2);
    folder.write("open", "");
    EXPECT_TRUE(shows_sky({1, 0, 0}));
}

TEST_F(Loading, CanBeLeftWhileAPluginIsBusy) {
    desktop.open({folder.write("scene.toml", sky("[1, 0, 0]") + gate())});
    ASSERT_TRUE(desktop.eventually_shows(is_loading));
    EXPECT_EQ(desktop.quit().status, 0);
}

TEST_F(Loading, OfAnotherSceneKeepsTheOldPictureBehindTheBar) {
    desktop.open({folder.write("scene.toml", sky("[1, 0, 0]"))});
    ASSERT_TRUE(shows_sky({1, 0, 0}));
    folder.write("scene.toml", sky("[0, 0, 1]") + gate());
    ASSERT_TRUE(desktop.eventually_shows(is_loading));
    EXPECT_EQ(desktop.picture().at({8, 8}), glm::vec3(1, 0, 0));
    folder.write("open", "");
    EXPECT_TRUE(shows_sky({0, 0, 1}));
}

TEST_F(Loading, TheFirstFrameThatIsShownHasAllItsLand) {
    const std::string scene =
        folder.write("scene.toml",
                     sky("[1, 0, 0]") + entry("terrain") + Camera{{0, 150, 400}, {0, 0, 0}}.toml());
    desktop.open({scene});
    Picture first;
    ASSERT_TRUE(desktop.eventually_shows([&](const Picture& shown) {
        first = shown;
        return shown.at({8, 8}) == glm::vec3(1, 0, 0);
    }));
    const Picture whole =
        render_file(scene, {.size = first.size, .quality = "low", .format = "png"});
    const auto above_notices = [](const Picture& picture) {
        return paint({640, 350}, [&](glm::ivec2 pixel) { return picture.at(pixel); });
    };
    EXPECT_LT(share_differing(above_notices(first), above_notices(whole), 0.1), 0.002);
}

} // namespace
} // namespace dio::test
