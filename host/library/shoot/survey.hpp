// What the data layers are made from: the nearest surface at the centre of each pixel.
#pragma once

#include "core/frame/renderer.hpp"
#include "layers.hpp"

namespace dio {

struct Survey {
    /// As shaders/host/output/data.glsl writes it.
    struct Identity {
        uint32_t instance, object, category, copy;

        /// The object or, with `by_copy`, a number of its copy's own.
        uint32_t id(bool by_copy) const {
            return by_copy && copy != 0 ? 1U << 31U | object << 22U | (copy - 1) : object;
        }
    };

    /// Draws the renderer's moment, and reads what these layers need. Throws if a plugin fails.
    /// It keeps its memory from one time to the next.
    void take(Renderer& renderer, std::span<const LayerRequest> layers);

    // Rows run from the bottom up. What no layer needs is not read.
    glm::ivec2 size{0};
    Camera camera, previous_camera;
    std::vector<Identity> identities;
    std::vector<float> depths; ///< Metres; infinite for the sky.
    std::vector<glm::vec4> normals, motions, albedos;

private:
    void read(const DataTarget& data, const Camera& seen_by, std::span<const LayerRequest> layers);
    void take_face(const Survey& drawn, int face);
};

} // namespace dio
