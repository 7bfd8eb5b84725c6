// Cascaded shadow maps for the sun and the moon, and ambient occlusion for the sky.
#include "cascades.hpp"
#include "settings.hpp"
#include "tints.hpp"

#include <diorama/plugin.hpp>

#include <glm/ext/matrix_transform.hpp>

#include <array>

namespace shadows {
namespace {

struct Budget {
    int detailed_maps;
    int coarse_maps;
    int resolution;
    int softness;
    /// A window redraws this many of the outermost maps in turn, one a frame.
    size_t maps_in_turn;
    /// The smallest detail that coarse maps ask of their casters, as a share of the distance.
    double coarse_detail;
};

struct Map {
    glm::dvec3 pivot{0};
    Cascade cascade;
    bool is_due = true; ///< To be drawn in this frame.
};

constexpr size_t most_maps = 6;
/// A map's depths span so many times its box, towards the light, to tell how far off a caster is.
constexpr int headroom = 8;

class Shadows : public dio::Plugin<Settings> {
public:
    using Plugin::Plugin;

    void configure() {
        constexpr Budget low{2, 1, 768, 1, 3, 1.0 / 16};
        constexpr Budget medium{3, 2, 1024, 2, 4, 1.0 / 16};
        constexpr Budget high{3, 2, 2048, 3, 3, 0};
        constexpr Budget ultra{4, 2, 2560, 3, 1, 0};
        budget_ = frame.by_quality(low, medium, high, ultra);
        budget_.resolution = settings.resolution.value_or(budget_.resolution);
        host.define("self_HEADROOM", headroom);
        host.define("self_DETAILED_MAPS", budget_.detailed_maps);
        host.define("self_FILTER_RADIUS", settings.softness.value_or(budget_.softness));
        const float sun_size = settings.sun_size.value_or(frame.by_quality(0.0f, 0.0f, 0.8f, 0.8f));
        host.set("self_spread", std::tan(glm::radians(sun_size) / 2));
        host.define("self_SOFTENS", sun_size > 0);
    }

    /// Keeps each map's pivot near the camera. When the sun moves, the texels turn about it, and
    /// so creep past the eye instead of racing.
    void follow_camera() {
        if (frame->step == 0) maps_ = {};
        plan();
        for (size_t index = 0; index < spans_.size(); ++index)
            maps_[index].pivot = place(index).center;
    }

    void update() {
        plan();
        const glm::ivec2 shape(budget_.resolution, spans_.size());
        const bool is_new = shape != shape_;
        if (is_new) allocate(shape);
        ++turn_;
        for (size_t index = 0; index < spans_.size(); ++index) {
            const Cascade cascade = place(index);
            Map& map = maps_[index];
            map.is_due = is_new || !can_wait(index, cascade);
            if (map.is_due) map.cascade = cascade;
        }
        set_inputs();

        // At medium, it can afford only so few taps that it must be averaged.
        const float usual = frame.by_quality(0.0f, frame->is_averaged ? 1.0f : 0.0f, 1.0f, 1.0f);
        host.set("self_occlusion_strength", settings.occlusion.value_or(usual));
        host.enable_hook("occlusion", settings.occlusion.value_or(usual) > 0);
        host.enable_hook("reflection_occlusion", settings.occlusion.value_or(usual) > 0 &&
                                                     frame->quality >= DIO_QUALITY_HIGH);
    }

    void draw_maps() {
        for (size_t index = 0; index < spans_.size(); ++index) {
            if (!maps_[index].is_due) continue;
            const dio::DepthView view = view_of(index);
            host.draw_depth(view);
            if (!spans_[index].is_coarse) tints_.draw(view, budget_.detailed_maps);
        }
        tints_.offer();
    }

private:
    void plan() {
        // Far enough that the fading rim of the last map is past the far plane.
        const double visible = 1.5 * frame.view().far_distance();
        plan_spans({std::min(settings.distance, visible), std::min(settings.horizon, visible),
                    budget_.detailed_maps, budget_.coarse_maps},
                   spans_);
    }

    Cascade place(size_t index) const {
        const Span& span = spans_[index];
        const glm::dvec3 target = frame.origin() + glm::dvec3(frame.heading()) * span.lead;
        return place_cascade(span, budget_.resolution,
                             light_axes(dio::to_vec3(frame->sun->direction)), maps_[index].pivot,
                             target);
    }

    void allocate(glm::ivec2 shape) {
        texture_ = dio::gl::make_texture({.target = GL_TEXTURE_2D_ARRAY,
                                          .format = GL_DEPTH_COMPONENT16,
                                          .size = glm::ivec2(shape.x),
                                          .layers = shape.y});
        glClearTexImage(texture_, 0, GL_DEPTH_COMPONENT, GL_FLOAT, nullptr);
        glTextureParameteri(texture_, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
        glTextureParameteri(texture_, GL_TEXTURE_COMPARE_FUNC, GL_GEQUAL);
        host.set_texture("self_maps", texture_);
        // The same texels, to be read rather than compared with.
        GLuint name = 0;
        glGenTextures(1, &name);
        depths_ = dio::gl::Texture(name);
        glTextureView(depths_, GL_TEXTURE_2D_ARRAY, texture_, GL_DEPTH_COMPONENT16, 0, 1, 0,
                      shape.y);
        glTextureParameteri(depths_, GL_TEXTURE_COMPARE_MODE, GL_NONE);
        for (const GLenum filter : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER})
            glTextureParameteri(depths_, filter, GL_NEAREST);
        host.set_texture("self_depths", depths_);
        host.define("self_MAP_SIZE", shape.x);
        host.define("self_MAPS", shape.y);
        shape_ = shape;
    }

    /// Whether a map from an earlier frame will do in place of `wanted`.
    bool can_wait(size_t index, const Cascade& wanted) const {
        const size_t last = spans_.size() - 1;
        const size_t first = spans_.size() - std::min(budget_.maps_in_turn, spans_.size());
        // Each comes round half as often as the one inside it: 1, 2, 1, 3, 1, 2, ...
        const size_t next = std::min(first + std::countr_zero(turn_), last);
        if (frame->must_be_complete || index < first || index == next) return false;
        // All maps are read with this frame's axes, which may be off by half a texel at the rim.
        const glm::dmat3& drawn = maps_[index].cascade.axes;
        const double turn = std::max(glm::distance(drawn[0], wanted.axes[0]),
                                     glm::distance(drawn[2], wanted.axes[2]));
        return turn < 1.0 / budget_.resolution;
    }

    dio::DepthView view_of(size_t index) const {
        const Cascade& cascade = maps_[index].cascade;
        // The filter blurs away what is smaller than two texels.
        const double texel = 2 * cascade.half_size.x / budget_.resolution;
        const double detail = std::max(
            2 * texel, spans_[index].is_coarse ? budget_.coarse_detail * settings.distance : 0);

        return {.view = cascade.view(frame.origin()),
                .projection =
                    glm::scale(glm::mat4(1), {1, 1, 1.0f / headroom}) * cascade.projection(),
                .size = glm::ivec2(budget_.resolution),
                .texture = texture_,
                .layer = static_cast<int>(index),
                .lod_scale = static_cast<float>(texel / detail) * cascade.aspect()};
    }

    void set_inputs() const {
        std::array<glm::vec4, most_maps> boxes{};
        std::array<float, most_maps> aspects{};
        for (size_t index = 0; index < spans_.size(); ++index) {
            const Cascade& cascade = maps_[index].cascade;
            boxes[index] = {cascade.in_box(frame.origin()), 1 / cascade.half_size.x};
            aspects[index] = cascade.aspect();
        }
        host.set("self_boxes", std::span(boxes).first(spans_.size()));
        host.set("self_aspects", std::span(aspects).first(spans_.size()));
        host.set("self_light_axes", glm::mat3(maps_.front().cascade.axes));
    }

    Budget budget_{};
    std::vector<Span> spans_;
    std::array<Map, most_maps> maps_;
    size_t turn_ = 0;
    dio::gl::Texture texture_;
    dio::gl::Texture depths_;
    Tints tints_{host};
    glm::ivec2 shape_{0}; ///< The side and the number of the maps.
};

} // namespace
} // namespace shadows

DIO_PLUGIN(shadows::Shadows, "Shadows of the sun and the moon, and the shade in corners") {
    constexpr const char* maps = "self_maps self_depths self_tints";
    plugin.pass<&shadows::Shadows::follow_camera>("follow", DIO_STAGE_SIMULATE);
    plugin.pass<&shadows::Shadows::draw_maps>("maps", DIO_STAGE_PREPARE, {.writes = maps});
    plugin.hook("sun_visibility", "sun_visibility.glsl", 0, maps);
    plugin.hook("reflection_occlusion", "reflection_occlusion.glsl", 0, "dio_scene_depth");
    plugin.hook("occlusion", "occlusion.glsl", 0, "dio_scene_depth");
}
