// What one GLSL file can do beyond a filter.
#include "workshop.hpp"

#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>

namespace dio::test {
namespace {

using testing::HasSubstr;

TEST_F(Workshop, DerivativesCompileBesideAHookThatRunsInAVertexShader) {
    plugin(
        "",
        effect_of("vec3(fwidth(uv.x), gl_FragCoord.x, dio_screen_uv().y)") +
            "void self_wind(inout vec3 velocity, vec3 position) { velocity += dFdx(position); }");
    EXPECT_LT(gap(seen(entry("grass", "distance = 20")).at({3, 0}), {1 / 32.0, 3.5, 31.5 / 32}),
              1e-3);
}

TEST_F(Workshop, AUniformThatNothingSetsIsNamedWithTheNearest) {
    plugin(
        "params.height = 1",
        "uniform float self_heigth, dio_tiem, speed;\nuniform float self_meant = 2.0;\nuniform "
        "sampler2D self_paper;\n" +
            effect_of("texture(self_paper, uv).rgb + self_heigth + dio_tiem + speed + self_meant"));
    const Finished finished = outcome();
    expect_failure(finished, 0,
                   {"\"self_heigth\"", "did you mean \"self_height\"", "did you mean \"dio_time\"",
                    "\"speed\"", "\"self_paper\""});
    EXPECT_THAT(finished.err, testing::Not(HasSubstr("self_meant")));
}

TEST_F(Workshop, TwoHookFilesKeepTheirNamesApart) {
    const auto adding = [](const char* amount, const char* channel) {
        return fmt::format("#define SCALE {0}\nstruct Pair {{ float first; }};\nconst float offset "
                           "= {0}, spare[2] = float[](1.0, 2.0);\n"
                           "float hash(Pair pair) {{ return pair.first * SCALE + offset; }}\n"
                           "void self_surface(inout DioSurface surface) {{ surface.albedo *= 0.0; "
                           "surface.emission.{1} = hash(Pair(spare[1])); }}\n",
                           amount, channel);
    };
    plugin("", adding("1.0", "r"));
    plugin("", adding("2.0", "g"), "yours");
    EXPECT_LT(gap(seen(two_boxes).center(), {3, 6, 0}), 0.02);
}

TEST_F(Workshop, AHookKnowsItsObjectAndItsNormalReachesTheLayer) {
    plugin("", "void self_surface(inout DioSurface surface) { surface.emission.b = "
               "float(surface.object + 1u); surface.normal = vec3(0, 1, 0); }");
    const Picture picture = seen(two_boxes);
    EXPECT_NEAR(picture.at({8, 16}).b, 1, 0.01);
    EXPECT_NEAR(picture.at({24, 16}).b, 2, 0.01);
    EXPECT_EQ(seen(two_boxes, "normal").center(), glm::vec3(0, 1, 0));
}

TEST_F(Workshop, APixelTellsItsSurface) {
    plugin(
        "params.part = 0",
        "vec3 self_effect(vec3 color, vec2 uv) { DioPixel it = dio_pixel_at(uv); return self_part "
        "== 0.0 ? it.albedo + it.normal : vec3(it.roughness, it.instance, it.object + it.kind); }");
    EXPECT_LT(gap(seen(two_boxes).at({8, 16}), {1, 0, 1}), 0.01);
    set("mine.part=1");
    const Picture picture = seen(two_boxes + entry("water", "level = -3.2"));
    EXPECT_LT(gap(picture.at({8, 16}), {0.25, 1, 0}), 0.01);
    EXPECT_LT(gap(picture.at({24, 16}), {1, 1, 1}), 0.01);
    EXPECT_EQ(picture.at({16, 0}).g, 0);
    EXPECT_EQ(picture.at({16, 31}).g, 2) << "the water";
}

TEST_F(Workshop, APixelTellsItsMotion) {
    plugin("", effect_of("vec3(-100.0 * dio_pixel_at(uv).motion.x)"));
    const Picture frame = film(two_boxes + glide("camera.position", {0, 0, 0}, {-3, 0, 0}) +
                                   glide("camera.look_at", {0, 0, -1}, {-3, 0, 0}),
                               3, 3, shot)[0];
    EXPECT_NEAR(frame.center().r, 100 * 0.1 / (14 * std::tan(glm::radians(30.0))), 0.01);
}

TEST_F(Workshop, BuffersHaveTheirSizesAndCanBeLayers) {
    plugin("params.part = 4\n[buffers]\nsmall = { size = ['view_width / part', 3], format = "
           "'rgba32f' }\nextra = { layer = true }",
           "vec4 self_draw_small(vec2 uv) { return vec4(dio_target_size, 100000.0, 0.0); }\nvec4 "
           "self_draw_extra(vec2 uv) { return vec4(-uv.y); }\n" +
               effect_of("texture(self_small, uv).rgb * vec3(1, 1, 1e-5)"));
    EXPECT_LT(gap(seen().center(), {8, 3, 1}), 0.01);
    EXPECT_EQ(seen("", "mine.small").center(), glm::vec3(8, 3, 100000));
    EXPECT_NEAR(seen("", "extra").at({0, 0}).r, -31.5 / 32, 1e-3);
    shot.arguments.insert(shot.arguments.end(), {"--layer", "extr"});
    expect_failure(outcome(), 2, {"--layer", "mine.extra"});
}

TEST_F(Workshop, ABufferLastsAndARangeHasTheSameFrames) {
    plugin("buffers.past.history = 2", "vec4 self_draw_past(vec2 uv) { return vec4(dio_time, "
                                       "texture(self_past, uv).r, 0, 0); }\n" +
                                           effect_of("30.0 * texture(self_past, uv).rgb"));
    const std::vector<Picture> frames = film("", 0, 40, shot);
    EXPECT_LT(gap(frames[33].center(), {33, 32, 0}), 0.05);
    EXPECT_EQ(film("", 33, 33, shot)[0], frames[33]);
}

TEST_F(Workshop, AShapeIsInEveryLayerAndCastsAShadow) {
    plugin("shape = { position = [0, 3, 0], on = 'land' }",
           "float self_distance(vec3 point) { return length(point) - 1.0; }\n"
           "void self_material(inout DioSurface surface, vec3 point) { surface.albedo = vec3(1, 0, "
           "0); }");
    const Camera camera{.position = {0, 3, 9}, .look_at = {0, 3, 0}};
    shot.size = {121, 121};
    const std::string scene =
        camera.toml() + entry("box", "box = [{ position = [0, -1, 0], size = [40, 2, 40] }]") +
        entry("steady_sun", "elevation = 89") + entry("shadows");
    EXPECT_NEAR(seen(scene, "depth").center().r, 8, 0.03);
    EXPECT_GT(seen(scene, "normal").center().z, 0.999);
    EXPECT_EQ(seen(scene, "id").center().r, 4);
    const Picture picture = seen(scene);
    EXPECT_LT(picture.at(camera.project({0, 0, 0}, shot.size)).g,
              0.5 * picture.at(camera.project({3, 0, 0}, shot.size)).g);
}

TEST_F(Workshop, AShapeBehindTheCameraShowsInAMirrorAndOneBehindTheMirrorDoesNot) {
    plugin("shape = { position = [0, 0, 4] }",
           "float self_distance(vec3 point) { return length(point) - 1.0; }\n"
           "void self_material(inout DioSurface surface, vec3 point) { surface.emission = vec3(9, "
           "0, 0); }");
    const std::string scene =
        Camera{}.toml() + entry("mirror", "position = [0, 0, -3]\nsize = [4, 4]");
    EXPECT_GT(seen(scene).center().r, 5);
    set("mine.position=[0,0,-4.2]");
    EXPECT_LT(seen(scene).center().r, 1);
}

TEST_F(Workshop, StateMovesAMeshWhoseMotionIsKnown) {
    plugin(
        "state = { count = 2, fields = { place = 'vec3' } }\nmesh = { vertices = 3, instances = 2 "
        "}",
        "void self_start(inout self_State it, int index) { it.place = vec3(0, 0, -5 - index); }\n"
        "void self_step(inout self_State it, int index, float seconds) { it.place.z -= 3.0 * "
        "seconds; it.place.x += 0.6 * seconds; }\n"
        "void self_vertex(inout DioVertex vertex) { vertex.position = "
        "dio_relative(self_state(vertex.instance).place) + vec3(mat3x2(-9, -9, 9, -9, 0, "
        "9)[vertex.index], 0) + vec3(0, dio_time, 0); }");
    shot.time = 1;
    shot.size = {33, 33};
    EXPECT_NEAR(seen(Camera{}.toml(), "depth").center().r, 8, 1e-3);
    const double pixels_a_metre = 16.5 / std::tan(glm::radians(30.0)) / 7.9;
    EXPECT_LT(gap(seen(Camera{}.toml(), "flow").center(),
                  {-0.02 * pixels_a_metre, pixels_a_metre / 30, 1}),
              0.003);
}

TEST_F(Workshop, StateGoesWithAHookInASceneWithShadows) {
    plugin(
        "state = { fields = { age = 'float' } }",
        "void self_start(inout self_State it, int index) {}\n"
        "void self_step(inout self_State it, int index, float seconds) { it.age += seconds * "
        "dio_wind(vec3(0)).x; }\n"
        "void self_surface(inout DioSurface surface) { surface.emission.b = self_state(0).age; }");
    shot.time = 1;
    EXPECT_NEAR(seen(two_boxes + entry("shadows")).center().b, 2, 0.01);
}

TEST_F(Workshop, ASkyIsSeenAndLights) {
    plugin("sky = true",
           "vec3 self_sky(vec3 direction) { return vec3(0, direction.y > 0.0 ? 2.0 : 0.0, 0); }");
    const Picture picture = seen(two_boxes + entry("steady_sun", "strength = 0"));
    EXPECT_EQ(picture.at({16, 0}), glm::vec3(0, 2, 0));
    EXPECT_NEAR(picture.at({24, 16}).g, 1, 0.1);
}

TEST_F(Workshop, TheGroundAndTheWaterHaveTheirHeightsNearAndFar) {
    plugin("", effect_of("dio_origin.y + vec3(dio_ground_height(vec3(3, 0, -20)), "
                         "dio_ground_height(vec3(0, 0, -400)), dio_water_height(vec3(0)))"));
    const std::string land = entry("terrain");
    const auto surveyed = [&](double x, double z) {
        const Camera above{.position = {x, 300, z}, .look_at = {x, 0, z}, .fov = 1};
        return 300 -
               render(above.toml() + land, {.size = {33, 33}, .quality = "high", .layer = "depth"})
                   .center()
                   .r;
    };
    const glm::vec3 heights =
        seen(Camera{.position = {0, 50, 0}}.toml() + land + entry("water", "level = 1.5")).center();
    EXPECT_NEAR(heights.r, surveyed(3, -20), 0.2);
    EXPECT_NEAR(heights.g, surveyed(0, -400), 2);
    EXPECT_NEAR(heights.b, 1.5, 1e-3);
}

TEST_F(Workshop, TheAirIsLitOnlyOutsideShadows) {
    plugin("", effect_of("vec3(dio_sunlight_at(vec3(0, -6, -8)).g, dio_sunlight_at(vec3(0, -6, "
                         "-14)).g, dio_pointer.x)"));
    const glm::vec3 light =
        seen(two_boxes + entry("steady_sun", "elevation = 89") + entry("shadows")).center();
    EXPECT_EQ(light.r, 0);
    EXPECT_GT(light.g, 0.5);
    EXPECT_EQ(light.b, 0.5);
}

TEST_F(Workshop, ParametersHaveFourNumbersAndTexturesMayBeDataOrVolumes) {
    write_png(folder / "slices.png",
              paint({4, 2}, [](glm::ivec2 at) { return glm::vec3(at.x < 2 ? 0.2f : 0.6f); }));
    plugin("[params]\nfour = [1, 2, 3, 4]\nveil = '#ff000033'\nflat = { texture = 'data', default "
           "= 'slices.png' }\ndeep = { texture = 'volume', default = 'slices.png' }",
           effect_of("vec3(self_four.w + self_veil.a, texelFetch(self_flat, ivec2(0), 0).r, "
                     "texelFetch(self_deep, ivec3(0, 1, 1), 0).r)"));
    EXPECT_LT(gap(seen().center(), {4.2, 0.2, 0.6}), 0.005);
    set("mine.four=[0,0,0,7]");
    set("mine.veil=#00ff00");
    EXPECT_EQ(seen().center().r, 8);
}

TEST_F(Workshop, AHeadersFaultsAreNamed) {
    for (const auto& [header, message] : std::vector<std::pair<std::string, std::string>>{
             {"buffers.a = {}", "needs the function vec4 self_draw_a"},
             {"buffers.a.size = ['cuont', 1]", "mine.glsl:2:"},
             {"mesh = {}", "needs `vertices`"},
             {"shape = 1", "must be a table"},
             {"state = { fields = { a = 'mat3' } }", "cannot be \"mat3\""},
             {"buffers.a.histroy = 1", "did you mean \"history\""}}) {
        plugin(header, effect_of("color"));
        expect_failure(outcome(), 2, {message});
    }
}

TEST_F(Workshop, GradeAppliesACubeTable) {
    shot.format = "png";
    plugin("", effect_of("vec3(1, 0.2140, 0)"));
    shot.arguments.insert(shot.arguments.end(), {"--with", "grade"});
    for (const char* key : {"temperature=0", "contrast=1", "saturation=1"})
        set(std::string("grade.") + key);
    // It takes red to green, green to blue, and blue to red.
    set("grade.table=" + folder.write("turn.cube",
                                      "TITLE \"turn\"\r\nLUT_3D_SIZE 2\r\n0 0 0\n0 1 0\n0 0 1\n0 1 "
                                      "1\n1 0 0\n1 1 0\n1 0 1\n1 1 1 # white\n"));
    EXPECT_LT(gap(seen().center(), {0, 1, 0.5}), 0.006);
    folder.write("turn.cube", "LUT_1D_SIZE 2\nDOMAIN_MAX 2 2 2\n0 0 0\n1 1 1\n");
    EXPECT_LT(gap(seen().center(), {0.5, 0.25, 0}), 0.006);
    folder.write("turn.cube", "LUT_3D_SIZE 2\n0 0 0\n0,5 1 0\n");
    expect_failure(outcome(), 2, {"line 3", "\"0,5\" is not a number"});
}

TEST_F(Workshop, TheLensBlursOnlyWhatIsOutOfFocusAndOutlineInksOnlyEdges) {
    shot.size = {200, 200};
    const Picture plain = seen(two_boxes);
    const auto change = [&](const std::string& added) {
        return share_differing(seen(two_boxes + added), plain, 0.03);
    };
    const auto mixed = [&](const char* keys) {
        return seen(two_boxes + entry("lens", keys)).count([](glm::vec3 color) {
            return color.b == 0 && std::min(color.r, color.g) > 0.02f;
        });
    };
    EXPECT_EQ(mixed("blur = 3"), 0);
    EXPECT_GT(mixed("blur = 3\nfocus = 1"), 200);
    EXPECT_NEAR(change(entry("outline")), (2 * 200 + 150) / 40000.0, 0.004);
}

} // namespace
} // namespace dio::test
