#include "detail_levels.hpp"

#include "srgb.hpp"

#include <glm/geometric.hpp>
#include <meshoptimizer.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace models {
namespace {

/// With each vertex once, and only those that are used.
Geometry compacted(std::span<const Vertex> vertices, std::vector<uint32_t> indices) {
    Geometry result{std::vector<Vertex>(std::min(vertices.size(), indices.size())),
                    std::move(indices)};
    if (result.indices.empty()) return result;
    uint32_t* order = result.indices.data();
    meshopt_optimizeVertexCache(order, order, result.indices.size(), vertices.size());
    result.vertices.resize(meshopt_optimizeVertexFetch(result.vertices.data(), order,
                                                       result.indices.size(), vertices.data(),
                                                       vertices.size(), sizeof(Vertex)));
    return result;
}

/// Collapses edges until the next collapse would move the surface by more than `error`.
std::vector<uint32_t> collapse(std::span<const Vertex> vertices, std::span<const uint32_t> indices,
                               float error) {
    const float* positions = &vertices.front().position.x;
    const float extent = meshopt_simplifyScale(positions, vertices.size(), sizeof(Vertex));
    if (extent <= error) return {};
    std::vector<uint32_t> kept(indices.size());
    kept.resize(meshopt_simplify(kept.data(), indices.data(), indices.size(), positions,
                                 vertices.size(), sizeof(Vertex), 0, error / extent, 0, nullptr));
    return kept;
}

/// For each vertex, a number that it shares with all that edges connect it to.
std::vector<uint32_t> find_charts(const Geometry& geometry) {
    std::vector<uint32_t> charts(geometry.vertices.size());
    std::iota(charts.begin(), charts.end(), 0);
    const auto root = [&charts](uint32_t vertex) {
        while (charts[vertex] != vertex)
            vertex = charts[vertex] = charts[charts[vertex]];
        return vertex;
    };
    for (size_t at = 0; at < geometry.indices.size(); ++at) {
        const uint32_t first = root(geometry.indices[at - at % 3]);
        charts[root(geometry.indices[at])] = first;
    }
    for (uint32_t vertex = 0; vertex < charts.size(); ++vertex)
        charts[vertex] = root(vertex);
    return charts;
}

/// Hard edges and texture seams stop the collapses, and some models are little else. This joins the
/// vertices at each position, collapses, and gives each corner the vertex that faces its way best.
Geometry collapse_across_seams(const Geometry& source, float error) {
    const size_t count = source.vertices.size();
    const meshopt_Stream stream{source.vertices.data(), sizeof(glm::vec3), sizeof(Vertex)};
    std::vector<uint32_t> joint_of(count);
    std::vector<Vertex> joints(meshopt_generateVertexRemapMulti(
        joint_of.data(), source.indices.data(), source.indices.size(), count, &stream, 1));
    std::vector<std::vector<uint32_t>> members(joints.size());
    for (uint32_t vertex = 0; vertex < count; ++vertex) {
        joints[joint_of[vertex]] = source.vertices[vertex];
        members[joint_of[vertex]].push_back(vertex);
    }
    std::vector<uint32_t> joined = source.indices;
    for (uint32_t& index : joined)
        index = joint_of[index];
    joined = collapse(joints, joined, error);

    const std::vector<uint32_t> charts = find_charts(source);
    Geometry result;
    for (size_t at = 0; at < joined.size(); at += 3) {
        const glm::vec3 origin = joints[joined[at]].position;
        const glm::vec3 front = glm::cross(joints[joined[at + 1]].position - origin,
                                           joints[joined[at + 2]].position - origin);
        const auto faces_worse = [&](uint32_t a, uint32_t b) {
            return glm::dot(source.vertices[a].normal - source.vertices[b].normal, front) < 0;
        };
        std::array<uint32_t, 3> corners{};
        for (size_t corner = 0; corner < 3; ++corner)
            corners[corner] = std::ranges::max(members[joined[at + corner]], faces_worse);
        const uint32_t best = std::ranges::max(corners, faces_worse);
        for (const uint32_t corner : corners) {
            // Attributes from another chart would smear unrelated parts of the texture over it.
            Vertex vertex = source.vertices[charts[corner] == charts[best] ? corner : best];
            vertex.position = source.vertices[corner].position;
            result.vertices.push_back(vertex);
        }
    }
    const size_t corners = result.vertices.size();
    if (corners == 0) return result;
    result.indices.resize(corners);
    const size_t unique = meshopt_generateVertexRemap(
        result.indices.data(), nullptr, corners, result.vertices.data(), corners, sizeof(Vertex));
    std::vector<Vertex> vertices(unique);
    meshopt_remapVertexBuffer(vertices.data(), result.vertices.data(), corners, sizeof(Vertex),
                              result.indices.data());
    return compacted(vertices, std::move(result.indices));
}

/// A vertex that survives from a small fold would spread the fold's normal over large triangles.
/// Such normals give way to that of the surface which is left.
void mend_normals(Geometry& geometry) {
    std::vector<glm::dvec3> fronts(geometry.vertices.size(), glm::dvec3(0));
    for (size_t at = 0; at < geometry.indices.size(); at += 3) {
        const std::span corners = std::span(geometry.indices).subspan(at, 3);
        const glm::dvec3 origin = geometry.vertices[corners[0]].position;
        const glm::dvec3 front =
            glm::cross(glm::dvec3(geometry.vertices[corners[1]].position) - origin,
                       glm::dvec3(geometry.vertices[corners[2]].position) - origin);
        for (const uint32_t corner : corners)
            fronts[corner] += front;
    }
    constexpr double least_cosine = 0.85;
    for (size_t index = 0; index < fronts.size(); ++index) {
        glm::vec3& normal = geometry.vertices[index].normal;
        if (glm::dot(glm::dvec3(normal), fronts[index]) < least_cosine * glm::length(fronts[index]))
            normal = glm::normalize(fronts[index]);
    }
}

/// Weighted by area.
glm::dvec3 mean_color(std::span<const Vertex> vertices, std::span<const uint32_t> indices) {
    glm::dvec4 sum{0};
    for (size_t at = 0; at < indices.size(); at += 3) {
        const double area = surface_area(vertices, indices.subspan(at, 3));
        for (const uint32_t corner : indices.subspan(at, 3))
            sum += area * glm::dvec4(glm::dvec3(vertices[corner].color), 1);
    }
    return sum.w > 0 ? glm::dvec3(sum) / sum.w : glm::dvec3(255);
}

/// The vertices that survive are often those in dark corners, where occlusion is baked in.
void restore_color(Geometry& geometry, glm::dvec3 wanted_mean) {
    const glm::vec3 shift = wanted_mean - mean_color(geometry.vertices, geometry.indices);
    for (Vertex& vertex : geometry.vertices)
        vertex.color = dio::to_bytes((glm::vec4(vertex.color) + glm::vec4(shift, 0)) / 255.0f);
}

/// A piece on its way from fine to coarse.
///
/// Quadrics do not see a card or a thin plank shrinking along itself, so a step that loses much of
/// the piece's area is tried again with less error, or not taken.
class Simplifier {
public:
    Simplifier(const Mesh& mesh, const Piece& piece, bool is_cutout)
        : vertices_(mesh.geometry.vertices_of(piece.range)),
          indices_(mesh.geometry.indices_of(piece.range)), is_cutout_(is_cutout),
          has_faces_(piece.topology == Topology::triangles), radius_(mesh.radius),
          least_area_((is_cutout ? 0.92 : 0.65) * surface_area(vertices_, indices_)),
          color_(has_faces_ ? mean_color(vertices_, indices_) : glm::dvec3(0)) {}

    /// `may_cross_seams` is for sizes at which a texture's details no longer show.
    Geometry coarsen(float error, bool may_cross_seams) {
        if (indices_.empty()) return {};
        if (!has_faces_)
            return {{vertices_.begin(), vertices_.end()}, {indices_.begin(), indices_.end()}};
        std::optional<Geometry> next = keeping_area(error, [this](float allowed) {
            return compacted(vertices_, collapse(vertices_, indices_, allowed));
        });
        own_ = next ? std::move(*next) : compacted(vertices_, {indices_.begin(), indices_.end()});
        vertices_ = own_.vertices;
        indices_ = own_.indices;
        if (is_cutout_ || indices_.empty()) return own_;

        // Crossing seams sinks trim into the wall behind it, which shows sooner than a change of
        // outline.
        constexpr float caution = 0.4f;
        const auto cross_seams = [this](float allowed) {
            return collapse_across_seams(own_, allowed);
        };
        next = may_cross_seams ? keeping_area(caution * error, cross_seams) : std::nullopt;
        Geometry result = next && 3 * next->indices.size() < 2 * indices_.size() ? *next : own_;
        mend_normals(result);
        restore_color(result, color_);
        return result;
    }

private:
    template <class Step>
    std::optional<Geometry> keeping_area(float error, Step step) const {
        // As much as a thin beam right across the model has.
        const double unnoticed = is_cutout_ ? 0 : std::min(12.0 * error, 0.25 * radius_) * radius_;
        for (const float share : {1.0f, 0.5f, 0.25f}) {
            Geometry result = step(error * share);
            if (surface_area(result.vertices, result.indices) + unnoticed >= least_area_)
                return result;
        }
        return std::nullopt;
    }

    std::span<const Vertex> vertices_;
    std::span<const uint32_t> indices_;
    bool is_cutout_;
    bool has_faces_;
    float radius_;
    double least_area_;
    glm::dvec3 color_;
    Geometry own_;
};

Range append(Geometry& to, const Geometry& from) {
    const Range range{
        static_cast<uint32_t>(to.indices.size()), static_cast<uint32_t>(from.indices.size()),
        static_cast<uint32_t>(to.vertices.size()), static_cast<uint32_t>(from.vertices.size())};
    to.vertices.insert(to.vertices.end(), from.vertices.begin(), from.vertices.end());
    to.indices.insert(to.indices.end(), from.indices.begin(), from.indices.end());
    return range;
}

} // namespace

DetailLevels simplify(const Mesh& mesh, const std::vector<bool>& is_cutout) {
    // Errors are the diameter over a power of two, so a level suits that many pixels.
    constexpr int finest = 11;
    constexpr int first_across_seams = 7;
    constexpr int coarsest = 4;
    constexpr double worthwhile = 0.8;

    DetailLevels result;
    if (mesh.radius == 0) return result;
    std::vector<Simplifier> simplifiers;
    simplifiers.reserve(mesh.pieces.size());
    for (const Piece& piece : mesh.pieces)
        simplifiers.emplace_back(mesh, piece, is_cutout[piece.material]);

    size_t previous_indices = mesh.geometry.indices.size();
    for (int power = finest; power >= coarsest; --power) {
        DetailLevel level{std::ldexp(2 * mesh.radius, -power)};
        std::vector<Geometry> pieces;
        size_t indices = 0;
        for (Simplifier& simplifier : simplifiers) {
            pieces.push_back(
                simplifier.coarsen(level.error, power <= first_across_seams && !mesh.is_rigged()));
            indices += pieces.back().indices.size();
        }
        if (indices == 0) break;
        if (static_cast<double>(indices) > worthwhile * static_cast<double>(previous_indices))
            continue;
        for (const Geometry& piece : pieces)
            level.ranges.push_back(append(result.geometry, piece));
        result.levels.push_back(std::move(level));
        previous_indices = indices;
    }
    return result;
}

} // namespace models
