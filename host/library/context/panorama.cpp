#include "panorama.hpp"

namespace dio {

namespace {

class Panorama final : public Joiner {
public:
    void keep(int face, const ViewTarget& drawn) override;
    ViewTarget& join(glm::ivec2 size, Programs& programs) override;

private:
    std::array<gl::Texture, 4> faces_; ///< Colour, depth and, if they are kept, ids and surfaces.
    glm::ivec2 side_{0};
    ViewTarget whole_;
    dio_program program_;
};

void Panorama::keep(int face, const ViewTarget& drawn) {
    if (std::exchange(side_, drawn.color.size) != side_ || (faces_[2] != 0) != (drawn.ids != 0))
        faces_ = {};
    const std::array<GLuint, 4> sources{drawn.color.texture, drawn.depth, drawn.ids,
                                        drawn.surfaces};
    constexpr std::array<GLenum, 4> formats{hdr_format, GL_DEPTH_COMPONENT32F, GL_RG32UI,
                                            GL_RGBA32UI};
    for (size_t part = 0; part < (drawn.ids != 0 ? 4U : 2U); ++part) {
        if (faces_[part] == 0)
            faces_[part] = gl::make_texture({GL_TEXTURE_2D_ARRAY, formats[part], side_, 6, 1,
                                             part == 0 ? GL_LINEAR : GL_NEAREST});
        glCopyImageSubData(sources[part], GL_TEXTURE_2D, 0, 0, 0, 0, faces_[part],
                           GL_TEXTURE_2D_ARRAY, 0, 0, 0, face, side_.x, side_.y, 1);
    }
}

ViewTarget& Panorama::join(glm::ivec2 size, Programs& programs) {
    if (whole_.color.size != size) whole_ = ViewTarget(size);
    if (faces_[2] != 0) whole_.keep_surfaces();
    whole_.draw_extras(false, faces_[2] != 0);
    if (program_.files.empty()) program_ = programs.create_own("panorama.frag");
    for (GLuint part = 0; part < faces_.size(); ++part)
        glBindTextureUnit(part + 1, faces_[part]);
    programs.link(program_, {}).bind();
    glBindFramebuffer(GL_FRAMEBUFFER, whole_.lit_framebuffer);
    glViewport(0, 0, size.x, size.y);
    glEnable(GL_DEPTH_TEST);
    glDepthMask(GL_TRUE);
    glDepthFunc(GL_ALWAYS);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    programs.inputs["dio_is_joined"].set(1);
    return whole_;
}

} // namespace

std::unique_ptr<Joiner> make_panorama_joiner() {
    return std::make_unique<Panorama>();
}

} // namespace dio
