#include "mesh.hpp"

namespace water {

PatchMesh::PatchMesh() {
    constexpr int row = patch_cells + 1;
    std::vector<uint16_t> indices;
    for (int z = 0; z < patch_cells; ++z)
        for (int x = 0; x < patch_cells; ++x)
            for (const int corner : {0, row, row + 1, 0, row + 1, 1})
                indices.push_back(static_cast<uint16_t>(z * row + x + corner));
    indices_ = dio::gl::make_buffer_of(indices);

    glVertexArrayElementBuffer(vertex_array_, indices_);
    glVertexArrayVertexBuffer(vertex_array_, 0, patches_, 0, sizeof(Patch));
    glVertexArrayBindingDivisor(vertex_array_, 0, 1);
    dio::gl::set_attribute(vertex_array_, 0, 4, GL_FLOAT, 0);
    glEnableVertexArrayAttrib(vertex_array_, 1);
    glVertexArrayAttribIFormat(vertex_array_, 1, 3, GL_UNSIGNED_INT, offsetof(Patch, stirred_by));
    glVertexArrayAttribBinding(vertex_array_, 1, 0);
}

void PatchMesh::draw(std::span<const Patch> patches) const {
    glInvalidateBufferData(patches_);
    glNamedBufferSubData(patches_, 0, static_cast<GLsizeiptr>(patches.size_bytes()),
                         patches.data());
    glBindVertexArray(vertex_array_);
    glDrawElementsInstanced(GL_TRIANGLES, patch_cells * patch_cells * 6, GL_UNSIGNED_SHORT, nullptr,
                            static_cast<GLsizei>(patches.size()));
}

} // namespace water
