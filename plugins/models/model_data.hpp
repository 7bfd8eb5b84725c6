// A model as a reader hands it over, whatever its format: in the file's own units.
#pragma once

#include "material.hpp"
#include "rig.hpp"

#include <glm/gtc/packing.hpp>
#include <glm/mat4x4.hpp>

#include <algorithm>
#include <compare>
#include <cstdint>
#include <set>
#include <span>
#include <string>
#include <vector>

namespace models {

/// In place of an index or a number.
constexpr uint32_t absent = UINT32_MAX;

enum class Topology { triangles, lines, points };

/// The indices that one triangle, line or point takes.
constexpr size_t corner_count(Topology topology) {
    return topology == Topology::triangles ? 3 : topology == Topology::lines ? 2 : 1;
}

/// What few vertices have, as shaders/models/mesh.vert reads it.
struct Extra {
    glm::vec2 uv{0};          ///< The second set.
    uint32_t tangent = 0;     ///< See pack_tangent().
    uint32_t morph = 0;       ///< The first of its Morphs.
    glm::uvec4 influences{0}; ///< See pack_influence().
};

/// Along u. v runs to its left as the normal looks out, unless `is_mirrored`.
inline uint32_t pack_tangent(glm::vec3 unit, bool is_mirrored) {
    return glm::packSnorm3x10_1x2({unit, is_mirrored ? -1 : 1});
}

inline uint32_t pack_influence(uint32_t joint, float weight) {
    return joint << 16U | glm::packUnorm1x16(weight);
}

/// Which sides of a face are seen. With `unknown`, both unless it is part of a closed surface.
enum class Sides { unknown, one, two };

/// How geometry is drawn, apart from its material.
struct Style {
    Sides sides = Sides::unknown;
    bool has_tangents = false;
    bool is_jointed = false;
    bool is_morphed = false;
    bool is_faceted = false; ///< Flat, however it moves.
    uint32_t group = 0;      ///< Keeps it apart from others that are alike.
    float scale = 1;         ///< From its material's thickness to the model's units.

    auto operator<=>(const Style&) const = default;
};

/// Geometry of one material in one part. Any array but `indices` and `positions` may be empty.
struct Primitive {
    uint32_t material = 0;
    uint32_t part = 0; ///< See part_number().
    Topology topology = Topology::triangles;
    std::vector<uint32_t> indices;

    // One for each vertex.
    std::vector<glm::dvec3> positions;
    std::vector<glm::vec3> normals; ///< Of unit length, or zero to have one made.
    std::vector<glm::vec2> uvs;     ///< From the bottom left of an image.
    std::vector<glm::vec4> colors;  ///< Linear, and opacity.
    std::vector<Extra> extras;
    /// Vertices of any primitive that have the same number here are one point of the surface, which
    /// a seam has split. Without numbers, each vertex is a point of its own.
    std::vector<uint32_t> welds;

    /// One for each triangle. Made normals blend between triangles of the same number; 0 is flat.
    /// Where there is none, or it is `absent`, they blend unless the triangles meet at a crease.
    std::vector<uint32_t> smoothing;
    Style style;
};

/// A light that is part of a model; see dio_lamp. Lengths are in the file's units.
struct ModelLamp {
    glm::dvec3 position{0};
    glm::dvec3 direction{0, -1, 0};
    glm::vec3 color{1};
    float range = 0;
    float inner_cone = 0;
    float outer_cone = 0;
    bool is_distant = false;
    uint32_t part = 0;
    std::optional<uint32_t> joint; ///< That moves it.
};

/// A camera that is part of a model. Lengths are in the file's units.
struct ModelCamera {
    std::string name;
    std::string node_name;
    glm::dmat4 matrix{1}; ///< It looks along -Z, with Y up.
    double fov = 0;       ///< Vertical, in radians; 0 if it is orthographic.
    double extent = 0;
    double near = 0;
    double far = 0; ///< 0 if it has no end.
    uint32_t part = 0;
    std::optional<uint32_t> joint;
};

struct ModelData {
    std::string file;                 ///< For messages.
    std::vector<std::string> parts;   ///< The names of those that move by themselves.
    std::set<std::string> part_names; ///< All that the file has.
    std::vector<Primitive> primitives;
    std::vector<Material> materials;
    std::vector<ModelLamp> lamps;
    std::vector<ModelCamera> cameras;
    Rig rig;
    std::optional<Box> bounds; ///< At rest, if the vertices do not tell.
    bool keeps_guides = false; ///< Lines and points are drawn even beside faces.
};

/// From 1; or 0, which is the rest of the model, if `name` is none of `parts`.
inline uint32_t part_number(std::span<const std::string> parts, std::string_view name) {
    const auto found = std::find(parts.begin(), parts.end(), name);
    return found == parts.end() ? 0 : static_cast<uint32_t>(found - parts.begin()) + 1;
}

/// Throws dio::InputError if the model is empty, beyond the limits, or refers to what it lacks.
void check_model(const ModelData& model);

} // namespace models
