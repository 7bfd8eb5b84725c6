// A GPX or GeoJSON line on the land, and a camera that follows it.
#include "flight.hpp"

#include <diorama/motion.hpp>
#include <diorama/plugin.hpp>
#include <fmt/format.h>

namespace route {
namespace {

struct Settings {
    dio::Path file;
    double progress = 1;
    glm::vec3 color{0.8f, 0.025f, 0.01f};
    glm::vec3 outline{1};
    float width = 6;
    bool follow = false;
    std::optional<double> distance;
    double pitch = 27;

    void declare(dio::Params& params) {
        params.add("file", file, "GPX or GeoJSON: its lines are drawn, and its points marked");
        params.add("progress", progress, "How much of the way is drawn, by length").range(0, 1);
        params.add("color", color, "Of the line and the markers").color();
        params.add("outline", outline, "The colour of their edges").color();
        params.add("width", width, "Of the line, in a picture that is 1080 pixels high")
            .unit("pixels")
            .range(0.5, 100);
        params.add("follow", follow, "The camera follows the end of what is drawn");
        params
            .add("distance", distance,
                 "From there to the camera; default: to suit the route's length")
            .unit("m")
            .range(5, 1e6);
        params.add("pitch", pitch, "How steeply the camera looks down, where no hill is in its way")
            .unit("degrees")
            .range(2, 85);
    }
};

/// An instance of line.vert: a stretch of line, or a dot.
struct Stroke {
    glm::vec4 from; ///< Relative to the route's first point, and its share of the way.
    glm::vec4 to;
};

std::string in_words(double metres) {
    return metres < 1000 ? fmt::format("{:.0f} m", metres)
                         : fmt::format("{:.1f} km", metres / 1000);
}

class Route : public dio::Plugin<Settings> {
public:
    using Plugin::Plugin;

    static void check(dio::Host host, const Settings& settings) {
        if (settings.file) read_route(host.find_file(settings.file));
    }

    void configure() {
        if (std::exchange(file_, settings.file) != settings.file) {
            features_ = {};
            laid_on_.reset();
            if (settings.file) features_ = read_route(host.find_file(settings.file));
            if (settings.file) host.watch_file(settings.file.path);
        }
        const std::pair wishes(settings.distance, settings.pitch);
        if (std::exchange(flight_wishes_, wishes) != wishes) flight_.reset();
    }

    void aim(double /*time*/, dio_viewpoint* viewpoint) {
        if (!settings.follow) return;
        lay_out();
        if (course_.stations.empty()) return;
        const double distance =
            settings.distance.value_or(std::clamp(30 * std::sqrt(course_.length()), 50.0, 1e5));
        if (!flight_) flight_.emplace(course_, height_at(), distance, settings.pitch);
        dio::store(flight_->eye(settings.progress), viewpoint->position);
        dio::store(flight_->target(settings.progress), viewpoint->look_at);
        viewpoint->chosen |= DIO_CHOSEN_POSITION | DIO_CHOSEN_LOOK_AT;
    }

    void update() {
        lay_out();
        if (!std::exchange(is_shown_, true)) {
            report();
            upload();
        }
        host.set("self_anchor", frame.relative(anchor_));
        if (course_.stations.empty()) return;
        const glm::dvec3 head = course_.at(settings.progress * course_.length());
        host.set("self_head", frame.relative(head));
        host.set("self_head_before", frame.relative(previous_head_.follow(frame, head)));
    }

    void draw() const {
        if (strokes_ == 0) return;
        glBindVertexArray(vertex_array_);
        glDisable(GL_CULL_FACE);
        for (const dio::Program* program : {&line_program_, &outline_program_}) {
            program->use();
            glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, strokes_);
        }
    }

private:
    /// On the land, or on the water over it.
    HeightAt height_at() const {
        return [ground = host.ground(), water = host.water()](glm::dvec2 xz) {
            const double height = ground.height(xz);
            return std::isfinite(height) ? std::max(height, water.shore_level(xz)) : height;
        };
    }

    /// Not before it is needed, since the land may come later in the scene.
    void lay_out() {
        const uint64_t revision =
            host.service_revision(DIO_SERVICE_GROUND) + host.service_revision(DIO_SERVICE_EARTH);
        if (std::exchange(laid_on_, revision) == revision) return;
        const dio::Earth earth = host.earth();
        const auto locate = [&](glm::dvec2 place) {
            return earth.to_scene(place).value_or(dio::Earth::Spot{});
        };
        course_ = earth.to_earth({0, 0}) ? lay_course(features_, locate, height_at()) : Course{};
        flight_.reset();
        is_shown_ = false;
    }

    void report() {
        const std::string name =
            fmt::format("{}: route \"{}\"", settings.file.place, settings.file.path);
        std::string doubt;
        if (!settings.file)
            doubt = "there is no route to draw; set file to a GPX or GeoJSON file";
        else if (!host.earth().to_earth({0, 0}))
            doubt =
                name + " is not drawn: it needs a land that is georeferenced, such as a GeoTIFF's";
        else if (course_.stations.empty() && course_.markers.empty())
            throw dio::InputError(fmt::format("{} is off the map: {} from it at the nearest", name,
                                              in_words(course_.nearest_miss)));
        else if (course_.furthest_miss > 0)
            doubt = fmt::format("{} goes up to {} off the map, and is not drawn there", name,
                                in_words(course_.furthest_miss));
        if (std::exchange(doubt_, doubt) != doubt && !doubt.empty()) host.warn(doubt);
    }

    void upload() {
        // Shares that are no part of the way; see line.vert.
        constexpr float marker = -1;
        constexpr float head = -2;
        const std::vector<Station>& stations = course_.stations;
        anchor_ = stations.empty() ? glm::dvec3(0) : stations.front().position;
        const auto end_at = [&](const Station& station) {
            return glm::vec4(station.position - anchor_,
                             station.along / std::max(course_.length(), 1e-9));
        };

        std::vector<Stroke> strokes;
        for (size_t index = 0; index + 1 < stations.size(); ++index)
            if (!stations[index].ends_line)
                strokes.push_back({end_at(stations[index]), end_at(stations[index + 1])});
        for (const glm::dvec3 position : course_.markers)
            strokes.push_back({{position - anchor_, marker}, {position - anchor_, marker}});
        if (!stations.empty()) strokes.push_back({glm::vec4(head), glm::vec4(head)});

        strokes_ = static_cast<GLsizei>(strokes.size());
        buffer_ = dio::gl::make_buffer_of(strokes);
        dio::gl::set_attribute(vertex_array_, 0, 4, GL_FLOAT, offsetof(Stroke, from));
        dio::gl::set_attribute(vertex_array_, 1, 4, GL_FLOAT, offsetof(Stroke, to));
        glVertexArrayVertexBuffer(vertex_array_, 0, buffer_, 0, sizeof(Stroke));
        glVertexArrayBindingDivisor(vertex_array_, 0, 1);
    }

    dio::Path file_;
    Features features_;
    std::optional<uint64_t> laid_on_; ///< The revision of the land.
    Course course_;
    std::optional<Flight> flight_;
    std::pair<std::optional<double>, double> flight_wishes_;
    bool is_shown_ = false;
    std::string doubt_;

    glm::dvec3 anchor_{0};
    dio::Previous<glm::dvec3> previous_head_;
    GLsizei strokes_ = 0;
    dio::gl::Buffer buffer_;
    dio::gl::VertexArray vertex_array_ = dio::gl::make_vertex_array();
    dio::Program line_program_ = host.program("line.vert line.frag", "DIO_MOVING DIO_CUTOUT");
    dio::Program outline_program_ =
        host.program("line.vert line.frag", "DIO_MOVING DIO_CUTOUT OUTLINE");
};

constexpr dio_guide guide{sizeof guide, dio::method<&Route::aim>};

} // namespace
} // namespace route

DIO_PLUGIN(route::Route, "A GPX or GeoJSON line on the land, and a camera that follows it") {
    // Ink casts no shadow.
    plugin.pass<&route::Route::draw>("line", DIO_STAGE_OPAQUE,
                                     {.views = DIO_VIEW_MAIN | DIO_VIEW_COLOR});
    plugin.service(DIO_SERVICE_GUIDE, &route::guide);
}
