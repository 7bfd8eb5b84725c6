// A flat mirror: a rectangle that shows the scene reflected in its plane.
#include "settings.hpp"

#include <diorama/motion.hpp>
#include <diorama/plugin.hpp>
#include <diorama/reflection.hpp>

namespace mirror {
namespace {

/// The tangent of the angle by which a `blur` of 1 scatters light.
constexpr float widest_scatter = 0.08f;

/// Metres by which the plane of reflection stands proud of the glass. Without them, a two-sided
/// floor under the mirror is not clipped away, and its underside fills the reflection.
constexpr float clearance = 0.001f;

/// Columns: right, up and the normal. Up leans towards the sky or, on a floor, towards north.
glm::mat3 axes(const Settings& settings) {
    const glm::vec3 normal = glm::normalize(settings.normal);
    const glm::vec3 level = dio::level_axes(normal)[0];
    const float roll = glm::radians(settings.roll);
    const glm::vec3 right = glm::cos(roll) * level + glm::sin(roll) * glm::cross(normal, level);
    return {right, glm::cross(normal, right), normal};
}

class Mirror : public dio::Plugin<Settings> {
public:
    using Plugin::Plugin;

    static void check(dio::Host /*host*/, const Settings& settings) {
        if (glm::length(settings.normal) < 1e-6f)
            throw dio::InputError(settings.place, "the mirror's normal has no length; give the way "
                                                  "it faces, such as [0, 1, 0] for a floor");
    }

    void configure() {
        check(host, settings);
        axes_ = axes(settings);
        host.set("self_facing", axes_[2]);
        host.set("self_scatter", settings.blur * widest_scatter);
        const int taps = settings.blur > 0 ? frame.by_quality(6, 12, 20, 32) : 1;
        host.define("self_TAPS", taps);
        host.define("self_LIT", settings.color != glm::vec3(0) && settings.opacity > 0);
        host.define("self_SEE_THROUGH", settings.opacity < 1);
    }

    void update() {
        const glm::vec3 center = frame.relative(settings.position);
        const glm::vec3 right = axes_[0] * settings.size.x / 2.0f;
        const glm::vec3 up = axes_[1] * settings.size.y / 2.0f;
        corners_ = {center - right - up, center + right - up, center + right + up,
                    center - right + up};
        plane_ = dio::plane_through(center, axes_[2]);
        host.set("self_corners", corners_);

        dio::Quad before = previous_corners_.follow(frame, corners_);
        for (glm::vec3& corner : before)
            corner += dio::origin_shift(frame);
        host.set("self_previous_corners", before);
    }

    void draw_glass(const dio::View& view) const {
        if (!faces(view) || !is_in(view)) return;
        const dio::ScreenBounds bounds = dio::screen_bounds(view, corners_);
        if (bounds.empty()) return;
        dio::draw_reflection(
            host, view,
            {.plane = plane_ - glm::vec4(0, 0, 0, clearance),
             .bounds = bounds,
             .margin = settings.blur * widest_scatter * view.projection()[1][1] / 2,
             .resolution = resolution(),
             .detail = frame.by_quality(0.5f, 0.7f, 1.0f, 1.0f)});
        // A mirror wins against the wall or floor that it lies on.
        glEnable(GL_POLYGON_OFFSET_FILL);
        glPolygonOffset(1, 64);
        draw_quad(glass_);
    }

    void draw_back(const dio::View& view) const {
        if (!settings.backing || !is_in(view)) return;
        if (view->kind != DIO_VIEW_DEPTH && faces(view)) return;
        glDisable(GL_CULL_FACE);
        draw_quad(back_);
    }

private:
    bool faces(const dio::View& view) const {
        return glm::dot(plane_, glm::vec4(view.eye(), 1)) > 0;
    }

    bool is_in(const dio::View& view) const {
        return view.sees_sphere(frame.relative(settings.position), glm::length(settings.size) / 2);
    }

    float resolution() const {
        const float sharp = frame.by_quality(0.5f, 1.0f, 1.0f, 1.0f);
        return settings.resolution.value_or(settings.blur > 0.1f ? sharp / 2 : sharp);
    }

    static void draw_quad(const dio::Program& program) {
        program.use();
        glDrawArrays(GL_TRIANGLE_FAN, 0, 4);
    }

    dio::Program glass_ = host.program("quad.vert glass.frag", "DIO_MOVING");
    dio::Program back_ = host.program("quad.vert back.frag", "DIO_MOVING");
    glm::mat3 axes_{1};
    dio::Quad corners_{};
    dio::Previous<dio::Quad> previous_corners_;
    glm::vec4 plane_{0};
};

} // namespace
} // namespace mirror

DIO_PLUGIN(mirror::Mirror, "A flat mirror or polished floor that shows the whole scene") {
    plugin.pass<&mirror::Mirror::draw_back>(
        "back", DIO_STAGE_OPAQUE, {.stamp = [](void*, const dio_view*) { return uint64_t{1}; }});
    plugin.pass<&mirror::Mirror::draw_glass>(
        "glass", DIO_STAGE_SURFACE,
        {.reads = "dio_scene_color", .writes = dio::reflection_textures});
}
