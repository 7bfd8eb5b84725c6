// A glTF's nodes and animations, as a rig.
#pragma once

#include "document.hpp"
#include "rig.hpp"

namespace models::gltf {

/// Each vector but `shown` goes by the file's numbers for its nodes.
struct Tree {
    Rig rig;                                     ///< Without joints or morphs as yet.
    std::vector<uint32_t> in_rig;                ///< The rig has parents first.
    std::vector<int> parents;                    ///< -1 for a root.
    std::vector<size_t> shown;                   ///< The nodes of the scene, parents first.
    std::vector<std::span<const float>> weights; ///< Each node's, among the rig's.
    std::vector<bool> moves;                     ///< Some clip moves it or an ancestor.
    std::vector<bool> morphs;                    ///< Some clip changes its weights.
};

/// The rig's first node is `to_model`, which all others hang from. Without `is_animated`, clips
/// have only their names, and nothing moves.
Tree read_tree(Document& document, const glm::dmat4& to_model, bool is_animated);

} // namespace models::gltf
