// Also what the thread sanitizer runs to see every plugin's jobs at work.
#include "support/scene_text.hpp"

namespace dio::test {
namespace {

/// The land changes under the jobs that sample it, and then goes.
const std::string restless_flight =
    "[camera]\nfar = 400" + entry("skybox", "file = 'assets:skies/day'") + entry("terrain") +
    entry("models", "scatter = [{ file = 'assets:models/rock.obj', distance = 80 }]") +
    entry("grass", "density = 5\ndistance = 30") + R"(
    [[track]]
    target = "camera.position"
    keys = [{ at = 0, value = [0, 4, -20] }, { at = 1, value = [0, 4, -120] }]
    [[track]]
    target = "terrain.sea_level"
    keys = [{ at = 0.3, value = 0 }, { at = 0.4, value = 1 }]
    [[track]]
    target = "terrain.enabled"
    keys = [{ at = 0, value = true }, { at = 0.7, value = false }, { at = 0.8, value = true }])";

TEST(Streaming, SurvivesLandThatChangesWhileNoFrameWaits) {
    const Finished finished =
        run_on_scene("bench", restless_flight, {"--size=32x18", "--quality=low", "--threads=3"});
    EXPECT_EQ(finished.status, 0) << finished.err;
    EXPECT_THAT(finished.out, testing::HasSubstr("terrain.ground"));
}

TEST(Streaming, GivesTheSamePictureWhateverTheNumberOfThreads) {
    const auto with = [](const std::string& threads) {
        return render(
            restless_flight,
            {.size = {48, 27}, .quality = "low", .time = 0.9, .arguments = {"--threads", threads}});
    };
    EXPECT_TRUE(with("1") == with("4"));
}

} // namespace
} // namespace dio::test
