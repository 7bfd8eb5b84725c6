#include "studio.hpp"

#include <glm/geometric.hpp>

#include <cstring>

namespace dio::test {
namespace {

using testing::HasSubstr;

/// An EXR of 64 x 48 as another program reads it: as planes of grey, or of green, blue and red.
Picture read_exr(const std::string& file) {
    const glm::ivec2 size(64, 48);
    const std::string planes = run({"ffmpeg", "-i", file, "-f", "rawvideo", "-"}).out;
    std::vector<float> floats(planes.size() / sizeof(float));
    std::memcpy(floats.data(), planes.data(), planes.size());
    const int area = size.x * size.y;
    return paint(size, [&](glm::ivec2 pixel) {
        const int at = pixel.y * size.x + pixel.x;
        if (std::ssize(floats) == area) return glm::vec3(floats.at(at));
        return glm::vec3(floats.at(at + 2 * area), floats.at(at), floats.at(at + area));
    });
}

TEST(Still, IsTheSamePictureInEveryFormat) {
    const Studio studio;
    for (const char* name : {"a.png", "a.jpg", "a.exr", "a.pfm"})
        studio.render({"-o", name});
    const Picture png = read_picture(studio.out("a.png"));
    EXPECT_LT(gap(png.at({32, 16}), glm::vec3(255, 128, 32) / 255.0f),
              0.01); // Emission has 9 bits.
    EXPECT_LT(mean_difference(read_picture(studio.out("a.jpg")), png), 0.01);
    const Picture pfm = read_picture(studio.out("a.pfm"));
    EXPECT_NEAR(pfm.at({32, 16}).g, 0.2158, 0.002);
    EXPECT_TRUE(read_exr(studio.out("a.exr")) == pfm);
}

TEST(Still, CanBeAsLongAsTheDriverAllows) {
    const Studio studio;
    studio.render({"-o", "tall.png"}, "3x16384");
    const Picture tall = read_picture(studio.out("tall.png"));
    EXPECT_EQ(tall.size, glm::ivec2(3, 16384));
    EXPECT_EQ(tall.at({1, 8000}).r, 1);
    const Finished too_wide = run(studio.command({"-o", "wide.png"}, "1000000x3"));
    EXPECT_EQ(too_wide.status, 2);
    EXPECT_THAT(too_wide.err, HasSubstr("limit"));
}

TEST(Still, AtATimeIsThatFrameOfASequence) {
    const Studio studio;
    studio.render({"-o", "still.png", "--time", "0.5"});
    studio.render({"-o", "%d.png", "--frames", "4:5", "--fps", "10"});
    EXPECT_TRUE(studio.files().at("still.png") == studio.files().at("5.png"));
    EXPECT_FALSE(studio.files().at("still.png") == studio.files().at("4.png"));
}

TEST(Samples, GiveAnEdgePixelTheShareThatIsCovered) {
    const Studio studio;
    const Camera camera{{0, 0, 5}, {0, 0, 0}, 55};
    const glm::dvec2 corner = camera.project({1, 2, 1}, {64, 48});
    studio.render({"-o", "a.pfm", "--samples", "32", "--set", "camera.fov=55"});
    studio.render({"-o", "a.png", "--samples", "32", "--set", "camera.fov=55"});
    const Picture linear = read_picture(studio.out("a.pfm"));
    const double covered = glm::fract(corner.x);
    EXPECT_NEAR(linear.at({corner.x, 16}).r, covered, 1.0 / 32);
    EXPECT_NEAR(linear.at({40, corner.y}).r, 1 - glm::fract(corner.y), 1.0 / 32);
    const float encoded = read_picture(studio.out("a.png")).at({corner.x, 16}).r;
    EXPECT_NEAR(std::pow((encoded + 0.055) / 1.055, 2.4), covered, 1.0 / 32);
}

TEST(DepthLayer, IsMetresAlongTheAxisAndInfiniteForTheSky) {
    const Studio studio;
    studio.render({"-o", "depth.pfm", "--layer", "depth", "--samples", "4"});
    studio.render({"-o", "depth.exr", "--layer", "depth"});
    EXPECT_TRUE(read_file(studio.out("depth.pfm")).starts_with("Pf\n"));
    const Picture depth = read_picture(studio.out("depth.pfm"));
    EXPECT_NEAR(depth.at({25, 5}).r, 4, 1e-4);
    EXPECT_EQ(depth.at({0, 0}).r, INFINITY);
    EXPECT_TRUE(read_exr(studio.out("depth.exr")) == depth);
}

TEST(NormalLayer, IsInTheWorldsAxes) {
    const Studio studio;
    studio.render({"-o", "normal.pfm", "--layer", "normal", "--set", "camera.look_at=[1,1,0]"});
    studio.render({"-o", "normal.png", "--layer", "normal"});
    EXPECT_LT(gap(read_picture(studio.out("normal.pfm")).center(), {0, 0, 1}), 1e-6);
    EXPECT_LT(gap(read_picture(studio.out("normal.png")).center(), {0.5, 0.5, 1}), 0.003);
}

TEST(IdLayer, NamesInstanceAndObjectWithALegend) {
    const Studio studio;
    studio.render({"-o", "id.pfm", "--layer", "id"});
    studio.render({"-o", "ids/%d.png", "--layer", "id", "--frames", "0:1"});
    const Picture ids = read_picture(studio.out("id.pfm"));
    EXPECT_EQ(ids.at({0, 0}), glm::vec3(0));
    EXPECT_EQ(ids.at({32, 16}), glm::vec3(2, 0, 0));
    EXPECT_EQ(ids.at({32, 32}), glm::vec3(2, 1, 0));
    EXPECT_LT(gap(read_picture(studio.out("ids/0.png")).at({32, 32}) * 255.0f, {2, 1, 0}), 1e-4);

    const nlohmann::json crates = studio.json("id.legend.json").at("instances").at(1);
    EXPECT_EQ(crates.at("instance"), 2);
    EXPECT_EQ(crates.at("id"), "crates");
    EXPECT_EQ(crates.at("plugin"), "box");
    EXPECT_EQ(crates.at("records").at(1).at("list"), "box");
    EXPECT_THAT(crates.at("records").at(1).at("place"), HasSubstr("scene.toml:13:"));
    EXPECT_EQ(studio.json("ids/legend.json"), studio.json("id.legend.json"));
}

/// The point in the world that a pixel shows, by the formula in the manual.
glm::dvec3 unproject(const nlohmann::json& camera, glm::ivec2 pixel, double depth) {
    const glm::dvec3 local(
        (pixel.x + 0.5 - camera.at("cx").get<double>()) / camera.at("fx").get<double>() * depth,
        (pixel.y + 0.5 - camera.at("cy").get<double>()) / camera.at("fy").get<double>() * depth,
        depth);
    glm::dvec3 world;
    for (int axis = 0; axis < 3; ++axis) {
        const std::array<double, 4> row = camera.at("camera_to_world").at(axis);
        world[axis] = glm::dot({row[0], row[1], row[2]}, local) + row[3];
    }
    return world;
}

TEST(CameraFile, UnprojectsDepthToAHeightmapsOwnHeights) {
    const char* scene = R"(
[camera]
position = [10, 30, 15]
look_at = [2, 8, -3]
fov = 40
[[plugin]]
name = "terrain"
heightmap = "hills.pgm"
size = [128, 128]
height_range = [0, 20]
)";
    const Studio studio(scene, "ultra"); // Lower qualities simplify the land.
    const auto height = [](double x, double z) {
        return 10 + 5 * std::sin(x / 11) * std::cos(z / 17) + x / 40 - z / 25;
    };
    std::string map = "P5 129 129 65535\n";
    for (int z = -64; z <= 64; ++z) {
        for (int x = -64; x <= 64; ++x) {
            const long level = std::lround(height(x, z) / 20 * 65535);
            map += {static_cast<char>(level >> 8), static_cast<char>(level)};
        }
    }
    studio.write("hills.pgm", map);
    studio.render({"-o", "depth.pfm", "--layer", "depth", "--camera", "camera.json"}, "640x480");

    const Picture depth = read_picture(studio.out("depth.pfm"));
    const nlohmann::json camera = studio.json("camera.json").at("frames").at(0);
    double worst = 0;
    for (int y = 0; y < depth.size.y; y += 7) {
        for (int x = 0; x < depth.size.x; x += 7) {
            ASSERT_LT(depth.at({x, y}).r, INFINITY);
            const glm::dvec3 point = unproject(camera, {x, y}, depth.at({x, y}).r);
            worst = std::max(worst, std::abs(point.y - height(point.x, point.z)));
        }
    }
    EXPECT_LT(worst, 0.03);
}

TEST(CameraFile, HasEveryFrameInOneFileOrInOneEach) {
    const Studio studio;
    studio.render({"-o", "%d.png", "--frames", "2:5", "--fps", "10", "--camera", "all.json"});
    studio.render({"-o", "%d.png", "--frames", "5:5", "--fps", "10", "--camera", "%03d.json"});
    const nlohmann::json frames = studio.json("all.json").at("frames");
    ASSERT_EQ(frames.size(), 4);
    EXPECT_EQ(frames[3].at("frame"), 5);
    EXPECT_EQ(frames[3].at("time"), 0.5);
    EXPECT_NEAR(frames[3].at("camera_to_world")[0][3], 0.5, 1e-9);
    EXPECT_EQ(studio.json("005.json").at("frames").at(0), frames[3]);
}

TEST(Gpu, IsChosenByNumberOrTheChoicesAreListed) {
    const Studio studio;
    studio.render({"-o", "a.png", "--gpu", "0"});
    const Finished missing = run(studio.command({"-o", "a.png", "--gpu", "99"}));
    EXPECT_EQ(missing.status, 2);
    EXPECT_THAT(missing.err, HasSubstr("\n  0: "));
}

} // namespace
} // namespace dio::test
