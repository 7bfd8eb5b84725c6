#include "model.hpp"

namespace models {
namespace {

GLenum draw_mode(Topology topology) {
    if (topology == Topology::triangles) return GL_TRIANGLES;
    return topology == Topology::lines ? GL_LINES : GL_POINTS;
}

} // namespace

Model::Model(dio::Host host, ModelFile file, TextureCache& textures, ProgramCache& programs)
    : host_(host), mesh_(std::make_shared<const Mesh>(std::move(file.mesh))),
      full_(&mesh_->geometry) {
    with_decoded_maps(host, file.materials, [&](Material& material) {
        finishes_.emplace_back(textures, std::move(material));
    });

    double area = 0;
    double foliage_area = 0;
    for (const Piece& piece : mesh_->pieces) {
        const Finish& made_of = finish(piece);
        const char* shape = piece.topology == Topology::triangles ? "" : "NO_FACES";
        programs_.push_back({&programs.get(made_of.defines(false) + shape),
                             &programs.get(made_of.defines(true) + shape)});
        has_glass_ = has_glass_ || made_of.blend() == Blend::glass;
        if (piece.topology != Topology::triangles) continue;
        const double piece_area = surface_area(mesh_->geometry.vertices_of(piece.range),
                                               mesh_->geometry.indices_of(piece.range));
        area += piece_area;
        if (made_of.is_foliage()) foliage_area += piece_area;
    }
    is_plant_ = foliage_area > area / 3;
}

void Model::start_simplifying() {
    if (job_ || simplified_) return;
    std::vector<bool> is_cutout;
    std::vector<Paint> paints;
    // An impostor can neither blend, nor glow, nor move a part.
    bool suits_impostor = is_plant_ && !has_glass_ && mesh_->parts.size() == 1;
    for (const Finish& finish : finishes_) {
        is_cutout.push_back(finish.blend() == Blend::cutout);
        paints.push_back(finish.paint());
        suits_impostor = suits_impostor && !finish.glows();
    }
    job_ = host_.submit(0, [mesh = mesh_, is_cutout, paints, suits_impostor] {
        return SimplerForms{simplify(*mesh, is_cutout),
                            suits_impostor ? bake_impostor(*mesh, paints) : Impostor{}};
    });
}

void Model::use_simpler_forms(bool wanted, bool wait) {
    if (wanted) start_simplifying();
    if (wanted && job_ && (wait || job_.is_done())) adopt(job_.take());
    uses_simpler_forms_ = wanted && simplified_;
}

void Model::adopt(SimplerForms forms) {
    simplified_.emplace(&forms.levels.geometry);
    levels_ = std::move(forms.levels.levels);
    if (forms.impostor.views.empty()) return;

    std::vector<const Mipmaps*> colors;
    std::vector<const Mipmaps*> shapes;
    for (const ImpostorView& view : forms.impostor.views) {
        colors.push_back(&view.color);
        shapes.push_back(&view.shape);
    }
    impostor_color_ = upload_mipmaps(colors, {.filter = GL_LINEAR});
    impostor_shape_ = upload_mipmaps(shapes, {.filter = GL_NEAREST});
    impostor_half_size_ = forms.impostor.half_size;
    impostor_spine_ = forms.impostor.spine;
}

uint32_t Model::level_for(float allowed_error) const {
    uint32_t level = 0;
    while (uses_simpler_forms_ && level < levels_.size() && levels_[level].error <= allowed_error)
        ++level;
    return level;
}

void Model::use_material(size_t piece, bool for_depth) const {
    finish(mesh_->pieces[piece]).apply(host_, for_depth);
    programs_[piece][for_depth ? 1 : 0]->use();
}

void Model::draw(size_t piece, uint32_t level, InstanceRun run) const {
    const bool is_full = level == 0 || !simplified_;
    const Range& range = is_full ? mesh_->pieces[piece].range : levels_[level - 1].ranges[piece];
    if (range.index_count == 0) return;
    (is_full ? full_ : *simplified_).bind(run.buffer);
    // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the offset as a pointer.
    const auto* offset = reinterpret_cast<const void*>(range.first_index * sizeof(uint32_t));
    glDrawElementsInstancedBaseVertexBaseInstance(
        draw_mode(mesh_->pieces[piece].topology), static_cast<GLsizei>(range.index_count),
        GL_UNSIGNED_INT, offset, run.count, static_cast<GLint>(range.first_vertex), run.first);
}

void Model::draw_impostors(const dio::Program& program, InstanceRun run) const {
    host_.set("self_impostor_size", impostor_half_size_);
    host_.set("self_spine", impostor_spine_);
    host_.set("self_viewpoints",
              glm::vec4(impostor_azimuths, impostor_elevations,
                        glm::radians(glm::vec2(impostor_lowest, impostor_rise))));
    program.use();
    glBindTextureUnit(0, impostor_color_);
    glBindTextureUnit(1, impostor_shape_);
    quads_.bind(run.buffer);
    glDrawArraysInstancedBaseInstance(GL_TRIANGLE_STRIP, 0, 4, run.count, run.first);
}

} // namespace models
