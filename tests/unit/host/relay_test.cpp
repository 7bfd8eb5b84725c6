#include "core/base/words.hpp"
#include "library/context/relay.hpp"

#include <fmt/format.h>
#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

namespace dio {
namespace {

struct Relayed {
    Relayed(const std::string& vertex_lines, const std::string& fragment_lines,
            const std::vector<RelayedUniform>& uniforms)
        : vertex(whole(vertex_lines)), fragment(whole(fragment_lines)),
          changed(relay_uniforms(vertex, fragment, uniforms)) {}

    static std::string whole(const std::string& lines) {
        return "#version 450 core\n" + lines + "\nvoid main() {}\n";
    }

    bool is_sent(const std::string& name) const {
        return vertex.find(fmt::format("dio_relay_{0}.{0} = {0};", name)) != std::string::npos;
    }
    bool is_received(const std::string& name) const {
        return fragment.find(fmt::format("in DioRelay_{} {{", name)) != std::string::npos;
    }

    std::string vertex;
    std::string fragment;
    bool changed;
};

TEST(Relay, AUniformArrivesAsAFlatInputOfTheSameName) {
    const Relayed relayed("", "uniform vec3 tint; // linear", {{"tint", 3}});
    EXPECT_TRUE(relayed.changed && relayed.is_sent("tint"));
    EXPECT_EQ(relayed.fragment, Relayed::whole("in DioRelay_tint { flat vec3 tint; };"));
    EXPECT_THAT(relayed.vertex, testing::StartsWith("#version 450 core\n#define main "));
    EXPECT_THAT(relayed.vertex, testing::HasSubstr("out DioRelay_tint { flat vec3 tint; }"));
}

TEST(Relay, AnArraysLengthIsWrittenOutSinceTheVertexShaderMayLackItsMacro) {
    const Relayed relayed("", "uniform vec2 taps[TAPS];", {{"taps", 10, 5}});
    EXPECT_THAT(relayed.fragment, testing::HasSubstr("flat vec2 taps[5];"));
    EXPECT_THAT(relayed.vertex, testing::HasSubstr("uniform vec2 taps[5];"));
    EXPECT_THAT(relayed.vertex, testing::Not(testing::HasSubstr("TAPS")));
}

TEST(Relay, TheVertexShaderDeclaresAUniformUnlessItsOwnConditionalHas) {
    const std::string lines = "#if LIT\nuniform float gain;\n#endif";
    const Relayed relayed(lines, lines, {{"gain"}});
    EXPECT_THAT(relayed.vertex, testing::HasSubstr("#if LIT\nuniform float gain;\n"
                                                   "#define DIO_DECLARED_gain\n#endif"));
    EXPECT_THAT(relayed.vertex,
                testing::HasSubstr("#ifndef DIO_DECLARED_gain\nuniform float gain;\n#endif"));
    EXPECT_EQ(relayed.fragment,
              Relayed::whole("#if LIT\nin DioRelay_gain { flat float gain; };\n#endif"));
}

TEST(Relay, TheSmallestGoFirstIntoTheRoomThatOtherInputsLeave) {
    const std::string lines = "uniform float many[119];\nuniform float one;\n";
    const std::vector<RelayedUniform> uniforms{{"many", 119, 119}, {"one"}};
    const Relayed roomy("", lines, uniforms);
    EXPECT_TRUE(roomy.is_received("many") && roomy.is_received("one"));
    const Relayed crowded("", lines + "in vec2 uv;", uniforms);
    EXPECT_TRUE(crowded.is_received("one"));
    EXPECT_THAT(crowded.fragment, testing::HasSubstr("uniform float many[119];"));
}

TEST(Relay, LeavesAloneWhatIsNotOnePlainDeclarationOfNumbers) {
    for (const char* line :
         {"uniform bool a;", "uniform bvec2 a;", "uniform float a = 1.0;", "uniform float a, b;",
          "uniform float a; uniform float b;", "layout(location = 3) uniform float a;",
          "uniform highp float a;", "uniform float\na;", "// uniform float a;",
          "uniform Block { float a; };", "uniform float unread;", "uniform "}) {
        const Relayed relayed("", line, {{"a"}, {"b"}});
        EXPECT_FALSE(relayed.changed) << line;
        EXPECT_EQ(relayed.vertex, Relayed::whole("")) << line;
        EXPECT_EQ(relayed.fragment, Relayed::whole(line));
    }
}

RC_GTEST_PROP(Relay, SendsJustWhatIsReceivedAndFillsTheRoomWithoutOverrunningIt, ()) {
    const int inputs = *rc::gen::inRange(0, 30);
    const auto lengths = *rc::gen::container<std::vector<int>>(rc::gen::inRange(1, 40));
    std::string lines;
    for (int input = 0; input < inputs; ++input)
        lines += fmt::format("in vec4 v{};\n", input);
    std::vector<RelayedUniform> uniforms;
    for (const int length : lengths) {
        uniforms.push_back({fmt::format("u{}", uniforms.size()), length, length});
        lines += fmt::format("uniform float {}[{}];\n", uniforms.back().name, length);
    }

    const Relayed relayed("", lines, uniforms);
    RC_ASSERT(split_lines(relayed.fragment).size() == split_lines(Relayed::whole(lines)).size());
    int room = 120 - 4 * inputs;
    for (const RelayedUniform& uniform : uniforms) {
        RC_ASSERT(relayed.is_sent(uniform.name) == relayed.is_received(uniform.name));
        if (relayed.is_sent(uniform.name)) room -= uniform.numbers;
    }
    RC_ASSERT(room >= 0);
    for (const RelayedUniform& uniform : uniforms)
        RC_ASSERT(relayed.is_sent(uniform.name) || uniform.numbers > room);
}

} // namespace
} // namespace dio
