// Shows a data layer or a plugin's texture in the picture's place, with the value under the
// pointer.
#pragma once

#include "library/shoot/survey.hpp"
#include "session.hpp"

namespace dio {

class Insides {
public:
    explicit Insides(Session& session);

    /// The items of a menu.
    void show_choices();
    /// Null while the picture itself is shown.
    const RenderTarget* draw();
    /// Empty then too. `pixel` counts from the top left corner.
    std::string describe(glm::ivec2 pixel) const;

private:
    using Sampler = gl::Object<&glDeleteSamplers>;

    const RenderTarget& draw_layer(Layer layer);
    const RenderTarget* draw_texture(const std::string& name);
    void draw_preview(GLuint texture, const std::vector<std::string>& defines,
                      const RenderTarget& target);

    Session& session_;
    std::optional<Layer> layer_;
    std::string name_; ///< Of that or of the texture; empty for the picture.

    Survey survey_;
    Picture values_;
    RenderTarget shown_;
    RenderTarget raw_;
    std::map<std::vector<std::string>, dio_program> programs_; ///< By their defines.
    Sampler sampler_; ///< A texture's own may compare depths or want mipmaps.
    gl::VertexArray no_vertices_ = gl::make_vertex_array();
};

} // namespace dio
