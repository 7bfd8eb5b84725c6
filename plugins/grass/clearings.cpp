#include "clearings.hpp"

#include <diorama/digest.hpp>

namespace grass {
namespace {

constexpr int map_side = 512;
constexpr double map_spacing = 0.25; // Metres.

} // namespace

Clearings::Clearings(dio::Host host)
    : host_(host), map_(glm::ivec2(map_side)),
      texture_(dio::gl::make_texture({.format = GL_R8, .size = map_.size})) {
    bodies_.reserve(1024);
}

void Clearings::update(float height) {
    constexpr double width = map_side * map_spacing;
    constexpr double stride = 16; // Metres by which the map moves.
    const glm::dvec2 camera = dio::xz(host_.frame().origin());
    corner_ = glm::round(camera / stride) * stride - width / 2;

    const dio::Ground ground = host_.ground();
    dio::Digest digest;
    digest.add(corner_, height, host_.service_revision(DIO_SERVICE_GROUND));
    bodies_.clear();
    dio::for_each_body(
        host_, DIO_BODIES_STANDING | DIO_BODIES_SCATTERED, 0.8 * width, [&](const dio::Body& body) {
            const glm::dvec2 from_middle = glm::abs(dio::xz(body.center) - corner_ - width / 2);
            if (std::max(from_middle.x, from_middle.y) > width / 2 + body.radius() ||
                body.center.y - body.radius() >
                    ground.height(dio::xz(body.center)) + body.radius() + height)
                return;
            bodies_.push_back(body);
            digest.add(body.center, body.axes, body.shape);
        });

    if (std::exchange(digest_, digest.value()) != digest.value()) {
        std::ranges::fill(map_.cells, 0);
        for (const dio::Body& body : bodies_)
            clear_under(body, ground, height);

        glTextureSubImage2D(texture_, 0, 0, 0, map_side, map_side, GL_RED, GL_UNSIGNED_BYTE,
                            map_.cells.data());
    }
    host_.set_texture("self_clearings", texture_);
    host_.set("self_clearings_placing", glm::vec3((camera - corner_) / width, 1 / width));
}

void Clearings::clear_under(const dio::Body& body, const dio::Ground& ground, float height) {
    const glm::mat3 to_box = glm::inverse(body.axes);
    const glm::dvec2 half =
        dio::xz(glm::abs(body.axes[0]) + glm::abs(body.axes[1]) + glm::abs(body.axes[2]));
    const auto texel_at = [this](glm::dvec2 point) {
        return glm::ivec2(glm::clamp((point - corner_) / map_spacing, 0.0, double{map_side}));
    };
    const glm::ivec2 first = texel_at(dio::xz(body.center) - half);
    dio::for_each_cell(
        texel_at(dio::xz(body.center) + half + map_spacing) - first, [&](glm::ivec2 step) {
            const glm::dvec2 point = corner_ + (glm::dvec2(first + step) + 0.5) * map_spacing;
            const glm::vec3 root =
                to_box *
                glm::vec3(glm::dvec3(point.x, ground.height(point), point.y) - body.center);
            if (!(std::max(std::abs(root.x), std::abs(root.z)) < 1 && root.y < 1)) return;
            const glm::ivec2 cell =
                glm::min(glm::ivec2((dio::xz(root) + 1.0f) * (DIO_UNDERSIDE_SIDE / 2.0f)),
                         DIO_UNDERSIDE_SIDE - 1);
            if (body.underside_at(cell) < std::min(root.y + to_box[1].y * height, 1.5f))
                map_[first + step] = UINT8_MAX;
        });
}

} // namespace grass
