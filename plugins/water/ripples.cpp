#include "ripples.hpp"

#include <fmt/format.h>

namespace water {
namespace {

dio::Image load_map(dio::Host host, const dio::Path& given, const char* bundled) {
    dio::Image image = host.image(given ? given : dio::Path{bundled});
    if (image->type != DIO_SAMPLE_UINT8 || image->channels < 3)
        throw dio::InputError(given.place,
                              fmt::format("{} is not an 8-bit colour image; save it as "
                                          "an RGB PNG",
                                          given.path));
    return image;
}

struct Maps {
    dio::Image normal;
    dio::Image dudv;
};

Maps load_maps(dio::Host host, const Settings& settings) {
    Maps maps{load_map(host, settings.normal_map, "assets:textures/water_normal.png"),
              load_map(host, settings.dudv_map, "assets:textures/water_dudv.png")};
    const auto& [normal, dudv] = maps;
    if (normal->width == dudv->width && normal->height == dudv->height) return maps;
    throw dio::InputError(
        (settings.dudv_map ? settings.dudv_map : settings.normal_map).place,
        fmt::format(
            "the normal map is {}x{} but the DuDv map is {}x{}; set normal_map and dudv_map "
            "to a pair of the same size",
            normal->width, normal->height, dudv->width, dudv->height));
}

/// Both maps in one texture, so that one lookup reads both.
dio::gl::Texture interleave(const Maps& maps) {
    const glm::ivec2 size(maps.normal->width, maps.normal->height);
    const auto red_and_green = [](const dio::Image& image, size_t texel) {
        const auto* bytes = static_cast<const uint8_t*>(image->pixels) + texel * image->channels;
        return glm::u8vec2(bytes[0], bytes[1]);
    };
    std::vector<glm::u8vec4> texels(static_cast<size_t>(size.x) * size.y);
    for (size_t texel = 0; texel < texels.size(); ++texel)
        texels[texel] = {red_and_green(maps.normal, texel), red_and_green(maps.dudv, texel)};

    auto texture = dio::gl::make_texture(
        {.size = size, .levels = dio::gl::mip_levels(size), .wrap = GL_REPEAT});
    glTextureSubImage2D(texture, 0, 0, 0, size.x, size.y, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
    return texture;
}

} // namespace

void Ripples::check(dio::Host host, const Settings& settings) {
    load_maps(host, settings);
}

void Ripples::configure(const Settings& settings) {
    if (maps_ == 0 || normal_map_ != settings.normal_map || dudv_map_ != settings.dudv_map) {
        maps_ = interleave(load_maps(host_, settings));
        host_.make_mipmaps(maps_);
        normal_map_ = settings.normal_map;
        dudv_map_ = settings.dudv_map;
    }
    host_.set_filter(maps_);
    host_.set_texture("self_ripple_maps", maps_);
    host_.set_texture("self_patterns", patterns_.get());
}

void Ripples::scroll() const {
    constexpr double share = 0.015;
    const glm::dvec3 drift = host_.wind().drift();
    host_.set("self_drift", glm::vec2(std::remainder(drift.x * share, DIO_TILE),
                                      std::remainder(drift.z * share, DIO_TILE)));
}

} // namespace water
