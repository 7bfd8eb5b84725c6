// A material that is ready to draw with.
#pragma once

#include "impostor.hpp"
#include "lookups.hpp"

namespace models {

/// What a piece is being drawn as.
enum class Use { solid, depth, glass };

class Finish {
public:
    Finish(TextureCache& cache, Material material, const Images& images);

    /// A veil with a texture is both: solid wherever that is opaque.
    bool is_drawn_as(Use use) const {
        return use == Use::glass ? blend_ == Blend::glass
                                 : blend_ != Blend::glass || is_partly_solid_;
    }
    bool has_holes() const { return blend_ == Blend::cutout || is_partly_solid_; }
    bool is_foliage() const { return is_foliage_; }
    bool glows() const { return material_.emission != glm::vec3(0) || material_.is_unlit; }
    Paint paint() const;

    /// The macros that mesh.vert and mesh.frag need for it. A depth view needs few, so most
    /// materials share a program there.
    std::string defines(Use use) const;
    /// Sets the inputs and binds the textures. `scale` is the Style's.
    void apply(dio::Host host, Use use, float scale) const;

private:
    Material material_;
    Lookups lookups_;
    Blend blend_ = Blend::opaque;
    float opacity_ = 1; ///< What the colour map's alpha is yet to be multiplied by.
    bool is_partly_solid_ = false;
    bool is_foliage_ = false;
    bool is_cloth_ = false;
};

} // namespace models
