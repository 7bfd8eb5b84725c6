// Passes that need what other passes have written.
#include "support/scene_text.hpp"

namespace dio::test {
namespace {

using testing::HasSubstr;

/// A roof over the origin, which is taken away after the first frame.
std::string sundial_scene(const std::string& unused_pass) {
    return "[passes]\ndisable = 'sundial." + unused_pass + "'\n" +
           Camera{{0, 3, 8}, {0, 0, 0}}.toml() + entry("sundial") + entry("shadows") +
           entry("box", "box = [{ position = [0, 2, 0], size = [12, 0.2, 12] }]") +
           "[[track]]\ntarget = 'box.enabled'\nkeys = [{ at = 0, value = true }, { at = 0.01, "
           "value = false }]";
}

/// Returns the messages.
std::string expect_this_frames_shadows(const std::string& scene) {
    const Scratch folder;
    const Finished finished =
        diorama({"render", folder.write("scene.toml", scene), "-o", folder / "%d.pfm", "--size=8x8",
                 "--quality=low", "--frames=0:1"});
    EXPECT_LT(read_picture(folder / "0.pfm").center().r, 0.05);
    EXPECT_GT(read_picture(folder / "1.pfm").center().r, 0.8);
    return finished.err;
}

TEST(APrepareThatSamplesShadows, RunsAfterThemThoughListedBefore) {
    const std::string scene = sundial_scene("sly");
    EXPECT_THAT(expect_this_frames_shadows(scene), testing::Not(HasSubstr("warning")));
    EXPECT_THAT(
        run_on_scene("passes", scene).out,
        testing::ContainsRegex("shadows.maps.*writes: self_maps[a-z_ ]*\nprepare +sundial.frank"));
}

TEST(APrepareThatSamplesShadows, WithoutSayingSoIsFoundOutAndPutRight) {
    const std::string messages = expect_this_frames_shadows(sundial_scene("frank"));
    EXPECT_THAT(messages, HasSubstr("sundial.sly samples \"self_maps\", which shadows.maps writes "
                                    "for a hook; add \"sun_visibility()\""));
    EXPECT_THAT(messages, HasSubstr("\"self_dial\", which sundial.sly writes without naming it"));
}

TEST(BundledPlugins, DeclareAllThatTheyReadAndWrite) {
    for (const char* quality : {"low", "ultra"}) {
        const Scratch folder;
        const Finished finished =
            diorama({"render", source_dir() / "tests/lint/everything.toml", "-o", folder / "%d.png",
                     "--size=32x18", "--frames=0:1", "--quality", quality});
        EXPECT_EQ(finished.status, 0);
        EXPECT_THAT(finished.err, testing::Not(HasSubstr("warning")));
    }
}

} // namespace
} // namespace dio::test
