#include "woods.hpp"

#include <numbers>

namespace models {

void Woods::consider(const Role& role, const ScatterField& field) {
    constexpr double lowest_tree = 3; // Metres.
    constexpr float least_cover = 0.35f;
    const Habitat& habitat = field.habitat();
    const std::optional<glm::vec3> color = role.model->crown_color();
    const glm::dvec3 half = role.stance.half_size * double{(habitat.scale.x + habitat.scale.y) / 2};
    if (!color || habitat.floats || field.spacing() == 0 || 2 * half.y < lowest_tree) return;

    constexpr double fullness = 0.6; // Of the ellipse in a crown's box.
    const Wood wood{&field, *color,
                    static_cast<float>(fullness * std::numbers::pi * half.x * half.z /
                                       std::pow(field.spacing(), 2))};
    if (wood.cover < least_cover) return;
    if (count_ < most)
        woods_[count_++] = wood;
    else if (Wood& sparsest = *std::ranges::min_element(woods_, {}, &Wood::cover);
             sparsest.cover < wood.cover)
        sparsest = wood;
}

void Woods::offer() const {
    host_.enable_hook("surface", count_ > 0);
    host_.define("self_WOODS", std::max(count_, 1));
    if (count_ == 0) return;
    constexpr size_t rows = 5;
    std::array<glm::vec4, rows * most> numbers{};
    std::array<glm::ivec4, size_t{2} * most> cells{};
    const glm::dvec2 origin = dio::xz(host_.frame().origin());
    for (int index = 0; index < count_; ++index) {
        const auto& [field, color, cover] = woods_[index];
        const Habitat& habitat = field->habitat();
        const glm::dvec2 grove = origin / habitat.grove_size;
        const glm::dvec4 groves(grove, turned_for_groves(grove));
        const glm::dvec2 square = origin / field->spacing();
        const glm::vec2 uprightness = glm::cos(glm::radians(habitat.slope));
        std::ranges::copy(
            std::array<glm::vec4, rows>{
                {{color, cover},
                 glm::fract(groves),
                 {glm::fract(square), 1 / field->spacing(), 1 / habitat.grove_size},
                 {habitat.height - host_.frame().origin().y, uprightness.y, uprightness.x},
                 {habitat.fertility, habitat.clumping, habitat.distance}}},
            numbers.begin() + index * rows);
        cells[2 * index] = glm::i64vec4(glm::floor(groves));
        cells[2 * index + 1] = {glm::i64vec2(glm::floor(square)),
                                static_cast<int32_t>(~habitat.seed), 0};
    }

    host_.set("self_woods", std::span(numbers).first(rows * count_));
    host_.set("self_wood_cells", std::span(cells).first(size_t{2} * count_));
}

} // namespace models
