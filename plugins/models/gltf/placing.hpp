// Puts a shape where its node is: for good, or ready to be moved by the rig.
#pragma once

#include "shape.hpp"

namespace models::gltf {

struct Placing {
    glm::dmat4 matrix{1};           ///< Its node's, at rest.
    std::span<const float> weights; ///< Of its morph targets, at rest.
    /// For a skin: each joint's matrix at rest, which takes the place of `matrix`.
    std::span<const glm::dmat4> skin;
};

/// As it stands at rest. Only the arrays of vertices and the indices are filled.
Primitive place_at_rest(const Shape& shape, const Placing& placing, const Json& place);

struct Binding {
    glm::dmat4 to_mesh{1}; ///< Undone by each joint's `from_mesh`.
    uint32_t first_joint = 0;
    std::optional<uint32_t> first_weight; ///< Of the rig's, if its morph targets are animated.
};

/// For a shape that place_at_rest() has accepted. Adds to the rig's morphs and its joints' reach.
Primitive place_on_rig(const Shape& shape, const Placing& placing, const Binding& binding,
                       Rig& rig);

} // namespace models::gltf
