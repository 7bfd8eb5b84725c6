// History restarts at fixed frames, so that any range of a film is the same as the whole. With the
// bundled plugins the first restart is at frame 64.
#include "../capture/studio.hpp"
#include "film.hpp"

#include <algorithm>

namespace dio::test {
namespace {

const std::string stroll = "extends = 'village'\n[[track]]\ntarget = 'camera.position.x'\n"
                           "keys = [{ at = 0, value = -15 }, { at = 10, value = -10 }]\n";

TEST(History, GivesAnyRangeAndAResumedRunTheBytesOfTheWhole) {
    // Clouds, occlusion and the picture itself each have a history.
    const Studio studio(sliding_boxes + entry("skybox") + entry("shadows", "map_size = 256") +
                        entry("post"));
    studio.render({"-o", "whole/%02d.png", "--frames", "0:69"});
    const auto whole = studio.files("whole");
    for (const char* range : {"0:0", "5:6", "62:65", "64:64", "68:69"})
        studio.render({"-o", "parts/%02d.png", "--frames", range});
    for (const auto& [name, bytes] : studio.files("parts"))
        EXPECT_TRUE(bytes == whole.at(name)) << name;
    studio.render({"-o", "parts/%02d.png", "--frames", "0:69", "--resume"});
    EXPECT_TRUE(studio.files("parts") == whole);
}

TEST(History, RestartsWithoutAFrameThatStandsOut) {
    const auto frames = film(stroll, 58, 70, {.size = {192, 108}, .format = "png"});
    std::vector<double> steps;
    for (size_t index = 1; index < frames.size(); ++index)
        steps.push_back(mean_difference(frames[index - 1], frames[index]));
    const double restart = steps.at(64 - 59);
    steps.erase(steps.begin() + (64 - 59));
    EXPECT_LT(restart, 1.05 * std::ranges::max(steps));
}

// A warm-up of 5 makes blocks of 40 frames, each of which starts 10 early.
TEST(HistoryBuffer, IsWarmedUpForAStillAndLastsFromFrameToFrame) {
    const std::string scene = entry("tally");
    EXPECT_EQ(render(scene).center(), glm::vec3(5, 4, 80));
    const auto frames = film(scene, 38, 41);
    EXPECT_EQ(frames[0].center(), glm::vec3(43, 42, 80));
    EXPECT_EQ(frames[1].center(), glm::vec3(44, 43, 80));
    EXPECT_EQ(frames[2].center(), glm::vec3(11, 10, 80));
    EXPECT_EQ(frames[3].center(), glm::vec3(12, 11, 80));
}

TEST(HistoryBuffer, IsEachInstancesOwn) {
    EXPECT_EQ(render(entry("tally") + entry("tally", "id = 'other'")).center().r, 5);
}

TEST(HistoryBuffer, IsNotThereWhileItIsDisabled) {
    EXPECT_EQ(render(entry("tally", "keeps = false")), render(""));
}

} // namespace
} // namespace dio::test
