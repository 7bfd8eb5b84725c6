// ISF and Shadertoy files.
#include "workshop.hpp"

namespace dio::test {
namespace {

class Foreign : public Workshop {
protected:
    Foreign() {
        shot.format = "png";
        plugin("stage = 'display'", effect_of("vec3(uv, 0.2)"), "ramp");
    }

    void isf(const std::string& json, const std::string& code,
             const std::string& name = "My Ink.fs") {
        with(name, "/*{\n" + json + "\n}*/\n" + code);
    }

    const std::string picture_input = R"({"NAME": "inputImage", "TYPE": "image"})";
};

TEST_F(Foreign, AFilterHasThePictureTheRightWayUpAndBlackForAnUnsetImage) {
    isf("\"INPUTS\": [" + picture_input + R"(, {"NAME": "mask", "TYPE": "image"},],)",
        "void main() { vec4 sample = IMG_PIXEL(inputImage, gl_FragCoord.xy) + "
        "IMG_THIS_PIXEL(mask); gl_FragColor = vec4(sample.gb, isf_FragNormCoord.y, 1.0); }");
    EXPECT_LT(gap(seen().at({0, 0}), {31.5 / 32, 0.2, 31.5 / 32}), 0.005);
    EXPECT_EQ(outcome(entry("box")).err, "");
}

TEST_F(Foreign, InputsAreParametersInSnakeCase) {
    isf(R"("INPUTS": [{"NAME": "inputColorA", "TYPE": "color", "DEFAULT": [0.2, 0, 0, 1]}, {"NAME": "RGBMode", "TYPE": "long", "VALUES": [12, 4], "LABELS": ["Very Wide", "Thin"], "DEFAULT": 4},
         {"NAME": "length", "TYPE": "float", "DEFAULT": 5, "MIN": 0, "MAX": 1}, {"NAME": "name", "TYPE": "point2D", "DEFAULT": [0.1, 0.3]}, {"NAME": "on", "TYPE": "bool", "DEFAULT": 1.0}])",
        "float tenth = length / 10.0;\nfloat halved(float length) { return length / 2.0; }\nvoid "
        "main() { gl_FragColor = vec4(inputColorA.r, float(RGBMode) / 20.0, halved(tenth) + (on ? "
        "name.y : 0.0), 1.0); }");
    EXPECT_LT(gap(seen().center(), {0.2, 0.2, 0.55}), 0.005);
    for (const char* value : {"input_color_a=#990000", "rgb_mode=very_wide", "on=false"})
        set(std::string("my_ink.") + value);
    EXPECT_LT(gap(seen().center(), {0.6, 0.6, 0.25}), 0.005);
    set("my_ink.rgb_mode=4");
    EXPECT_NEAR(seen().center().g, 0.2, 0.005);
}

TEST_F(Foreign, PassesHaveTheirSizesAndAPersistentOneItsPast) {
    isf(R"isf("INPUTS": [{"NAME": "part", "TYPE": "float", "DEFAULT": 3}], "PASSES": [{"TARGET": "small", "FLOAT": true, "WIDTH": "max(floor($WIDTH / $part), 1.0)", "HEIGHT": 1},
         {"TARGET": "small", "FLOAT": true}, {"TARGET": "past", "persistent": true}])isf",
        "void main() { vec4 past = IMG_THIS_PIXEL(past); gl_FragColor = PASSINDEX == 0 ? "
        "vec4(RENDERSIZE.x) : PASSINDEX == 1 ? 2.0 * IMG_THIS_PIXEL(small) : vec4(TIME * 3.0, "
        "past.r, IMG_THIS_PIXEL(small).r / 50.0, 1.0); }");
    EXPECT_LT(gap(film("", 0, 5, shot)[5].center(), {0.5, 0.4, 0.4}), 0.005);
}

TEST_F(Foreign, AVertexShaderAndAnImportedImageAreFound) {
    write_png(folder / "top red.png",
              paint({1, 2}, [](glm::ivec2 at) { return glm::vec3(at.y == 0 ? 0.4f : 0); }));
    folder.write("My Ink.vs",
                 "varying vec2 taps[2];\nvoid main() { isf_vertShaderInit(); taps[1] = "
                 "clamp(vv_FragNormCoord, 0.0, 1.0); gl_Position.x = 0.5 * gl_Position.x - 0.5; }");
    isf(R"("IMPORTED": {"paper": {"PATH": "top red.png"}}, "INPUTS": [)" + picture_input + "]",
        "#if __VERSION__ <= 120\nvarying vec2 taps[2];\n#else\nin vec2 taps[2];\n#endif\nvoid "
        "main() { gl_FragColor = vec4(IMG_NORM_PIXEL(paper, taps[1]).r, "
        "IMG_THIS_PIXEL(inputImage).r, _paper_imgRect.w / 5.0, 1.0); }");
    const Picture picture = seen();
    EXPECT_LT(gap(picture.at({7, 0}), {0.4, 15.0 / 32, 0.4}), 0.005);
    EXPECT_EQ(picture.at({24, 0}), glm::vec3(0));

    folder.write("My Ink.vs", "void main() {\n oops; }");
    expect_failure(outcome(), 1, {"My Ink.vs:2:"});
}

TEST_F(Foreign, FaultsAreAtTheFilesOwnLine) {
    isf("", "\nvoid main() { oops; }");
    expect_failure(outcome(), 1, {"My Ink.fs:5:"});
    isf("\"A\": 1\n\"B\": 2", "");
    expect_failure(outcome(), 2, {"My Ink.fs", "line 3"});
    isf(R"("INPUTS": [{"NAME": "wave", "TYPE": "audio"}])", "");
    expect_failure(outcome(), 2, {"needs audio"});
}

TEST_F(Foreign, AShadertoyFileFiltersThePictureByTheScenesClock) {
    with("toy.glsl", "#define uv (place / iResolution.xy)\nvoid mainImage(out vec4 color, in vec2 "
                     "place) { color = vec4(texture(iChannel0, uv).gb, iTime, 0.0) + iMouse; }");
    shot.time = 0.6;
    EXPECT_LT(gap(seen().at({0, 0}), {31.5 / 32, 0.2, 0.6}), 0.005);
    folder.write("toy.glsl", "void mainImage(out vec4 color, in vec2 place) {\n\n oops; }");
    expect_failure(outcome(), 1, {"toy.glsl:3:"});
}

TEST_F(Foreign, AFileBesideTheSceneIsFoundByName) {
    folder.write("ink.fs", "/*{}*/ void main() { gl_FragColor = vec4(1.0, 0.0, 0.0, 1.0); }");
    EXPECT_EQ(render_file(folder.write("scene.toml", entry("ink")), {.format = "png"}).center(),
              glm::vec3(1, 0, 0));
    EXPECT_EQ(diorama({"validate", folder / "ink.fs"}).status, 0);
}

} // namespace
} // namespace dio::test
