#include "model.hpp"

#include "postures.hpp"

namespace models {
namespace {

GLenum draw_mode(Topology topology) {
    if (topology == Topology::triangles) return GL_TRIANGLES;
    return topology == Topology::lines ? GL_LINES : GL_POINTS;
}

std::string shape_defines(const Piece& piece, Use use) {
    const Style& style = piece.style;
    return std::string(piece.topology == Topology::triangles ? "" : "NO_FACES ") +
           (style.is_jointed ? "JOINTED " : "") + (style.is_morphed ? "MORPHED " : "") +
           (style.has_tangents && use != Use::depth ? "TANGENTS " : "") +
           (style.is_faceted && use != Use::depth ? "FACETED " : "");
}

} // namespace

Model::Model(dio::Host host, ModelFile file, TextureCache& textures, ProgramCache& programs)
    : host_(host), mesh_(std::make_shared<const Mesh>(std::move(file.mesh))),
      full_(&mesh_->geometry, mesh_->extras) {
    with_decoded_maps(host, file.materials, [&](Material& material, const Images& images) {
        finishes_.emplace_back(textures, std::move(material), images);
    });
    if (mesh_->is_rigged()) morphs_.fill(std::as_bytes(std::span(mesh_->rig.morphs)));

    double area = 0;
    double foliage_area = 0;
    for (const Piece& piece : mesh_->pieces) {
        const Finish& made_of = finish(piece);
        auto& by_use = programs_.emplace_back();
        for (const Use use : {Use::solid, Use::depth, Use::glass})
            if (made_of.is_drawn_as(use))
                by_use[static_cast<size_t>(use)] =
                    &programs.get(made_of.defines(use) + shape_defines(piece, use));
        has_glass_ = has_glass_ || made_of.is_drawn_as(Use::glass);
        if (piece.topology != Topology::triangles) continue;
        const double piece_area = surface_area(mesh_->geometry.vertices_of(piece.range),
                                               mesh_->geometry.indices_of(piece.range));
        area += piece_area;
        if (made_of.is_foliage()) foliage_area += piece_area;
    }
    is_plant_ = foliage_area > area / 3;
}

const Box& Model::swept_by(const Clip* clip) const {
    const auto [entry, is_new] = sweeps_.try_emplace(clip);
    if (is_new) entry->second = sweep(mesh_->rig, clip);
    return entry->second;
}

const Underside& Model::underside() const {
    if (!underside_)
        underside_ = underside_of(
            *mesh_, [this](const Piece& piece) { return !finish(piece).is_foliage(); });
    return *underside_;
}

void Model::start_simplifying() {
    if (job_ || simplified_) return;
    std::vector<bool> is_cutout;
    std::vector<Paint> paints;
    // An impostor can neither blend, nor glow, nor move a part or a joint.
    bool suits_impostor =
        is_plant_ && !has_glass_ && mesh_->parts.size() == 1 && !mesh_->is_rigged();
    for (const Finish& finish : finishes_) {
        is_cutout.push_back(finish.has_holes());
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
    simplified_.emplace(&forms.levels.geometry, mesh_->extras);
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

    glm::vec4 sum(0);
    for (const glm::vec4 texel : forms.impostor.views.back().color.front().cells)
        sum += glm::vec4(glm::vec3(texel * texel) / (255.0f * 255.0f), 1) * texel.a;
    crown_color_ = glm::vec3(sum) / std::max(sum.a, 1.0f);
}

uint32_t Model::level_for(float allowed_error) const {
    uint32_t level = 0;
    while (uses_simpler_forms_ && level < levels_.size() && levels_[level].error <= allowed_error)
        ++level;
    return level;
}

void Model::use_material(size_t piece, Use use) const {
    const Style& style = mesh_->pieces[piece].style;
    finish(mesh_->pieces[piece]).apply(host_, use, style.scale);
    if (style.is_jointed) {
        host_.set("self_posture_layout",
                  glm::ivec2(3 * mesh_->rig.joints.size(), posture_length(mesh_->rig)));
        host_.set_texture("self_morphs", morphs_.texture());
    }
    programs_[piece][static_cast<size_t>(use)]->use();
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
