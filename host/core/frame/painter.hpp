// Runs the scene's passes on a canvas, and serves the calls that they make while drawing.
#pragma once

#include "ensemble.hpp"
#include "height_maps.hpp"
#include "nested_views.hpp"
#include "texture_traffic.hpp"

namespace dio {

class Painter final : public Drawing {
public:
    Painter(Runtime& runtime, Ensemble& ensemble);

    ViewLimits limits;
    GLenum polygon_mode = GL_FILL;
    float supersampling = 1;
    Turn turn;

    /// Makes a canvas the one that callbacks other than passes see, and sets their OpenGL state.
    void rest_on(Canvas& canvas);

    void run_stage(dio_stage stage, Canvas& canvas);
    /// Runs the prepare stage: again, in a better order, if a pass in it came before one that it
    /// needs.
    void prepare(Canvas& canvas);

    /// Clears the canvas, and runs the stages from opaque to transparent.
    void draw_scene(Canvas& canvas);
    /// Runs one of the host's programs over `canvas`, with `source` as its dio_scene_color.
    void transfer(const char* name, dio_program& program, GLuint source, Canvas& canvas);

    /// Stretches a picture over a larger target.
    void enlarge(const RenderTarget& from, const RenderTarget& to, Canvas& canvas);

    /// Renews the budget of views.
    void end_frame() { nested_.end_frame(); }
    /// Frees the targets of plugins' views, whose sizes follow the main view's.
    void forget_targets() { nested_.forget_targets(); }

    uint32_t use(dio_program& program) override;
    void draw_fullscreen(dio_program& program, const dio_target* target) override;
    std::optional<dio_view_result> draw_view(const dio_host& asker,
                                             const dio_view_request& request) override;
    std::optional<dio_history_state> open(KeptBuffer& buffer, glm::ivec2 size) override;
    void set_texture(Input& input, uint32_t texture) override;

private:
    /// The pass that is running; stage 0 between passes.
    struct Position {
        Canvas* canvas = nullptr;
        dio_stage stage = 0;
        uint32_t entry = 0;
        GLuint color_copy = 0; ///< Made at most once a pass.
        GLuint depth_copy = 0;
        const PassSpec* pass = nullptr; ///< Null for the host's own.
    };

    template <class Body>
    void as_pass(std::string_view name, const Position& position, Body body);
    void move_to(const Position& position);
    GlState pass_state() const;
    void draw_over_view(LinkedProgram& linked);

    uint64_t stamp_of(const Canvas& canvas) const;
    void clear(Canvas& canvas);
    void light(Canvas& canvas, bool has_sky);
    void draw_sky(Canvas& canvas);
    LinkedProgram& link(dio_program& program);
    bool in_stage(Stage::Trait trait) const { return stage_of(at_.stage).has(trait); }
    void offer_scene(const LinkedProgram& linked, bool draws_elsewhere);

    Runtime& runtime_;
    Ensemble& ensemble_;
    Inputs& inputs_;
    Input& scene_color_;
    Input& scene_depth_;
    Input& scene_surfaces_;
    Input& scene_ids_;
    Input& heights_;
    HeightMaps height_maps_;
    Position at_;

    dio_program light_program_;
    dio_program background_program_;
    gl::VertexArray no_vertices_ = gl::make_vertex_array();
    NestedViews nested_;
    TextureTraffic traffic_{runtime_};
};

} // namespace dio
