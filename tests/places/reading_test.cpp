// Elevation files, as the land that they make.
#include "raster.hpp"
#include "support/files.hpp"

#include <filesystem>

namespace dio::test {
namespace {

using testing::DoubleNear;
using testing::Pointwise;

class Elevation : public testing::Test {
protected:
    /// Expects a Raster's usual slope, at three samples and times a unit.
    static void expect_slope(const std::string& scene, double unit = 1,
                             glm::dvec2 cell = {30, 30}) {
        const auto xz = [cell](double column, double row) {
            return glm::dvec2(column - 23.5, row - 15.5) * cell;
        };
        EXPECT_THAT(heights_on(scene, {xz(2, 3), xz(45, 1), xz(10, 30)}),
                    Pointwise(DoubleNear(0.05), {96 * unit, 143 * unit, 50 * unit}))
            << scene;
    }

    static Finished check(const std::string& file, const std::string& keys = "") {
        return run_on_scene("check", land_of(file, keys));
    }

    Scratch folder;
};

TEST_F(Elevation, AGeoTiffOfAnySampleTypeHasItsExtentAndHeights) {
    for (const GDALDataType type : {GDT_Byte, GDT_Int16, GDT_UInt16, GDT_Int32, GDT_Float64})
        expect_slope(
            land_of(Raster{.type = type, .options = {"ENDIANNESS=BIG"}}.write(folder / "a.tif")));
    const std::string tiled =
        Raster{.options = {"TILED=YES", "COMPRESS=DEFLATE", "PREDICTOR=3", "BIGTIFF=YES"}}.write(
            folder / "b.TIFF");
    expect_slope(land_of(tiled));
    expect_extent(land_of(tiled), {1440, 960});
    EXPECT_EQ(check(tiled).err, "");
}

TEST_F(Elevation, OtherFormatsGiveTheSameLand) {
    for (const auto& [driver, name] :
         {std::pair("AAIGrid", "a.asc"), {"EHdr", "b.bil"}, {"ENVI", "c.dat"}, {"ENVI", "d.raw"}})
        expect_slope(land_of(Raster{.driver = driver}.write(folder / name)));
}

TEST_F(Elevation, ScaleOffsetAndVoidsComeFromTheFile) {
    const Raster raster{.type = GDT_UInt16,
                        .value =
                            [](glm::ivec2 at, int /*band*/) {
                                return at == glm::ivec2(10, 30) ? 7 : 1500 + 10 * (at.x - 2 * at.y);
                            },
                        .finish =
                            [](GDALDataset& map) {
                                map.GetRasterBand(1)->SetScale(0.1);
                                map.GetRasterBand(1)->SetOffset(-50);
                                map.GetRasterBand(1)->SetNoDataValue(7);
                            }};
    EXPECT_THAT(heights_on(land_of(raster.write(folder / "a.tif")), {{-645, -375}, {-405, 435}}),
                Pointwise(DoubleNear(1), {96, 50}));
}

TEST_F(Elevation, AMapThatIsStoredUpsideDownStandsTheRightWayRound) {
    expect_slope(land_of(Raster{
        .cell = {30, 30}, .value = [](glm::ivec2 at, int /*band*/) {
            return 100 + at.x - 2 * (31 - at.y);
        }}.write(folder / "a.tif")));
}

TEST_F(Elevation, FeetBecomeMetres) {
    constexpr double foot = 1200.0 / 3937;
    Raster raster{.corner = {6'500'000, 1'900'000}, .cell = {100, -100}, .epsg = 2229};
    const std::string file = raster.write(folder / "a.tif");
    expect_slope(land_of(file), foot, glm::dvec2(100 * foot));
    expect_failure(check(file), 0, {"taken for feet", "height_unit"});
    expect_slope(land_of(file, "height_unit = 1"), 1, glm::dvec2(100 * foot));

    raster = {.finish = [](GDALDataset& map) { map.GetRasterBand(1)->SetUnitType("ft"); }};
    expect_slope(land_of(raster.write(folder / "b.tif")), 0.3048);
}

TEST_F(Elevation, DegreesAndMercatorBecomeMetresOnTheGround) {
    // At 60 degrees, one of longitude is 55,800 m and one of latitude 111,412 m.
    Raster raster{.corner = {10, 60.016}, .cell = {0.001, -0.001}, .epsg = 4326};
    expect_extent(land_of(raster.write(folder / "a.tif")), {48 * 55.8, 32 * 111.412});
    raster.epsg = 0;
    raster.driver = "AAIGrid";
    expect_extent(land_of(raster.write(folder / "b.asc")), {48 * 55.8, 32 * 111.412});

    raster = {.corner = project({60, 10}, 3857), .epsg = 3857};
    expect_extent(land_of(raster.write(folder / "c.tif")), {720, 480}, 0.005);
}

TEST_F(Elevation, AFolderOfTilesIsOneLand) {
    std::filesystem::create_directory(folder / "tiles");
    for (const int east : {0, 1})
        for (const int south : {0, 1})
            Raster{.size = {24, 16},
                   .corner = {380'000 + 720 * east, 3'800'000 - 480 * south},
                   .value =
                       [&](glm::ivec2 at, int /*band*/) {
                           return 100 + at.x + 24 * east - 2 * (at.y + 16 * south);
                       }}
                .write(folder / fmt::format("tiles/{}{}.tif", south, 1 - east));
    expect_slope(land_of(folder / "tiles"));
    EXPECT_GT(render_file(folder / "tiles", {.quality = "low", .layer = "id"}).center().r, 0);

    Raster{.epsg = 32612}.write(folder / "tiles/other.tif");
    expect_failure(check(folder / "tiles"), 2, {"other.tif has another projection"});
    Raster{.corner = {480'000, 3'700'000}}.write(folder / "tiles/other.tif");
    expect_failure(check(folder / "tiles"), 2, {"not adjacent"});
}

TEST_F(Elevation, ALargeRasterIsReadSmallerWithAWarning) {
    const std::string file = Raster{
        .size = {20'000, 40}, .cell = {1, -1}, .value = [](glm::ivec2 at, int /*band*/) {
            return 10 + 0.01 * at.x;
        }}.write(folder / "a.tif");
    expect_failure(check(file), 0, {"20000 x 40 samples, and is read at 8193 x 16"});
    EXPECT_NEAR(heights_on(land_of(file), {{5000, 0}})[0], 160, 0.05);
}

TEST_F(Elevation, APlainTiffIsStillBlackToWhite) {
    const std::string file = Raster{
        .cell = {0, 0},
        .epsg = 0,
        .type = GDT_UInt16,
        .value = [](glm::ivec2 /*at*/, int /*band*/) {
            return 13107;
        }}.write(folder / "a.tif");
    EXPECT_NEAR(heights_on(land_of(file, "height_range = [0, 50]"), {{0, 0}})[0], 10, 1e-3);
}

TEST_F(Elevation, AFileThatPointsElsewhereIsRefused) {
    const std::string real = Raster{}.write(folder / "real.tif");
    const std::string list = fmt::format(
        R"(<VRTDataset rasterXSize="48" rasterYSize="32"><VRTRasterBand dataType="Float32" band="1">)"
        "<SimpleSource><SourceFilename>{}</SourceFilename></SimpleSource></VRTRasterBand></"
        "VRTDataset>",
        real);
    for (const char* name : {"a.vrt", "b.tif", "c.asc", "d.bil"})
        expect_failure(check(folder.write(name, list)), 2, {name, "only plain local files"});
    const Raster pointing{.finish = [&](GDALDataset& map) {
        map.SetMetadataItem("OVERVIEW_FILE", real.c_str(), "OVERVIEWS");
    }};
    const std::string file = pointing.write(folder / "e.tif");
    folder.write(
        "e.tif.aux.xml",
        fmt::format(
            R"(<PAMDataset><Metadata domain="OVERVIEWS"><MDI key="OVERVIEW_FILE">{}</MDI></Metadata></PAMDataset>)",
            real));
    expect_failure(check(file), 2, {"points at another dataset"});
}

TEST_F(Elevation, DamageIsNamed) {
    const std::string head = "ncols 2\nnrows 2\nxllcorner 500\nyllcorner 500\ncellsize 10\n";
    expect_failure(check(folder.write("a.asc", head + "1 2\n3 x4\n")), 2, {"\"x4\" in line 7"});
    expect_failure(check(folder.write("a.asc", head + "1 2\n3\n")), 2, {"has 3 heights"});
    expect_failure(check(folder.write("b.bil", "12345678")), 2, {"b.hdr beside it"});
    for (const auto& [driver, name] :
         {std::pair("GTiff", "c.tif"), {"ENVI", "d.dat"}, {"EHdr", "e.bil"}}) {
        std::filesystem::resize_file(Raster{.driver = driver}.write(folder / name), 4000);
        expect_failure(check(folder / name), 2, {name, "cut short"});
    }
}

TEST_F(Elevation, WebTilesInAFolderHaveTheirExtent) {
    for (const int east : {0, 1}) {
        const std::string column = folder / fmt::format("web/11/{}", 1024 + east);
        std::filesystem::create_directories(column);
        write_png(column + "/1023.png", paint({64, 64}, [east](glm::ivec2 at) {
                      const int code = 32768 + 10 * (at.x + 64 * east) + 5;
                      return glm::vec3(code >> 8, code & 255, 0) / 255.0f;
                  }));
    }
    // At the equator, 40,075 km and 39,807 km are shared among 2,048 tiles.
    expect_extent(land_of(folder / "web"), {39136, 19437});
    EXPECT_NEAR(heights_on(land_of(folder / "web"), {{0, 0}})[0], 640, 0.01);
    expect_extent(land_of(folder / "web/11/1024/1023.png"), {19568, 19437});
}

TEST_F(Elevation, TheReaderPassesValidation) {
    const Finished finished = diorama(
        {"validate", "gdal_reader", "--sample", Raster{.size = {8, 8}}.write(folder / "a.tif")});
    EXPECT_EQ(finished.status, 0) << finished.out << finished.err;
}

TEST(RealElevation, StandsWithinItsExtentAndSummit) {
    if (!samples_dir()) GTEST_SKIP() << "DIORAMA_SAMPLES is not set";
    struct Known {
        const char* name;
        glm::dvec2 extent;
        glm::dvec2 summit; ///< As a share of it, from the north-west.
        double height;
    };
    for (const Known& known :
         {Known{"bigtujunga_utm.tif", {35910, 19290}, {1196.5 / 1197, 247.5 / 643}, 2295},
          Known{"front_range_degrees.asc", {10225, 13325}, {0.5 / 144, 57.5 / 144}, 3345},
          Known{"terrarium_11_385_803.png", {15829, 15759}, {246.5 / 256, 0.5 / 256}, 2489}}) {
        const std::string scene =
            entry("terrain", fmt::format("heightmap = '{}/elevation/{}'", samples_dir()->string(),
                                         known.name));
        expect_extent(scene, known.extent);
        EXPECT_NEAR(heights_on(scene, {(known.summit - 0.5) * known.extent})[0], known.height, 2)
            << known.name;
    }
}

} // namespace
} // namespace dio::test
