// Latitudes and longitudes, as what is drawn at them.
#include "raster.hpp"
#include "support/files.hpp"

#include <glm/geometric.hpp>

#include <filesystem>

namespace dio::test {
namespace {

const Shot map_shot{.size = {400, 400}, .arguments = {"--set", "terrain.land_shadow=false"}};

bool is_red(glm::vec3 color) {
    return color.r > 4 * color.g && color.r > 0.1f;
}

double level(glm::ivec2 /*at*/, int /*band*/) {
    return 500;
}

class Placing : public testing::Test {
protected:
    std::string route(const std::string& gpx, const std::string& keys = "") const {
        return entry("route", fmt::format("file = '{}'\n{}",
                                          folder.write("a.gpx", "<gpx>" + gpx + "</gpx>"), keys));
    }

    static std::string point(const char* tag, glm::dvec2 place) {
        return fmt::format("<{} lat='{}' lon='{}'/>", tag, place.x, place.y);
    }

    std::string track(glm::dvec2 from, glm::dvec2 to, const std::string& keys = "") const {
        return route(
            "<trk><trkseg>" + point("trkpt", from) + point("trkpt", to) + "</trkseg></trk>", keys);
    }

    /// Expects the red in a view from above to lie round a point.
    static void expect_red_at(const std::string& entries, glm::dvec2 xz) {
        const Camera above{.position = {xz.x + 300, 2500, xz.y - 200},
                           .look_at = {xz.x + 300, 0, xz.y - 200}};
        const auto found = render(above.toml() + entries, map_shot).centroid(is_red);
        ASSERT_TRUE(found);
        EXPECT_LT(glm::distance(*found, above.project({xz.x, 500, xz.y}, map_shot.size)), 1.0);
    }

    /// 60 km by 40, far from its zone's meridian, so that it is turned by 1.5 degrees.
    Raster utm{
        .size = {300, 200}, .corner = {230'000, 3'800'000}, .cell = {200, -200}, .value = level};
    const glm::dvec2 sample{270, 20};
    const glm::dvec2 sample_xz{24'100, -15'900};
    Scratch folder;
};

TEST_F(Placing, AMarkerLandsOnItsPixelInAUtmMap) {
    expect_red_at(land_of(utm.write(folder / "a.tif")) +
                      route(point("wpt", utm.place_of(sample)), "width = 20"),
                  sample_xz);
}

TEST_F(Placing, AMarkerLandsOnItsPixelInAMapInDegreesAcrossTheDateLine) {
    const Raster raster{.size = {200, 100},
                        .corner = {179.9, 60.05},
                        .cell = {0.001, -0.001},
                        .epsg = 4326,
                        .value = level};
    // The route comes first, and finds the land all the same.
    expect_red_at(route(point("wpt", {59.97, -179.95}), "width = 20") +
                      land_of(raster.write(folder / "a.tif")),
                  {2790, 3342.4});
}

TEST_F(Placing, APictureInAnotherProjectionLandsWhereItBelongs) {
    const std::string dem = utm.write(folder / "a.tif");
    Raster picture{
        .size = {300, 200},
        .corner = project(utm.place_of(sample), 3857) + glm::dvec2(-1200, 500),
        .cell = {10, -10},
        .epsg = 3857,
        .type = GDT_Byte,
        .bands = 3,
        .value = [](glm::ivec2 at, int band) {
            return band == 0 || glm::distance(glm::dvec2(at), {119.5, 49.5}) > 5 ? 200 : 0;
        }};
    const std::string draped =
        land_of(dem, fmt::format("color_map = '{}'", picture.write(folder / "b.tif")));
    expect_red_at(draped, sample_xz);

    picture.driver = "PNG";
    picture.options = {"WORLDFILE=YES"};
    expect_red_at(land_of(dem, fmt::format("color_map = '{}'", picture.write(folder / "c.png"))),
                  sample_xz);

    // Beyond the picture, the land has its own cover.
    const std::string elsewhere = Camera{.position = {0, 2500, 0}, .look_at = {0, 0, 0}}.toml();
    EXPECT_LT(mean_difference(render(elsewhere + draped), render(elsewhere + land_of(dem))), 1e-3);

    picture.corner.x += 1e5;
    expect_failure(
        run_on_scene("render", land_of(dem, fmt::format("color_map = '{}'",
                                                        picture.write(folder / "c.png")))),
        2, {"nowhere on the land", "km off the map"});
}

TEST_F(Placing, TheCameraCanStandAtAPlace) {
    const glm::dvec2 place = utm.place_of(sample);
    const std::string camera = fmt::format(
        "[camera]\nlocation = [{0}, {1}]\nlook_at_location = [{0}, {1}]\nposition = [0, 700, 0]\n",
        place.x, place.y);
    const std::string scene = camera + land_of(utm.write(folder / "a.tif"));
    EXPECT_NEAR(render(scene, {.layer = "depth"}).center().r, 700, 0.1);
    EXPECT_TRUE(is_red(render(scene + route(point("wpt", place), "width = 30")).center()));
    expect_failure(run_on_scene("render", camera + entry("terrain")), 2,
                   {"scene.toml:2", "georeferenced"});
}

TEST_F(Placing, ARouteIsDrawnUpToItsProgressAtASteadyWidth) {
    const std::string land = land_of(utm.write(folder / "a.tif"));
    const auto red_in_column = [&](double height, int column) {
        const Camera above{.position = {0, 500 + height, 0}, .look_at = {0, 0, 0}, .far = 1e5};
        const Picture picture =
            render(above.toml() + land +
                       track(utm.place_of({49.5, 99.5}), utm.place_of({249.5, 99.5}),
                             "progress = 0.5\nwidth = 27"),
                   map_shot);
        return paint({1, 400},
                     [&](glm::ivec2 at) {
                         return picture.at({column, at.y});
                     })
            .count(is_red);
    };
    for (const double height : {300, 15'000}) {
        EXPECT_NEAR(red_in_column(height, 100), 10, 1) << height;
        EXPECT_EQ(red_in_column(height, 230), 0) << height;
    }
}

TEST_F(Placing, ARouteOffTheMapSaysHowFar) {
    const std::string land = land_of(utm.write(folder / "a.tif"));
    const glm::dvec2 outside = utm.place_of({359.5, 100});
    expect_failure(run_on_scene("render", land + track(outside, utm.place_of({400, 100}))), 2,
                   {"a.gpx\" is off the map: 12.0 km"});
    expect_failure(run_on_scene("render", land + track(utm.place_of(sample), outside)), 0,
                   {"up to 12.0 km off the map"});
    expect_failure(run_on_scene("render", entry("terrain") + track(outside, outside)), 0,
                   {"needs a land that is georeferenced"});
    expect_failure(run_on_scene("render", entry("route")), 0, {"set file"});
}

TEST_F(Placing, ADateAloneTakesItsPlaceFromTheLand) {
    const Raster golden{.corner = {-105.1786 - 0.024, 39.742476 + 0.016},
                        .cell = {0.001, -0.001},
                        .epsg = 4326,
                        .value = level};
    const std::string rest = "time_of_day = 12.508333\nclouds = 0\n";
    // Azimuth 194.34 and elevation 39.89.
    const Camera camera{
        .position = {0, 600, 0}, .look_at = {-1900.4, 600 + 6413.2, 7433.7}, .fov = 4};
    const std::string scene = camera.toml() + entry("skybox", rest + "date = 2003-10-17") +
                              land_of(golden.write(folder / "a.tif"));
    const auto sun = render(scene).centroid([](glm::vec3 color) { return color.r > 12; });
    ASSERT_TRUE(sun);
    EXPECT_LT(glm::distance(*sun, {80, 60}) * 4 / 120, 0.05);
    expect_failure(run_on_scene("render", entry("skybox", "date = '2003-10-17'")), 0,
                   {"needs a location"});
    expect_failure(run_on_scene("check", entry("skybox", "date = '2003-02-30'")), 2,
                   {"2003-02-30"});
}

/// A ridge from north to south, 300 m high, on a coast.
const Raster coast{.size = {120, 80}, .value = [](glm::ivec2 at, int /*band*/) {
                       return at.x < 20 ? 0 : std::max(300 - 30 * std::abs(at.x - 60), 0) + 10;
                   }};
const Camera over_coast{.position = {0, 30'000, 0}, .look_at = {0, 0, 0}, .fov = 5, .far = 1e5};

glm::vec3 seen_on_coast(const Picture& picture, double x) {
    return picture.at(over_coast.project({x, 10, 0}));
}

TEST_F(Placing, ALandHasItsSeaAndItsShadowFromAfar) {
    const auto picture = [&](const char* keys) {
        return render(over_coast.toml() + land_of(coast.write(folder / "a.tif"), keys) +
                      entry("steady_sun", "azimuth = 270\nelevation = 20"));
    };
    const Picture usual = picture("");
    const Picture plain = picture("sea = false\nland_shadow = false");
    EXPECT_GT(seen_on_coast(usual, -1500).b, 1.5 * seen_on_coast(usual, -1500).r);
    EXPECT_LT(seen_on_coast(plain, -1500).b, seen_on_coast(plain, -1500).r);
    // The shadow ends 824 m east of the ridge.
    EXPECT_LT(seen_on_coast(usual, 740).g, 0.7 * seen_on_coast(plain, 740).g);
    EXPECT_NEAR(seen_on_coast(usual, 920).g / seen_on_coast(plain, 920).g, 1, 0.01);
}

TEST_F(Placing, AFlatSeaSinksUnderAPluginsWater) {
    const std::string land = land_of(coast.write(folder / "a.tif"), "exaggeration = 2");
    EXPECT_THAT(heights_on(land, {{-1700, 0}, {15, 0}}), testing::ElementsAre(0, 620));
    EXPECT_LT(heights_on(land + entry("water"), {{-1700, 0}})[0], -10);
}

TEST_F(Placing, ContoursLieAtTrueHeights) {
    const Raster slope{.size = {120, 80}, .value = [](glm::ivec2 at, int /*band*/) {
                           return 1000 + 3 * (at.x - 59.5);
                       }};
    const std::string file = slope.write(folder / "a.tif");
    const auto picture = [&](const char* keys) {
        return render(
            over_coast.toml() +
                land_of(file, std::string("cover = 'heights'\nexaggeration = 0.5\n") + keys),
            map_shot);
    };
    const Picture lined = picture("contours = 50");
    const Picture plain = picture("");
    const auto kept_at = [&](double x) {
        const glm::ivec2 pixel = over_coast.project({x, 500 + x / 20, 0}, map_shot.size);
        return lined.at(pixel).g / plain.at(pixel).g;
    };
    EXPECT_LT(kept_at(501), 0.8);
    EXPECT_LT(kept_at(-999), 0.8);
    EXPECT_NEAR(kept_at(250), 1, 0.01);
}

TEST_F(Placing, AnOpenedLandIsWholeInThePictureAtAnyShape) {
    const std::string file = coast.write(folder / "a.tif");
    for (const glm::ivec2 size : {glm::ivec2(160, 60), {60, 160}}) {
        const Picture ids = render_file(file, {.size = size, .quality = "low", .layer = "id"});
        const auto is_land = [](glm::vec3 id) { return id.r > 0; };
        const Picture inner = paint(size - 2, [&](glm::ivec2 at) { return ids.at(at + 1); });
        EXPECT_EQ(inner.count(is_land), ids.count(is_land));
        EXPECT_GT(ids.count(is_land), size.x * size.y / 10);
    }
}

TEST_F(Placing, TheManualsFilmIsMadeAsItSays) {
    const std::string page = read_file(source_dir() / "docs/places.md");
    const auto block = [&](const std::string& language) {
        const size_t start = page.find("```" + language + "\n") + language.size() + 4;
        return page.substr(start, page.find("```", start) - start);
    };
    EXPECT_LE(std::ranges::count(block("toml"), '\n'), 15);
    folder.write("hike.toml", block("toml"));
    coast.write(folder / "dem.tif");
    track(coast.place_of({25, 60}), coast.place_of({100, 20}));
    std::filesystem::rename(folder / "a.gpx", folder / "hike.gpx");

    const Finished made = run(
        {"bash", "-ec",
         fmt::format(
             R"(cd '{}'; diorama() {{ '{}/bin/diorama' "${{@/1920x1080/320x180}}" --quality low --fps 1; }}; {})"
             "ffmpeg -v error -i hike.mp4 %d.png",
             folder / "", build_dir().string(), block("sh"))});
    ASSERT_EQ(made.status, 0) << made.err;
    EXPECT_THAT(made.err, testing::Not(testing::HasSubstr("warning")));
    const auto red_in = [&](const char* frame) {
        return read_picture(folder / frame).count([](glm::vec3 color) {
            return color.r > color.g + 0.2f;
        });
    };
    EXPECT_EQ(red_in("1.png"), 0);
    EXPECT_GT(red_in("15.png"), 20);
}

} // namespace
} // namespace dio::test
