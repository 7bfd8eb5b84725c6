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
    for (int scenery = 0; scenery < scenery_count; ++scenery)
        programs_[scenery] = host.program("ground.vert ground.frag",
                                          "DIO_MOVING SCENERY=" + std::to_string(scenery));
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

void PatchRenderer::draw(const std::vector<Patch>& patches, bool specialise) {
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
    glInvalidateBufferData(patch_buffer_);
    glInvalidateBufferData(command_buffer_);
    write_items(patch_buffer_, 0, patches);
    write_items(command_buffer_, 0, commands_);

    host_.set_texture("self_surface", surface_);
    host_.set_texture("self_layers", layers_);
    glBindVertexArray(vertex_array_);
    glBindBuffer(GL_DRAW_INDIRECT_BUFFER, command_buffer_);
    if (!specialise) {
        draw_commands(Scenery::highland, 0, patches.size());
        return;
    }
    if (!compiled_ahead_) compile_ahead();
    // Changing shaders often costs less than giving up the order from front to back.
    for (size_t first = 0, end = 1; end <= patches.size(); ++end)
        if (end == patches.size() || patches[end].scenery != patches[first].scenery)
            draw_commands(patches[end - 1].scenery, std::exchange(first, end), end);
}

void PatchRenderer::draw_commands(Scenery scenery, size_t first, size_t end) const {
    programs_[static_cast<size_t>(scenery)].use();
    // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the offset as a pointer.
    const auto* offset = reinterpret_cast<const void*>(first * sizeof(Command));
    glMultiDrawElementsIndirect(GL_TRIANGLES, GL_UNSIGNED_SHORT, offset,
                                static_cast<GLsizei>(end - first), 0);
}

// Drivers finish compiling at a shader's first draw, which would stall the frame in which new
// scenery came into view.
void PatchRenderer::compile_ahead() {
    glCullFace(GL_FRONT_AND_BACK);
    for (int scenery = 0; scenery < scenery_count; ++scenery)
        draw_commands(static_cast<Scenery>(scenery), 0, 1);
    glCullFace(GL_BACK);
    compiled_ahead_ = true;
}

} // namespace terrain
