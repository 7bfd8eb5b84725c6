// The camera's film and lens: exposure, bloom, a tone curve, dithering and anti-aliasing.
#include "adaptation.hpp"
#include "bloom.hpp"
#include "temporal.hpp"

#include <diorama/plugin.hpp>

namespace post {
namespace {

/// In the order of the constants in tonemap.glsl.
enum class Curve { filmic, aces, reinhard, none, agx, neutral };

struct Settings {
    float exposure = 1;
    bool adapt = true;
    Curve tonemap = Curve::filmic;
    float saturation = 1;
    float bloom = 0.2f;
    bool antialias = true;
    std::optional<bool> temporal;
    bool dither = true;

    void declare(dio::Params& params) {
        params.add("exposure", exposure, "Multiplies the light: 2 is one stop brighter")
            .range(0, 64);
        params.add("adapt", adapt, "Follow the light as an eye does: brighter and bluer at night");
        params.add("tonemap", tonemap, "The curve that fits bright light to the display")
            .choices("filmic|aces|reinhard|none|agx|neutral");
        params.add("saturation", saturation, "Strength of colours: 0 is black and white")
            .range(0, 2);
        params.add("bloom", bloom, "Strength of the glow round bright things: 0 is off")
            .range(0, 4);
        params.add("antialias", antialias, "Smooth edges");
        params.add("temporal", temporal,
                   "Smooth them over several frames; without it, from medium quality up");
        params.add("dither", dither, "Hide the bands in smooth gradients with faint noise");
    }
};

class Post : public dio::Plugin<Settings> {
public:
    using Plugin::Plugin;

    void configure() {
        host.define("self_CURVE", static_cast<int>(settings.tonemap));
        host.define("self_BLOOM", settings.bloom > 0 ? 1 : 0);
        host.enable_hook("display", settings.dither);
        const bool is_temporal =
            settings.temporal.value_or(settings.antialias && frame->quality >= DIO_QUALITY_MEDIUM);
        temporal_.enable(is_temporal);
        host.supersample(
            settings.antialias && !is_temporal ? frame.by_quality(1.0f, 1.0f, 1.5f, 2.0f) : 1.0f);
    }

    void update() const {
        host.set("self_gain", settings.exposure * (settings.adapt ? adaptation(*frame->sun) : 1));
        host.set("self_night_vision", settings.adapt ? night_vision(*frame->sun) : 0);
        // Nothing glows until the bloom pass has run, and a scene may have disabled it.
        host.set_texture("self_glow", darkness_->texture);
    }

    void reconstruct(const dio::View& view) { temporal_.draw(view.size()); }

    void bloom(const dio::View& view) {
        if (settings.bloom > 0) host.set_texture("self_glow", bloom_.draw(view.size()));
    }

    void antialias() const {
        if (settings.antialias && !frame->is_temporal && frame->hides_sky == 0)
            antialias_.draw_fullscreen();
    }

private:
    Temporal temporal_{host};
    Bloom bloom_{host};
    dio::Target darkness_ = host.target({1, 1});
    dio::Program antialias_ = host.program("antialias.frag");
};

} // namespace
} // namespace post

DIO_PLUGIN(post::Post, "Exposure, bloom, a film curve and anti-aliasing") {
    plugin.pass<&post::Post::reconstruct>(
        "temporal", DIO_STAGE_RESOLVE,
        {.reads = "dio_scene_color dio_scene_depth dio_scene_motion"},
        {post::Temporal::guide, post::Temporal::sum});
    plugin.pass<&post::Post::bloom>("bloom", DIO_STAGE_POST,
                                    {.reads = "dio_scene_color", .writes = "self_glow"});
    plugin.pass<&post::Post::antialias>("antialias", DIO_STAGE_DISPLAY,
                                        {.reads = "dio_scene_color"});
    plugin.hook("tonemap", "tonemap.glsl", 0, "self_glow");
    // Last, so that it also hides the bands of other plugins' grading.
    plugin.hook("display", "dither.glsl", DIO_PRIORITY_LATE);
}
