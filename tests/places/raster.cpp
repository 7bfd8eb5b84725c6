#include "raster.hpp"

#include <diorama/grid.hpp>
#include <ogr_spatialref.h>

#include <sstream>

namespace dio::test {
namespace {

OGRSpatialReference system_of(int epsg) {
    OGRSpatialReference system;
    system.importFromEPSG(epsg);
    system.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    return system;
}

} // namespace

std::string Raster::write(const std::string& path) const {
    GDALAllRegister();
    GDALDriverManager& drivers = *GetGDALDriverManager();
    const GDALDatasetUniquePtr source(
        drivers.GetDriverByName("MEM")->Create("", size.x, size.y, bands, type, nullptr));
    std::array transform{corner.x, cell.x, 0.0, corner.y, 0.0, cell.y};
    if (cell.x != 0) source->SetGeoTransform(transform.data());
    if (epsg != 0) {
        const OGRSpatialReference system = system_of(epsg);
        source->SetSpatialRef(&system);
    }
    for (int band = 0; band < bands; ++band) {
        Grid<double> values(size);
        for_each_cell(size, [&](glm::ivec2 at) { values[at] = value(at, band); });
        EXPECT_EQ(source->GetRasterBand(band + 1)->RasterIO(GF_Write, 0, 0, size.x, size.y,
                                                            values.cells.data(), size.x, size.y,
                                                            GDT_Float64, 0, 0),
                  CE_None);
    }
    if (finish) finish(*source);
    CPLStringList list;
    for (const std::string& option : options)
        list.AddString(option.c_str());
    EXPECT_TRUE(GDALDatasetUniquePtr(
        drivers.GetDriverByName(driver.c_str())
            ->CreateCopy(path.c_str(), source.get(), 0, list.List(), nullptr, nullptr)));
    return path;
}

glm::dvec2 Raster::place_of(glm::dvec2 sample) const {
    return project(corner + (sample + 0.5) * cell, epsg, true);
}

glm::dvec2 project(glm::dvec2 place, int epsg, bool backwards) {
    const OGRSpatialReference earth = system_of(4326);
    const OGRSpatialReference map = system_of(epsg);
    const std::unique_ptr<OGRCoordinateTransformation> way(
        backwards ? OGRCreateCoordinateTransformation(&map, &earth)
                  : OGRCreateCoordinateTransformation(&earth, &map));
    if (!backwards) std::swap(place.x, place.y);
    way->Transform(1, &place.x, &place.y);
    return backwards ? glm::dvec2(place.y, place.x) : place;
}

std::string land_of(const std::string& file, const std::string& keys) {
    return entry("terrain", fmt::format("heightmap = '{}'\nrelief = 0\n{}", file, keys));
}

std::vector<double> heights_on(const std::string& scene, const std::vector<glm::dvec2>& points) {
    std::string surveyor = entry("surveyor");
    for (const glm::dvec2 point : points)
        surveyor += fmt::format("[[plugin.point]]\nat = [{}, {}]\n", point.x, point.y);
    const Finished finished = run_on_scene(
        "render", scene + surveyor, {"--quality", "low", "--set", "passes.disable=['terrain']"});
    std::istringstream log(finished.err);
    std::vector<double> heights;
    for (std::string word; heights.size() < points.size() && log >> word;)
        if (word == "surveyed" && log >> word) heights.push_back(std::stod(word));
    if (finished.status != 0 || heights.size() < points.size())
        throw std::runtime_error(finished.err);
    return heights;
}

void expect_extent(const std::string& scene, glm::dvec2 extent, double slack) {
    const glm::dvec2 in = extent * (0.5 - slack / 2);
    const glm::dvec2 out = extent * (0.5 + slack / 2);
    const std::vector<double> heights = heights_on(scene, {in, -in, {out.x, 0}, {0, -out.y}});
    EXPECT_TRUE(std::isfinite(heights[0] + heights[1])) << "it is smaller";
    EXPECT_EQ(std::max(heights[2], heights[3]), -HUGE_VAL) << "it is larger";
}

} // namespace dio::test
