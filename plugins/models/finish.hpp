// A material that is ready to draw with.
#pragma once

#include "impostor.hpp"
#include "textures.hpp"

namespace models {

class Finish {
public:
    /// The material comes from with_decoded_maps().
    Finish(TextureCache& cache, Material material);

    Blend blend() const { return blend_; }
    bool is_foliage() const { return is_foliage_; }
    bool glows() const { return material_.emission != glm::vec3(0); }
    Paint paint() const;

    /// The macros that mesh.vert and mesh.frag need for it. A depth view needs few, so most
    /// materials share a program there.
    std::string defines(bool for_depth) const;
    /// Sets the inputs and binds the textures.
    void apply(dio::Host host, bool for_depth) const;

private:
    Material material_;
    std::array<std::shared_ptr<const MapTexture>, map_slots> textures_;
    std::array<glm::vec4, map_slots> uv_to_texture_{};
    std::array<glm::vec2, map_slots> value_ranges_{};
    Blend blend_ = Blend::opaque;
    bool is_foliage_ = false;
    bool is_cloth_;
};

} // namespace models
