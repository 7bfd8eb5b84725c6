#include "core/base/words.hpp"
#include "core/shaders/compiler_log.hpp"
#include "support/files.hpp"

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

namespace dio {
namespace {

struct ShaderFolder {
    test::Scratch folder;
    ShaderScope scope{"a", {folder.path()}};
    ShaderFiles files{folder.path()};

    ComposedShader compose_main(const std::string& text) {
        return compose({folder.write("main.frag", text), &scope}, files);
    }
};

size_t occurrences(const std::string& text, const std::string& part) {
    return (text.size() - replace_all(text, part, "").size()) / part.size();
}

RC_GTEST_PROP(Composer, KnowsTheFileAndLineOfEveryLineThroughAnyIncludes, ()) {
    ShaderFolder shaders;
    constexpr int count = 4;
    for (int file = 0; file < count; ++file) {
        std::string text;
        int line = 0;
        for (const int pick :
             *rc::gen::resize(10, rc::gen::container<std::vector<int>>(
                                      rc::gen::resize(100, rc::gen::inRange(0, 2 * count))))) {
            ++line;
            text += pick < count ? "#include \"" + std::to_string(pick) + "\"\r\n"
                                 : "at " + std::to_string(file) + ":" + std::to_string(line) + "\n";
        }
        shaders.folder.write(std::to_string(file), text);
    }
    const ComposedShader shader = shaders.compose_main("#include \"0\"");
    const std::vector<std::string_view> lines = split_lines(shader.text);
    RC_ASSERT(lines.size() == shader.origins.size());
    for (size_t index = 0; index < lines.size(); ++index) {
        if (!lines[index].starts_with("at ")) continue;
        const auto& origin = shader.origins[index];
        RC_ASSERT(std::string(lines[index]) == "at " +
                                                   shader.files[origin.file].filename().string() +
                                                   ":" + std::to_string(origin.line));
        RC_ASSERT(std::ranges::count(lines, lines[index]) == 1);
    }
}

TEST(Composer, RepeatsAnIncludeThatAConditionalMayHaveHiddenButNotOneInAComment) {
    ShaderFolder shaders;
    shaders.folder.write("part", "BODY");
    const std::string include = "#include \"part\"\n";
    const ComposedShader shader = shaders.compose_main("/*\n#include \"gone\"\n*/\n#if 0\n" +
                                                       include + "#endif\n" + include + include);
    EXPECT_EQ(occurrences(shader.text, "BODY"), 2U);
}

TEST(Composer, GivesEachInstanceItsOwnNames) {
    ShaderFolder shaders;
    EXPECT_THAT(shaders.compose_main("self_x + myself_x").text,
                testing::HasSubstr(shaders.scope.prefix + "x + myself_x"));
    EXPECT_NE(shaders.scope.prefix, ShaderScope("b", {}).prefix);
}

TEST(Composer, RefusesAMissingIncludeAndEndlessNesting) {
    ShaderFolder shaders;
    for (int depth = 0; depth < 40; ++depth)
        shaders.folder.write(std::to_string(depth),
                             "#include \"" + std::to_string(depth + 1) + "\"");
    EXPECT_THAT([&] { shaders.compose_main("#include \"0\""); },
                testing::ThrowsMessage<ShaderError>(testing::HasSubstr("more than 32 deep")));
    EXPECT_THAT([] { ShaderFolder().compose_main("\n#include \"mian.frag\""); },
                testing::ThrowsMessage<ShaderError>(
                    testing::ContainsRegex("main.frag:2: .*did you mean \"main.frag\"")));
}

TEST(CompilerLog, OfEachVendorIsGivenTheRealFileAndLine) {
    ShaderFolder shaders;
    shaders.folder.write("part", "\nFAULT");
    const ComposedShader shader = shaders.compose_main("\n\n#include \"part\"");
    const std::vector<std::string_view> lines = split_lines(shader.text);
    const std::string line = std::to_string(std::ranges::find(lines, "FAULT") - lines.begin() + 1);
    for (const std::string& log :
         {"0:" + line + "(5): error: oops", "0(" + line + ") : error: oops",
          "ERROR: 0:" + line + ": error: oops"})
        EXPECT_EQ(translate_log(log, shader).what(), shaders.folder / "part:2: error: oops");
}

} // namespace
} // namespace dio
