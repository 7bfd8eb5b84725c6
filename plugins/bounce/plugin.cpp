// Light that has bounced: from probes round the camera, and for reflections from the picture too.
#include "tracer.hpp"

#include <diorama/plugin.hpp>

#include <map>

namespace bounce {
namespace {

struct Settings {
    double spacing = 0.25;
    float strength = 1;
    std::optional<bool> reflections;

    void declare(dio::Params& params) {
        params
            .add("spacing", spacing,
                 "Between the finest probes; the coarsest reach 200 times as far")
            .unit("m")
            .range(0.001, 100);
        params.add("strength", strength, "Multiplies the light at each bounce").range(0, 1.5);
        params.add(
            "reflections", reflections,
            "Whether glossy things mirror what the picture shows; by default, from medium up");
    }
};

class Bounce : public dio::Plugin<Settings> {
public:
    using Plugin::Plugin;

    void configure() {
        host.define("self_SIDE", GRID_SIDE);
        host.define("self_CASCADES", GRID_CASCADES);
    }

    void update() {
        mirrors_ = settings.reflections.value_or(frame->quality >= DIO_QUALITY_MEDIUM) &&
                   frame->projection == DIO_PERSPECTIVE;
        host.define("self_MIRRORS", mirrors_);
    }

    void trace() {
        // Of a size of its own, so that history outlasts a change in the window's resolution.
        const int rows = mirrors_ ? frame.by_quality(180, 288, 576, 720) : 1;
        const std::optional<dio_history_state> history =
            host.history("picture", {rows * 16 / 9, rows});
        picture_ = history ? history->target : nullptr;
        host.set_texture("self_picture", history ? history->previous->texture : 0);
        // Most of the probes are spent ahead of the camera.
        const glm::dvec3 lead = glm::dvec3(frame.heading()) * (GRID_SIDE / 5.0);
        host.set("self_lead", glm::vec3(lead));
        if (!history) return switch_off();

        const auto grid = [&](int cascade) {
            return Grid::round(frame.origin(), lead,
                               settings.spacing * std::pow(GRID_GROWTH, cascade));
        };
        Lane& lane = lanes_[history->target];
        const bool is_new_frame = std::exchange(lane.age, history->age) != history->age;
        if (history->age == 0 || lane.field.grids[0].cell != settings.spacing) {
            // Each round is one more bounce.
            for (int round = 0; round < (frame->must_be_complete ? 3 : 1); ++round)
                for (int cascade = GRID_CASCADES - 1; cascade >= 0; --cascade)
                    tracer_.refresh(lane.field, cascade, grid(cascade), round > 0);
        } else if (is_new_frame) {
            tracer_.refresh(lane.field, cascade_due(lane.age), grid(cascade_due(lane.age)), true);
        }
        lane.field.offer(host);
    }

    void keep_picture() const {
        if (picture_ != nullptr && mirrors_) copy_.draw_fullscreen(*picture_);
    }

private:
    /// It is as old as the history that it belongs to, which is how a film can be split.
    struct Lane {
        Field field;
        uint32_t age = 0;
    };

    void switch_off() const {
        host.set("self_grids", std::array<glm::vec4, GRID_CASCADES>{});
        host.set_texture("self_light", 0);
        host.set_texture("self_layout", 0);
    }

    Tracer tracer_{host};
    std::map<const dio_target*, Lane> lanes_;
    bool mirrors_ = false;
    const dio_target* picture_ = nullptr;
    dio::Program copy_ = host.program("picture.frag");
};

} // namespace
} // namespace bounce

DIO_PLUGIN(bounce::Bounce, "Light that has bounced, and reflections of what is near") {
    using bounce::Bounce;
    plugin.pass<&Bounce::trace>(
        "probes", DIO_STAGE_PREPARE,
        {.reads = "surface() sun_visibility() local_lights() sky_light() sky_color()",
         .writes = "self_light self_layout self_picture"},
        {{.name = "picture", .warm_up = 16}});
    plugin.pass<&Bounce::keep_picture>("picture", DIO_STAGE_POST,
                                       {.reads = "dio_scene_color dio_scene_depth"});
    // After whatever makes and changes the sky.
    constexpr int after_weather = 50;
    plugin.hook("sky_light", "sky_light.glsl", after_weather, "self_light self_layout");
    plugin.hook("reflection", "reflection.glsl", 0, "self_light self_picture");
}
