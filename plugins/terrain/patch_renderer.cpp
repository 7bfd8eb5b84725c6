#include "patch_renderer.hpp"

namespace terrain {
namespace {

dio::gl::Texture make_layers(int slots) {
    return dio::gl::make_texture(
        {.target = GL_TEXTURE_2D_ARRAY, .size = glm::ivec2(tile_samples), .layers = slots});
}

void write_layer(GLuint texture, int slot, const std::vector<glm::u8vec4>& texels) {
    glTextureSubImage3D(texture, 0, 0, 0, slot, tile_samples, tile_samples, 1, GL_RGBA,
                        GL_UNSIGNED_BYTE, texels.data());
}

template <class Item>
void write_items(GLuint buffer, int first, const std::vector<Item>& items) {
    glNamedBufferSubData(buffer, static_cast<GLintptr>(first * sizeof(Item)),
                         static_cast<GLsizeiptr>(items.size() * sizeof(Item)), items.data());
}

} // namespace

PatchRenderer::PatchRenderer(dio::Host host, int slots)
    : host_(host), surface_(make_layers(slots)), layers_(make_layers(slots)),
      vertex_buffer_(dio::gl::make_buffer(sizeof(Vertex) * Mesh::most_vertices * slots)),
      index_buffer_(dio::gl::make_buffer(sizeof(uint16_t) * Mesh::most_indices * slots)),
      patch_buffer_(dio::gl::make_buffer(sizeof(Patch) * most_patches_a_tile * slots)),
      command_buffer_(dio::gl::make_buffer(sizeof(Command) * most_patches_a_tile * slots)) {
    commands_.reserve(size_t{most_patches_a_tile} * slots);
    dio::gl::set_attribute(vertex_array_, 0, 2, GL_FLOAT, offsetof(Vertex, height));
    dio::gl::set_attribute(vertex_array_, 1, 3, GL_UNSIGNED_BYTE, offsetof(Vertex, x));
    glVertexArrayVertexBuffer(vertex_array_, 0, vertex_buffer_, 0, sizeof(Vertex));
    glVertexArrayElementBuffer(vertex_array_, index_buffer_);

    constexpr GLuint per_patch = 1;
    dio::gl::set_attribute(vertex_array_, 2, 4, GL_FLOAT, offsetof(Placement, corner), per_patch);
    dio::gl::set_attribute(vertex_array_, 3, 4, GL_FLOAT, offsetof(Placement, slots), per_patch);
    dio::gl::set_attribute(vertex_array_, 4, 2, GL_FLOAT, offsetof(Placement, handover), per_patch);
    glVertexArrayVertexBuffer(vertex_array_, per_patch, patch_buffer_, offsetof(Patch, placement),
                              sizeof(Patch));
    glVertexArrayBindingDivisor(vertex_array_, per_patch, 1);
}

void PatchRenderer::upload(int slot, const Tile& tile) const {
    write_items(vertex_buffer_, slot * Mesh::most_vertices, tile.vertices);
    write_items(index_buffer_, slot * Mesh::most_indices, tile.indices);
    write_layer(surface_, slot, tile.surface);
    write_layer(layers_, slot, tile.layers);
}

void PatchRenderer::draw(const dio::Program& program, const std::vector<Patch>& patches) {
    if (patches.empty()) return;
    commands_.clear();
    for (const Patch& patch : patches) {
        const auto slot = static_cast<GLuint>(patch.placement.slots.x);
        commands_.push_back({.index_count = static_cast<GLuint>(patch.index_count),
                             .instance_count = 1,
                             .first_index = slot * Mesh::most_indices + patch.first_index,
                             .first_vertex = slot * Mesh::most_vertices,
                             .first_instance = static_cast<GLuint>(commands_.size())});
    }
    write_items(patch_buffer_, 0, patches);
    write_items(command_buffer_, 0, commands_);

    host_.set_texture("self_surface", surface_);
    host_.set_texture("self_layers", layers_);
    program.use();
    glBindVertexArray(vertex_array_);
    glBindBuffer(GL_DRAW_INDIRECT_BUFFER, command_buffer_);
    glMultiDrawElementsIndirect(GL_TRIANGLES, GL_UNSIGNED_SHORT, nullptr,
                                static_cast<GLsizei>(commands_.size()), 0);
}

} // namespace terrain
