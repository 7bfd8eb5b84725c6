#include "support/edits.hpp"
#include "support/scene_text.hpp"

#include <gmock/gmock.h>

namespace dio::test {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;

struct Fault {
    const char* name;
    const char* check;
    const char* message;
};

void PrintTo(const Fault& fault, std::ostream* out) { // NOLINT(*-identifier-naming)
    *out << fault.name;
}

class ValidateFinds : public testing::TestWithParam<Fault> {};

TEST_P(ValidateFinds, TheFault) {
    const Fault& fault = GetParam();
    const Finished finished = diorama({"validate", "faulty"}, {std::string("FAULT=") + fault.name});
    EXPECT_EQ(finished.status, 1);
    EXPECT_THAT(finished.out, HasSubstr(std::string("FAIL  ") + fault.check));
    EXPECT_THAT(finished.out, HasSubstr(fault.message));
    EXPECT_EQ(finished.out.find("FAIL"), finished.out.rfind("FAIL")) << finished.out;
}

INSTANTIATE_TEST_SUITE_P(
    Each, ValidateFinds,
    testing::Values(Fault{"version", "symbols", "it needs ABI version"},
                    Fault{"descriptor", "symbols", "the default of \"amount\" is outside"},
                    Fault{"check", "start", "failed in check"},
                    Fault{"create", "start", "failed in create"},
                    Fault{"gl_error", "start", "GL_INVALID_ENUM"},
                    Fault{"color_view", "views", "a colour view: "},
                    Fault{"mirrored_view", "views", "a reflection: "},
                    Fault{"depth_view", "views", "a depth view: "},
                    Fault{"resize", "resizing", "1 x 1 pixels: "},
                    Fault{"quality", "qualities", "ultra: "},
                    Fault{"lowest", "parameters", "amount = 1: "},
                    Fault{"choice", "parameters", "mode = \"odd\": "},
                    Fault{"field", "parameters", "item[0].weight = 5: "},
                    Fault{"second_life", "repeated creation", "made again: "},
                    Fault{"twins", "repeated creation", "two at once: "},
                    Fault{"memory", "ranges", "is not the same when it is rendered alone"},
                    Fault{"leak", "clean-up", "it leaked buffer objects"},
                    Fault{"gl_error_in_destroy", "clean-up", "GL_INVALID_ENUM"},
                    Fault{"crash", "running", "parameters, amount = 10: it crashed"},
                    Fault{"crash_on_load", "running", "loading: it crashed"},
                    Fault{"exit", "running", "it ended the process"}));

TEST(Validate, FindsAHang) {
    const Finished finished = diorama({"validate", "faulty", "--timeout", "3"}, {"FAULT=hang"});
    EXPECT_EQ(finished.status, 1);
    EXPECT_THAT(finished.out, HasSubstr("it hung for 3 s"));
}

TEST(Validate, FindsAnUnresolvedSymbol) {
    const Finished finished = diorama({"validate", build_dir() / "tests/plugins/unresolved.so"});
    EXPECT_EQ(finished.status, 1);
    EXPECT_THAT(finished.out, HasSubstr("undefined symbol: defined_nowhere"));
}

TEST(Validate, FindsAHookThatOnlyWorksInFragmentShaders) {
    const Scratch folder;
    const Finished finished = diorama(
        {"validate", folder.write("edges.glsl", "/* diorama */\nvoid self_surface(inout DioSurface "
                                                "s) { s.albedo = vec3(gl_PointCoord.x); }")});
    EXPECT_EQ(finished.status, 1);
    EXPECT_THAT(finished.out, HasSubstr("hooks in a vertex shader: "));
}

TEST(Validate, LetsAPluginRefuseAValue) {
    const Finished finished = diorama({"validate", "faulty"}, {"FAULT=refusal"});
    EXPECT_EQ(finished.status, 0) << finished.out;
}

TEST(Validate, TakesRequiredValuesFromTheCommandLine) {
    const Scratch folder;
    const std::string file = folder.write("needy.glsl", effect("color", "a = { required = true }"));
    expect_failure(diorama({"validate", file}), 2, {"needy needs \"a\""});
    EXPECT_EQ(diorama({"validate", file, "--set", "needy.a=1"}).status, 0);
}

TEST(Validate, RefusesWhatIsNoPlugin) {
    EXPECT_THAT(diorama({"validate", "fautly"}).err, HasSubstr("did you mean \"faulty\"?"));
    EXPECT_EQ(diorama({"validate", "missing.so"}).status, 2);
    EXPECT_EQ(diorama({"validate", source_dir() / "CMakeLists.txt"}).status, 2);
}

Words bundled_plugins() {
    Words names;
    for (const auto& entry : fs::directory_iterator(source_dir() / "plugins"))
        if (entry.is_directory()) names.push_back(entry.path().filename());
    std::erase(names, "readers"); // tests/readers validates those, with samples.
    std::erase(names, "effects");
    for (const auto& entry : fs::directory_iterator(source_dir() / "plugins/effects"))
        if (entry.path().extension() == ".glsl") names.push_back(entry.path().stem());
    return names;
}

class BundledPlugin : public testing::TestWithParam<std::string> {};

TEST_P(BundledPlugin, IsValid) {
    Words words{"validate", GetParam(), "--timeout", "300"};
    if (GetParam() == "models")
        words.insert(words.end(),
                     {"--set", "models.object=[{ file = 'assets:models/bench.obj' }]", "--set",
                      "models.scatter=[{ file = 'assets:models/rock.obj', per_hectare = 1 }]"});
    const Finished finished = diorama(words);
    EXPECT_EQ(finished.status, 0) << finished.out << finished.err;
}

INSTANTIATE_TEST_SUITE_P(Each, BundledPlugin, testing::ValuesIn(bundled_plugins()),
                         [](const auto& test) { return test.param; });

TEST(ValidatingAService, FindsASampleThatThrows) {
    const Finished finished = diorama({"validate", "quicksand"});
    EXPECT_EQ(finished.status, 1);
    EXPECT_THAT(finished.out, testing::HasSubstr("it gave way"));
}

} // namespace
} // namespace dio::test
