// The sky, and all the light that comes from it: a computed atmosphere, a flat colour or an image.
#include "calendar.hpp"
#include "cloud_layer.hpp"
#include "computed_sky.hpp"
#include "environment.hpp"
#include "heavens.hpp"
#include "image_sky.hpp"
#include "sky_files.hpp"

#include <diorama/plugin.hpp>

namespace skybox {
namespace {

class Skybox : public dio::Plugin<Settings> {
public:
    using Plugin::Plugin;

    static void check(dio::Host host, const Settings& settings) {
        const Calendar calendar(settings);
        if (settings.source() == Source::image) read_sky(host, settings.image);
    }

    void configure() {
        calendar_ = Calendar(settings);
        calendar_.follow(host.earth());
        earth_revision_ = host.service_revision(DIO_SERVICE_EARTH);

        const Source source = settings.source();
        if (source != Source::computed)
            computed_.reset();
        else if (!computed_)
            computed_.emplace();
        if (source != Source::image)
            image_.reset();
        else if (!image_ || image_->files() != settings.image)
            load_image();

        host.define("self_SOURCE", static_cast<int>(source));
        host.define("self_CLOUD_TYPE", static_cast<int>(settings.cloud_type));
        host.define("self_DIPS", settings.horizon.has_value());
        host.define("self_PANORAMA", image_ && image_->is_panorama() ? 1 : 0);
        host.enable_hook("air", source != Source::flat && settings.haze > 0);
        host.set_texture("self_image", image_ ? image_->texture() : 0);
        host.set("self_flat_color", settings.color.value_or(glm::vec3(0)));
        host.set("self_gain", image_ ? settings.brightness : 1);

        const int side =
            image_ ? frame.by_quality(256, 256, 512, 1024) : frame.by_quality(32, 64, 128, 256);
        if (environment_.resize(source == Source::flat ? 1 : side)) captured_at_.reset();
        if (!image_) captured_at_.reset();

        is_temporal_ = frame->is_temporal;
        host.enable_history(CloudLayer::history.name, is_temporal_);
    }

    bool is_outdated() const {
        const bool has_moved = earth_revision_ != host.service_revision(DIO_SERVICE_EARTH);
        return is_temporal_ != frame->is_temporal ||
               (has_moved && (settings.location || !settings.date.empty()));
    }

    void light(double time, dio_sunlight* result) {
        const Light light = cover_at(time).light;
        dio::store(light.direction, result->direction);
        dio::store(light.on_ground, result->color);
        dio::store(light.from_above(), result->ambient);
        result->daylight = light.daylight;
    }

    void update() {
        if (calendar_.lacks_place() && !std::exchange(has_warned_, true))
            host.warn("a date needs a location, or a land that is georeferenced; the sun is that "
                      "of 35 degrees north");
        const float dip = horizon_dip();
        host.set("self_dip", dip);
        const CloudCover cover = cover_at(frame->time);
        const glm::vec3 north = dio::direction(cover.light.heading);
        host.set("self_north", glm::vec2(north.x, north.z));
        host.set("self_ambient", ambient_polynomial(cover.light.ambient, north));
        host.set("self_lid", glm::vec4(cover.lid, cover.closure));
        host.set("self_scattered", glm::vec4(cover.scattered_color, cover.scattered));

        has_clouds_ = cover.amount > 0;
        const CloudDeck deck(host, settings);
        if (has_clouds_) clouds_.update(cover, deck, may_veil(host, settings, deck), dip);
        host.define("self_CLOUDS", has_clouds_ ? 1 : 0);
        // The clouds of a backdrop follow a high camera, and so would their shadows.
        const bool is_backdrop =
            settings.horizon && !settings.cloud_base && frame.origin().y > 6000;
        host.enable_hook("sun_visibility",
                         has_clouds_ && settings.cloud_shadows > 0 && !is_backdrop);

        is_night_ = false;
        if (!computed_) return;
        const Heavens now = calendar_.at(settings, frame->time);
        // Over a land that is seen whole, the sky is the one that the land has.
        const float height = settings.horizon ? 0 : ComputedSky::felt_height(frame.origin().y);
        const std::array shown{now.sun.elevation, now.moon.elevation,
                               now.moon.azimuth - now.sun.azimuth, now.moon_lit, height};
        if (std::exchange(dome_shows_, shown) != shown) upload_dome(computed_->dome(now, height));
        is_night_ = set_heavens(host, now);
    }

    /// An image's maps are made once, and a computed sky's at every moment.
    void draw_environment() {
        if (settings.source() == Source::flat || (image_ && captured_at_)) return;
        if (std::exchange(captured_at_, frame->moment) == frame->moment) return;
        if (image_) image_->offer_for_capture(host, environment_.side());
        environment_.draw(image_ ? frame.by_quality(128, 128, 256, 512)
                                 : frame.by_quality(8, 16, 32, 64));
    }

    void draw(const dio::View& view) {
        if (has_clouds_) clouds_.draw(view);
        if (image_) host.set("self_image_level", image_->level_for(view));
        (is_night_ ? night_ : day_).draw_fullscreen();
    }

    void draw_veil(const dio::View& view) {
        if (has_clouds_) clouds_.draw_veil(view);
    }

private:
    /// The slope down to where the horizon is drawn.
    float horizon_dip() const {
        if (!settings.horizon) return 0;
        const double above = frame.origin().y - host.ground().height_or({0, 0}, 0);
        return static_cast<float>(std::max(above, 0.0) /
                                  (*settings.horizon * frame.view().far_distance()));
    }

    Light clear_light(double time) {
        const Heavens heavens = calendar_.at(settings, time);
        if (image_)
            return image_->light(settings.rotation, settings.brightness,
                                 settings.sun ? std::optional(heavens.sun.direction())
                                              : std::nullopt);
        if (computed_) return computed_->light(heavens);
        Light flat = direct_light(heavens);
        flat.ambient = even_ambient(settings.color.value_or(glm::vec3(0)));
        return flat;
    }

    CloudCover cover_at(double time) {
        return cover_sky(clear_light(time), settings.cloud_amount(), dio::overcast(host),
                         CloudDeck(host, settings).surmounted(frame.origin().y));
    }

    void load_image() {
        image_ = ImageSky(host, settings.image);
        upload_dome(image_->dome());
        dome_shows_.reset();
        captured_at_.reset();
        host.set("self_horizon_color", mean_horizon(image_->dome()));
    }

    void upload_dome(const Dome& dome) {
        if (dome.size != dome_size_) {
            dome_size_ = dome.size;
            dome_ = dio::gl::make_texture({.format = GL_RGBA16F, .size = dome.size});
            glTextureParameteri(dome_, GL_TEXTURE_WRAP_S, GL_REPEAT);
            host.set_texture("self_dome", dome_);
        }
        glTextureSubImage2D(dome_, 0, 0, 0, dome.size.x, dome.size.y, GL_RGB, GL_FLOAT,
                            dome.cells.data());
    }

    Calendar calendar_;
    uint64_t earth_revision_ = 0;
    bool has_warned_ = false;
    std::optional<ComputedSky> computed_;
    std::optional<ImageSky> image_;
    dio::gl::Texture dome_;
    glm::ivec2 dome_size_{0};
    /// The elevations of the sun and the moon, how far apart they are, the moon's light, and the
    /// height.
    std::optional<std::array<float, 5>> dome_shows_;
    Environment environment_{host};

    std::optional<uint64_t> captured_at_; ///< The moment that `environment_` shows.
    CloudLayer clouds_{host};
    bool has_clouds_ = false;
    bool is_night_ = false;
    bool is_temporal_ = false;
    dio::Program day_ = host.program("background.frag");
    dio::Program night_ = host.program("background.frag", "NIGHT");
};

constexpr dio_sun sun_service{sizeof(dio_sun), dio::method<&Skybox::light>};

} // namespace
} // namespace skybox

DIO_PLUGIN(skybox::Skybox,
           "The sky and its light: an atmosphere with clouds, a colour or an image") {
    plugin.pass<&skybox::Skybox::draw_environment>("environment", DIO_STAGE_PREPARE,
                                                   {.writes = "self_environment"});
    plugin.pass<&skybox::Skybox::draw>("sky", DIO_STAGE_SKY, {.writes = "self_cloud_picture"},
                                       {skybox::CloudLayer::history});
    plugin.pass<&skybox::Skybox::draw_veil>("veil", DIO_STAGE_TRANSPARENT,
                                            {.views = DIO_VIEW_MAIN, .reads = "dio_scene_depth"});
    plugin.service(DIO_SERVICE_SUN, &skybox::sun_service);
    // These run before other plugins' hooks, which change what they give.
    plugin.hook("sky_light", "sky_light.glsl", DIO_PRIORITY_BASE, "self_environment");
    plugin.hook("sky_color", "sky_color.glsl", DIO_PRIORITY_BASE, "self_environment");
    plugin.hook("air", "air.glsl", DIO_PRIORITY_BASE);
    plugin.hook("sun_visibility", "sun_visibility.glsl");
}
