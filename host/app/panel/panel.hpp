// The settings panel: plugins and their parameters, passes, textures and messages.
#pragma once

#include "app/profile/profiler.hpp"
#include "app/system/console.hpp"
#include "core/frame/renderer.hpp"

namespace dio {

class Panel {
public:
    Panel(Renderer& renderer, const Console& console);
    Panel(const Panel&) = delete;
    Panel& operator=(const Panel&) = delete;
    ~Panel() { renderer_.observe(nullptr); }

    /// Lays the panel out, between Gui::begin and Gui::end. Returns whether Save was clicked.
    bool show();

private:
    using Sampler = gl::Object<&glDeleteSamplers>;

    void show_plugins();
    void show_passes();
    void show_textures();
    void show_texture(const std::string& name, GLuint texture);
    void show_messages();

    Renderer& renderer_;
    const Console& console_;
    Profiler profiler_;
    std::vector<PassCost> costs_;
    double costs_taken_at_ = 0;

    std::map<std::string, RenderTarget> previews_;
    std::map<std::string, dio_program> preview_programs_; ///< By the defines that pick a sampler.
    Sampler preview_sampler_; ///< A texture's own may compare depths or want mipmaps.
    gl::VertexArray no_vertices_ = gl::make_vertex_array();
};

} // namespace dio
