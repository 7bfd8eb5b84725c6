// Splits a polygon into triangles by cutting off ears (Meisters 1975).
#pragma once

#include <glm/vec3.hpp>

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace models {

/// If so, a fan from any corner will do.
bool is_convex(std::span<const glm::dvec3> outline);

/// Two triangles fewer than the outline has corners, wound as it is. It may be concave, somewhat
/// bent, and have holes joined to its edge. One that crosses itself gets some cover or other.
std::vector<std::array<uint32_t, 3>> clip_ears(std::span<const glm::dvec3> outline);

} // namespace models
