#include "quadtree.hpp"

#include "horizon.hpp"

#include <optional>

namespace terrain {
namespace {

// A mesh depends on its ancestors', so the roots are the same whatever the view.
constexpr int root_level = 17;

struct Box {
    glm::vec3 low;
    glm::vec3 high;
};

/// A tile on the way down the tree.
struct Node {
    TileKey key;
    const ResidentTile* tile;
    const Node* parent;
    float handover;  // The distance from which the parent is drawn instead.
    float split = 0; // The distance within which its children are drawn instead.
};

class Selection {
public:
    Selection(const Land& land, const dio::View& view, glm::dvec3 origin, const Detail& detail,
              TileSource& tiles, std::vector<Patch>& patches)
        : land_(land), view_(view), origin_(origin), detail_(detail), tiles_(tiles),
          patches_(patches) {
        if (detail.skips_hidden) horizon_.emplace();
    }

    void visit_roots() {
        const glm::dvec2 eye(origin_.x + detail_.eye.x, origin_.z + detail_.eye.z);
        if (!(glm::length(eye) < 1e12)) return;
        const double size = TileKey{root_level}.size();
        const glm::i64vec2 middle = glm::floor(eye / size);
        const int rings = static_cast<int>(std::ceil(1.5 * detail_.far / size));
        const auto outwards = [](int step) { return step % 2 == 0 ? step / 2 : -(step + 1) / 2; };
        for (int z = 0; z <= 2 * rings; ++z) {
            for (int x = 0; x <= 2 * rings; ++x) {
                const TileKey key{root_level, middle + glm::i64vec2(outwards(x), outwards(z))};
                const Box box = box_of(key, land_.heights());
                if (!is_visible(key, box)) continue;
                if (const ResidentTile* tile = tiles_.want(key, {}, 0))
                    visit({key, tile, nullptr, std::numeric_limits<float>::max()}, box);
            }
        }
        // Stand-ins can meet tiles that are many levels finer.
        if (incomplete_)
            for (Patch& patch : patches_)
                patch.placement.skirt += patch.placement.size / 4;
    }

private:
    void visit(Node node, const Box& box) {
        node.split = split_distance(node);
        const TileShape& shape = node.tile->shape;
        const Placement placement = place(node);
        const auto draw_runs = [&](int first, int end) {
            Scenery scenery = node.parent != nullptr
                                  ? node.parent->tile->shape.scenery[node.key.quarter()]
                                  : Scenery::highland;
            for (int run = first; run < end; ++run)
                scenery = merge(scenery, shape.scenery[run % 4]);
            patches_.push_back(
                {placement, shape.runs[first], shape.runs[end] - shape.runs[first], scenery});
        };

        const glm::vec3 middle = (box.low + box.high) / 2.0f;
        const int nearest = (detail_.eye.x > middle.x ? 1 : 0) + (detail_.eye.z > middle.z ? 2 : 0);
        const size_t first_patch = patches_.size();
        int own_quarters = 0;
        for (int order = 0; order < 4; ++order) {
            const int quarter = nearest ^ order;
            const TileKey key = node.key.child(quarter);
            const Box part = box_of(key, shape.heights[quarter]);
            if (!is_visible(key, part)) continue;

            const float distance = distance_to(part);
            const bool too_near = distance < node.split;
            if (const auto* child = too_near ? tiles_.want(key, shape.kept, distance) : nullptr) {
                visit({key, child, &node, glm::mix(distance, node.split, child->maturity)}, part);
            } else {
                incomplete_ |= too_near;
                if (horizon_ && !rises_into_sight(placement, shape.relief, quarter)) continue;
                draw_runs(quarter, quarter + 1);
                draw_runs(quarter + 4, quarter + 5);
                ++own_quarters;
            }
        }
        if (own_quarters == 4) {
            patches_.resize(first_patch);
            draw_runs(0, 4);
        }
    }

    /// Whether any of a quarter shows over the horizon, which it then raises.
    bool rises_into_sight(const Placement& placement, const Relief& relief, int quarter) {
        constexpr int half = relief_squares / 2;
        const glm::vec3 corner = placement.corner - detail_.eye;
        const float size = placement.size / relief_squares;
        std::array<Column, size_t{half} * half> columns{};
        for (int index = 0; index < half * half; ++index) {
            const glm::ivec2 square =
                quarter_offset(quarter) * half + glm::ivec2(index % half, index / half);
            columns[index] = {glm::vec2(corner.x, corner.z) + glm::vec2(square) * size, size,
                              relief[square.y * relief_squares + square.x] + corner.y};
        }
        if (std::ranges::all_of(columns,
                                [this](const Column& column) { return horizon_->hides(column); }))
            return false;
        for (const Column& column : columns)
            horizon_->raise(column);
        return true;
    }

    float split_distance(const Node& node) const {
        const auto size = static_cast<float>(node.key.size());
        const TileShape& shape = node.tile->shape;
        if (shape.is_leaf || std::max(mesh_tolerance * size, shape.doubt) < detail_.least_error)
            return 0;
        // Even a flat, bland tile splits at last, since something small may lie between its
        // samples.
        constexpr float least_need = 0.4f;
        const float need = shape.bland ? shape.error / (mesh_tolerance * size) : 1;
        const float usual = size * std::max(detail_.reach * glm::clamp(need, least_need, 1.0f),
                                            std::min(detail_.reach, 1.0f));
        constexpr float most_exact_reach = 8; // Or there would be no room for the tiles.
        const bool is_seen = std::ranges::any_of(
            shape.heights, [this](glm::vec2 heights) { return heights.y > detail_.hidden_below; });
        const float split = is_seen ? std::max(usual, std::min(detail_.exact_reach * shape.doubt,
                                                               most_exact_reach * size))
                                    : usual;
        // The tile must have finished morphing before its children start.
        return node.parent != nullptr ? std::min(split, 0.6f * node.parent->split) : split;
    }

    Placement place(const Node& node) const {
        const Node& parent = node.parent != nullptr ? *node.parent : node;
        const glm::dvec2 corner = node.key.corner();
        const auto size = static_cast<float>(node.key.size());
        return {.corner = glm::dvec3(corner.x, -detail_.sinking, corner.y) - origin_,
                .size = size,
                .slots = {node.tile->slot, parent.tile->slot},
                .in_parent = quarter_offset(node.key.quarter()),
                .handover = std::max(node.handover, 1e-3f),
                // A gap is at most the errors of this mesh and of a coarser neighbour's.
                .skirt = parent.tile->shape.error + 3 * mesh_tolerance * size};
    }

    Box box_of(TileKey key, glm::vec2 heights) const {
        const glm::dvec2 low = key.corner();
        const glm::dvec2 high = low + key.size();
        return {glm::dvec3(low.x, heights.x, low.y) - origin_,
                glm::dvec3(high.x, heights.y, high.y) - origin_};
    }

    bool is_visible(TileKey key, const Box& box) const {
        const glm::dvec2 low = key.corner();
        return all(lessThan(low, land_.reach())) &&
               all(greaterThan(low + key.size(), -land_.reach())) &&
               view_.sees_box(box.low, box.high);
    }

    float distance_to(const Box& box) const {
        return glm::distance(detail_.eye, glm::clamp(detail_.eye, box.low, box.high));
    }

    const Land& land_;
    const dio::View& view_;
    glm::dvec3 origin_;
    const Detail& detail_;
    TileSource& tiles_;
    std::vector<Patch>& patches_;

    std::optional<Horizon> horizon_;
    bool incomplete_ = false;
};

} // namespace

void select_patches(const Land& land, const dio::View& view, glm::dvec3 origin,
                    const Detail& detail, TileSource& tiles, std::vector<Patch>& patches) {
    patches.clear();
    Selection(land, view, origin, detail, tiles, patches).visit_roots();
}

} // namespace terrain
