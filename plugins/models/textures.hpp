// The textures of materials. The host's serve as they are; those with holes, and heights, are
// remade.
#pragma once

#include "material.hpp"
#include "mipmaps.hpp"

#include <diorama/gl.hpp>
#include <diorama/host.hpp>

#include <functional>
#include <map>
#include <memory>
#include <span>

namespace models {

enum class Blend { opaque, cutout, glass };

struct MapTexture {
    dio::SharedTexture shared;
    dio::gl::Texture own;
    glm::vec4 channels{0}; ///< See channel_weights().

    // Of a colour map:
    Blend blend = Blend::opaque;
    glm::vec3 mean_color{1};
    std::shared_ptr<const Mipmaps> cutout; ///< The smaller levels, for impostors.

    GLuint name() const { return shared ? shared.get() : GLuint{own}; }
};

/// Hands over each material while its images are decoded. An image is decoded once, and held only
/// until the last material that names it. Those that cannot be decoded are dropped with a warning.
void with_decoded_maps(dio::Host host, std::span<Material> materials,
                       const std::function<void(Material&)>& use);

/// Makes each texture once, however many materials of however many models use it.
class TextureCache {
public:
    explicit TextureCache(dio::Host host) : host_(host) {}

    /// Null if the material has no such map. Its opacity map is the alpha of its colour map.
    std::shared_ptr<const MapTexture> get(const Material& material, MapSlot slot);

    /// Suits the filtering to the quality.
    void configure();

private:
    MapTexture make_color(const Map& color, const Map& opacity) const;
    MapTexture make_other(const Map& map, MapSlot slot) const;
    void set_filter(GLuint texture) const;

    dio::Host host_;
    std::map<std::string, std::weak_ptr<const MapTexture>> textures_;
};

/// A 2D texture from one chain of mipmaps, or an array texture from several.
dio::gl::Texture upload_mipmaps(std::span<const Mipmaps* const> layers, dio::gl::TextureDesc desc);

} // namespace models
