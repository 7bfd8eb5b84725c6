// The quadtree of Strugar, "Continuous Distance-Dependent Level of Detail" (2009).
#include "grid.hpp"

#include <algorithm>

namespace water {
namespace {

class Chooser {
public:
    Chooser(const dio::View& view, const Extent& extent, const GridDetail& detail, Grid& grid)
        : view_(view), viewpoint_(view->orthographic ? glm::vec3(0) : view.eye()),
          eye_(dio::xz(viewpoint_)), extent_(extent), detail_(detail), grid_(grid) {}

    void cover(glm::dvec2 origin) {
        const double step = coarsest_step();
        const double span = step * patch_cells;
        const double metres = span * detail_.cell;
        anchor_ = glm::round((origin + eye_) / metres) * metres - origin;
        // Room for the finer rings, wherever in its patch the eye is, and for a lake's far shore.
        const double radius = range(extent_.is_sea ? step / 2 : step);
        const int count = static_cast<int>(std::ceil(radius / metres + 0.5));

        grid_.anchor = anchor_;
        grid_.rim = static_cast<float>(count * span);
        grid_.patches.clear();
        for (int row = -count; row < count; ++row)
            for (int column = -count; column < count; ++column)
                visit(glm::dvec2(column, row) * span, step);
    }

private:
    double range(double step) const {
        return (detail_.fine_cells + 2 * detail_.ring_cells * (step - 1)) * detail_.cell;
    }

    double coarsest_step() const {
        const glm::dvec2 farthest = glm::max(eye_ - extent_.bounds.low, extent_.bounds.high - eye_);
        double step = 1;
        while (extent_.is_sea ? step * detail_.cell < detail_.flat_cell
                              : range(step) < glm::length(farthest))
            step *= 2;
        return step;
    }

    void visit(glm::dvec2 corner, double step) {
        const double span = step * patch_cells;
        const Rectangle area{anchor_ + corner * detail_.cell,
                             anchor_ + (corner + span) * detail_.cell};
        const glm::dvec2 outermost = glm::max(-corner, corner + span);
        const bool on_rim = extent_.is_sea && std::max(outermost.x, outermost.y) >= grid_.rim;
        if (!is_seen(on_rim ? out_to_horizon(area) : area)) return;

        if (step > 1 && distance_to(area) < range(step / 2)) {
            for (const glm::dvec2 quarter : {glm::dvec2(0, 0), {1, 0}, {0, 1}, {1, 1}})
                visit(corner + quarter * span / 2.0, step / 2);
        } else if (grid_.patches.size() < most_patches) {
            grid_.patches.push_back(
                {corner, static_cast<float>(step), static_cast<float>(range(step))});
        }
    }

    Rectangle out_to_horizon(const Rectangle& area) const {
        const double stretch = (extent_.bounds.high.x - anchor_.x) / (grid_.rim * detail_.cell);
        return {glm::min(area.low, glm::mix(anchor_, area.low, stretch)),
                glm::max(area.high, glm::mix(anchor_, area.high, stretch))};
    }

    double distance_to(const Rectangle& area) const {
        const glm::dvec2 aside = glm::clamp(eye_, area.low, area.high) - eye_;
        return glm::length(glm::dvec3(aside, viewpoint_.y - extent_.level));
    }

    /// Water is drawn beyond the far plane, so only the side planes count.
    bool is_seen(const Rectangle& area) const {
        const glm::dvec2 low = glm::max(area.low, extent_.bounds.low);
        const glm::dvec2 high = glm::min(area.high, extent_.bounds.high);
        if (low.x >= high.x || low.y >= high.y) return false;
        const glm::dvec3 center((low.x + high.x) / 2, extent_.level, (low.y + high.y) / 2);
        const glm::dvec3 half = glm::dvec3(high.x - low.x, 0, high.y - low.y) / 2.0 + extent_.reach;
        const auto reaches = [&](const float* plane) {
            const glm::dvec3 normal = dio::to_vec3(plane);
            return glm::dot(normal, center) + plane[3] + glm::dot(glm::abs(normal), half) >= 0;
        };
        const auto lets_in = [&](const float* plane) {
            const bool is_side = std::abs(glm::dot(dio::to_vec3(plane), view_.forward())) < 0.9999f;
            return !is_side || reaches(plane);
        };
        return std::all_of(std::begin(view_->frustum), std::end(view_->frustum), lets_in) &&
               reaches(view_->clip_plane);
    }

    const dio::View& view_;
    glm::dvec3 viewpoint_; ///< What detail is measured from.
    glm::dvec2 eye_;
    glm::dvec2 anchor_{0};
    const Extent& extent_;
    const GridDetail& detail_;
    Grid& grid_;
};

} // namespace

GridDetail grid_detail(const Waves::Measures& waves, double distance, double ring_cells) {
    // A chord of length L misses a curve by up to curvature * L^2 / 8; a cell's diagonal is
    // longest.
    constexpr double tolerance = 0.018;
    const double wanted = std::sqrt(4 * tolerance / std::max(waves.curvature, 1e-9));
    // In half octaves, so that the lattice holds still while the waves change a little.
    const double cell = std::exp2(std::floor(2 * std::log2(std::clamp(wanted, 0.02, 1.0))) / 2);
    return {.cell = cell,
            .fine_cells = std::clamp(distance / cell, least_fine_cells, 200.0),
            .ring_cells = ring_cells,
            .flat_cell = 0.6 * waves.longest};
}

void choose_patches(const dio::View& view, glm::dvec2 origin, const Extent& extent,
                    const GridDetail& detail, Grid& grid) {
    Chooser(view, extent, detail, grid).cover(origin);
}

} // namespace water
