#include "placing.hpp"

#include <diorama/text.hpp>

#include <fmt/format.h>
#include <glm/geometric.hpp>
#include <ogr_spatialref.h>

namespace rasters {
namespace {

constexpr double foot = 0.3048;
constexpr double survey_foot = 1200.0 / 3937;

struct Unit {
    std::string_view name;
    double metres;
};

constexpr Unit units[] = {{"m", 1},
                          {"metre", 1},
                          {"metres", 1},
                          {"meter", 1},
                          {"meters", 1},
                          {"ft", foot},
                          {"foot", foot},
                          {"feet", foot},
                          {"us survey foot", survey_foot},
                          {"us-ft", survey_foot},
                          {"ftus", survey_foot},
                          {"foot_us", survey_foot},
                          {"dm", 0.1},
                          {"cm", 0.01},
                          {"mm", 0.001},
                          {"km", 1000}};

/// For a file that names no system. A survey in metres has cells of a decimetre or more.
bool looks_like_degrees(dio_map& map, double cell) {
    const auto [west, north, east, south] = map.edges;
    const bool fits = std::min(west, east) >= -181 && std::max(west, east) <= 361 &&
                      std::max(std::abs(north), std::abs(south)) <= 91;
    if (!fits || cell >= 0.1) return false;
    if (cell >= 0.01 || west == 0 || south == 0)
        remark(
            map,
            "has no .prj, and its coordinates are taken for degrees; if they are metres, set size");
    return true;
}

std::unique_ptr<OGRCoordinateTransformation> transformation_from(OGRSpatialReference system) {
    OGRSpatialReference earth;
    earth.SetWellKnownGeogCS("WGS84");
    for (OGRSpatialReference* each : {&system, &earth})
        each->SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    return std::unique_ptr<OGRCoordinateTransformation>(
        OGRCreateCoordinateTransformation(&system, &earth));
}

} // namespace

void remark(dio_map& map, const std::string& words) {
    const std::string all =
        map.remark[0] == '\0' ? words : fmt::format("{}. It {}", map.remark, words);
    all.copy(map.remark, sizeof map.remark - 1);
}

void place(const Mosaic& mosaic, dio_map& map) {
    if (!mosaic.transform()) return;
    const Transform& transform = *mosaic.transform();
    const auto at = [&](double across, double down) {
        const glm::dvec2 cell = glm::dvec2(across, down) * glm::dvec2(mosaic.size());
        return glm::dvec2(transform[0] + cell.x * transform[1] + cell.y * transform[2],
                          transform[3] + cell.x * transform[4] + cell.y * transform[5]);
    };
    std::ranges::copy(std::array{at(0, 0).x, at(0, 0).y, at(1, 1).x, at(1, 1).y}, map.edges);
    if (transform[2] != 0 || transform[4] != 0)
        remark(map, "is a turned grid, so its top is not to the north");

    const OGRSpatialReference* system = mosaic.first().GetSpatialRef();
    const bool is_known =
        system != nullptr && (system->IsProjected() != 0 || system->IsGeographic() != 0);
    const bool in_degrees =
        is_known ? system->IsGeographic() != 0 : looks_like_degrees(map, std::abs(transform[1]));
    if (!in_degrees) {
        const double unit = system != nullptr ? system->GetLinearUnits() : 1;
        map.extent[0] = unit * glm::distance(at(0, 0), at(1, 0));
        map.extent[1] = unit * glm::distance(at(0, 0), at(0, 1));
        if (!is_known) return;
    }

    const auto to_earth = is_known ? transformation_from(*system) : nullptr;
    constexpr int last = DIO_MAP_PLACES - 1;
    bool is_placed = !is_known || to_earth;
    for (int row = 0; row <= last; ++row) {
        for (int column = 0; column <= last; ++column) {
            glm::dvec2 point = at(1.0 * column / last, 1.0 * row / last);
            if (to_earth && to_earth->Transform(1, &point.x, &point.y) == 0) is_placed = false;
            std::ranges::copy(std::array{point.y, point.x},
                              map.places[row * DIO_MAP_PLACES + column]);
        }
    }
    map.is_placed = is_placed ? 1 : 0;
    if (!is_placed) remark(map, "has a projection that gives it no place on Earth");
    CPLErrorReset();
}

void find_unit(GDALDataset& dataset, dio_map& map) {
    const OGRSpatialReference* system = dataset.GetSpatialRef();
    const std::string name = dio::lower_case(dataset.GetRasterBand(1)->GetUnitType());
    const auto known = std::ranges::find(units, name, &Unit::name);
    map.unit = 1;
    if (known != std::end(units)) {
        map.unit = known->metres;
    } else if (system != nullptr && system->IsVertical() != 0) {
        map.unit = system->GetTargetLinearUnits("VERT_CS");
    } else if (system != nullptr && system->IsProjected() != 0 &&
               std::abs(system->GetLinearUnits() - foot) < 1e-3) {
        map.unit = system->GetLinearUnits();
        remark(map, "is laid out in feet, so its heights are taken for feet too; height_unit = 1 "
                    "says that they are metres");
    } else if (!name.empty()) {
        remark(map,
               fmt::format("has heights in \"{:.30}\", which are taken for metres; set height_unit",
                           name));
    }
}

} // namespace rasters
