// One compiled variant of a program, wired to the inputs that it declares.
#pragma once

#include "inputs.hpp"

#include <diorama/gl.hpp>

namespace dio {

struct StageSource {
    GLenum type;
    ComposedShader shader;
};

class LinkedProgram {
public:
    /// Throws a ShaderError.
    LinkedProgram(std::span<const StageSource> stages, Inputs& inputs);
    LinkedProgram(const LinkedProgram&) = delete;
    LinkedProgram& operator=(const LinkedProgram&) = delete;
    ~LinkedProgram();

    GLuint name() const { return name_; }
    bool samples(const Input& input) const;

    /// Makes it current, with its inputs as they are now. Throws if one does not fit its uniform.
    void bind();

private:
    struct Uniform {
        std::string name;
        const Input* input;
        GLint location;
        GLenum type;
        GLint length;
        uint64_t version = 0; ///< Of the numbers that it has.
    };

    /// A sampler or a block. It gets a unit or binding of the host's once it is known to be an
    /// input; until then it is the plugin's to bind.
    struct Resource {
        const Input* input;
        GLenum target; ///< GL_TEXTURE, GL_UNIFORM_BUFFER or GL_SHADER_STORAGE_BUFFER.
        GLuint index;  ///< A sampler's location or a block's index.
        GLuint binding = 0;
    };

    void link(std::span<const StageSource> stages) const;
    void find_uniforms(Inputs& inputs);
    void find_blocks(GLenum interface, GLenum target, Inputs& inputs);
    void assign_binding(Resource& resource);
    void upload(Uniform& uniform);

    GLuint name_;
    std::vector<Uniform> uniforms_;
    std::vector<Resource> resources_;
    std::vector<GLfloat> floats_; ///< Reused for uploads.
    std::vector<GLint> ints_;
};

} // namespace dio
