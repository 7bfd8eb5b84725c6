#include "textures.hpp"

#include "images.hpp"

#include <diorama/image.hpp>
#include <diorama/srgb.hpp>

#include <fmt/format.h>

namespace models {
namespace {

bool is_srgb(const Material& material, MapSlot slot) {
    return slot == emission_map || slot == sheen_map || (slot == specular_map && material.is_exact);
}

bool may_be_heights(const Material& material, MapSlot slot) {
    return slot == bump_map && !material.is_exact;
}

/// All of a material that can change the texture that is made for a slot.
std::string fingerprint(const Material& material, MapSlot slot, const Map& map) {
    std::string key =
        fmt::format("{}|{} {} {} {}|", map.file, static_cast<int>(map.wrap[0]),
                    static_cast<int>(map.wrap[1]), map.is_sharp, is_srgb(material, slot));
    if (may_be_heights(material, slot)) key += map.channel;
    if (slot != color_map) return key;
    key += fmt::format("{} {}|", static_cast<int>(material.alpha), mask_gain(material));
    if (material.maps[opacity_map])
        for (const Map& each : {material.maps[color_map], material.maps[opacity_map]})
            key += fmt::format("{}|{} {} {} {} {} {} {}|", each.file, each.channel, each.base,
                               each.gain, each.scale.x, each.scale.y, each.offset.x, each.offset.y);
    return key;
}

void check_size(const Map& map, glm::ivec2 size) {
    GLint largest = 0;
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &largest);
    dio::check_texture_size(map.file, size, largest);
}

dio::SharedTexture upload(dio::Host host, const dio::Image& image, const Map& map, uint32_t flags) {
    check_size(map, {image->width, image->height});
    return host.texture(image, flags);
}

dio::gl::Texture upload(const Mipmaps& levels, GLenum format, const Map& map) {
    check_size(map, levels.front().size);
    return upload_mipmaps(std::array{&levels}, {.format = format});
}

} // namespace

float mask_gain(const Material& material) {
    return material.alpha == Alpha::mask
               ? 0.5f * material.opacity / std::max(material.cutoff, 1e-6f)
               : 1;
}

std::shared_ptr<const MapTexture> TextureCache::get(const Material& material, MapSlot slot,
                                                    const Images& images) {
    const bool is_color = slot == color_map;
    const Map& map =
        is_color && !material.maps[slot] ? material.maps[opacity_map] : material.maps[slot];
    if (slot == opacity_map || !map) return nullptr;

    std::weak_ptr<const MapTexture>& entry = textures_[fingerprint(material, slot, map)];
    if (auto known = entry.lock()) return known;
    MapTexture made =
        is_color ? make_color(material, images) : make_other(material, slot, images.at(map.file));
    made.is_sharp = map.is_sharp;
    set_filter(made);
    constexpr std::array<GLint, 3> wraps{GL_REPEAT, GL_CLAMP_TO_EDGE, GL_MIRRORED_REPEAT};
    glTextureParameteri(made.name(), GL_TEXTURE_WRAP_S, wraps.at(static_cast<size_t>(map.wrap[0])));
    glTextureParameteri(made.name(), GL_TEXTURE_WRAP_T, wraps.at(static_cast<size_t>(map.wrap[1])));
    auto texture = std::make_shared<const MapTexture>(std::move(made));
    entry = texture;
    return texture;
}

void TextureCache::configure() {
    std::erase_if(textures_, [](const auto& entry) { return entry.second.expired(); });
    for (const auto& [key, texture] : textures_)
        set_filter(*texture.lock());
}

MapTexture TextureCache::make_color(const Material& material, const Images& images) const {
    const Map& color = material.maps[color_map];
    const Map& opacity = material.maps[opacity_map];
    const dio_image* image = color ? images.at(color.file).get() : nullptr;
    // Exporters repeat the colour map as map_d whether or not it has alpha.
    const bool has_mask = opacity && (opacity.file != color.file || opacity.channel != 'm');
    MapTexture texture;
    if (image != nullptr && (material.alpha == Alpha::opaque ||
                             (!has_mask && !has_holes(*image) && mask_gain(material) == 1))) {
        texture.plain = upload(host_, images.at(color.file), color, 0);
        texture.mean_color = mean_linear_color(*image);
        return texture;
    }

    const Map& layout = color ? color : opacity;
    Map mask =
        has_mask
            ? opacity
            : Map{.file = color.file, .scale = color.scale, .offset = color.offset, .channel = 'a'};
    mask.base *= mask_gain(material);
    mask.gain *= mask_gain(material);
    Mipmaps levels = make_mipmaps(merge_opacity(image, layout, *images.at(mask.file).get(), mask),
                                  Content::srgb);
    const bool is_veil = material.alpha == Alpha::guess ? is_see_through(levels.front())
                                                        : material.alpha == Alpha::blend;
    texture.blend = is_veil ? Blend::glass : Blend::cutout;
    if (texture.blend == Blend::cutout) keep_coverage(levels);
    texture.remade = upload(levels, GL_SRGB8_ALPHA8, layout);
    texture.mean_color = dio::from_srgb_bytes(levels.back().cells.front());

    constexpr size_t finest_kept = size_t{256} * 256;
    std::erase_if(levels, [](const Bitmap& level) { return level.cells.size() > finest_kept; });
    texture.cutout = std::make_shared<const Mipmaps>(std::move(levels));
    return texture;
}

MapTexture TextureCache::make_other(const Material& material, MapSlot slot,
                                    const dio::Image& image) const {
    const Map& map = material.maps[slot];
    MapTexture texture;
    if (may_be_heights(material, slot) && !is_normal_map(*image.get()))
        texture.remade =
            upload(make_mipmaps(normals_from_heights(*image.get(), map.channel), Content::data),
                   GL_RGBA8, map);
    else
        texture.plain = upload(host_, image, map, is_srgb(material, slot) ? 0 : DIO_TEXTURE_DATA);
    return texture;
}

void TextureCache::set_filter(const MapTexture& texture) const {
    host_.set_filter(texture.name());
    if (!texture.is_sharp) return;
    glTextureParameteri(texture.name(), GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    // With anisotropy, some drivers blend texels whatever the filter.
    if (GLAD_GL_EXT_texture_filter_anisotropic != 0)
        glTextureParameterf(texture.name(), GL_TEXTURE_MAX_ANISOTROPY_EXT, 1);
}

dio::gl::Texture upload_mipmaps(std::span<const Mipmaps* const> layers, dio::gl::TextureDesc desc) {
    desc.target = layers.size() > 1 ? GL_TEXTURE_2D_ARRAY : GL_TEXTURE_2D;
    desc.size = layers.front()->front().size;
    desc.layers = static_cast<int>(layers.size());
    desc.levels = static_cast<int>(layers.front()->size());
    dio::gl::Texture texture = dio::gl::make_texture(desc);
    for (int layer = 0; layer < desc.layers; ++layer)
        for (int level = 0; level < desc.levels; ++level) {
            const auto& [size, texels] = (*layers[layer])[level];
            if (desc.layers > 1)
                glTextureSubImage3D(texture, level, 0, 0, layer, size.x, size.y, 1, GL_RGBA,
                                    GL_UNSIGNED_BYTE, texels.data());
            else
                glTextureSubImage2D(texture, level, 0, 0, size.x, size.y, GL_RGBA, GL_UNSIGNED_BYTE,
                                    texels.data());
        }
    return texture;
}

} // namespace models
