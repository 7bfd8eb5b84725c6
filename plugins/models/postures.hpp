// The joints and morph weights of every animated copy in this frame, for
// shaders/models/deforming.glsl.
#pragma once

#include "mesh.hpp"
#include "texel_buffer.hpp"

#include <diorama/host.hpp>

namespace models {

/// Three texels for each joint, and then one for every four weights.
uint32_t posture_length(const Rig& rig);

/// The clip that a scene's `animation` names, if any. Throws dio::InputError, starting with
/// `place`.
const Clip* find_clip(const Rig& rig, const std::string& name, const std::string& place);

class Postures {
public:
    void clear() { texels_.clear(); }

    /// Adds the posture at a time of the clip, and then that at the time of a frame ago. Returns
    /// where they start.
    uint32_t add(const Mesh& mesh, const Clip* clip, double time, double previous_time);

    void upload(dio::Host host);

private:
    void append(const Mesh& mesh, const Clip* clip, double time);

    Posture posture_;
    std::vector<glm::vec4> texels_;
    TexelBuffer buffer_;
};

} // namespace models
