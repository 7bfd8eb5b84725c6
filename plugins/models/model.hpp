// A model file on the GPU, with its simpler forms.
#pragma once

#include "detail_levels.hpp"
#include "finish.hpp"
#include "instance.hpp"
#include "model_file.hpp"
#include "program_cache.hpp"
#include "texel_buffer.hpp"
#include "underside.hpp"
#include "vertex_array.hpp"

namespace models {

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
    /// See sweep(). It is found once for each clip.
    const Box& swept_by(const Clip* clip) const;

    /// The mean albedo of a plant from above, while it has an impostor.
    std::optional<glm::vec3> crown_color() const {
        return has_impostor() ? std::optional(crown_color_) : std::nullopt;
    }
    /// Of all but its leaves. It is found when first asked for.
    const Underside& underside() const;

    /// Starts to build the simpler forms, unless that has been done.
    void start_simplifying();
    /// Says whether this frame uses them. Without `wait`, it does so only once they are ready.
    void use_simpler_forms(bool wanted, bool wait);

    bool has_impostor() const { return uses_simpler_forms_ && impostor_color_ != 0; }
    /// The coarsest level whose error, in the mesh's units, is allowed. 0 is the mesh itself.
    uint32_t level_for(float allowed_error) const;

    /// Sets up the program, inputs and textures of a piece, for any number of draws.
    void use_material(size_t piece, Use use) const;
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
    /// For each piece, by Use.
    std::vector<std::array<const dio::Program*, 3>> programs_;
    VertexArray full_;
    TexelBuffer morphs_;
    mutable std::map<const Clip*, Box> sweeps_;
    mutable std::optional<Underside> underside_;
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
    glm::vec3 crown_color_{0};
};

} // namespace models
