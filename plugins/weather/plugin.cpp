// Wind, fog, mist, rain, snow and lightning.
#include "mist.hpp"
#include "precipitation.hpp"
#include "roof_map.hpp"
#include "thunderstorm.hpp"

#include <diorama/plugin.hpp>

namespace weather {

class Weather : public dio::Plugin<Settings> {
public:
    using Plugin::Plugin;

    void configure() {
        if (has_stepped_ && frame->step > 0) return;
        wind_ = {};
        // Others may ask for the wind in step 0, before this plugin's turn.
        set_conditions(settled(settings));
        // Or the programs of that step would be compiled again for the first frame.
        update_surfaces();
    }

    /// Time has gone back.
    bool is_outdated() const { return frame->step == 0 && wind_.time != 0; }

    void simulate() {
        const bool starts = frame->step == 0 || !has_stepped_;
        has_stepped_ = true;
        wind_.drift =
            starts ? glm::dvec3(settled(settings).wind) * frame->time : wind_.drift_at(frame->time);
        wind_.time = frame->time;
        const auto seconds = static_cast<float>(frame->step_length);
        set_conditions(starts ? settled(settings) : follow(now_, settings, seconds));
        storm_.step(settings.lightning);
    }

    void update() {
        // While a window's clock is paused, no step comes to blend a change in.
        const bool paused = std::exchange(drawn_time_, frame->time) == frame->time;
        if (paused && !frame->must_be_complete) set_conditions(settled(settings));

        precipitation_.set_inputs(now_, wind_);
        storm_.set_inputs();
        mist_.update(settings, now_.mist, wind_);
        update_air();
        update_surfaces();
        update_sky();
    }

    void draw_roofs() {
        if (is_wet() || is_snowy()) roofs_.draw();
    }
    void light_mist() const { mist_.light(); }
    void draw_precipitation(const dio::View& view) const { precipitation_.draw(view, now_); }
    void draw_bolt() const { storm_.draw_bolt(); }

    void wind_at(const double* position, float* velocity) const {
        dio::store(wind_.at({position[0], position[1], position[2]}), velocity);
    }
    void mean_wind(float* velocity) const { dio::store(wind_.mean, velocity); }
    void drift(double* offset) const { dio::store(wind_.drift_at(frame->time), offset); }
    float overcast() const { return now_.overcast; }

private:
    bool is_wet() const { return now_.wetness > 0 || now_.rain > 0; }
    bool is_snowy() const { return now_.snow_depth > 0 || now_.snow > 0; }
    bool has_lightning() const { return settings.lightning > 0 || storm_.is_flashing(); }

    /// The wind's inputs change only with the steps, because other plugins' steps read them.
    void set_conditions(const Conditions& conditions) {
        now_ = conditions;
        wind_.mean = now_.wind;
        wind_.gustiness = now_.gusts;
        host.set("self_mean_wind", wind_.mean);
        host.set("self_gustiness", wind_.gustiness);
        host.set("self_gust_drift", wind_.gust_drift());
        host.set("self_gust_age", wind_.gust_age());
    }

    void update_air() const {
        constexpr float rain_extinction = 0.0018f; // For each metre.
        constexpr float snow_extinction = 0.003f;
        const float veil = rain_extinction * now_.rain + snow_extinction * now_.snow;
        host.set("self_fog_density", now_.fog);
        host.set("self_fog_falloff", now_.fog_falloff);
        host.set("self_fog_floor", now_.fog_base);
        host.set("self_veil", veil);
        const bool is_foggy = now_.fog > 0 || veil > 0 || has_lightning();
        host.define("self_FOGGY", is_foggy);
        host.enable_hook("air", is_foggy || now_.mist > 0);
    }

    void update_surfaces() const {
        host.set("self_wetness", now_.wetness);
        host.set("self_snow_depth", now_.snow_depth);
        host.define("self_WET", is_wet());
        host.define("self_SNOWY", is_snowy());
        host.enable_hook("surface", is_wet() || is_snowy());
    }

    void update_sky() const {
        // Whatever offers the sun closes the sky itself.
        const float gloom = dio::Service<dio_sun>(host, DIO_SERVICE_SUN) ? 0 : now_.overcast;
        host.set("self_gloom", gloom);
        host.enable_hook("sun_visibility", gloom > 0);
        host.enable_hook("sky_light", gloom > 0 || has_lightning() || is_snowy());
        host.enable_hook("sky_color", gloom > 0 || has_lightning());
    }

    Conditions now_;
    Wind wind_;
    bool has_stepped_ = false;
    double drawn_time_ = -1;
    Mist mist_{host};
    RoofMap roofs_{host};
    Precipitation precipitation_{host};
    Thunderstorm storm_{host};
};

} // namespace weather

DIO_PLUGIN(weather::Weather, "Wind, fog, mist, rain, snow and lightning") {
    using weather::Weather;
    plugin.pass<&Weather::simulate>("blend", DIO_STAGE_SIMULATE);
    plugin.pass<&Weather::draw_roofs>("roofs", DIO_STAGE_PREPARE, {.writes = "self_roofs"});
    plugin.pass<&Weather::light_mist>("mist", DIO_STAGE_PREPARE,
                                      {.reads = "sun_visibility() local_lights() sky_light()",
                                       .writes = "self_mist_cells self_mist_sums"});
    plugin.pass<&Weather::draw_bolt>("lightning", DIO_STAGE_TRANSPARENT);
    plugin.pass<&Weather::draw_precipitation>("precipitation", DIO_STAGE_TRANSPARENT,
                                              {.reads = "self_roofs"});

    // These change what a sky has set, and fog is nearer to the eye than its haze.
    constexpr int after_sky = 10;
    plugin.hook("wind", "wind.glsl");
    plugin.hook("surface", "surface.glsl", 0, "self_roofs");
    plugin.hook("sun_visibility", "sun_visibility.glsl");
    plugin.hook("air", "air.glsl", after_sky, "self_mist_sums");
    plugin.hook("sky_light", "sky_light.glsl", after_sky);
    plugin.hook("sky_color", "sky_color.glsl", after_sky);

    static constexpr dio_wind wind{sizeof wind, dio::method<&Weather::wind_at>,
                                   dio::method<&Weather::mean_wind>, dio::method<&Weather::drift>};
    static constexpr dio_overcast overcast{sizeof overcast, dio::method<&Weather::overcast>};
    plugin.service(DIO_SERVICE_WIND, &wind);
    plugin.service(DIO_SERVICE_OVERCAST, &overcast);
}
