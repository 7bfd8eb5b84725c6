// What a wrong scene or command line is told, and the scenes that only look wrong.
#include "support/scene_text.hpp"

namespace dio::test {
namespace {

void expect_rejected(const std::string& scene, const Words& parts, const Words& arguments = {}) {
    SCOPED_TRACE(scene);
    expect_failure(run_on_scene("check", scene, arguments), 2, parts);
}

TEST(BadScene, AllOfItsErrorsAreReportedAtOnceWithPlaceCauseAndNearestName) {
    const std::string scene = "[camra]\n"
                              "[[plugin]]\n"
                              "name = 'echo'\n"
                              "levle = 1\n"
                              "count = 11\n"
                              "flag = 'yes'\n"
                              "mood = 'stromy'\n"
                              "file = 'scen.toml'\n"
                              "[[plugin]]\n"
                              "name = 'wahs'\n";
    for (const char* command : {"check", "passes", "render", "run", "bench"})
        expect_failure(run_on_scene(command, scene), 2,
                       {R"(scene.toml:1:2: a scene has no key "camra"; did you mean "camera"?)",
                        R"(scene.toml:4:1: echo has no parameter "levle"; did you mean "level"?)",
                        "scene.toml:5:1: echo.count is 11, outside its range of 0 to 10",
                        R"(scene.toml:6:1: echo.flag must be true or false, not the string "yes")",
                        R"(scene.toml:7:1: echo.mood cannot be "stromy"; did you mean "stormy"?)",
                        "scene.toml:8:1: echo.file names nothing", R"(did you mean "scene.toml"?)",
                        R"(scene.toml:10:1: there is no plugin "wahs"; did you mean "wash"?)"});
}

TEST(BadScene, ValuesOfTheWrongShapeSayWhatWasWanted) {
    expect_rejected(
        entry("echo", "count = 1.5\npair = [1]\ntint = 'red'\nitem = [{ lable = 'x' }]"),
        {"must be a whole number", "an array of 2 numbers", "\"#rrggbb\" or three linear numbers",
         "echo.item needs \"weight\"", "did you mean \"label\"?"});
    expect_rejected(entry("echo", "item = [{weight=1}, {weight=1}, {weight=1}, {weight=1}]"),
                    {"has 4 entries"});
    expect_rejected("[camera]\nposition = [1, 2, 3]\nlook_at = [1, 2, 3]",
                    {"the camera's own position"});
}

TEST(BadScene, CommonSlipsAreToldHowToMendThem) {
    expect_rejected(entry("echo", R"(file = "C:\Users\me\sky.png")"),
                    {"scene.toml:4:", "'single quotes'"});
    expect_rejected(entry("echo", R"(file = "maps\new\terrain.png")"),
                    {"scene.toml:4:", "'single quotes'"});
    expect_rejected("[plugin]\nname = 'echo'", {"scene.toml:1:", "write [[plugin]]"});
    expect_rejected("[plugin]\nname = 'echo'\n[plugin]\nname = 'wash'",
                    {"scene.toml:3:", "[[plugin]]"});
    expect_rejected(entry("echo", "level = 1,5"), {"scene.toml:4:", "1.5, not 1,5"});
    expect_rejected(entry("echo", "point = [1,5, 2, 3]"), {"scene.toml:4:", "1.5, not 1,5"});
    expect_rejected(entry("echo", "mood = calm"), {"scene.toml:4:", "a string goes in quotes"});
    expect_rejected(entry("echo", "level\u00A0= 1"), {"scene.toml:4:", "no-break space"});
    expect_rejected(entry("echo", "level = nan"), {"scene.toml:4:", "write a finite number"});
    expect_rejected(entry("echo", "tint = #ff0000"), {"scene.toml:4:", "in quotes"});
    expect_rejected(entry("echo") + entry("echo"),
                    {"scene.toml:6:", "taken by the entry on line 2", "id = \"echo2\""});
    expect_rejected("extends = 'scene.toml'",
                    {"scene.toml:1:1", "in a loop", "remove one `extends`"});
    expect_rejected("extends = 'archipelgo'", {"scene.toml:1:1", "did you mean \"archipelago\"?"});
}

TEST(BadScene, KeysTracksAndPassesAreCheckedToo) {
    expect_rejected(entry("echo") + R"(
        [passes]
        disable = ["echo.opaqeu"]
        [keys]
        lfet = { toggle = "echo.flag" }
        a = { change = "echo.levl", per_second = 1 }
        b = { set = "echo.level" }
        [[track]]
        target = "echo.level"
        keys = [{ at = 2, value = 0 }, { at = 1, value = 1 }]
        [[track]]
        target = "echo.word"
        keys = [{ at = 0, value = "a" }])",
                    {"did you mean \"echo.opaque\"?", "did you mean \"left\"?",
                     "did you mean \"level\"?", "keys.b needs \"value\"", "in order of time",
                     "is a string, which keys and tracks cannot change"});
}

TEST(BadScene, CannotPointAtALibrary) {
    expect_rejected(entry((build_dir() / "tests/plugins/wash").string()), {"there is no plugin"});
}

TEST(BadScene, AFileThatAPluginCannotReadIsBlamedAtItsKey) {
    for (const char* command : {"check", "render"})
        expect_failure(
            run_on_scene(command, entry("echo", "file = 'scene.toml'")), 2,
            {"scene.toml:4:1: ", "is no image that a reader knows", "(plugin \"echo\")"});
}

TEST(BadScene, PastALimitIsRefused) {
    const Scratch folder;
    for (int depth = 0; depth < 20; ++depth)
        folder.write(std::to_string(depth) + ".toml",
                     "extends = '" + std::to_string(depth + 1) + ".toml'");
    expect_failure(diorama({"check", folder / "0.toml"}), 2, {"more than 16 deep"});

    std::filesystem::resize_file(folder.write("huge.toml", ""), size_t{1} << 33);
    expect_failure(diorama({"check", folder / "huge.toml"}), 2, {"over the limit of 16 MiB"});
}

TEST(BadCommandLine, Exits2AndSaysWhy) {
    expect_failure(diorama({"rendr"}), 2, {"did you mean \"render\"?"});
    expect_failure(diorama({"check"}), 2, {"SCENE"});
    expect_failure(diorama({"check", "nowhere.toml"}), 2, {"nowhere.toml"});
    expect_failure(diorama({"plugins", "wahs"}), 2, {"did you mean \"wash\"?"});
    expect_rejected(entry("echo"), {"--set eco.level=1: ", "did you mean \"echo\"?"},
                    {"--set", "eco.level=1"});
    expect_rejected(entry("echo"), {"--set echo.level=high: ", "must be a number"},
                    {"--set", "echo.level=high"});
    expect_rejected(entry("echo"), {"ID.KEY=VALUE"}, {"--set", "echo.level"});
    expect_rejected("", {"--quality"}, {"--quality", "best"});
    expect_rejected("", {"--plugin-path"}, {"--plugin-path", "/no/such/folder"});
}

TEST(CommandLine, HelpHasExamplesAndVersionNamesTheAbi) {
    EXPECT_THAT(diorama({"--help"}).out, testing::HasSubstr("Examples:\n  diorama"));
    EXPECT_THAT(diorama({"render", "--help"}).out, testing::HasSubstr("diorama render "));
    EXPECT_THAT(diorama({"--version"}).out,
                testing::MatchesRegex("diorama [0-9.]+ \\(plugin ABI 2\\)\n"));
}

TEST(CommandLine, PluginsDescribesParametersAndPasses) {
    const std::string out = diorama({"plugins", "echo"}).out;
    for (const char* part :
         {"level = 0.5  (float: -100 to 100 m)", "mood = \"calm\"  (enum: calm, stormy)",
          "weight  (float; required)", "echo.opaque"})
        EXPECT_THAT(out, testing::HasSubstr(part));
}

TEST(CommandLine, AnOldDriverIsNamedWithTheWayOut) {
    const Scratch folder;
    expect_failure(diorama({"render", folder.write("empty.toml", ""), "-o", folder / "a.png"},
                           {"MESA_GL_VERSION_OVERRIDE=3.3", "LIBGL_ALWAYS_SOFTWARE=1"}),
                   1, {"needs OpenGL 4.5", "found OpenGL 3.3", "LIBGL_ALWAYS_SOFTWARE=1"});
}

TEST(SceneFile, ReadsTheSameAsEditorsSaveItAndInAnyLocale) {
    const std::string text =
        "[[plugin]]\r\nname = 'echo'\r\nlevel = 1.5\r\nfile = 'bilder\\\xFC.png'\r\n"; // Latin-1
    std::string utf8;
    std::string utf16 = "\xFF\xFE";
    for (const char byte : text) {
        utf8 += byte == '\xFC' ? "ü" : std::string(1, byte);
        utf16 += {byte, '\0'};
    }
    const Scratch folder;
    folder.write("größe/bilder/ü.png", "P2 1 1 255 7");
    for (const std::string& bytes : {text, utf8, "\xEF\xBB\xBF" + utf8, utf16}) {
        const Finished finished = diorama({"render", folder.write("größe/szene.toml", bytes), "-o",
                                           folder / "a.png", "--size=8x8"},
                                          {"LC_ALL=de_DE.UTF-8"});
        EXPECT_THAT(finished.out, testing::HasSubstr("level=1.5 ")) << finished.err;
        EXPECT_THAT(finished.out, testing::HasSubstr("file=" + folder / "größe/bilder/ü.png"));
    }
}

TEST(SceneFile, ExtendsAnotherByIdWithPathsRelativeToTheFileThatHoldsThem) {
    const Scratch folder;
    folder.write("base/grey.pgm", "P2 1 1 255 7");
    folder.write("base/base.toml",
                 "seed = 5" + entry("echo", "id = 'a'\ncount = 1\nlevel = 9\nfile = 'grey.pgm'"));
    const std::string child =
        folder.write("child.toml", "extends = 'base/base.toml'" + entry("echo") +
                                       "[[plugin]]\nid = 'a'\ncount = 2");
    const Finished finished = diorama({"render", child, "-o", folder / "a.png", "--size=8x8"});
    EXPECT_THAT(finished.out,
                testing::ContainsRegex("^a: flag=0 count=2 level=9 .*file=[^ ]*/base/grey.pgm .*"
                                       "seed=5.*echo: flag=0 count=3"))
        << finished.err;
}

} // namespace
} // namespace dio::test
