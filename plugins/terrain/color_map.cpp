#include "color_map.hpp"

#include <diorama/image.hpp>
#include <diorama/text.hpp>
#include <diorama/upload.hpp>

#include <fmt/format.h>
#include <glm/gtc/color_space.hpp>
#include <glm/gtc/type_ptr.hpp>

#include <filesystem>

namespace terrain {
namespace {

/// sRGB and alpha at a point, from (0, 0) in the top left corner to (1, 1).
glm::vec4 color_map_at(const dio_image& image, glm::dvec2 place) {
    const glm::ivec2 last(image.width - 1, image.height - 1);
    const glm::vec2 point =
        glm::clamp(place * glm::dvec2(last + 1) - 0.5, glm::dvec2(0), glm::dvec2(last));
    const glm::ivec2 low(point);
    const glm::ivec2 high = glm::min(low + 1, last);
    const glm::vec2 within = point - glm::vec2(low);
    const auto along = [&](int y) {
        return glm::mix(dio::texel(image, {low.x, y}), dio::texel(image, {high.x, y}), within.x);
    };
    return glm::mix(along(low.y), along(high.y), within.y);
}

/// The world file that says where a PNG or JPEG lies, if there is one.
dio::Path with_world_file(const dio::Path& picture) {
    std::filesystem::path file = picture.path;
    const std::string extension = dio::lower_case(file.extension().string());
    if (extension == ".png" || extension == ".jpg" || extension == ".jpeg")
        for (const char* kind : {extension == ".png" ? ".pgw" : ".jgw", ".wld"})
            if (std::filesystem::exists(file.replace_extension(kind))) return {file, picture.place};
    return picture;
}

/// A grey map comes as heights do.
std::vector<glm::u8vec4> as_greys(const dio_image& image) {
    const std::span values(static_cast<const float*>(image.pixels),
                           static_cast<size_t>(image.width) * image.height);
    float white = 1;
    for (const float value : values)
        if (value > white) white = std::max(value, 255.0f);
    std::vector<glm::u8vec4> greys;
    greys.reserve(values.size());
    for (const float value : values)
        greys.push_back(std::isnan(value) ? glm::u8vec4(0)
                                          : dio::to_bytes({glm::vec3(value / white), 1}));
    return greys;
}

std::pair<glm::dvec2, glm::dvec2> corners_of(glm::dvec4 edges) {
    return {{edges.x, edges.y}, {edges.z, edges.w}};
}

} // namespace

void check_color_map(dio::Host host, const dio::Path& file) {
    if (!host.map(file)) host.image(file);
}

ColorMap::ColorMap(dio::Host host, const dio::Path& file, bool may_be_placed)
    : host_(host), file_(file) {
    // As data, because an add-signed blend works on the stored values.
    constexpr uint32_t flags = DIO_TEXTURE_DATA | DIO_TEXTURE_CLAMP;
    const std::optional<dio::Map> map = host.map(may_be_placed ? with_world_file(file) : file);
    if (!map) {
        image_ = host.image(file);
        shared_texture_ = host.texture(file, flags);
        return;
    }
    if ((*map)->remark[0] != '\0')
        host.warn(fmt::format("{}: color_map \"{}\" {}", file.place, file.path, (*map)->remark));
    if ((*map)->is_placed != 0) place_.emplace(map->header());
    edges_ = glm::make_vec4((*map)->edges);

    const std::vector<glm::u8vec4> greys =
        map->has_heights() ? as_greys(map->image()) : std::vector<glm::u8vec4>();
    dio_image image = map->image();
    if (!greys.empty())
        image = {sizeof image, image.width, image.height, 4, DIO_SAMPLE_UINT8, greys.data()};
    GLint largest = 0;
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &largest);
    dio::check_texture_size(file.path, {image.width, image.height}, largest);
    texture_ = dio::gl::upload(image, flags);
    host.make_mipmaps(texture_);
    host.set_filter(texture_);

    const glm::ivec2 size(image.width, image.height);
    thumbnail_ = dio::Grid<glm::u8vec4>(glm::min(size, 2048));
    dio::for_each_cell(thumbnail_.size, [&](glm::ivec2 cell) {
        thumbnail_[cell] =
            dio::to_bytes(dio::texel(image, thumbnail_.center(cell) * glm::vec2(size)));
    });
}

void ColorMap::lay_on(const Land& land) {
    const Provenance* known =
        land.plan().heightmap ? &land.plan().heightmap->provenance() : nullptr;
    const bool by_place = known != nullptr && known->place && place_;
    const bool by_edges =
        known != nullptr && known->edges != glm::dvec4(0) && edges_ != glm::dvec4(0);
    const bool has_cells =
        by_place || by_edges || (known != nullptr && known->is_real && !land.plan().size);
    size_ = has_cells ? land.whole_size() : land.size().value_or(size_);
    points_ = {};
    if (!by_place && !by_edges) return;

    constexpr int steps = 128;
    points_ = dio::Grid<glm::vec2>(glm::ivec2(steps + 1));
    glm::vec2 low(HUGE_VALF);
    glm::vec2 high(-HUGE_VALF);
    dio::for_each_cell(points_.size, [&](glm::ivec2 cell) {
        const glm::dvec2 on_land = glm::dvec2(cell) / double{steps};
        const auto [start, end] = corners_of(edges_);
        const auto [land_start, land_end] = corners_of(known->edges);
        points_[cell] = by_place
                            ? place_->find(known->place->place_at(on_land)).point
                            : (glm::mix(land_start, land_end, on_land) - start) / (end - start);
        low = glm::min(low, points_[cell]);
        high = glm::max(high, points_[cell]);
    });
    if (!(std::max(low.x, low.y) < 1 && std::min(high.x, high.y) > 0))
        throw dio::InputError(
            file_.place,
            fmt::format(
                "color_map \"{}\" is nowhere on the land: {}", file_.path,
                by_place
                    ? fmt::format("its middle is {:.1f} km off the map",
                                  known->place->find(place_->place_at({0.5, 0.5})).off_map / 1000)
                    : "one of the two names no projection, and their coordinates differ"));
    points_texture_ =
        dio::gl::make_texture({.format = GL_RG32F, .size = points_.size, .filter = GL_NEAREST});
    glTextureSubImage2D(points_texture_, 0, 0, 0, steps + 1, steps + 1, GL_RG, GL_FLOAT,
                        points_.cells.data());
}

glm::vec4 ColorMap::color_at(glm::dvec2 xz) const {
    glm::dvec2 point = xz / size_ + 0.5;
    if (is_placed()) point = points_.interpolate(point * glm::dvec2(points_.size - 1));
    const dio_image thumbnail{sizeof thumbnail, thumbnail_.size.x,      thumbnail_.size.y, 4,
                              DIO_SAMPLE_UINT8, thumbnail_.cells.data()};
    const glm::vec4 color = color_map_at(image_ ? *image_.get() : thumbnail, point);
    const float share = !is_placed() ? 1 : point == glm::clamp(point, 0.0, 1.0) ? color.a : 0;
    return {glm::convertSRGBToLinear(glm::vec3(color)), share};
}

void ColorMap::offer() const {
    host_.set("self_map_place",
              glm::vec4(dio::xz(host_.frame().origin()) / size_ + 0.5, 1.0 / size_));
    host_.set_texture("self_map", image_ ? shared_texture_.get() : GLuint{texture_});
    host_.set_texture("self_map_points", points_texture_);
}

} // namespace terrain
