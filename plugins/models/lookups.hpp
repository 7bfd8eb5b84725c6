// A material's maps as the shader reads them; see shaders/models/maps.glsl. Maps that are channels
// of one image share a lookup.
#pragma once

#include "textures.hpp"

#include <glm/mat3x2.hpp>

namespace models {

class Lookups {
public:
    Lookups(TextureCache& cache, const Material& material, const Images& images);

    /// Null if there is none.
    const MapTexture* color() const { return has_color_ ? textures_.front().get() : nullptr; }
    glm::mat3x2 color_placing() const {
        return {glm::vec2(rows_[0].x, rows_[1].x), glm::vec2(rows_[0].y, rows_[1].y),
                glm::vec2(rows_[0].z, rows_[1].z)};
    }

    std::string defines(bool color_only) const;
    /// Sets the inputs and binds the textures.
    void apply(dio::Host host) const;

private:
    /// Returns its number.
    size_t add(std::shared_ptr<const MapTexture> texture, const Map& layout, glm::vec2 range);

    std::vector<std::shared_ptr<const MapTexture>> textures_;
    std::vector<glm::vec3> rows_;   ///< Two for each, which give s and t from (u, v, 1).
    std::vector<glm::vec2> ranges_; ///< Base and gain.
    uint32_t second_uvs_ = 0;       ///< A bit for each.
    bool has_color_ = false;
    std::string slots_; ///< Macros that say which lookup and channel each map is.
};

} // namespace models
