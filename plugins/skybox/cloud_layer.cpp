#include "cloud_layer.hpp"

#include <glm/matrix.hpp>

namespace skybox {
namespace {

/// The wind up there is this much stronger than at the ground.
constexpr double wind_aloft = 4;
/// Even a closed sky has gaps between its heaps, where the paler lid shows and gives them a shape.
constexpr float most_heaps = 0.8f;

/// The pixels of a view that are drawn, without supersampling and at the detail that they deserve.
glm::vec2 deserved_size(const dio::View& view) {
    return glm::vec2(view->region[2], view->region[3]) * (view->lod_pixels / view.focal_length());
}

/// Of `count` rows over the view's region, the first that looks upwards, and the one after the
/// last.
glm::ivec2 rows_above_horizon(const dio::View& view, int count, double dip) {
    const glm::dmat4 to_world = glm::inverse(glm::dmat4(view.view_projection()));
    const auto rises = [&](int column, int row) {
        const glm::dvec2 pixel(view->region[0] + column * view->region[2],
                               view->region[1] +
                                   static_cast<double>(row) * view->region[3] / count);
        const glm::dvec4 far =
            to_world * glm::dvec4(2.0 * pixel / glm::dvec2(view.size()) - 1.0, 0, 1);
        const glm::dvec3 ray = glm::dvec3(far) - glm::dvec3(view.eye()) * far.w;
        return ray.y + dip * std::hypot(ray.x, ray.z) > 0;
    };
    glm::ivec2 rows(count, 0);
    for (int row = 0; row <= count; ++row)
        if (rises(0, row) || rises(1, row)) rows = {glm::min(rows.x, row - 1), row + 1};
    return rows.y > 0 ? glm::clamp(rows, 0, count) : glm::ivec2(0);
}

} // namespace

void CloudLayer::make_noise(uint32_t seed) {
    auto billows = host_.submit(0, [seed] { return make_billows(seed); });
    map_ = make_cloud_map(seed);
    map_texture_ = dio::gl::make_texture(
        {.format = GL_R32F, .size = glm::ivec2(CloudMap::size), .wrap = GL_REPEAT});
    glTextureSubImage2D(map_texture_, 0, 0, 0, CloudMap::size, CloudMap::size, GL_RED, GL_FLOAT,
                        map_.heights.data());
    billows_texture_ = dio::gl::make_texture({.target = GL_TEXTURE_3D,
                                              .format = GL_R32F,
                                              .size = glm::ivec2(billows_size),
                                              .layers = billows_size,
                                              .wrap = GL_REPEAT});
    glTextureSubImage3D(billows_texture_, 0, 0, 0, 0, billows_size, billows_size, billows_size,
                        GL_RED, GL_FLOAT, billows.take().data());
    host_.set_texture("self_cloud_map", map_texture_);
    host_.set_texture("self_billows", billows_texture_);
    seed_ = seed;
}

void CloudLayer::update(const CloudCover& cover, const CloudDeck& deck, bool veils, float dip) {
    dip_ = dip;
    veils_ = veils;
    const dio::Frame frame = host_.frame();
    if (seed_ != frame->seed) make_noise(frame->seed);

    const double period = CloudMap::period * deck.breadth;
    base_ = deck.base - frame.origin().y;
    const glm::dvec3 in_layer = frame.origin() - host_.wind().drift() * wind_aloft;
    host_.set("self_cloud_origin", glm::vec2(glm::mod(glm::dvec2(in_layer.x, in_layer.z), period)));
    const glm::dvec3 place(in_layer.x, 0, in_layer.z);
    host_.set("self_cloud_travel", glm::vec3(place - previous_place_.follow(frame, place)));
    host_.set("self_cloud_period", period);
    host_.set("self_deck", glm::vec2(base_, deck.depth));

    // Past the map's highest point, billows would still leave wisps; take those away too.
    const float vanishing = 0.15f * (1 - glm::smoothstep(0.0f, 0.05f, cover.amount));
    host_.set("self_cloud_threshold",
              map_.threshold(glm::min(
                  cover.amount, glm::mix(most_heaps, 1.0f, deck.surmounted(frame.origin().y)))) +
                  vanishing);
    host_.set("self_cloud_amount", cover.amount);
    host_.set("self_cloud_ambient", cover.cloud_ambient);
    host_.set("self_cumulus_light", cover.light.on_cumulus);
    host_.set("self_cirrus_light", cover.light.on_cirrus);
}

glm::ivec2 CloudLayer::picture_size(const dio::View& view) const {
    // Clouds are soft enough for a share of the pixels, but a small picture has none to spare.
    constexpr float usual_height = 720;
    const dio::Frame frame = host_.frame();
    const float smallness = glm::max(usual_height / deserved_size(frame.view()).y, 1.0f);
    const float scale = glm::min(frame.by_quality(0.18f, 0.33f, 0.7f, 1.0f) * smallness, 1.0f);
    return glm::max(glm::ivec2(glm::round(deserved_size(view) * scale)), 1);
}

void CloudLayer::draw(const dio::View& view) {
    const glm::ivec2 room = picture_size(host_.frame().view());
    if (!picture_ || glm::ivec2(picture_->width, picture_->height) != room)
        picture_ = host_.target(room, GL_RGBA16F);
    const glm::ivec2 size = glm::min(picture_size(view), room);
    const glm::vec4 region(view->region[0], view->region[1], view->region[2], view->region[3]);
    const glm::vec2 scale = glm::vec2(size) / glm::vec2(room) / glm::vec2(region.z, region.w);
    host_.set("self_cloud_scale", scale);
    host_.set("self_cloud_offset", -glm::vec2(region) * scale);
    host_.set("self_cloud_limit", (glm::vec2(size) - 0.51f) / glm::vec2(room));

    const auto kept = host_.history(history.name, size);
    const dio_target& picture = kept ? *kept->target : *picture_.get();
    if (kept && kept->age > 0)
        renew(view, *kept);
    else
        march(view, picture, size, {1, 1, 0, 0});
    host_.set_texture("self_cloud_picture", picture.texture);
}

void CloudLayer::draw_veil(const dio::View& view) {
    if (veils_ && view->is_exact == 0)
        veil_.draw(view, picture_size(view), is_aloft(view) && host_.frame()->hides_sky == 0);
}

/// Draws one texel of each square of four, and takes the others from the frame before.
void CloudLayer::renew(const dio::View& view, const dio_history_state& kept) {
    constexpr glm::ivec2 turns[] = {{0, 0}, {1, 1}, {1, 0}, {0, 1}};
    const glm::ivec2 turn = turns[host_.frame()->sample % std::size(turns)];
    const glm::vec2 size(kept.target->width, kept.target->height);
    const glm::vec2 half = glm::ceil(size / 2.0f);
    march(view, *picture_.get(), half, {2.0f * half / size, (glm::vec2(turn) - 0.5f) / size});

    host_.set("self_turn", turn);
    host_.set("self_cloud_size", size);
    host_.set_texture("self_fresh_clouds", picture_->texture);
    host_.set_texture("self_previous_clouds", kept.previous->texture);
    merge_program_.draw_fullscreen(*kept.target);
}

/// Into a corner of `target`. `placing` scales and then moves that corner onto the view's region.
void CloudLayer::march(const dio::View& view, const dio_target& target, glm::ivec2 size,
                       glm::vec4 placing) const {
    host_.set("self_cloud_placing", placing);
    glBindFramebuffer(GL_FRAMEBUFFER, target.framebuffer);
    glViewport(0, 0, size.x, size.y);
    glEnable(GL_SCISSOR_TEST);
    glDisable(GL_CULL_FACE);
    const auto draw_rows = [size](const dio::Program& program, int first, int end) {
        if (first >= end) return;
        program.use();
        glScissor(0, first, size.x, end - first);
        glDrawArrays(GL_TRIANGLES, 0, 3);
    };
    // From among or over the clouds, the veil has them all; but only the main view has a veil.
    const bool is_veiled = is_aloft(view) && view->kind == DIO_VIEW_MAIN;
    const glm::ivec2 cloudy = is_aloft(view) && !is_veiled ? glm::ivec2(0, size.y)
                                                           : rows_above_horizon(view, size.y, dip_);
    draw_rows(clear_program_, 0, cloudy.x);
    draw_rows(is_veiled ? cirrus_program_ : program_, cloudy.x, cloudy.y);
    draw_rows(clear_program_, cloudy.y, size.y);

    glEnable(GL_CULL_FACE);
    glScissor(view->region[0], view->region[1], view->region[2], view->region[3]);
    glViewport(0, 0, view->width, view->height);
    glBindFramebuffer(GL_FRAMEBUFFER, view->framebuffer);
}

} // namespace skybox
