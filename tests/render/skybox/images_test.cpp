// Image skies, made here from one world whose colour in every direction is known.
#include <support/render.hpp>

#include <diorama/frame.hpp>
#include <fmt/format.h>
#include <gmock/gmock.h>

#include <array>

namespace dio::test {
namespace {

using testing::HasSubstr;

constexpr int side = 32;

glm::vec3 color_towards(glm::dvec3 direction) {
    return 0.5 + 0.5 * glm::normalize(direction);
}

/// Where someone inside the cube looks to see a face, and what is then to the right.
struct FaceView {
    glm::dvec3 forward;
    glm::dvec3 right;

    glm::vec3 color(glm::ivec2 pixel) const {
        const glm::dvec2 place = (glm::dvec2(pixel) + 0.5) * (2.0 / side) - 1.0;
        return color_towards(forward + right * place.x + glm::cross(forward, right) * place.y);
    }
};

constexpr FaceView east{{1, 0, 0}, {0, 0, 1}};
constexpr FaceView west{{-1, 0, 0}, {0, 0, -1}};
constexpr FaceView up{{0, 1, 0}, {1, 0, 0}};
constexpr FaceView down{{0, -1, 0}, {1, 0, 0}};
constexpr FaceView north{{0, 0, -1}, {1, 0, 0}};
constexpr FaceView south{{0, 0, 1}, {-1, 0, 0}};
constexpr FaceView south_inverted{{0, 0, 1}, {1, 0, 0}};

void write_faces(const Scratch& folder, const Words& names) {
    constexpr std::array views{east, west, up, north, south, down};
    for (size_t face = 0; face < names.size(); ++face)
        write_png(folder / names[face], paint({side, side}, [&](glm::ivec2 pixel) {
                      return views.at(face).color(pixel);
                  }));
}

/// Rows of faces; a null one is blank.
void write_sheet(const std::string& file, const std::vector<std::vector<const FaceView*>>& rows) {
    write_png(file, paint(glm::ivec2(rows[0].size(), rows.size()) * side, [&](glm::ivec2 pixel) {
                  const FaceView* view = rows[pixel.y / side][pixel.x / side];
                  return view != nullptr ? view->color(pixel % side) : glm::vec3(0);
              }));
}

void write_panorama(const std::string& file, const std::function<glm::vec3(glm::dvec3)>& color) {
    write_png(file, paint({180, 90}, [&](glm::ivec2 pixel) {
                  return color(direction(2 * pixel.x - 179, 89 - 2 * pixel.y));
              }));
}

std::string sky_with(const std::string& keys) {
    return "[[plugin]]\nname = 'skybox'\n" + keys + "\n";
}

std::string sky_from(const std::string& file) {
    return sky_with(fmt::format("file = '{}'", file));
}

/// Each of these sees three faces.
const Camera upper_corner{.look_at = {1, 1, -1}, .fov = 100};
const Camera lower_corner{.look_at = {-1, -1, 1}, .fov = 100};

/// The share of the picture that is not the world's colour in that direction.
double share_wrong(const std::string& sky, const Camera& camera,
                   const glm::dmat3& turn = glm::dmat3(1)) {
    const Shot shot{.size = {48, 48}, .format = "png"};
    const Picture expected = paint(shot.size, [&](glm::ivec2 pixel) {
        return color_towards(turn * camera.unproject(pixel, 1, shot.size));
    });
    return share_differing(render(camera.toml() + sky, shot), expected, 0.02);
}

void expect_the_world(const std::string& sky) {
    EXPECT_EQ(share_wrong(sky, upper_corner), 0);
    EXPECT_EQ(share_wrong(sky, lower_corner), 0);
}

TEST(ImageSky, NorthShowsPoszAndEastPosxUprightAndNotMirrored) {
    const Scratch folder;
    write_faces(folder, {"posx.png", "negx.png", "posy.png", "posz.png", "negz.png", "negy.png"});
    expect_the_world(sky_from(folder.path()));
    EXPECT_EQ(run_on_scene("check", sky_from(folder.path())).err, "");
}

TEST(ImageSky, ASetWithRightAndLeftSwappedIsMendedWithAWarning) {
    const Scratch folder;
    write_faces(folder, {"a_LF.PNG", "a_rt.png", "a_up.png", "a_ft.png", "a_bk.png", "a_dn.png"});
    EXPECT_EQ(share_wrong(sky_from(folder.path()), upper_corner), 0);
    EXPECT_THAT(run_on_scene("check", sky_from(folder.path())).err, HasSubstr("edges meet"));
}

TEST(ImageSky, FacesCanBeListedOneByOneWithoutABottom) {
    const Scratch folder;
    write_faces(folder, {"1.png", "2.png", "3.png", "4.png", "5.png"});
    const std::string sky =
        sky_with(fmt::format("right = '{0}/1.png'\nleft = '{0}/2.png'\ntop = '{0}/3.png'\nfront = "
                             "'{0}/4.png'\nback = '{0}/5.png'",
                             folder.path().string()));
    EXPECT_EQ(share_wrong(sky, upper_corner), 0);
    const Picture below = render(Camera{.look_at = {0, -1, -0.01}}.toml() + sky, {.format = "png"});
    EXPECT_NEAR(below.center().g, north.color({side / 4, side - 1}).g, 0.03);
}

TEST(ImageSky, CrossesAndStripsShowTheSameWorld) {
    const Scratch folder;
    const FaceView* none = nullptr;
    write_sheet(
        folder / "wide.png",
        {{none, &up, none, none}, {&west, &north, &east, &south}, {none, &down, none, none}});
    write_sheet(
        folder / "late.png",
        {{none, none, &up, none}, {&south, &west, &north, &east}, {none, none, &down, none}});
    write_sheet(folder / "tall.png", {{none, &up, none},
                                      {&west, &north, &east},
                                      {none, &down, none},
                                      {none, &south_inverted, none}});
    write_sheet(folder / "strip.png", {{&east, &west, &up, &down, &north, &south}});
    for (const char* name : {"wide.png", "late.png", "tall.png", "strip.png"}) {
        SCOPED_TRACE(name);
        expect_the_world(sky_from(folder / name));
    }
}

TEST(ImageSky, APanoramaHasNorthInItsMiddleAndCanBeRotated) {
    const Scratch folder;
    write_panorama(folder / "sky.png", color_towards);
    expect_the_world(sky_from(folder / "sky.png"));
    // A quarter turn clockwise shows in the east what was in the north.
    const glm::dmat3 back{{0, 0, -1}, {0, 1, 0}, {1, 0, 0}};
    EXPECT_EQ(share_wrong(sky_from(folder / "sky.png") + "rotation = 90\n", upper_corner, back), 0);
}

TEST(ImageSky, AnHdrPanoramaKeepsValuesAboveOne) {
    const Scratch folder;
    // Two pixels of Radiance's RGBE: mantissas of 128, 64 and 32 times 2^(131 - 136).
    const std::string file = folder.write(
        "sky.hdr",
        "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 1 +X 2\n\x80\x40\x20\x83\x80\x40\x20\x83");
    EXPECT_LT(gap(render(sky_from(file)).center(), {4, 2, 1}), 0.05f);
}

TEST(ImageSky, ItsBrightestPartIsTheSunUnlessOneIsGiven) {
    const Scratch folder;
    write_panorama(folder / "sky.png", [](glm::dvec3 towards) {
        return glm::dot(towards, direction(90, 20)) > 0.995 ? glm::vec3(1)
                                                            : glm::vec3(0.2f, 0.3f, 0.6f);
    });
    // The camera sees the east face of a box on its right, and the south face on its left.
    const Camera camera{.position = {3, 0, 3}, .look_at = {0, 0, 0}};
    const auto faces = [&](const std::string& keys) {
        const Picture picture = render(camera.toml() + sky_from(folder / "sky.png") + keys +
                                       "\n[[plugin]]\nname = 'box'\nbox = [{}]\n");
        return std::array{picture.at(camera.project({0.5, 0, 0})),
                          picture.at(camera.project({0, 0, 0.5}))};
    };
    const auto [lit_east, shaded_south] = faces("");
    EXPECT_GT(lit_east.r, 3 * shaded_south.r);
    EXPECT_LT(gap(shaded_south, {0.033f, 0.073f, 0.319f}), 0.015f); // the sky's colour, decoded
    for (const char* keys : {"sun = [180, 20]", "rotation = 90"}) {
        const auto [shaded_east, lit_south] = faces(keys);
        EXPECT_GT(lit_south.r, 3 * shaded_east.r) << keys;
    }
}

void expect_refusal(const std::string& sky, const std::string& cause) {
    const Finished check = run_on_scene("check", sky);
    EXPECT_EQ(check.status, 2);
    EXPECT_THAT(check.err, HasSubstr("scene.toml:3:"));
    EXPECT_THAT(check.err, HasSubstr(cause));
}

TEST(ImageSky, CheckNamesWhatIsWrongWithTheFiles) {
    const Scratch folder;
    const auto black = [](glm::ivec2) { return glm::vec3(0); };
    write_faces(folder, {"px.png", "nx.png", "py.png", "pz.png"});
    expect_refusal(sky_from(folder.path()), "no image for these cube faces: back;");
    expect_refusal(sky_from(folder / "px.png"), "32 x 32, but a sky in one image is a panorama");
    expect_refusal(sky_with(fmt::format("top = '{}'", folder / "py.png")),
                   "front, back, right, left;");
    write_png(folder / "nz.png", paint({32, 16}, black));
    expect_refusal(sky_from(folder.path()), "nz.png is 32 x 16, but a cube face must be square");
    folder.write("nz.png", "not a picture");
    expect_refusal(sky_from(folder.path()), "nz.png");
    write_png(folder / "other_rt.png", paint({32, 32}, black));
    expect_refusal(sky_from(folder.path()), "are named as the right face");
}

TEST(ImageSky, RealCubeMapsAndPanoramasPassTheCheckWithoutAWarning) {
    const auto samples = samples_dir();
    if (!samples) GTEST_SKIP() << "DIORAMA_SAMPLES is not set";
    for (const char* name : {"cubemap_humus", "hdr_dresden/dresden_square_1k.hdr"}) {
        const Finished check = run_on_scene("check", sky_from(*samples / name));
        EXPECT_EQ(check.status, 0);
        EXPECT_EQ(check.err, "");
    }
}

} // namespace
} // namespace dio::test
