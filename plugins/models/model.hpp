// A model file on the GPU, with its simpler forms.
#pragma once

#include "detail_levels.hpp"
#include "finish.hpp"
#include "model_file.hpp"

namespace models {

/// One copy of a part, as shaders/models/instance.glsl reads it.
struct Instance {
    std::array<glm::vec4, 3> rows{}; ///< Of the matrix from the mesh to the frame's coordinates.
    glm::vec2 bend{0};               ///< See Sway.
    float flutter = 0;
    float foot = 0; ///< The height from which it bends.
    float glow = 1;
    float variation = 0; ///< Of the leaves' colour and rhythm, from -1 to 1.
    float fade = 0;      ///< From the mesh (0) to the impostor (1).
    float object = 0;

    float scale() const { return glm::length(glm::vec3(rows[0])); }
    glm::vec3 transform(glm::vec3 point) const {
        const glm::vec4 whole(point, 1);
        return {glm::dot(rows[0], whole), glm::dot(rows[1], whole), glm::dot(rows[2], whole)};
    }
};

/// Reads `Instance`s from binding 1, and `Vertex`es from binding 0 if there is geometry.
class VertexArray {
public:
    explicit VertexArray(const Geometry* geometry);
    void bind(GLuint instances) const;

private:
    dio::gl::VertexArray array_ = dio::gl::make_vertex_array();
    dio::gl::Buffer vertices_;
    dio::gl::Buffer indices_;
};

/// The programs for every combination of macros that some material needs.
class ProgramCache {
public:
    explicit ProgramCache(dio::Host host) : host_(host) {}
    const dio::Program& get(const std::string& defines);

private:
    dio::Host host_;
    std::map<std::string, dio::Program> programs_;
};

/// Consecutive instances in a buffer.
struct InstanceRun {
    GLuint buffer = 0;
    GLuint first = 0;
    GLsizei count = 0;
};

class Model {
public:
    Model(dio::Host host, ModelFile file, TextureCache& textures, ProgramCache& programs);

    const Mesh& mesh() const { return *mesh_; }
    const Finish& finish(const Piece& piece) const { return finishes_[piece.material]; }
    bool is_plant() const { return is_plant_; }
    bool has_glass() const { return has_glass_; }

    /// Starts to build the simpler forms, unless that has been done.
    void start_simplifying();
    /// Says whether this frame uses them. Without `wait`, it does so only once they are ready.
    void use_simpler_forms(bool wanted, bool wait);

    bool has_impostor() const { return uses_simpler_forms_ && impostor_color_ != 0; }
    /// The coarsest level whose error, in the mesh's units, is allowed. 0 is the mesh itself.
    uint32_t level_for(float allowed_error) const;

    /// Sets up the program, inputs and textures of a piece, for any number of draws.
    void use_material(size_t piece, bool for_depth) const;
    void draw(size_t piece, uint32_t level, InstanceRun run) const;
    void draw_impostors(const dio::Program& program, InstanceRun run) const;

private:
    struct SimplerForms {
        DetailLevels levels;
        Impostor impostor;
    };

    void adopt(SimplerForms forms);

    dio::Host host_;
    std::shared_ptr<const Mesh> mesh_;
    std::vector<Finish> finishes_;
    /// For each piece, in colour and in depth views.
    std::vector<std::array<const dio::Program*, 2>> programs_;
    VertexArray full_;
    bool is_plant_ = false;
    bool has_glass_ = false;

    dio::Job<SimplerForms> job_;
    bool uses_simpler_forms_ = false;
    std::optional<VertexArray> simplified_;
    std::vector<DetailLevel> levels_;
    VertexArray quads_{nullptr};
    dio::gl::Texture impostor_color_;
    dio::gl::Texture impostor_shape_;
    glm::vec2 impostor_half_size_{0};
    glm::vec4 impostor_spine_{0};
};

} // namespace models
