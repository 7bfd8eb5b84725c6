// Plugins that were built for 1.0 draw what they drew then. Their shaders check the GLSL library
// themselves, and add the number of an expectation that fails to the blue of the card or the floor.
#include "frozen.hpp"
#include "support/scene_text.hpp"

#include <regex>
#include <set>

namespace dio::test {
namespace {

const Camera stage_camera{.position = {0, 3, 8}, .look_at = {0, 0, 0}};

/// The card stands over the floor and before a white wall, under a sun that is behind the camera.
const std::string stage =
    "seed = 5\n" + stage_camera.toml() +
    entry("frozen_c", "position = [0, 3, 0]\npip = [{ worth = 11 }]") +
    entry("frozen_cpp", "tile = [{ number = 4 }]") + entry("shadows", "map_size = 512") +
    entry("box", "box = [{ position = [0, 1.25, -3.5], size = [8, 2.5, 1] }]");

const Words frozen_path{"--plugin-path", build_dir() / "tests/abi/1.0", "--plugin-path",
                        frozen("plugins")};

// The hooks give 0.125 of sky and 0.25 of lamp, and halve the sun, the air and the card's albedo.
constexpr float in_shade = 0.5f * (0.125f + 0.25f);
constexpr float in_sun = in_shade + 0.5f * 0.5f * 0.8f;
const glm::vec3 card_color = glm::vec3(1, 0.25, 0) * 0.5f * in_sun;
constexpr glm::vec3 sky_color(0, 0, 0.5);
constexpr glm::dvec3 on_card(-0.25, 3, 0);

void expect_at(const Picture& picture, glm::dvec3 point, glm::vec3 color) {
    const glm::vec3 found = picture.at(stage_camera.project(point));
    EXPECT_LT(gap(found, color), 0.005) << toml(point) << " is " << toml(found);
}

TEST(FrozenPlugins, DrawThroughEveryHookInTheMainViewAReflectionAndAShadow) {
    const Picture picture = render(stage, {.time = 0.1, .arguments = frozen_path});
    expect_at(picture, on_card, card_color);
    expect_at(picture, {0.75, 3, 0}, sky_color);           // Cut out.
    expect_at(picture, {-0.25, -3, 0}, 0.5f * card_color); // Tinted by the floor's own hook point.
    expect_at(picture, {-0.25, 0.75, -3}, glm::vec3(in_shade));
    expect_at(picture, {2.5, 0.75, -3}, glm::vec3(in_sun));
}

TEST(FrozenPlugins, ToneMapAndGradeTheDisplay) {
    const Picture picture = render(stage, {.format = "png", .arguments = frozen_path});
    EXPECT_LT(gap(picture.at({0, 0}), {0, 1, 0.5}), 0.01);
}

TEST(FrozenPlugins, NumberTheirObjectsInTheIdLayer) {
    const std::string card =
        stage_camera.toml() + entry("frozen_c", "position = [0, 3, 0]\npip = [{ worth = 11 }]");
    expect_at(render(card, {.layer = "id", .arguments = frozen_path}), on_card, {1, 9, 0});
}

TEST(FrozenPlugins, FindAndReadTheirFilesWithoutOpenGl) {
    const Finished finished = run_on_scene("check", stage, frozen_path);
    EXPECT_EQ(finished.status, 0);
    EXPECT_EQ(finished.err, "");
    expect_failure(run_on_scene("check", entry("frozen_cpp"), frozen_path), 2,
                   {"scene.toml:2:1: give one tile"});
}

TEST(FrozenPlugins, AShaderPluginGetsEveryTypeOfParameter) {
    const std::string image = frozen("plugins/frozen_c/greys.pgm");
    const Picture picture =
        render(stage + entry("frozen_glsl", "spot = [{ size = 5 }]\nimage = '" + image + "'"),
               {.arguments = frozen_path});
    expect_at(picture, on_card, 2.0f * (card_color + glm::vec3(0, 0.5, 0)));
}

using Names = std::set<std::string>;

Names matches(const std::string& text, const std::regex& pattern) {
    return {std::sregex_token_iterator(text.begin(), text.end(), pattern, 1), {}};
}

Names library_names(const std::string& text) {
    return matches(text, std::regex(R"(\b((dio_|DIO_|Dio)(?!hook_frozen)\w+))"));
}

/// Without their comments, and without the library and the host's own.
std::string shaders_in(const std::filesystem::path& folder) {
    std::string text;
    for (const std::filesystem::path& file :
         std::filesystem::recursive_directory_iterator(folder)) {
        const std::string path = file.lexically_relative(folder);
        if (std::regex_match(
                path, std::regex(R"((?!diorama/|host/).*\.(glsl|vert|tes.|geom|frag|comp))")))
            text += std::regex_replace(read_file(file), std::regex("//.*"), "");
    }
    return text;
}

std::string reference_section(const std::string& heading) {
    const std::string page = read_file(source_dir() / "docs/abi.md");
    const size_t start = page.find("# " + heading + "\n");
    return page.substr(start, page.find("\n#", start) - start);
}

TEST(PromisedGlsl, IsJustWhatTheFrozenShadersUse) {
    const std::string shaders = shaders_in(frozen("plugins"));
    EXPECT_EQ(library_names(reference_section("Promised names")), library_names(shaders));
    const Names points =
        matches(reference_section("Hook points"), std::regex(R"(\| `(\w+)\(inout)"));
    EXPECT_GE(points.size(), 9U);
    EXPECT_THAT(matches(shaders, std::regex(R"(void self_(\w+))")), testing::IsSupersetOf(points));
}

TEST(PromisedGlsl, IsAllThatBundledPluginsUse) {
    const Names promised =
        library_names(reference_section("Promised names") + reference_section("Names since 1.1"));
    for (const std::string& name : library_names(shaders_in(source_dir() / "shaders")))
        EXPECT_TRUE(promised.contains(name)) << name;
}

} // namespace
} // namespace dio::test
