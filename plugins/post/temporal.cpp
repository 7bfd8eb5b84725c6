#include "temporal.hpp"

#include <algorithm>
#include <cmath>

namespace post {
namespace {

/// History that is finer than the picture can be moved by part of a pixel again and again, and stay
/// sharp. A large picture has less need of that, and no room for it.
glm::ivec2 history_size(glm::dvec2 picture, double wanted) {
    constexpr double most_texels = 3840 * 2160;
    constexpr double longest_side = 16384;

    const double room = std::min(std::sqrt(most_texels / (picture.x * picture.y)),
                                 longest_side / std::max(picture.x, picture.y));
    return glm::round(picture * std::max(std::min(wanted, room), 1.0));
}

} // namespace

void Temporal::enable(bool enabled) {
    host_.enable_history(guide.name, enabled);
    host_.enable_history(sum.name, enabled);
    host_.reconstruct(enabled);
    if (enabled) return;
    encoded_ = {};
    samples_ = {};
}

void Temporal::draw(glm::ivec2 picture_size) {
    const glm::ivec2 drawn = host_.frame().view().size();
    const auto guides = host_.history(guide.name, drawn);
    const double fineness =
        drawn == picture_size ? host_.frame().by_quality(1.5, 1.5, 2.0, 2.0) : 1.5;
    const auto sums = host_.history(sum.name, history_size(picture_size, fineness));
    if (!guides || !sums) return;
    host_.set("self_drawn_size", glm::vec2(drawn));
    host_.set("self_enlargement", static_cast<float>(picture_size.y) / static_cast<float>(drawn.y));

    if (!samples_ || glm::ivec2(samples_->width, samples_->height) != drawn) {
        encoded_ = host_.target(drawn, GL_RGBA16F);
        samples_ = host_.target(drawn, GL_RGBA16F);
    }
    encode_.draw_fullscreen(encoded_);
    host_.set_texture("self_encoded", encoded_->texture);
    soften_.draw_fullscreen(samples_);
    host_.set_texture("self_samples", samples_->texture);

    host_.set_texture("self_guide", guides->previous->texture);
    guide_.draw_fullscreen(*guides->target);

    host_.set_texture("self_guide", guides->target->texture);
    host_.set_texture("self_sum", sums->previous->texture);
    sum_.draw_fullscreen(*sums->target);

    host_.set_texture("self_sum", sums->target->texture);
    show_.draw_fullscreen();
}

} // namespace post
