// The OpenGL side: tiles in slots of two buffers and two array textures, and patches in
// indirect draws.
#pragma once

#include "quadtree.hpp"

#include <diorama/gl.hpp>
#include <diorama/host.hpp>

namespace terrain {

class PatchRenderer {
public:
    PatchRenderer(dio::Host host, int slots);

    void upload(int slot, const Tile& tile) const;
    /// Unless it is to `specialise`, the shader for any scenery draws them all.
    void draw(const std::vector<Patch>& patches, bool specialise);

private:
    /// As glMultiDrawElementsIndirect reads it.
    struct Command {
        GLuint index_count;
        GLuint instance_count;
        GLuint first_index;
        GLuint first_vertex;
        GLuint first_instance;
    };

    void draw_commands(Scenery scenery, size_t first, size_t end) const;
    void compile_ahead();

    dio::Host host_;
    std::array<dio::Program, scenery_count> programs_;
    bool compiled_ahead_ = false;
    dio::gl::Texture surface_;
    dio::gl::Texture layers_;
    dio::gl::Buffer vertex_buffer_;
    dio::gl::Buffer index_buffer_;
    dio::gl::Buffer patch_buffer_;
    dio::gl::Buffer command_buffer_;
    dio::gl::VertexArray vertex_array_ = dio::gl::make_vertex_array();
    std::vector<Command> commands_;
};

} // namespace terrain
