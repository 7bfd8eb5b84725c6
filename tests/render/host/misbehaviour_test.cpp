// Plugins that do wrong are named, and harm nothing else.
#include "support/scene_text.hpp"

#include <csignal>

namespace dio::test {
namespace {

namespace fs = std::filesystem;

std::string rogue(const std::string& fault) {
    return entry("rogue", "id = 'imp'\nfault = '" + fault + "'");
}

struct Fault {
    const char* name;
    const char* message;
};

std::ostream& operator<<(std::ostream& out, const Fault& fault) {
    return out << fault.name;
}

class Misbehaviour : public testing::TestWithParam<Fault> {};

TEST_P(Misbehaviour, FailsTheRenderNamingThePluginAndWritesNoPicture) {
    const Scratch folder;
    const std::string scene = folder.write("scene.toml", entry("box") + rogue(GetParam().name));
    expect_failure(diorama({"render", scene, "-o", folder / "a.png", "--size=8x8"}), 1,
                   {"plugin \"imp\" failed", GetParam().message});
    EXPECT_FALSE(fs::exists(folder / "a.png"));
}

INSTANTIATE_TEST_SUITE_P(
    Each, Misbehaviour,
    testing::Values(
        Fault{"start", "in create: out of spite"},
        Fault{"pass", "in pass \"mischief\": out of spite"}, Fault{"throw", "a tantrum"},
        Fault{"gl_error", "OpenGL error: GL_INVALID_ENUM"},
        Fault{"shader", "tests/plugins/rogue/broken_part.glsl:3: error: `undeclared'"},
        Fault{"hook", "tests/plugins/rogue/broken_hook.glsl:3: error: `self_undeclared'"},
        Fault{"missing_shader", "did you mean \"broken.frag\"? (a plugin that CMake builds"},
        Fault{"early_read", "before the surface stage"},
        Fault{"null_program", "a program that it does not hold"},
        Fault{"wrong_param", "did you mean \"fault\"?"},
        Fault{"wrong_hook", "\"air\", which it does not declare"},
        Fault{"wrong_define", "starts with self_"}, Fault{"host_input", "the host's to set"},
        Fault{"wrong_release", "a texture that it does not hold"},
        Fault{"texture_flag", "an unknown flag"}, Fault{"no_texture", "needs a texture"},
        Fault{"empty_target", "a target of 0 x 4"}, Fault{"empty_view", "a view's size"}));

TEST(StrayState, NeverReachesTheNextPass) {
    const std::string box = entry("box", "box = [{ size = [9, 9, 9] }]");
    EXPECT_TRUE(render(rogue("mess") + box) == render(box));
    EXPECT_TRUE(render(box + rogue("mess")) == render(box));
    EXPECT_EQ(run_on_scene("render", rogue("mess") + entry("rogue")).status, 0);
}

TEST(Crash, EndsWithALineThatNamesThePluginAndThePass) {
    const Finished finished = run_on_scene("render", rogue("crash"));
    EXPECT_EQ(finished.status, 128 + SIGSEGV);
    EXPECT_THAT(finished.err, testing::EndsWith("plugin \"imp\" crashed in pass \"mischief\"\n"));
}

TEST(Library, ThatCannotBeUsedIsNamedWithTheReason) {
    const Scratch folder;
    folder.write("junk.so",
                 "This is a long enough line of text, but it is no shared library at all.");
    expect_failure(run_on_scene("render", entry("junk"), {"--plugin-path", folder.path()}), 2,
                   {"scene.toml:3:1: plugin \"junk\" cannot be loaded", "junk.so"});
    expect_failure(run_on_scene("render", entry("no_entry_point")), 2,
                   {"plugin \"no_entry_point\"", "does not export diorama_plugin()"});
    expect_failure(run_on_scene("render", entry("from_the_future")), 2,
                   {"plugin \"from_the_future\"", "needs ABI version 43", "has version 2"});
}

TEST(Library, InAnEarlierFolderOfTheSearchPathHidesALaterOne) {
    const Scratch folder;
    const auto found = [&](const Words& arguments) {
        return diorama(arguments,
                       {"DIORAMA_PLUGIN_PATH=" + folder / "env", "XDG_DATA_HOME=" + folder / "xdg"})
            .out;
    };
    const auto install = [&](const std::string& file) {
        return folder.write(file, read_file(build_dir() / "tests/plugins/plateau.so"));
    };
    for (const char* file : {"xdg/diorama/plugins/post.so", "env/post.so"}) {
        const std::string installed = install(file);
        EXPECT_THAT(found({"plugins", "post"}), testing::HasSubstr(installed));
    }
    const std::string installed = install("flag/post.so");
    EXPECT_THAT(found({"plugins", "post", "--plugin-path", folder / "flag"}),
                testing::HasSubstr(installed));
}

TEST(Library, ThatIsDeletedDisablesOnlyItsOwnPlugin) {
    const Scratch copy;
    for (const char* part : {"bin", "lib", "share"})
        fs::copy(build_dir() / part, copy / part,
                 fs::copy_options::recursive | fs::copy_options::copy_symlinks);
    fs::remove(copy / "lib/diorama/plugins/terrain.so");
    const auto render_with = [&](const std::string& scene) {
        return run({copy / "bin/diorama", "render", copy.write("scene.toml", scene), "-o",
                    copy / "a.png", "--size=8x8"});
    };

    const std::string listed = run({copy / "bin/diorama", "plugins"}).out;
    EXPECT_THAT(listed, testing::HasSubstr("\nskybox "));
    EXPECT_THAT(listed, testing::Not(testing::HasSubstr("\nterrain ")));
    const std::string others =
        entry("skybox", "color = '#336699'") + entry("models") + entry("post");
    EXPECT_EQ(render_with(others).status, 0);
    EXPECT_EQ(render_with(others + entry("terrain", "enabled = false")).status, 0);
    expect_failure(render_with(others + entry("terrain")), 2,
                   {"terrain.so is in no plugin folder"});
}

} // namespace
} // namespace dio::test
