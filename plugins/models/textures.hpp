// The textures of materials. Most images serve as they are; those with holes, and heights, are
// remade.
#pragma once

#include "decoding.hpp"
#include "mipmaps.hpp"

#include <diorama/gl.hpp>

namespace models {

enum class Blend { opaque, cutout, glass };

struct MapTexture {
    dio::SharedTexture plain;
    dio::gl::Texture remade;
    bool is_sharp = false;

    // Of a colour map:
    Blend blend = Blend::opaque;
    glm::vec3 mean_color{1};
    std::shared_ptr<const Mipmaps> cutout; ///< The smaller levels, for impostors.

    GLuint name() const { return plain ? plain.get() : GLuint{remade}; }
};

/// What takes a mask's cutoff to a half.
float mask_gain(const Material& material);

/// Makes each texture once, however many materials of however many models use it.
class TextureCache {
public:
    explicit TextureCache(dio::Host host) : host_(host) {}

    /// Null if the material has no such map. Its opacity map is the alpha of its colour map, and a
    /// mask's gain is part of that.
    std::shared_ptr<const MapTexture> get(const Material& material, MapSlot slot,
                                          const Images& images);

    /// Suits the filtering to the quality.
    void configure();

private:
    MapTexture make_color(const Material& material, const Images& images) const;
    MapTexture make_other(const Material& material, MapSlot slot, const dio::Image& image) const;
    void set_filter(const MapTexture& texture) const;

    dio::Host host_;
    std::map<std::string, std::weak_ptr<const MapTexture>> textures_;
};

/// A 2D texture from one chain of mipmaps, or an array texture from several.
dio::gl::Texture upload_mipmaps(std::span<const Mipmaps* const> layers, dio::gl::TextureDesc desc);

} // namespace models
