#include "normals.hpp"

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

/// For each position, a list of the normals that are being summed there.
class Fans {
public:
    explicit Fans(size_t positions) : newest_(positions, absent) {}

    /// Returns the number of the normal that the face has joined.
    uint32_t add(uint32_t position, uint32_t smoothing, glm::vec3 normal, float weight) {
        // Bounds the work at the tip of a cone of very many flat faces.
        constexpr int longest_search = 32;
        uint32_t index = newest_[position];
        for (int step = 0; index != absent && step < longest_search; ++step) {
            Fan& fan = fans_[index];
            if (fan.smoothing == smoothing &&
                glm::dot(fan.sum, normal) >= blend_threshold(smoothing) * glm::length(fan.sum)) {
                fan.sum += normal * weight;
                return index;
            }
            index = fan.older;
        }
        fans_.push_back({normal * weight, smoothing, newest_[position]});
        return newest_[position] = static_cast<uint32_t>(fans_.size() - 1);
    }

    void append_normals_to(std::vector<glm::vec3>& normals) const {
        for (const Fan& fan : fans_) {
            const glm::vec3 normal = unit_or_zero(fan.sum);
            normals.push_back(normal == glm::vec3(0) ? glm::vec3(0, 1, 0) : normal);
        }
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

/// Exporters write "s off" by default. On a dense scan or sculpture, nobody means facets by it.
bool is_flat_by_default(const Obj& obj) {
    constexpr size_t dense = 20'000;
    size_t flat = 0;
    for (const Batch& batch : obj.batches)
        for (const Triangle& triangle : batch.triangles) {
            if (triangle.smoothing != 0) return false;
            ++flat;
        }
    return flat > dense;
}

} // namespace

void generate_normals(Obj& obj) {
    const auto first_new = static_cast<uint32_t>(obj.normals.size());
    const auto lacks_normal = [](const Corner& corner) { return corner.normal == absent; };
    const bool ignores_groups = is_flat_by_default(obj);
    Fans fans(obj.positions.size());
    for (Batch& batch : obj.batches) {
        for (auto& [corners, smoothing] : batch.triangles) {
            if (std::none_of(corners.begin(), corners.end(), lacks_normal)) continue;
            if (ignores_groups) smoothing = absent;
            std::array<glm::vec3, 3> edges{};
            for (size_t from = 0; from < 3; ++from)
                edges[from] = unit_or_zero(obj.positions[corners[(from + 1) % 3].position] -
                                           obj.positions[corners[from].position]);
            const glm::vec3 normal = unit_or_zero(glm::cross(edges[0], edges[1]));
            for (size_t at = 0; at < 3; ++at) {
                if (!lacks_normal(corners[at])) continue;
                const float cosine = -glm::dot(edges[at], edges[(at + 2) % 3]);
                const float angle = std::acos(std::clamp(cosine, -1.0f, 1.0f));
                corners[at].normal =
                    first_new + fans.add(corners[at].position, smoothing, normal, angle);
            }
        }
    }
    fans.append_normals_to(obj.normals);
}

} // namespace models
