// GPX and GeoJSON. A place is a latitude and a longitude in degrees; heights are left to the land.
#pragma once

#include <glm/vec2.hpp>

#include <string>

#include <vector>

namespace route {

constexpr size_t max_file_bytes = size_t{64} << 20U;
constexpr size_t max_places = 1'000'000;

struct Features {
    std::vector<std::vector<glm::dvec2>> lines; ///< In the file's order; none is empty.
    std::vector<glm::dvec2> markers;
};

/// Both throw a dio::InputError that names the file and the place in it.
Features read_route(const std::string& path);
Features parse_route(std::string bytes, const std::string& name);

Features parse_gpx(const std::string& text, const std::string& name);
Features parse_geojson(const std::string& text, const std::string& name);

bool is_on_earth(glm::dvec2 place);
[[noreturn]] void refuse_place(glm::dvec2 place, const std::string& where);

} // namespace route
