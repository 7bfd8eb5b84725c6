// A user's picture of the land. One that is georeferenced lands where it belongs, and any other is
// laid over the whole.
#pragma once

#include "land.hpp"

#include <diorama/gl.hpp>
#include <diorama/host.hpp>

#include <glm/ext/vector_uint4_sized.hpp>

namespace terrain {

/// Throws a dio::InputError if it cannot be read. Needs no OpenGL.
void check_color_map(dio::Host host, const dio::Path& file);

class ColorMap {
public:
    ColorMap(dio::Host host, const dio::Path& file, bool may_be_placed);

    /// Throws a dio::InputError if it is nowhere on the land.
    void lay_on(const Land& land);

    /// Then the land's own cover shows round it and through its holes.
    bool is_placed() const { return !points_.cells.empty(); }

    /// Linear, and how much of the land it hides. Any thread.
    glm::vec4 color_at(glm::dvec2 xz) const;

    /// Sets the inputs of color_map.glsl and drape.glsl.
    void offer() const;

private:
    dio::Host host_;
    dio::Path file_;
    dio::Image image_; // Of a plain picture, with its texture.
    dio::SharedTexture shared_texture_;
    dio::Grid<glm::u8vec4> thumbnail_; // Of a map, which may be huge.
    dio::gl::Texture texture_;
    std::optional<Georeference> place_;
    glm::dvec4 edges_{0};

    glm::dvec2 size_{1};          // Of the land that it is laid on.
    dio::Grid<glm::vec2> points_; // In the picture, at even steps over that.
    dio::gl::Texture points_texture_;
};

} // namespace terrain
