// The sky, and all the light that comes from it: a computed atmosphere, a flat colour or an image.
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
        if (settings.source() == Source::image) read_sky(host, settings.image);
    }

    void configure() {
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

    bool is_outdated() const { return is_temporal_ != frame->is_temporal; }

    void light(double time, dio_sunlight* result) {
        const Light light = cover_at(time).light;
        dio::store(light.direction, result->direction);
        dio::store(light.on_ground, result->color);
        dio::store(light.from_above(), result->ambient);
        result->daylight = light.daylight;
    }

    void update() {
        const CloudCover cover = cover_at(frame->time);
        const glm::vec3 north = dio::direction(cover.light.heading);
        host.set("self_north", glm::vec2(north.x, north.z));
        host.set("self_ambient", ambient_polynomial(cover.light.ambient, north));
        host.set("self_lid", glm::vec4(cover.lid, cover.closure));
        host.set("self_scattered", glm::vec4(cover.scattered_color, cover.scattered));

        has_clouds_ = cover.amount > 0;
        if (has_clouds_) clouds_.update(cover);
        host.define("self_CLOUDS", has_clouds_ ? 1 : 0);
        host.enable_hook("sun_visibility", has_clouds_ && settings.cloud_shadows > 0);

        is_night_ = false;
        if (!computed_) return;
        const Bearing now = sun(frame->time);
        if (dome_elevation_ != now.elevation) upload_dome(computed_->dome(now.elevation));
        dome_elevation_ = now.elevation;
        is_night_ = set_heavens(host, now, hour(frame->time));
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

private:
    double hour(double time) const {
        return hour_at(settings.time_of_day, settings.day_length, time);
    }

    Bearing sun(double time) const {
        return settings.sun ? upright({settings.sun->x, settings.sun->y}) : sun_at(hour(time));
    }

    Light clear_light(double time) {
        if (image_)
            return image_->light(settings.rotation, settings.brightness,
                                 settings.sun ? std::optional(sun(time).direction())
                                              : std::nullopt);
        if (computed_) return computed_->light(sun(time));
        Light flat = direct_light(sun(time));
        flat.ambient = even_ambient(settings.color.value_or(glm::vec3(0)));
        return flat;
    }

    CloudCover cover_at(double time) {
        return cover_sky(clear_light(time), settings.cloud_amount(), dio::overcast(host));
    }

    void load_image() {
        image_ = ImageSky(host, settings.image);
        upload_dome(image_->dome());
        dome_elevation_.reset();
        captured_at_.reset();
        host.set("self_horizon", mean_horizon(image_->dome()));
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

    std::optional<ComputedSky> computed_;
    std::optional<ImageSky> image_;
    dio::gl::Texture dome_;
    glm::ivec2 dome_size_{0};
    std::optional<float> dome_elevation_; ///< Of the sun that `dome_` shows.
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
    plugin.service(DIO_SERVICE_SUN, &skybox::sun_service);
    // These run before other plugins' hooks, which change what they give.
    plugin.hook("sky_light", "sky_light.glsl", DIO_PRIORITY_BASE, "self_environment");
    plugin.hook("sky_color", "sky_color.glsl", DIO_PRIORITY_BASE, "self_environment");
    plugin.hook("air", "air.glsl", DIO_PRIORITY_BASE);
    plugin.hook("sun_visibility", "sun_visibility.glsl");
}
