// Draws the clouds that a view sees into a small picture, which the background then enlarges.
#pragma once

#include "cloud_cover.hpp"
#include "cloud_deck.hpp"
#include "cloud_noise.hpp"
#include "cloud_veil.hpp"

#include <diorama/gl.hpp>
#include <diorama/host.hpp>
#include <diorama/motion.hpp>

namespace skybox {

class CloudLayer {
public:
    /// The main view's picture, of which a frame then draws only a quarter.
    static constexpr dio_history history{.name = "clouds"};

    explicit CloudLayer(dio::Host host) : host_(host) {}

    /// Sets the frame's inputs to cloud_map.glsl and clouds.frag.
    /// `dip` is the slope down to the horizon.
    void update(const CloudCover& cover, const CloudDeck& deck, bool veils, float dip);
    /// Leaves the OpenGL state of a sky pass as it found it.
    void draw(const dio::View& view);
    /// In a transparent pass.
    void draw_veil(const dio::View& view);

private:
    void make_noise(uint32_t seed);
    bool is_aloft(const dio::View& view) const { return view.eye().y > base_; }
    glm::ivec2 picture_size(const dio::View& view) const;

    void march(const dio::View& view, const dio_target& target, glm::ivec2 size,
               glm::vec4 placing) const;
    void renew(const dio::View& view, const dio_history_state& kept);

    dio::Host host_;
    float dip_ = 0;
    double base_ = 0; ///< Over the frame's origin.
    bool veils_ = false;
    CloudVeil veil_{host_};
    dio::Program program_ = host_.program("clouds.frag");
    dio::Program cirrus_program_ = host_.program("clouds.frag", "ONLY_CIRRUS");
    dio::Program clear_program_ = host_.program("clouds.frag", "BELOW_HORIZON");
    dio::Program merge_program_ = host_.program("merge.frag");
    dio::Previous<glm::dvec3> previous_place_;
    std::optional<uint32_t> seed_;
    CloudMap map_;
    dio::gl::Texture map_texture_;
    dio::gl::Texture billows_texture_;
    dio::Target picture_; ///< Sized for the main view; other views use a corner of it.
};

} // namespace skybox
