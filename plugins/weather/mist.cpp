#include "mist.hpp"

namespace weather {
namespace {

constexpr int group_side = 8;
constexpr float mist_near = 4; ///< As in mist.glsl.

dio::gl::Texture make_cells(glm::ivec3 size) {
    if (size.x == 0) return {};
    dio::gl::Texture texture = dio::gl::make_texture(
        {.target = GL_TEXTURE_3D, .format = GL_RGBA16F, .size = size, .layers = size.z});
    glClearTexImage(texture, 0, GL_RGBA, GL_FLOAT, nullptr);
    return texture;
}

} // namespace

void Mist::update(const Settings& settings, float extinction, const Wind& wind) {
    const dio::Frame frame = host_.frame();
    const bool is_round = frame->projection == DIO_PANORAMA;
    const glm::vec2 view = is_round ? glm::ivec2(2, 1) : frame.view().size();
    const float across = frame.by_quality(36.0f, 60.0f, 120.0f, 160.0f) * (is_round ? 2.0f : 1.0f);
    // By the picture's shape and not its size, in whole work groups.
    const glm::ivec2 groups = glm::round(view * (across / std::sqrt(view.x * view.y) / group_side));
    const glm::ivec3 size = extinction > 0 ? glm::ivec3(glm::clamp(groups, 1, 128) * group_side,
                                                        frame.by_quality(24, 32, 48, 64))
                                           : glm::ivec3(0);
    if (std::exchange(size_, size) != size) {
        cells_ = make_cells(size);
        sums_ = make_cells(size);
        if (is_round && extinction > 0)
            for (const GLuint texture : {GLuint{cells_}, GLuint{sums_}})
                glTextureParameteri(texture, GL_TEXTURE_WRAP_S, GL_REPEAT);
        host_.set_texture("self_mist_cells", cells_);
        host_.set_texture("self_mist_sums", sums_);
    }
    host_.define("self_MISTY", extinction > 0);
    if (extinction <= 0) return;

    const double level = std::max(host_.ground().height_or({0, 0}, 0), host_.water().level({0, 0}));
    constexpr float thinnest = 0.1f; // Metres.
    const float falloff =
        settings.mist_thickness > 0 ? 1 / std::max(settings.mist_thickness, thinnest) : 0;
    host_.set("self_mist_layer", glm::vec3(extinction, falloff,
                                           settings.mist_base.value_or(level) - frame.origin().y));
    // Air near the ground lags behind the wind.
    constexpr double lag = 0.3;
    host_.set("self_mist_origin",
              glm::vec3(glm::mod(frame.origin() - wind.drift_at(frame->time) * lag, DIO_TILE)));
    host_.set("self_mist_camera", frame.view().view_projection());
    host_.set("self_mist_span", std::log2(1 + frame.view().far_distance() / mist_near));
}

void Mist::light() const {
    if (size_.x == 0) return;
    const glm::ivec2 groups = glm::ivec2(size_) / group_side;
    glBindImageTexture(0, cells_, 0, GL_TRUE, 0, GL_WRITE_ONLY, GL_RGBA16F);
    light_.use();
    glDispatchCompute(groups.x, groups.y, size_.z);
    glMemoryBarrier(GL_TEXTURE_FETCH_BARRIER_BIT);
    glBindImageTexture(0, sums_, 0, GL_TRUE, 0, GL_WRITE_ONLY, GL_RGBA16F);
    sum_.use();
    glDispatchCompute(groups.x, groups.y, 1);
    glMemoryBarrier(GL_TEXTURE_FETCH_BARRIER_BIT);
}

} // namespace weather
