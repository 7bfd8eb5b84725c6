#include "cube.hpp"

#include <glm/geometric.hpp>

#include <algorithm>

namespace skybox {
namespace {

/// The sides from the front round to the right.
constexpr std::array<Face, 4> ring{front, right, back, left};

using Cells = std::array<glm::ivec2, face_count>;

Cube cut(const dio_image& image, int side, const Cells& cells) {
    Cube cube;
    for (size_t face = 0; face < cube.size(); ++face)
        cube[face] = to_bitmap(image, cells[face] * side, glm::ivec2(side));
    return cube;
}

float color_gap(glm::vec3 a, glm::vec3 b) {
    // Compressed, so that the sun in an HDR image does not outvote all the rest.
    return glm::distance(a / (a + 0.25f), b / (b + 0.25f));
}

/// The column of a wide cross that has the top and bottom: the second, unless that is as blank as
/// the corner beside it and the third is not.
int upright_column(const dio_image& image, int side) {
    const Bitmap row = to_bitmap(image, {0, side / 2}, {image.width, 1});
    const auto color_in = [&](int column) { return row.color({column * side + side / 2, 0}); };
    return color_in(1) == color_in(0) && color_in(2) != color_in(0) ? 2 : 1;
}

/// The mean gap between two edges, each given as the colour at a distance along it.
template <class EdgeA, class EdgeB>
float edge_gap(int side, EdgeA a, EdgeB b) {
    float sum = 0;
    for (int along = 0; along < side; ++along)
        sum += color_gap(a(along), b(along));
    return sum / static_cast<float>(side);
}

float ring_gap(const Cube& cube, const std::array<Face, 4>& order) {
    const int side = cube[front].pixels.size.x;
    float sum = 0;
    for (size_t index = 0; index < order.size(); ++index)
        sum += edge_gap(
            side,
            [&](int y) {
                return cube[order[index]].color({side - 1, y});
            },
            [&](int y) {
                return cube[order[(index + 1) % order.size()]].color({0, y});
            });
    return sum;
}

/// The gap round the top or the bottom, were it turned by some quarters.
float cap_gap(const Cube& cube, Face cap, int quarters) {
    const int side = cube[front].pixels.size.x;
    const int side_row = cap == top ? 0 : side - 1;
    float sum = 0;
    for (int index = 0; index < 4; ++index) {
        // To someone who turns to the right, the top turns clockwise and the bottom the other way.
        const int turn = (quarters + (cap == top ? index : 4 - index)) % 4;
        sum += edge_gap(
            side,
            [&](int x) {
                return cube[ring[index]].color({x, side_row});
            },
            [&](int x) {
                return cube[cap].color(before_turning({x, side - 1 - side_row}, side, turn));
            });
    }
    return sum;
}

bool is_far_better(float gap, float present_gap) {
    constexpr float unnoticed = 0.02f;
    return 2.5f * gap + unnoticed < present_gap;
}

bool match_cap(Cube& cube, Face cap) {
    std::array<float, 4> gaps{};
    for (int quarters = 0; quarters < 4; ++quarters)
        gaps[quarters] = cap_gap(cube, cap, quarters);
    const auto* best = std::ranges::min_element(gaps);
    if (!is_far_better(*best, gaps[0])) return false;
    cube[cap] = turned(cube[cap], static_cast<int>(best - gaps.begin()));
    return true;
}

glm::vec3 color_at_feet(const Cube& cube) {
    glm::vec3 sum(0);
    for (const Face face : ring) {
        const int side = cube[face].pixels.size.x;
        for (int x = 0; x < side; ++x)
            sum += cube[face].color({x, side - 1}) / static_cast<float>(side);
    }
    return sum / static_cast<float>(ring.size());
}

} // namespace

FacePlace on_cube(glm::vec3 direction) {
    const auto on = [](Face face, float rightwards, float downwards, float distance) {
        return FacePlace{face, 0.5f + 0.5f * glm::vec2(rightwards, downwards) / distance};
    };
    const glm::vec3 d = direction;
    const glm::vec3 size = glm::abs(d);
    if (size.y >= size.x && size.y >= size.z)
        return d.y > 0 ? on(top, d.x, -d.z, size.y) : on(bottom, d.x, d.z, size.y);
    if (size.x >= size.z)
        return d.x > 0 ? on(right, d.z, -d.y, size.x) : on(left, -d.z, -d.y, size.x);
    return d.z < 0 ? on(front, d.x, -d.y, size.z) : on(back, -d.x, -d.y, size.z);
}

std::optional<Cube> cut_faces(const dio_image& image) {
    // The side of a face, if the image is this many faces across and down.
    const auto side_if = [&](int across, int down) {
        const int side = std::min(image.width / across, image.height / down);
        const bool fits = image.width - side * across < across && image.height - side * down < down;
        return fits ? side : 0;
    };
    if (const int side = side_if(4, 3)) {
        const int c = upright_column(image, side);
        return cut(image, side,
                   {{{c + 1, 1}, {c - 1, 1}, {c, 0}, {c, 2}, {c, 1}, {(c + 2) % 4, 1}}});
    }
    if (const int side = side_if(3, 4)) {
        Cube cube = cut(image, side, {{{2, 1}, {0, 1}, {1, 0}, {1, 2}, {1, 1}, {1, 3}}});
        cube[back] = turned(cube[back], 2);
        return cube;
    }
    if (const int side = side_if(6, 1))
        return cut(image, side, {{{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 0}, {5, 0}}});
    if (const int side = side_if(1, 6))
        return cut(image, side, {{{0, 0}, {0, 1}, {0, 2}, {0, 3}, {0, 4}, {0, 5}}});
    return std::nullopt;
}

void complete(Cube& cube) {
    glm::ivec2 size(0);
    bool is_hdr = false;
    for (const Bitmap& face : cube) {
        size = glm::max(size, face.pixels.size);
        is_hdr = is_hdr || face.is_hdr;
    }
    if (cube[bottom].pixels.cells.empty()) cube[bottom] = filled(size, color_at_feet(cube), is_hdr);
    for (Bitmap& face : cube)
        if (face.pixels.size != size || face.is_hdr != is_hdr) face = resampled(face, size, is_hdr);
}

bool match_edges(Cube& cube) {
    const bool swapped =
        is_far_better(ring_gap(cube, {front, left, back, right}), ring_gap(cube, ring));
    if (swapped) std::swap(cube[right], cube[left]);
    const bool top_turned = match_cap(cube, top);
    const bool bottom_turned = match_cap(cube, bottom);
    return swapped || top_turned || bottom_turned;
}

} // namespace skybox
