// A sea or a lake.
#include "exposure.hpp"
#include "hulls.hpp"
#include "mesh.hpp"
#include "ripples.hpp"
#include "sea.hpp"
#include "settings.hpp"

#include <diorama/light.hpp>
#include <diorama/motion.hpp>
#include <diorama/plugin.hpp>
#include <diorama/reflection.hpp>

#include <glm/exponential.hpp>

namespace water {
namespace {

Wave to_wave(const WaveSettings& listed, glm::dvec2 water_center) {
    if (listed.center && listed.direction)
        throw dio::InputError(listed.place,
                              "a wave has both a direction and a center; keep direction "
                              "for a straight wave, or center for a circular one");
    const glm::dvec3 direction = dio::direction(listed.direction.value_or(0));
    return {.shape = listed.shape,
            .amplitude = listed.amplitude,
            .wavelength = listed.wavelength,
            .speed = listed.speed.value_or(deep_water_speed(listed.wavelength)),
            .direction = listed.center ? glm::dvec2(0) : glm::dvec2(direction.x, direction.z),
            .center = listed.center.value_or(water_center),
            .decay = listed.decay,
            .falloff = listed.falloff};
}

std::vector<Wave> listed_waves(const Settings& settings) {
    std::vector<Wave> waves;
    for (const WaveSettings& listed : settings.waves)
        waves.push_back(to_wave(listed, settings.center));
    return waves;
}

/// The inputs of body.glsl. Bad weather stirs the shallows up, and greys them.
void offer_colors(dio::Host host, const Settings& settings) {
    const float gloom = dio::overcast(host);
    const auto greyed = [gloom](glm::vec3 color, float share) {
        return glm::mix(color, glm::vec3(0.62f, 1, 0.98f) * dio::luminance(color), share * gloom);
    };
    const glm::vec3 shallows =
        glm::max(greyed(settings.shallow_color, 0.8f) * (1 - 0.45f * gloom), 1e-3f);
    // Per metre. The strongest channel of the shallows' colour travels farthest.
    const float strongest = std::max({shallows.r, shallows.g, shallows.b});
    host.set("self_extinction", (1.0f + 1.2f * glm::log(strongest / shallows)) *
                                    (1.4f + 3 * gloom) / settings.clarity);
    host.set("self_shallows", shallows);
    host.set("self_depths", greyed(settings.color, 0.6f));
}

class Water : public dio::Plugin<Settings> {
public:
    explicit Water(dio::Host owner) : Plugin(owner) { grid_.patches.reserve(most_patches); }

    static void check(dio::Host host, const Settings& settings) {
        listed_waves(settings);
        Ripples::check(host, settings);
    }

    void configure() {
        waves_.assign(listed_waves(settings));
        if (!settings.waves.empty())
            sea_.reset();
        else if (!sea_)
            sea_.emplace(host);
        tell_sea();
        ripples_.configure(settings);

        const auto is_local = [](const Wave& wave) {
            return wave.is_circular() || wave.falloff > 0;
        };
        host.define("self_WAVES", static_cast<int>(waves_.list().size()));
        host.define("self_LOCAL_WAVES", std::ranges::any_of(waves_.list(), is_local));
        host.define("self_VERTEX_SETTING", has_vertex_setting());
        host.define("self_GOURAUD", settings.shading == Shading::vertex);
    }

    void simulate() {
        follow_wind();
        follow_level();
        tell_sea();
        if (sea_) sea_->step();
        hulls_.step();
    }

    void update() {
        measures_ = sea_ ? sea_->measures() : waves_.measures();
        extent_ = extent();
        if (sea_) {
            sea_->update();
        } else {
            waves_.pack(origin(), frame->time, packed_waves_);
            host.set("self_waves", packed_waves_);
            waves_.pack(origin(), frame->time - frame->elapsed, packed_waves_);
            host.set("self_previous_waves", packed_waves_);
        }
        host.set("self_ebb", previous_level_.follow(frame, settings.level) - settings.level);
        host.set("self_still_level", settings.level - frame.origin().y);
        host.set("self_bounds", glm::vec4(extent_.bounds.low, extent_.bounds.high));
        host.set("self_ripple_strength", ripple_strength());
        offer_colors(host, settings);
        ripples_.scroll();
        hulls_.update([this](glm::dvec2 at) { return height(at.x, at.y, frame->time, nullptr); });
        follow_eye();
    }

    void draw(const dio::View& view) {
        const dio::ScreenBounds bounds = outline(view, extent_);
        if (bounds.empty()) return;
        const bool from_below = is_below(view);
        draw_side(view, bounds, from_below);
        if (is_awash_ && view->kind == DIO_VIEW_MAIN) draw_side(view, bounds, !from_below);
    }

    void draw_spray(const dio::View& view) {
        constexpr double first_spray = 0.015; // The whitecaps' cover, in a wind of 11 m/s.
        if (!sea_ || settings.spray == 0 || sea_->spectrum().whitecaps < first_spray ||
            is_below(view))
            return;
        host.set("self_gale",
                 glm::vec3(felt_wind_.value_or(wind()),
                           glm::smoothstep(first_spray, 0.12, sea_->spectrum().whitecaps)));
        spray_.use();
        glDisable(GL_CULL_FACE);
        glDrawArrays(GL_TRIANGLES, 0, 3 * frame.by_quality(2000, 6000, 12000, 16000));
    }

    double level(double x, double z) const {
        return !settings.size || lake().contains({x, z}) ? settings.level : -HUGE_VAL;
    }

    double shore_level(double x, double z) const {
        return std::isfinite(level(x, z)) ? shore_level_.value_or(settings.level) : -HUGE_VAL;
    }

    double height(double x, double z, double time, float* normal) {
        const double still = level(x, z);
        const SurfacePoint point =
            std::isfinite(still) ? surface({x, z}, time) : SurfacePoint{0, {0, 1, 0}};
        if (normal != nullptr) dio::store(glm::vec3(point.normal), normal);
        return still + point.height;
    }

private:
    glm::dvec2 origin() const { return {frame.origin().x, frame.origin().z}; }

    SurfacePoint surface(glm::dvec2 xz, double time) {
        return sea_ ? sea_->sample(xz, time) : waves_.sample(xz, time);
    }

    /// The sea takes a while to answer the wind, so a sudden change does not jolt it.
    void follow_wind() {
        constexpr double response_time = 4;
        constexpr double unfelt = 1e-3; // Metres a second.
        const glm::dvec2 gap = wind() - felt_wind_.value_or(wind());
        const bool lags = frame->step > 0 && glm::length(gap) > unfelt;
        felt_wind_ = lags ? wind() - gap * std::exp(-frame->step_length / response_time) : wind();
    }

    /// An eye near the surface looks through a porthole, part of which may be under it.
    void follow_eye() {
        glm::vec3 normal;
        const double over_eye =
            height(origin().x, origin().y, frame->time, &normal.x) - frame.origin().y;
        is_awash_ = std::abs(over_eye) < settings.porthole && !frame.view()->orthographic;
        host.define("self_AWASH", is_awash_);
        host.set("self_at_eye", glm::vec4(normal, is_awash_ ? -normal.y * over_eye : 0));
        host.set("self_ceiling",
                 std::max(over_eye, extent_.level) + (is_awash_ ? settings.porthole : 0));
        host.enable_hook("air", over_eye > 0 || is_awash_);
        host.enable_hook("sun_visibility", over_eye > 0 || is_awash_);
    }

    void draw_side(const dio::View& view, const dio::ScreenBounds& bounds, bool from_below) {
        draw_reflection(view, bounds, from_below);

        const GridDetail detail = detail_for(view);
        choose_patches(view, origin(), extent_, detail, grid_);
        host.set("self_lattice",
                 glm::vec4(grid_.anchor, detail.cell, extent_.is_sea ? grid_.rim : -1));
        host.set("self_rings", glm::vec2(detail.fine_cells, detail.ring_cells));
        // No near plane cuts a hole in the surface, and no far plane ends the sea.
        if (!view->orthographic) glEnable(GL_DEPTH_CLAMP);
        glCullFace(from_below ? GL_FRONT : GL_BACK);

        const std::span<const Patch> patches = grid_.patches;
        const size_t calm = from_below || view->kind != DIO_VIEW_MAIN
                                ? patches.size()
                                : hulls_.sort_out(grid_, detail.cell);
        (from_below ? below_ : above_).use();
        mesh_.draw(patches.first(calm));
        if (calm == patches.size()) return;
        stirred_.use();
        hulls_.bind();
        mesh_.draw(patches.subspan(calm));
    }

    /// Shores stay where they are at time 0, so that a track can make a tide. In a window, they
    /// move to a level that has come to rest.
    void follow_level() {
        constexpr double rest = 0.5; // Seconds
        if (std::exchange(last_level_, settings.level) != settings.level) moved_at_ = frame->time;
        if (!shore_level_ || frame->step == 0 ||
            (!frame->must_be_complete && frame->time > moved_at_ + rest))
            shore_level_ = settings.level;
    }

    /// See setting.glsl.
    bool has_vertex_setting() const {
        return settings.shading == Shading::vertex || frame->quality <= DIO_QUALITY_MEDIUM;
    }

    glm::dvec2 wind() const {
        const glm::vec3 velocity = host.wind().mean();
        return {velocity.x, velocity.z};
    }

    Rectangle lake() const {
        const glm::dvec2 half = settings.size.value_or(glm::dvec2(0)) / 2.0;
        return {settings.center - half, settings.center + half};
    }

    Extent extent() const {
        const double level = settings.level + measures_.mean_height - frame.origin().y;
        // Far enough to be within a twentieth of a degree of the true horizon.
        const glm::dvec2 horizon(std::max(1e5, 1200 * std::abs(level)));
        const Rectangle bounds = settings.size
                                     ? Rectangle{lake().low - origin(), lake().high - origin()}
                                     : Rectangle{-horizon, horizon};
        return {level, measures_.reach, bounds, !settings.size};
    }

    void tell_sea() {
        if (!sea_) return;
        SeaState state{.wind = felt_wind_.value_or(wind()),
                       .fetch = settings.fetch,
                       .swell = settings.swell,
                       .seed = frame->seed};
        if (settings.size) state.width = std::sqrt(settings.size->x * settings.size->y);
        sea_->set_state(state);
        constexpr double pond = 200; // Metres across. Its waves are too small to feel the bed.
        sea_->set_level(settings.level, state.width > pond
                                            ? std::optional(shore_level_.value_or(settings.level))
                                            : std::nullopt);
    }

    float ripple_strength() const {
        constexpr double breezy_steepness = 0.2;
        return settings.ripples.value_or(
            sea_ ? sea_->spectrum().ripples
                 : std::min(measures_.steepness / breezy_steepness, 1.0));
    }

    bool is_below(const dio::View& view) {
        const glm::dvec3 eye = frame.origin() + glm::dvec3(view.eye());
        const double above = eye.y - settings.level;
        return above < (std::abs(above) > 2 * measures_.reach
                            ? 0
                            : surface(dio::xz(eye), frame->time).height);
    }

    GridDetail detail_for(const dio::View& view) const {
        const double exact_distance = frame.by_quality(15.0, 35.0, 50.0, 70.0) * view->lod_scale;
        // A wave needs about three cells to its length for as long as it is half a pixel high.
        constexpr double most_ring_cells = 96;
        const double usual = frame.by_quality(8, 8, 24, 32);
        const double exact = std::ceil(4 * view.focal_length() * measures_.height_to_length);
        GridDetail detail =
            grid_detail(measures_, exact_distance,
                        view->is_exact != 0 ? std::clamp(exact, usual, most_ring_cells) : usual);
        if (view->orthographic) {
            // No part of it is nearer than another.
            const double width = 2 / std::abs(view.projection()[0][0]);
            detail.cell = std::max(
                detail.cell,
                std::exp2(std::floor(std::log2(width / (view->is_exact != 0 ? 160 : 60)))));
            detail.fine_cells = std::max(detail.fine_cells, 1.2 * width / detail.cell);
        }
        // Vertices carry the light, the air and the shelter, so are needed where there are no
        // waves.
        if (has_vertex_setting() || sea_)
            detail.flat_cell =
                std::max(detail.flat_cell, frame.view().far_distance() / (2 * detail.ring_cells));
        return detail;
    }

    float reflection_resolution(const dio::View& view) const {
        // A small picture has no pixels to spare.
        const float least =
            frame.by_quality(120.0f, 200.0f, 360.0f, 480.0f) / static_cast<float>(view->height);
        const float usual = frame.by_quality(0.17f, 0.3f, 0.5f, 0.67f);
        return settings.resolution.value_or(std::clamp(least, usual, 1.0f));
    }

    void draw_reflection(const dio::View& view, dio::ScreenBounds bounds, bool from_below) const {
        const glm::vec3 facing(0, from_below ? -1 : 1, 0);
        // An eye in a trough, or in a crest, can be on the wrong side of the mean surface.
        const float clearance =
            std::max(facing.y * (view.eye().y - static_cast<float>(extent_.level)), 0.01f);
        const glm::vec4 plane = dio::plane_through(view.eye() - facing * clearance, facing);
        const float resolution = reflection_resolution(view);
        if (resolution == 0) bounds = {};
        // The scan pays on a software renderer; a GPU would lose more by waiting than it saved.
        else if (frame->software_renderer && frame->quality <= DIO_QUALITY_MEDIUM &&
                 clearance > extent_.reach)
            bounds = scan_.exposed(view, bounds, plane - glm::vec4(0, 0, 0, extent_.reach));
        dio::draw_reflection(host, view,
                             {.plane = plane,
                              .bounds = bounds,
                              .margin = 0.03f,
                              .resolution = resolution,
                              .detail = frame.by_quality(0.3f, 0.4f, 0.7f, 1.0f)});
    }

    Waves waves_;            ///< Those that are listed.
    std::optional<Sea> sea_; ///< In their place, if none are.
    Waves::Measures measures_;
    Hulls hulls_{host};
    bool is_awash_ = false;
    std::vector<PackedWave> packed_waves_;
    std::optional<glm::dvec2> felt_wind_;
    std::optional<double> shore_level_;
    double last_level_ = 0;
    double moved_at_ = 0;
    dio::Previous<double> previous_level_;
    Extent extent_;
    Grid grid_;
    PatchMesh mesh_;
    ExposureScan scan_{host};
    Ripples ripples_{host};
    dio::Program above_ = host.program("surface.vert above.frag", "DIO_MOVING");
    dio::Program stirred_ = host.program("surface.vert above.frag", "DIO_MOVING STIRRED");
    dio::Program spray_ = host.program("spray.vert spray.frag");
    dio::Program below_ = host.program("surface.vert below.frag", "DIO_MOVING");
};

constexpr dio_water service{sizeof service, dio::method<&Water::level>, dio::method<&Water::height>,
                            dio::method<&Water::shore_level>};

} // namespace
} // namespace water

DIO_PLUGIN(water::Water, "A sea or a lake, with waves, reflection, refraction and foam") {
    plugin.pass<&water::Water::simulate>("sea_state", DIO_STAGE_SIMULATE);
    plugin.pass<&water::Water::draw>(
        "surface", DIO_STAGE_SURFACE,
        {.reads = "dio_scene_color dio_scene_depth", .writes = dio::reflection_textures});
    plugin.pass<&water::Water::draw_spray>("spray", DIO_STAGE_TRANSPARENT,
                                           {.views = DIO_VIEW_MAIN});
    plugin.hook("air", "murk.glsl", DIO_PRIORITY_LAST);
    plugin.hook("surface", "submerged.glsl", DIO_PRIORITY_BASE);
    plugin.hook("sun_visibility", "caustics.glsl");
    plugin.service(DIO_SERVICE_WATER, &water::service);
}
