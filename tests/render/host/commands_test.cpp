// What the commands tell a user of their machine, their files and their shaders.
#include "support/edits.hpp"
#include "support/scene_text.hpp"

#include <fmt/format.h>

#include <thread>

namespace dio::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

TEST(Info, HasTheVersionTheDriverItsLimitsAndThePluginPath) {
    const Finished finished = diorama({"info"}, {"DIORAMA_RENDERER=gpu"});
    EXPECT_EQ(finished.status, 0);
    EXPECT_THAT(finished.out,
                AllOf(testing::StartsWith(diorama({"--version"}).out),
                      testing::ContainsRegex("OpenGL +4\\.[56]"),
                      HasSubstr("a GPU, by DIORAMA_RENDERER"),
                      testing::ContainsRegex("Picture's side +[0-9]{4}"),
                      testing::ContainsRegex("lib/diorama/plugins\n.* terrain .*exr_reader")));
    expect_failure(diorama({"info"}, {"DIORAMA_RENDERER=fast"}), 2,
                   {"choose from: auto, gpu, software"});
}

TEST(Info, SaysWhatItCanWithoutADriver) {
    const Finished finished = diorama({"info"}, {"MESA_GL_VERSION_OVERRIDE=3.3"});
    expect_failure(finished, 1, {"found OpenGL 3.3"});
    EXPECT_THAT(finished.out, HasSubstr("lib/diorama/plugins"));
}

TEST(AFileThatDoesNotOpen, IsNamedForWhatItIsWithWhatDoes) {
    const Scratch folder;
    for (const auto& [name, bytes, what] : std::vector<std::array<std::string, 3>>{
             {"download", "glTF\2", "is a glTF model"},
             {"stone.ktx2", "\xabKTX 20", "is a KTX"},
             {"notes.xyz", "one two three", "is not a scene"}}) {
        const Finished finished =
            diorama({"render", folder.write(name, bytes), "-o", folder / "a.png"});
        expect_failure(finished, 2,
                       {fmt::format("{}: {}", name, what), "a scene: .toml", "a model: .gltf"});
        EXPECT_THAT(finished.err, Not(HasSubstr(name + ":1:")));
    }
}

TEST(AScene, OfAnyNameOpensAndHasItsErrorsPlaced) {
    const Scratch folder;
    EXPECT_EQ(diorama({"check", folder.write("scene.txt", entry("box"))}).status, 0);
    expect_failure(diorama({"check", folder.write("scene.txt", entry("box", "oops"))}), 2,
                   {"scene.txt:4:"});
}

TEST(AScene, WithoutEntriesGetsAWarning) {
    expect_failure(run_on_scene("check", "[camera]\nfov = 30"), 0,
                   {"warning: ", "no [[plugin]] entries"});
}

TEST(Suggestions, AreOnlyOfNearNames) {
    const Finished far = run_on_scene("render", entry("box"), {"--layer", "nope"});
    expect_failure(far, 2, {"--layer: cannot be \"nope\"; choose from: color, depth, normal, id"});
    expect_failure(run_on_scene("render", entry("box"), {"--layer", "normals"}), 2,
                   {"did you mean \"normal\"?"});
    const Finished unknown = diorama({"plugins", "beacon"}, {"DIORAMA_PLUGIN_PATH="});
    expect_failure(unknown, 2, {"there is no plugin \"beacon\"; choose from: "});
}

TEST(CheckShaders, FindsWhatCheckAloneCannot) {
    const Scratch folder;
    folder.write("tint.glsl", effect("oops"));
    const std::string scene = folder.write("scene.toml", entry("tint") + entry("box"));
    EXPECT_EQ(diorama({"check", scene}).status, 0);
    expect_failure(diorama({"check", scene, "--shaders"}), 2, {"tint.glsl:5: "});
    // Also in a program that the first frame does not use.
    folder.write("scene.toml", "[passes]\ndisable = 'tint'" + entry("tint"));
    expect_failure(diorama({"check", scene, "--shaders"}), 2, {"tint.glsl:5: "});
    EXPECT_EQ(diorama({"check", "archipelago", "--shaders", "--quality=low"}).status, 0);
}

TEST(AnOpenGlError, OnAGpuEndsARenderWithTheWayToFindItsPlugin) {
    const Scratch folder;
    Words command{"render", folder.write("scene.toml", entry("rogue", "fault = 'gl_error'")), "-o",
                  folder / "a.png", "--size=8x8"};
    const Words as_a_user{"DIORAMA_DEBUG_GL=0", "DIORAMA_RENDERER=gpu"};
    expect_failure(diorama(command, as_a_user), 1, {"OpenGL error", "--debug-gl names the plugin"});
    command.emplace_back("--debug-gl");
    expect_failure(diorama(command, as_a_user), 1, {"plugin \"rogue\" failed", "OpenGL error"});
}

TEST(Render, SaysWhatALongStartIsBusyWith) {
    const Scratch folder;
    const std::string scene =
        folder.write("scene.toml", entry("gate", "until = '" + folder / "open" + "'"));
    Process terminal({"script", "-qefc",
                      fmt::format("'{}' render '{}' --size 8x8 -o '{}'", diorama_executable(),
                                  scene, folder / "a.png"),
                      "/dev/null"});
    while (terminal.is_running() && terminal.out().find("loading gate") == std::string::npos)
        std::this_thread::sleep_for(std::chrono::milliseconds(20));
    folder.write("open", "");
    const Finished finished = terminal.wait();
    EXPECT_EQ(finished.status, 0);
    EXPECT_THAT(finished.out, testing::ContainsRegex("starting, [0-9]+ s: loading gate"));
}

} // namespace
} // namespace dio::test
