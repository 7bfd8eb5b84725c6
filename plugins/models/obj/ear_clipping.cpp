#include "ear_clipping.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/vec2.hpp>

#include <algorithm>

namespace models {
namespace {

/// Twice the area, along the normal (Newell's method).
glm::dvec3 area_vector(std::span<const glm::dvec3> outline) {
    glm::dvec3 sum{0};
    for (size_t last = 2; last < outline.size(); ++last)
        sum += glm::cross(outline[last - 1] - outline[0], outline[last] - outline[0]);
    return sum;
}

/// Drops the axis nearest to the normal, so that the outline runs counter-clockwise.
std::vector<glm::dvec2> flattened(std::span<const glm::dvec3> outline) {
    const glm::dvec3 normal = area_vector(outline);
    const glm::dvec3 size = glm::abs(normal);
    const int axis = size.x > std::max(size.y, size.z) ? 0 : (size.y > size.z ? 1 : 2);
    const double handedness = normal[axis] < 0 ? -1 : 1;
    std::vector<glm::dvec2> points;
    points.reserve(outline.size());
    for (const glm::dvec3& corner : outline) {
        const glm::dvec3 offset = corner - outline[0];
        points.emplace_back(offset[(axis + 1) % 3], handedness * offset[(axis + 2) % 3]);
    }
    return points;
}

/// Positive for a turn to the left.
double turn(glm::dvec2 a, glm::dvec2 b, glm::dvec2 c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/// What is left of a polygon.
class Ring {
public:
    explicit Ring(std::vector<glm::dvec2> points) : points_(std::move(points)) {
        const auto count = static_cast<uint32_t>(points_.size());
        for (uint32_t corner = 0; corner < count; ++corner)
            links_.push_back({(corner + count - 1) % count, (corner + 1) % count});
        for (uint32_t corner = 0; corner < count; ++corner)
            if (turn_at(corner) <= 0) dents_.push_back(corner);
        std::stable_sort(dents_.begin(), dents_.end(),
                         [this](uint32_t a, uint32_t b) { return points_[a].x < points_[b].x; });
    }

    uint32_t next(uint32_t corner) const { return links_[corner].next; }

    bool is_ear(uint32_t corner) const {
        const double bend = turn_at(corner);
        if (bend <= 0) return bend == 0;
        const glm::dvec2 a = points_[links_[corner].previous];
        const glm::dvec2 b = points_[corner];
        const glm::dvec2 c = points_[links_[corner].next];
        // If any corner is inside the triangle, then a dent is.
        const double left = std::min({a.x, b.x, c.x});
        const double right = std::max({a.x, b.x, c.x});
        auto dent = std::partition_point(dents_.begin(), dents_.end(),
                                         [&](uint32_t index) { return points_[index].x < left; });
        for (; dent != dents_.end() && points_[*dent].x <= right; ++dent) {
            const glm::dvec2 point = points_[*dent];
            if (links_[*dent].is_cut || point == a || point == b || point == c) continue;
            if (turn(a, b, point) >= 0 && turn(b, c, point) >= 0 && turn(c, a, point) >= 0)
                return false;
        }
        return true;
    }

    std::array<uint32_t, 3> cut(uint32_t corner) {
        Link& link = links_[corner];
        link.is_cut = true;
        links_[link.previous].next = link.next;
        links_[link.next].previous = link.previous;
        return {link.previous, corner, link.next};
    }

private:
    struct Link {
        uint32_t previous = 0;
        uint32_t next = 0;
        bool is_cut = false;
    };

    double turn_at(uint32_t corner) const {
        return turn(points_[links_[corner].previous], points_[corner], points_[next(corner)]);
    }

    std::vector<glm::dvec2> points_;
    std::vector<Link> links_;
    std::vector<uint32_t> dents_; // Corners that were not convex at the start, from left to right.
};

} // namespace

bool is_convex(std::span<const glm::dvec3> outline) {
    const glm::dvec3 normal = area_vector(outline);
    const size_t count = outline.size();
    for (size_t corner = 0; corner < count; ++corner) {
        const glm::dvec3 in = outline[(corner + 1) % count] - outline[corner];
        const glm::dvec3 out = outline[(corner + 2) % count] - outline[(corner + 1) % count];
        if (glm::dot(glm::cross(in, out), normal) <= 0) return false;
    }
    return true;
}

std::vector<std::array<uint32_t, 3>> clip_ears(std::span<const glm::dvec3> outline) {
    Ring ring(flattened(outline));
    std::vector<std::array<uint32_t, 3>> triangles;
    uint32_t corner = 0;
    size_t misses = 0;
    bool has_ears = true;
    for (size_t left = outline.size(); left >= 3;) {
        // A whole round without an ear means that the outline crosses itself.
        if (misses > left) has_ears = false;
        if (left == 3 || !has_ears || ring.is_ear(corner)) {
            triangles.push_back(ring.cut(corner));
            // Skipping a corner keeps the triangles small, rather than a fan of slivers.
            corner = ring.next(corner);
            misses = 0;
            --left;
        } else {
            ++misses;
        }
        corner = ring.next(corner);
    }
    return triangles;
}

} // namespace models
