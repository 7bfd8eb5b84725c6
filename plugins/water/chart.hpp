// Soundings of endless land: those round the camera in a texture, and any others on request.
#pragma once

#include "soundings.hpp"

#include <diorama/gl.hpp>
#include <diorama/host.hpp>
#include <diorama/sliding_window.hpp>

#include <map>

namespace water {

/// Only a cache: what it answers does not depend on what it held before.
class Chart {
public:
    using Sounder = Soundings (*)(glm::i64vec2, double, const DepthAt&);

    /// `blank` is drawn until a tile is there.
    Chart(dio::Host host, Sounder sounder, glm::vec4 blank, double spacing, double level);

    /// Fills the texture round the camera.
    void stream();
    GLuint texture() const { return texture_; }
    /// Where the camera is in the texture, which repeats; its size over a metre; and one over the
    /// metres to which it is filled.
    glm::vec4 placing() const;

    glm::vec4 at(glm::dvec2 point);

private:
    struct Slot {
        dio::Job<Soundings> job;
        std::optional<Soundings> soundings;
        bool is_uploaded = false;
    };

    auto work(glm::i64vec2 tile) const;
    const Soundings& tile_at(glm::i64vec2 tile);
    void upload(glm::i64vec2 tile, const Soundings* soundings) const;

    dio::Host host_;
    Sounder sounder_;
    glm::vec4 blank_;
    double spacing_;
    double level_;
    dio::SlidingWindow<Slot> near_;
    std::map<std::pair<int64_t, int64_t>, Soundings> others_;
    dio::gl::Texture texture_;
};

} // namespace water
