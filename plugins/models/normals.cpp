#include "normals.hpp"

#include "merging.hpp"

#include <glm/geometric.hpp>

#include <algorithm>
#include <cmath>

namespace models {
namespace {

/// The least cosine between faces that share a normal.
float blend_threshold(uint32_t smoothing) {
    constexpr float crease = 0.75f; // About 41 degrees.
    constexpr float coplanar = 0.9999f;
    constexpr float back_to_back = -0.95f;
    if (smoothing == absent) return crease;
    return smoothing == 0 ? coplanar : back_to_back;
}

glm::vec3 unit_or_zero(glm::dvec3 vector) {
    const double length = glm::length(vector);
    return length > 0 ? vector / length : vector;
}

/// For each weld, a list of the normals that are being summed there.
class Fans {
public:
    explicit Fans(size_t welds) : newest_(welds, absent) {}

    /// Returns the number of the normal that the face has joined.
    uint32_t add(uint32_t weld, uint32_t smoothing, glm::vec3 normal, float weight) {
        // Bounds the work at the tip of a cone of very many flat faces.
        constexpr int longest_search = 32;
        uint32_t index = newest_[weld];
        for (int step = 0; index != absent && step < longest_search; ++step) {
            Fan& fan = fans_[index];
            if (fan.smoothing == smoothing &&
                glm::dot(fan.sum, normal) >= blend_threshold(smoothing) * glm::length(fan.sum)) {
                fan.sum += normal * weight;
                return index;
            }
            index = fan.older;
        }
        fans_.push_back({normal * weight, smoothing, newest_[weld]});
        return newest_[weld] = static_cast<uint32_t>(fans_.size() - 1);
    }

    std::vector<glm::vec3> normals() const {
        std::vector<glm::vec3> normals;
        normals.reserve(fans_.size());
        for (const Fan& fan : fans_) {
            const glm::vec3 normal = unit_or_zero(fan.sum);
            normals.push_back(normal == glm::vec3(0) ? glm::vec3(0, 1, 0) : normal);
        }
        return normals;
    }

private:
    struct Fan {
        glm::vec3 sum;
        uint32_t smoothing;
        uint32_t older;
    };

    std::vector<uint32_t> newest_;
    std::vector<Fan> fans_;
};

/// Returns the normal that each corner has joined.
std::vector<uint32_t> add_triangles(const Primitive& primitive, Fans& fans) {
    const auto lacks_normal = [&](uint32_t vertex) {
        return primitive.normals.empty() || primitive.normals[vertex] == glm::vec3(0);
    };
    std::vector<uint32_t> joined;
    for (size_t first = 0; first < primitive.indices.size(); first += 3) {
        const std::span corners = std::span(primitive.indices).subspan(first, 3);
        if (std::ranges::none_of(corners, lacks_normal)) continue;
        joined.resize(primitive.indices.size(), absent);
        const uint32_t smoothing =
            primitive.smoothing.empty() ? absent : primitive.smoothing[first / 3];
        std::array<glm::vec3, 3> edges{};
        for (size_t from = 0; from < 3; ++from)
            edges[from] = unit_or_zero(primitive.positions[corners[(from + 1) % 3]] -
                                       primitive.positions[corners[from]]);
        const glm::vec3 normal = unit_or_zero(glm::cross(edges[0], edges[1]));
        for (size_t at = 0; at < 3; ++at) {
            if (!lacks_normal(corners[at])) continue;
            const float cosine = -glm::dot(edges[at], edges[(at + 2) % 3]);
            const float angle = std::acos(std::clamp(cosine, -1.0f, 1.0f));
            joined[first + at] = fans.add(primitive.welds[corners[at]], smoothing, normal, angle);
        }
    }
    return joined;
}

} // namespace

MadeNormals generate_normals(std::span<const Primitive> primitives) {
    Fans fans(weld_count(primitives));
    MadeNormals made;
    for (const Primitive& primitive : primitives)
        made.of_corners.push_back(primitive.topology == Topology::triangles
                                      ? add_triangles(primitive, fans)
                                      : std::vector<uint32_t>());
    made.normals = fans.normals();
    return made;
}

} // namespace models
