#include "support/render.hpp"

#include <fmt/format.h>
#include <gtest/gtest.h>

namespace dio::test {
namespace {

/// Opens a file by itself, and expects all of it in the middle of the picture. Returns the share of
/// the picture that it covers.
double expect_framed(const std::string& file, glm::ivec2 size = {160, 90}) {
    SCOPED_TRACE(file);
    const Picture ids = render_file(file, {.size = size, .layer = "id"});
    const auto is_drawn = [](glm::vec3 id) { return id.r > 0; };
    int on_border = 0;
    for (int x = 0; x < ids.size.x; ++x)
        on_border += is_drawn(ids.at({x, 0})) || is_drawn(ids.at({x, ids.size.y - 1}));
    for (int y = 0; y < ids.size.y; ++y)
        on_border += is_drawn(ids.at({0, y})) || is_drawn(ids.at({ids.size.x - 1, y}));
    EXPECT_EQ(on_border, 0);
    EXPECT_TRUE(is_drawn(ids.center()));
    return static_cast<double>(ids.count(is_drawn)) / (ids.size.x * ids.size.y);
}

/// The shape that takes most room for its longest side, well away from the origin.
std::string cube_obj(double side) {
    std::string text;
    for (int corner = 0; corner < 8; ++corner)
        text += fmt::format("v {} {} {}\n", side * (7 + corner % 2), side * (3 + corner / 2 % 2),
                            side * (corner < 4 ? 0 : 1));
    return text + "f 1 3 4 2\nf 5 6 8 7\nf 1 2 6 5\nf 3 7 8 4\nf 1 5 7 3\nf 2 4 8 6\n";
}

TEST(ModelViewer, FramesAModelOfAnySize) {
    const Scratch folder;
    for (const double side : {0.002, 3000.0})
        EXPECT_GT(expect_framed(folder.write("cube.obj", cube_obj(side))), 0.25) << side;
}

TEST(ModelViewer, FramesAModelInATallPicture) {
    const Scratch folder;
    EXPECT_GT(expect_framed(folder.write("cube.obj", cube_obj(1)), {60, 200}), 0.1);
}

TEST(PanoramaViewer, TakesColourForASkyAndGreyForHeights) {
    const Scratch folder;
    const auto sky_at_middle = [&folder](glm::vec3 color) {
        write_png(folder / "wide.png", paint({64, 32}, [color](glm::ivec2) { return color; }));
        return render_file(folder / "wide.png", {.layer = "id"}).center().r == 0;
    };
    EXPECT_TRUE(sky_at_middle({0.2, 0.4, 0.9}));
    EXPECT_FALSE(sky_at_middle({0.4, 0.4, 0.4}));
}

TEST(HeightmapViewer, FramesImagesAndRawFilesAndKeepsTheirProportions) {
    const Scratch folder;
    const auto coverage = [&folder](glm::ivec2 size, float shade) {
        write_png(folder / "map.png",
                  paint(size, [shade](glm::ivec2) { return glm::vec3(shade); }));
        return expect_framed(folder / "map.png");
    };
    const double square = coverage({9, 9}, 0);
    EXPECT_GT(square, 0.25);
    EXPECT_GT(coverage({300, 300}, 1), 0.25);
    EXPECT_NEAR(coverage({33, 65}, 0) / square, 0.5, 0.02);
    EXPECT_GT(expect_framed(folder.write("map.r16", std::string(size_t{2} * 16 * 16, '@'))), 0.25);
}

} // namespace
} // namespace dio::test
