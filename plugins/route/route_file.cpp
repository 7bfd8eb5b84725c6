#include "route_file.hpp"

#include <diorama/error.hpp>
#include <diorama/text.hpp>

#include <fmt/format.h>

#include <filesystem>
#include <fstream>

namespace route {

Features read_route(const std::string& path) {
    std::error_code error;
    const size_t size = std::filesystem::file_size(path, error);
    if (error) throw dio::InputError(path, error.message());
    if (size > max_file_bytes)
        throw dio::InputError(path, "is over the limit of 64 MiB; simplify it");
    std::string bytes(size, '\0');
    if (!std::ifstream(path, std::ios::binary).read(bytes.data(), std::ssize(bytes)))
        throw dio::InputError(path, "cannot be read; check its permissions");
    return parse_route(std::move(bytes), path);
}

Features parse_route(std::string bytes, const std::string& name) {
    const std::string text = dio::to_utf8(std::move(bytes));
    const size_t start = text.find_first_not_of(" \t\r\n");
    if (start == std::string::npos) throw dio::InputError(name, "is empty");
    if (text[start] != '<' && text[start] != '{')
        throw dio::InputError(name, "is neither GPX nor GeoJSON; convert it to one of those");

    Features features = text[start] == '<' ? parse_gpx(text, name) : parse_geojson(text, name);
    std::erase_if(features.lines, [](const auto& line) { return line.empty(); });
    size_t count = features.markers.size();
    for (const auto& line : features.lines)
        count += line.size();
    if (count == 0) throw dio::InputError(name, "has no track, route, line or point");
    if (count > max_places)
        throw dio::InputError(name, fmt::format("has {} points, over the limit of {}; simplify it",
                                                count, max_places));
    return features;
}

bool is_on_earth(glm::dvec2 place) {
    return std::abs(place.x) <= 90 && std::abs(place.y) <= 360;
}

void refuse_place(glm::dvec2 place, const std::string& where) {
    const double latitude = place.x;
    const double longitude = place.y;
    const bool is_swapped = std::abs(longitude) <= 90 && std::abs(latitude) <= 180;
    throw dio::InputError(
        where,
        fmt::format("latitude {} and longitude {} are not on Earth; {}", latitude, longitude,
                    is_swapped ? "are they swapped?" : "convert the file to degrees on WGS 84"));
}

} // namespace route
