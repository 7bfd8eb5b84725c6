#include "support/edits.hpp"
#include "support/render.hpp"

#include <gmock/gmock.h>

namespace dio::test {
namespace {

using testing::HasSubstr;

const std::string wall = Camera{}.toml() + "[[plugin]]\nname = 'box'\n[[plugin.box]]\n"
                                           "position = [0, 0, -8]\nsize = [100, 100, 2]\n";

class ShaderPlugin : public testing::Test {
protected:
    std::string save(const std::string& glsl, const std::string& values, const std::string& rest) {
        folder.write("mine.glsl", glsl);
        return folder.write("scene.toml", rest + "[[plugin]]\nname = 'mine'\n" + values);
    }
    glm::vec3 color_of(const std::string& glsl, const std::string& values = "",
                       const std::string& rest = "") {
        return render_file(save(glsl, values, rest), shot).center();
    }
    std::string complaint(const std::string& glsl, const std::string& values = "") {
        const Finished finished = diorama({"check", save(glsl, values, "")});
        EXPECT_EQ(finished.status, 2);
        return finished.err;
    }

    Scratch folder;
    Shot shot{.size = {16, 16}};
};

TEST_F(ShaderPlugin, AnEffectReadsColourDepthAndTime) {
    shot.time = 2;
    const float plain = render(wall, shot).center().r;
    const glm::vec3 seen = color_of(effect("vec3(color.r, dio_depth_at(uv), dio_time)"), "", wall);
    EXPECT_LT(gap(seen, {plain, 7, 2}), 0.01);
}

TEST_F(ShaderPlugin, NumbersOfEveryTypeArriveWithoutBeingDeclared) {
    const std::string glsl =
        effect("self_tint + self_shift + vec3(self_pair.y + self_gain, self_count, "
               "self_on && self_mode == self_mode_hard ? 8 : 0)",
               "tint = '#ff0000'\nshift = [0, 0, 0.5]\npair = [1, 2]\ngain = 0.25\non = false\n"
               "count = { type = 'int', default = 3 }\nmode = { choices = ['soft', 'hard'] }");
    EXPECT_EQ(color_of(glsl), glm::vec3(3.25, 3, 0.5));
    EXPECT_EQ(color_of(glsl, "gain = 1\ncount = 5\non = true\nmode = 'hard'"),
              glm::vec3(4, 5, 8.5));
}

TEST_F(ShaderPlugin, ListsStringsAndOptionalValuesArrive) {
    const std::string glsl =
        effect("vec3(self_spot_count * self_spot_at[1].y, self_word[self_word_count - 1], "
               "self_limit_is_set ? 1 : 2)",
               "spot = { range = [0, 4], fields = { at = [0, 7] } }\nword = 'hA'\n"
               "limit = { optional = true }");
    EXPECT_EQ(color_of(glsl, "spot = [{ at = [1, 2] }, {}]"), glm::vec3(14, 'A', 2));
    EXPECT_EQ(color_of(glsl, "word = 'B'\nlimit = 0"), glm::vec3(0, 'B', 1));
}

TEST_F(ShaderPlugin, APathIsATexture) {
    write_png(folder / "green.png", paint({2, 2}, [](glm::ivec2) { return glm::vec3(0, 1, 0); }));
    const std::string glsl = effect("self_image_is_set ? texture(self_image, uv).rgb : vec3(3)",
                                    "image = { type = 'path' }");
    EXPECT_EQ(color_of(glsl), glm::vec3(3));
    EXPECT_EQ(color_of(glsl, "image = 'green.png'"), glm::vec3(0, 1, 0));
    EXPECT_THAT(complaint(glsl, "image = 'mine.glsl'"), HasSubstr("mine.glsl"));
}

TEST_F(ShaderPlugin, ParametersAreAnimatedAndEachInstanceHasItsOwn) {
    shot.time = 1;
    const glm::vec3 seen = color_of(
        effect("vec3(self_gain, color.r, 0)", "gain = 0"),
        "[[track]]\ntarget = 'mine.gain'\nkeys = [{at = 0, value = 0}, {at = 2, value = 4}]",
        "[[plugin]]\nname = 'mine'\nid = 'first'\ngain = 5\n");
    EXPECT_EQ(seen, glm::vec3(2, 5, 0));
}

TEST_F(ShaderPlugin, HooksAndAnEffectShareAFile) {
    const std::string glsl = effect("color + self_glow", "glow = [0, 0, 1]") + R"(
        // void self_wind(inout vec3 velocity, vec3 position)
        void self_surface(inout DioSurface surface) {
            surface.albedo = vec3(0.0);
            surface.emission = self_glow;
        }
        void self_air(inout DioAir air, DioRay ray) { dio_add_air(air, vec3(0.5), vec3(0.0)); })";
    EXPECT_EQ(color_of(glsl, "", wall), glm::vec3(0, 0, 1.5));
}

TEST_F(ShaderPlugin, AnOcclusionHookSharesAFileWithAnEffect) {
    const std::string hook = "void self_occlusion(inout float open, DioSurface s) { open = 0.0; }";
    EXPECT_LT(color_of(effect("color") + hook, "", wall).b,
              color_of(effect("color"), "", wall).b - 0.05);
}

TEST_F(ShaderPlugin, HooksIntoThePointOfAnotherPlugin) {
    folder.write("other.glsl",
                 "/* diorama */\n#pragma hook paint(inout vec3 color)\n"
                 "vec3 self_effect(vec3 c, vec2 uv) { dio_hook_paint(c); return c; }");
    EXPECT_EQ(color_of("/* diorama */\nvoid self_paint(inout vec3 color) { color = vec3(6); }", "",
                       "[[plugin]]\nname = 'other'\n"),
              glm::vec3(6));
}

TEST_F(ShaderPlugin, TheDisplayStageFollowsEncoding) {
    shot.format = "png";
    const glm::vec3 seen = color_of("/* diorama\nstage = 'display' */\n"
                                    "vec3 self_effect(vec3 c, vec2 uv) { return vec3(0.2); }");
    EXPECT_LT(gap(seen, glm::vec3(0.2f)), 0.003);
}

TEST_F(ShaderPlugin, TonemapAndDisplayHooksCompileAndReadTheDepth) {
    shot.format = "png";
    const glm::vec3 seen = color_of(R"(/* diorama */
        void self_tonemap(inout vec3 color, vec2 uv) { color = vec3(0.0, 0.0, 1.0); }
        void self_display(inout vec3 color, vec2 uv) { color.r = dio_depth_at(uv) / 10.0; })",
                                    "", wall);
    EXPECT_LT(gap(seen, {0.7f, 0, 1}), 0.003);
}

TEST_F(ShaderPlugin, MistakesAreNamedWithTheirPlace) {
    const auto header = [&](const char* params) { return complaint(effect("color", params)); };
    EXPECT_THAT(header("a = { defualt = 1 }"), HasSubstr("mine.glsl:3:7: a has no key \"defualt\"; "
                                                         "did you mean \"default\"?"));
    EXPECT_THAT(header("a = { default = 2, range = [0, 1] }"), HasSubstr("outside its range"));
    EXPECT_THAT(header("a = { range = [1, 0] }"), HasSubstr("backwards"));
    EXPECT_THAT(header("enabled = true"), HasSubstr("choose another name"));
    EXPECT_THAT(header("a = { fields = { b = 1 } }"), HasSubstr("a range of lengths"));
    EXPECT_THAT(header("Gain = 1"), HasSubstr("lower-case letters"));
    EXPECT_THAT(header("a = { cyclic = true }"), HasSubstr("needs a range"));
    EXPECT_THAT(header("a = .5"), HasSubstr("mine.glsl:3:"));
    EXPECT_THAT(complaint(effect("color", "a = { range = [0, 1] }"), "a = 2"),
                HasSubstr("scene.toml:3:1: mine.a is 2, outside its range"));
    EXPECT_THAT(complaint("vec3 self_effect();"), HasSubstr("starts with a comment"));
    EXPECT_THAT(complaint("/* diorama */ void main() {}"), HasSubstr("define vec3 self_effect"));
}

TEST_F(ShaderPlugin, AMisspeltHookIsWarnedOf) {
    const std::string scene =
        save("/* diorama */\nvoid self_surfase(inout DioSurface s) {}", "", "");
    EXPECT_THAT(diorama({"check", scene}).err, HasSubstr("did you mean \"surface\"?"));
}

TEST_F(ShaderPlugin, ACompileErrorNamesTheLine) {
    const Finished finished =
        diorama({"render", save(effect("self_nothing"), "", ""), "-o", folder / "picture.png"});
    EXPECT_EQ(finished.status, 1);
    EXPECT_THAT(finished.err, HasSubstr("mine.glsl:5: "));
    EXPECT_THAT(finished.err, HasSubstr("self_nothing"));
}

TEST_F(ShaderPlugin, ALibraryBesideTheSceneIsNeverLoaded) {
    folder.write("lurker.so", beacon_build('r'));
    const std::string scene = folder.write("scene.toml", "[[plugin]]\nname = 'lurker'");
    EXPECT_THAT(diorama({"check", scene}).err, HasSubstr("there is no plugin \"lurker\""));
    EXPECT_EQ(diorama({"check", scene, "--plugin-path", folder.path()}).status, 0);
}

TEST_F(ShaderPlugin, OneBesideTheSceneHidesAnInstalledOneButAnIncludeDoesNot) {
    const std::string scene = folder.write("scene.toml", "[[plugin]]\nname = 'vignette'");
    folder.write("vignette.glsl", "float helper() { return 1.0; }");
    EXPECT_LT(render_file(scene, shot).center().r, 4);
    folder.write("vignette.glsl", effect("vec3(4)"));
    EXPECT_EQ(render_file(scene, shot).center().r, 4);
}

TEST(Vignette, DarkensTheCornersAndLeavesTheMiddle) {
    const Picture plain = render("");
    const Picture shaded = render("[[plugin]]\nname = 'vignette'\nstrength = 0.5");
    EXPECT_EQ(shaded.center(), plain.center());
    EXPECT_NEAR(shaded.at({0, 0}).b / plain.at({0, 0}).b, 0.5, 0.01);
}

} // namespace
} // namespace dio::test
