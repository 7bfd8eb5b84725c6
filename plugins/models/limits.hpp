// The most that the plugin accepts; docs/plugins/models.md lists the same figures.
#pragma once

#include <glm/geometric.hpp>
#include <glm/vec3.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace models {

constexpr size_t max_model_bytes = size_t{2} << 30U;
constexpr size_t max_mtl_bytes = size_t{16} << 20U;
constexpr size_t max_triangles = 20'000'000;
/// Positions, normals and texture coordinates, each.
constexpr size_t max_vertices = 3 * max_triangles;
constexpr size_t max_polygon_corners = 50'000;
constexpr size_t max_materials = 10'000;
/// Leaves room for products of coordinates in single precision.
constexpr double max_coordinate = 1e15;

constexpr size_t max_gltf_json_bytes = size_t{512} << 20U;
constexpr int max_gltf_nesting = 64;
/// Of four bytes each, in all that a file is decoded and copied into.
constexpr size_t max_gltf_numbers = size_t{1} << 30U;
constexpr size_t max_joints = 65'535;
constexpr size_t max_lamps = 1024;
/// See-through pieces beyond these are merged, and not sorted among themselves.
constexpr uint32_t max_sorted_pieces = 4096;

constexpr size_t max_objects = 100'000;
constexpr size_t max_scatters = 64;
/// Within the draw distance of one scatter.
constexpr double max_scattered = 250'000;

/// False for a NaN too.
inline bool is_moderate(glm::dvec3 vector) {
    return glm::length(vector) <= max_coordinate;
}

/// The error for a file that holds more than `limit` of `things`.
[[noreturn]] void refuse_excess(const std::string& place, size_t limit, std::string_view things);

} // namespace models
