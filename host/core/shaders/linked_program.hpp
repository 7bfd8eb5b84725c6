// One compiled variant of a program, wired to the inputs that it declares.
#pragma once

#include "inputs.hpp"
#include "program_object.hpp"

#include <functional>

namespace dio {

class LinkedProgram {
public:
    using OnUnset = std::function<void(const std::string& name)>;

    /// `on_unset` is told of each uniform that has no value when it is first bound.
    LinkedProgram(ProgramObject program, Inputs& inputs, OnUnset on_unset);

    GLuint name() const { return program_; }
    /// Whether it has the output of host/output/motion.glsl.
    bool writes_motion() const { return writes_motion_; }

    bool writes_ids() const { return writes_ids_; }

    bool samples(const Input& input) const;

    template <class Visit>
    void for_each_texture(Visit visit) const {
        for (const Sampler& sampler : samplers_)
            visit(*sampler.input);
    }

    /// Makes it current, with its inputs as they are now. Throws if one does not fit its uniform.
    void bind();

private:
    struct Uniform {
        ActiveUniform active;
        const Input* input;
        uint64_t version = 0; ///< Of the numbers that it has.
        bool has_value = false;
    };

    /// It gets a unit of the host's once it is known to be an input; until then it is the plugin's
    /// to bind.
    struct Sampler {
        const Input* input;
        GLint location;
        std::string name;
        GLuint unit = 0;
    };

    void assign_unit(Sampler& sampler);
    void upload(Uniform& uniform);
    void find_unset();
    bool has_output(const char* name) const {
        return glGetProgramResourceIndex(program_, GL_PROGRAM_OUTPUT, name) != GL_INVALID_INDEX;
    }

    ProgramObject program_;
    OnUnset on_unset_;
    bool writes_motion_ = has_output("dio_stored_motion");
    bool writes_ids_ = has_output("dio_stored_id");
    std::vector<Uniform> uniforms_;
    std::vector<Sampler> samplers_;
    GLuint units_taken_ = 0;
    std::vector<GLfloat> floats_; ///< Reused for uploads.
    std::vector<GLint> ints_;
};

} // namespace dio
