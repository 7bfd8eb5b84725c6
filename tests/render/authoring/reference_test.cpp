#include "shell.hpp"
#include "support/edits.hpp"

#include <gmock/gmock.h>

#include <regex>

namespace dio::test {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;

TEST(ParameterReference, IsUpToDate) {
    const Finished finished = diorama({"plugins", "--markdown"});
    ASSERT_EQ(finished.status, 0) << finished.err;
    EXPECT_TRUE(finished.out == read_file(source_dir() / "docs/parameters.md"))
        << "run: build/bin/diorama plugins --markdown > docs/parameters.md";
}

TEST(ParameterReference, ServesAnOutsidePluginToo) {
    const Scratch folder;
    const std::string file = folder.write(
        "mine.glsl",
        effect("color", "a = { default = 2, range = [1, 3], unit = 'm', help = 'Far' }"));
    EXPECT_THAT(diorama({"plugins", file, "--markdown"}).out,
                HasSubstr("| `a` | float | `2` | 1 to 3 m | Far |"));
}

TEST(ParameterReference, ServesATableOfTheHostsToo) {
    EXPECT_THAT(diorama({"plugins", "camera", "--markdown"}).out, HasSubstr("| `fov` | float |"));
}

TEST(AbiReference, HasEveryHookPointAndLibraryFile) {
    const std::string reference = read_file(source_dir() / "docs/abi.md");
    const std::regex point("\n#pragma hook ([^\n]*)");
    for (const char* folder : {"shaders/diorama", "shaders/host"})
        for (const auto& entry : fs::directory_iterator(source_dir() / folder)) {
            if (entry.is_directory()) continue;
            const std::string text = read_file(entry);
            for (std::sregex_iterator at(text.begin(), text.end(), point), end; at != end; ++at)
                EXPECT_NE(reference.find(at->str(1)), std::string::npos) << at->str(1);
            if (entry.path().extension() != ".glsl") continue;
            EXPECT_NE(reference.find(entry.path().filename()), std::string::npos) << entry;
        }
}

/// What a standard validator, given the schema, finds wrong with some scenes.
std::string schema_errors(const Words& scenes) {
    const Scratch folder;
    std::string command = "diorama plugins --schema > schema.json; /usr/bin/python3 -c '"
                          R"(
import json, jsonschema, sys, tomllib
schema = json.load(open("schema.json"))
jsonschema.Draft7Validator.check_schema(schema)
for scene in sys.argv[1:]:
    for error in jsonschema.Draft7Validator(schema).iter_errors(tomllib.load(open(scene, "rb"))):
        print(scene, error.message)
')";
    for (const std::string& scene : scenes)
        command += " '" + scene + "'";
    return shell(command, folder.path());
}

TEST(Schema, AcceptsTheBundledScenes) {
    Words scenes{source_dir() / "plugin_api/templates/native/scene.toml"};
    for (const auto& entry : fs::directory_iterator(source_dir() / "config"))
        if (entry.path().extension() == ".toml") scenes.push_back(entry.path());
    EXPECT_EQ(schema_errors(scenes), "");
}

TEST(Schema, RejectsWhatTheHostRejects) {
    const Scratch folder;
    const std::string errors = schema_errors({folder.write("scene.toml", R"(
        quality = "best"
        camera = { fov = 500, position = [1, 2] }
        plugin = [{ name = "water", levle = 1 }, { name = "models", object = [{}] },
                  { name = "mirror", color = "red" }])")});
    for (const char* mistake : {"'best'", "500", "[1, 2]", "'levle'", "'file'", "'red'"})
        EXPECT_THAT(errors, HasSubstr(mistake));
}

} // namespace
} // namespace dio::test
