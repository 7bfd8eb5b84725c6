#include "textures.hpp"

#include "images.hpp"

#include <diorama/image.hpp>
#include <diorama/srgb.hpp>
#include <fmt/format.h>

namespace models {
namespace {

/// All of a map that can change the texture that is made from it.
std::string fingerprint(const Map& map) {
    return fmt::format("{}|{} {} {} {} {} {} {} {}|", map.file, map.clamp, map.channel, map.base,
                       map.gain, map.scale.x, map.scale.y, map.offset.x, map.offset.y);
}

uint32_t wrap_flag(const Map& map) {
    return map.clamp ? DIO_TEXTURE_CLAMP : 0;
}

dio::gl::Texture upload_map(const Mipmaps& levels, GLenum format, const Map& map) {
    GLint largest = 0;
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &largest);
    dio::check_texture_size(map.file, levels.front().size, largest);
    return upload_mipmaps(std::array{&levels},
                          {.format = format, .wrap = map.clamp ? GL_CLAMP_TO_EDGE : GL_REPEAT});
}

} // namespace

void with_decoded_maps(dio::Host host, std::span<Material> materials,
                       const std::function<void(Material&)>& use) {
    std::map<std::string, const Material*> last_users;
    for (const Material& material : materials)
        for (const Map& map : material.maps)
            last_users[map.file] = &material;

    std::map<std::string, dio::Image> held;
    for (Material& material : materials) {
        for (size_t slot = 0; slot < map_slots; ++slot) {
            const Map& map = material.maps[slot];
            try {
                if (map) held.insert_or_assign(map.file, host.image({map.file}));
            } catch (const dio::InputError& error) {
                host.warn(fmt::format("a texture is left out: {}", error.what()));
                material.drop_map(static_cast<MapSlot>(slot));
            }
        }
        use(material);
        std::erase_if(held,
                      [&](const auto& entry) { return last_users[entry.first] == &material; });
    }
}

std::shared_ptr<const MapTexture> TextureCache::get(const Material& material, MapSlot slot) {
    const Map& map = material.maps[slot];
    const Map opacity = slot == color_map ? material.maps[opacity_map] : Map{};
    if (slot == opacity_map || (!map && !opacity)) return nullptr;

    std::weak_ptr<const MapTexture>& entry =
        textures_[fmt::format("{}{}{}", fingerprint(map), fingerprint(opacity), int{slot})];
    if (auto known = entry.lock()) return known;
    auto texture = std::make_shared<const MapTexture>(slot == color_map ? make_color(map, opacity)
                                                                        : make_other(map, slot));
    set_filter(texture->own);
    entry = texture;
    return texture;
}

void TextureCache::configure() {
    std::erase_if(textures_, [](const auto& entry) { return entry.second.expired(); });
    for (const auto& [key, texture] : textures_)
        set_filter(texture.lock()->own);
}

MapTexture TextureCache::make_color(const Map& color, const Map& opacity) const {
    const dio::Image image = color ? host_.image({color.file}) : dio::Image();
    // Exporters repeat the colour map as map_d whether or not it has alpha.
    const bool has_mask = opacity && (opacity.file != color.file || opacity.channel != 'm');
    MapTexture texture;
    if (!has_mask && !has_holes(*image.get())) {
        texture.shared = host_.texture({color.file}, wrap_flag(color));
        texture.mean_color = mean_linear_color(*image.get());
        return texture;
    }

    const dio::Image mask = host_.image({has_mask ? opacity.file : color.file});
    const Map& layout = color ? color : opacity;
    Mipmaps levels = make_mipmaps(
        merge_opacity(image.get(), layout, *mask.get(),
                      has_mask ? opacity : Map{.scale = color.scale, .offset = color.offset}),
        Content::srgb);
    texture.blend = is_see_through(levels.front()) ? Blend::glass : Blend::cutout;
    if (texture.blend == Blend::cutout) keep_coverage(levels);
    texture.own = upload_map(levels, GL_SRGB8_ALPHA8, layout);
    texture.mean_color = dio::from_srgb_bytes(levels.back().cells.front());

    constexpr size_t finest_kept = size_t{256} * 256;
    std::erase_if(levels, [](const Bitmap& level) { return level.cells.size() > finest_kept; });
    texture.cutout = std::make_shared<const Mipmaps>(std::move(levels));
    return texture;
}

MapTexture TextureCache::make_other(const Map& map, MapSlot slot) const {
    const dio::Image image = host_.image({map.file});
    MapTexture texture;
    texture.channels = channel_weights(*image.get(), map.channel);
    if (slot == bump_map && !is_normal_map(*image.get())) {
        texture.own =
            upload_map(make_mipmaps(normals_from_heights(*image.get(), map.channel), Content::data),
                       GL_RGBA8, map);
    } else {
        const uint32_t encoding = slot == emission_map ? 0 : DIO_TEXTURE_DATA;
        texture.shared = host_.texture({map.file}, wrap_flag(map) | encoding);
    }
    return texture;
}

void TextureCache::set_filter(GLuint texture) const {
    if (texture != 0) host_.set_filter(texture);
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
