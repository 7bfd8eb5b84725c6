#include "route_file.hpp"

#include <diorama/error.hpp>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>

namespace route {
namespace {

using Json = nlohmann::json;

constexpr int deepest = 64;

const Json& member(const Json& object, const char* key, const std::string& where) {
    if (!object.contains(key)) throw dio::InputError(where, fmt::format("has no \"{}\"", key));
    return object[key];
}

/// Calls `visit(item, where)` for the items of an array.
template <class Visit>
void for_each_item(const Json& array, const std::string& where, Visit visit) {
    if (!array.is_array()) throw dio::InputError(where, "must be an array");
    for (size_t index = 0; index < array.size(); ++index)
        visit(array[index], fmt::format("{}[{}]", where, index));
}

glm::dvec2 position_of(const Json& position, const std::string& where) {
    if (!position.is_array() || position.size() < 2 || !position[0].is_number() ||
        !position[1].is_number())
        throw dio::InputError(where, "must be [longitude, latitude]");
    const glm::dvec2 place(position[1].get<double>(), position[0].get<double>());
    if (!is_on_earth(place)) refuse_place(place, where);
    return place;
}

/// Arrays `depth` deep round lines, or round points.
void add_coordinates(const Json& coordinates, int depth, bool are_lines, const std::string& where,
                     Features& features) {
    if (depth > 0) {
        for_each_item(coordinates, where, [&](const Json& item, const std::string& at) {
            add_coordinates(item, depth - 1, are_lines, at, features);
        });
    } else if (are_lines) {
        auto& line = features.lines.emplace_back();
        for_each_item(coordinates, where, [&](const Json& item, const std::string& at) {
            line.push_back(position_of(item, at));
        });
    } else {
        features.markers.push_back(position_of(coordinates, where));
    }
}

struct Geometry {
    std::string_view type;
    int depth;
    bool are_lines;
};

constexpr Geometry geometries[] = {{"Point", 0, false},     {"MultiPoint", 1, false},
                                   {"LineString", 0, true}, {"MultiLineString", 1, true},
                                   {"Polygon", 1, true},    {"MultiPolygon", 2, true}};

void add_object(const Json& object, const std::string& where, Features& features) {
    if (object.is_null()) return;
    const Json& given = member(object, "type", where);
    const std::string type = given.is_string() ? given.get<std::string>() : "";
    const auto add = [&](const Json& item, const std::string& at) {
        add_object(item, at, features);
    };
    const auto* geometry = std::ranges::find(geometries, type, &Geometry::type);
    if (type == "FeatureCollection")
        for_each_item(member(object, "features", where), where + ".features", add);
    else if (type == "GeometryCollection")
        for_each_item(member(object, "geometries", where), where + ".geometries", add);
    else if (type == "Feature")
        add(member(object, "geometry", where), where + ".geometry");
    else if (geometry != std::end(geometries))
        add_coordinates(member(object, "coordinates", where), geometry->depth, geometry->are_lines,
                        where + ".coordinates", features);
    else
        throw dio::InputError(where,
                              fmt::format("has the type \"{:.40}\", which GeoJSON has not", type));
}

/// Before RFC 7946, a file could be in any system. NAD 83 and ETRS 89 are within two metres of
/// WGS 84.
void check_system(const Json& root, const std::string& name) {
    if (!root.contains("crs") || root["crs"].is_null()) return;
    const std::string system = root["crs"].dump();
    if (std::ranges::none_of(
            std::vector{"CRS84", "4326", "4979", "4269", "4258"},
            [&](const char* code) { return system.find(code) != std::string::npos; }))
        throw dio::InputError(
            name, fmt::format("has the crs {:.120}; convert it to degrees on WGS 84", system));
}

} // namespace

Features parse_geojson(const std::string& text, const std::string& name) {
    try {
        // The library's own limit is the size of the stack.
        const auto check_depth = [&](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
            if (depth > deepest)
                throw dio::InputError(name, fmt::format("is nested over {} deep", deepest));
            return true;
        };
        const Json root = Json::parse(text, check_depth);
        check_system(root, name);
        Features features;
        add_object(root, name + ": $", features);
        return features;
    } catch (const Json::exception& error) {
        const std::string_view cause = error.what();
        throw dio::InputError(
            name, fmt::format("is not sound JSON: {:.200}", cause.substr(cause.find("] ") + 2)));
    }
}

} // namespace route
