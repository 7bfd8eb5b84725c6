#include "field.hpp"

namespace bounce {
namespace {

dio::gl::Texture make_volume(GLenum format, int sides) {
    dio::gl::Texture texture = dio::gl::make_texture({.target = GL_TEXTURE_3D,
                                                      .format = format,
                                                      .size = {sides * GRID_SIDE, GRID_SIDE},
                                                      .layers = GRID_CASCADES * GRID_SIDE});
    glClearTexImage(texture, 0, GL_RGBA, GL_FLOAT, nullptr);
    return texture;
}

} // namespace

Field::Field()
    : voxels(dio::gl::make_buffer(sizeof(uint32_t) * KEPT_WORDS)),
      light(make_volume(GL_RGBA16F, 6)), layout(make_volume(GL_RGBA8, 1)) {}

void Field::offer(dio::Host host) const {
    std::array<glm::vec4, GRID_CASCADES> places{};
    for (size_t index = 0; index < grids.size(); ++index)
        places[index] = {host.frame().relative(grids[index].corner()), 1 / grids[index].cell};
    host.set("self_grids", places);
    host.set_texture("self_light", light);
    host.set_texture("self_layout", layout);
}

} // namespace bounce
