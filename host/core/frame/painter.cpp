#include "painter.hpp"

#include "camera.hpp"
#include "core/base/expect.hpp"
#include "frame_inputs.hpp"

#include <diorama/digest.hpp>
#include <diorama/frame.hpp>

namespace dio {
namespace {

void draw_triangle(LinkedProgram& linked) {
    linked.bind();
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

bool is_drawn(const ScheduledPass& pass, const Canvas& canvas) {
    return (pass.spec->views & canvas.view.kind) != 0 && pass.instance != canvas.excluded;
}

} // namespace

Painter::Painter(Runtime& runtime, Ensemble& ensemble)
    : runtime_(runtime), ensemble_(ensemble), inputs_(runtime.programs.inputs),
      scene_color_(inputs_["dio_scene_color"]), scene_depth_(inputs_["dio_scene_depth"]),
      scene_surfaces_(inputs_["dio_scene_surfaces"]), scene_ids_(inputs_["dio_scene_ids"]),
      heights_(inputs_["dio_heights"]), light_program_(runtime.programs.create_own("light.frag")),
      background_program_(runtime.programs.create_own("background.frag")) {
    runtime.drawing = this;
}

// Passes

void Painter::rest_on(Canvas& canvas) {
    at_ = {};
    move_to({&canvas});
}

void Painter::move_to(const Position& position) {
    if (position.canvas != at_.canvas) set_view_inputs(inputs_, position.canvas->view);
    at_ = position;
    inputs_["dio_instance"].set(at_.entry);
    if (at_.canvas->target != nullptr) at_.canvas->target->draw_extras(false, false);
    const GlState state = pass_state();
    at_.canvas->view.framebuffer = state.framebuffer;
    apply(state);
}

GlState Painter::pass_state() const {
    GlState state = at_.canvas->state(at_.stage, polygon_mode);
    state.vertex_array = no_vertices_;
    return state;
}

template <class Body>
void Painter::as_pass(std::string_view name, const Position& position, Body body) {
    Observer* observer = runtime_.observer;
    glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 0, static_cast<GLsizei>(name.size()),
                     name.data());
    move_to(position);
    if (observer != nullptr) observer->begin(name);
    body();
    glPopDebugGroup();
    if (observer != nullptr) observer->end();
}

void Painter::run_stage(dio_stage stage, Canvas& canvas) {
    for (const ScheduledPass& pass : ensemble_.passes(stage)) {
        if (!is_drawn(pass, canvas)) continue;
        as_pass(pass.name,
                {.canvas = &canvas, .stage = stage, .entry = pass.entry, .pass = pass.spec}, [&] {
                    const ScheduledPass* outer = traffic_.enter(pass);
                    pass.instance->run(*pass.spec, pass.doing.c_str(), canvas.view);
                    traffic_.leave(outer);
                });
    }
}

void Painter::prepare(Canvas& canvas) {
    // Each round puts at least one pass right.
    const size_t most_rounds = ensemble_.passes(DIO_STAGE_PREPARE).size();
    for (size_t round = 1; round <= most_rounds; ++round) {
        run_stage(DIO_STAGE_PREPARE, canvas);
        const auto order = traffic_.take_better_order(ensemble_.passes(DIO_STAGE_PREPARE));
        if (!order || round == most_rounds) return;
        ensemble_.reorder(DIO_STAGE_PREPARE, *order);
        nested_.end_frame();
    }
}

void Painter::draw_scene(Canvas& canvas) {
    if (canvas.is_shaded() && ensemble_.keeps_surfaces()) canvas.target->keep_surfaces();
    if (canvas.view.kind == DIO_VIEW_GLASS) return run_stage(DIO_STAGE_TRANSPARENT, canvas);
    if (canvas.view.kind == DIO_VIEW_COLOR && !canvas.is_shaded())
        return run_stage(DIO_STAGE_OPAQUE, canvas);
    clear(canvas);
    run_stage(DIO_STAGE_OPAQUE, canvas);
    if (canvas.is_shaded()) {
        const bool has_sky = canvas.view.kind != DIO_VIEW_MAIN || runtime_.frame.hides_sky == 0;
        light(canvas, has_sky);
        if (has_sky) draw_sky(canvas);
    }
    run_stage(DIO_STAGE_SURFACE, canvas);
    run_stage(DIO_STAGE_TRANSPARENT, canvas);
}

void Painter::clear(Canvas& canvas) {
    as_pass("diorama.clear", {&canvas, DIO_STAGE_OPAQUE}, [&] {
        constexpr GLfloat far_plane = 0;
        glClearBufferfv(GL_DEPTH, 0, &far_plane);
        constexpr std::array<GLfloat, 4> sky{};
        if (canvas.is_shaded() && canvas.has_motion)
            clear_attachment(canvas.target->motion, hdr_format);
        if (canvas.is_shaded() || canvas.target == nullptr) return;
        constexpr std::array<GLuint, 4> nothing{};
        glClearBufferfv(GL_COLOR, 0, sky.data());
        glClearBufferuiv(GL_COLOR, 1, nothing.data());
        glClearBufferfv(GL_COLOR, 2, sky.data());
        glClearBufferfv(GL_COLOR, 3, sky.data());
    });
}

void Painter::light(Canvas& canvas, bool has_sky) {
    as_pass("diorama.light", {&canvas, DIO_STAGE_SKY}, [&] {
        const glm::vec4 background =
            has_sky ? glm::vec4(to_vec3(runtime_.sun.ambient), 1) : glm::vec4(0);
        glClearBufferfv(GL_COLOR, 0, &background.r);

        // The depth buffer is tested and sampled at once, which is defined while it is not written.
        scene_surfaces_.set_texture(canvas.target->surfaces);
        scene_ids_.set_texture(canvas.target->ids);
        scene_depth_.set_texture(canvas.target->depth);
        // A hook that reads the colour here must not be given the texture that is being drawn.
        scene_color_.set_texture(0);
        link(light_program_).bind();
        glTextureBarrier();
        glDisable(GL_CULL_FACE);
        glDepthFunc(GL_LESS);
        glDrawArrays(GL_TRIANGLES, 0, 3);
    });
}

void Painter::draw_sky(Canvas& canvas) {
    if (!ensemble_.passes(DIO_STAGE_SKY).empty()) return run_stage(DIO_STAGE_SKY, canvas);
    as_pass("diorama.background", {&canvas, DIO_STAGE_SKY},
            [&] { draw_fullscreen(background_program_, nullptr); });
}

void Painter::transfer(const char* name, dio_program& program, GLuint source, Canvas& canvas) {
    as_pass(name, {&canvas, DIO_STAGE_POST}, [&] {
        scene_color_.set_texture(source);
        scene_depth_.set_texture(canvas.target->depth);
        draw_triangle(link(program));
    });
}

void Painter::enlarge(const RenderTarget& from, const RenderTarget& to, Canvas& canvas) {
    as_pass("diorama.enlarge", {&canvas, DIO_STAGE_DISPLAY},
            [&] { stretch(from, to.framebuffer, to.size); });
}

// Programs

LinkedProgram& Painter::link(dio_program& program) {
    ensemble_.refresh_hooks();
    LinkedProgram& linked = runtime_.programs.link(program, at_.canvas->variant(at_.stage));
    if (at_.canvas->target != nullptr)
        at_.canvas->target->draw_extras(linked.writes_motion(),
                                        linked.writes_ids() && !in_stage(Stage::blends));
    if (linked.samples(heights_)) heights_.set_texture(height_maps_.follow(runtime_, inputs_));
    traffic_.note_reads(linked, at_.entry == 0 && at_.stage != 0);
    return linked;
}

/// Points dio_scene_color and dio_scene_depth at textures that the draw will not be writing.
void Painter::offer_scene(const LinkedProgram& linked, bool draws_elsewhere) {
    if (linked.samples(scene_surfaces_) || linked.samples(scene_ids_)) {
        expect(ensemble_.keeps_surfaces() && at_.canvas->target != nullptr &&
                   (in_stage(Stage::blends) || in_stage(Stage::whole_picture)),
               "pixel.glsl is for the transparent stage and later, in a pass that reads "
               "dio_scene_surfaces");
        scene_surfaces_.set_texture(at_.canvas->target->surfaces);
        scene_ids_.set_texture(at_.canvas->target->ids);
        inputs_["dio_scene_motion"].set_texture(
            linked.writes_motion() ? 0 : GLuint{at_.canvas->target->motion});
    }
    const bool reads_color = linked.samples(scene_color_);
    const bool reads_depth = linked.samples(scene_depth_);
    if (!reads_color && !reads_depth) return;
    Canvas& canvas = *at_.canvas;
    expect(in_stage(Stage::reads_scene) && canvas.target != nullptr,
           "a shader reads dio_scene_color or dio_scene_depth before the surface stage, or in a "
           "depth view");

    if (canvas.source != nullptr) {
        scene_color_.set_texture(canvas.source->texture);
        return scene_depth_.set_texture(canvas.target->depth);
    }
    const bool depth_is_attached = !draws_elsewhere && !in_stage(Stage::whole_picture);
    if (reads_color && !draws_elsewhere && at_.color_copy == 0)
        at_.color_copy = canvas.copy_color();
    if (reads_depth && depth_is_attached && at_.depth_copy == 0)
        at_.depth_copy = canvas.copy_depth();
    scene_color_.set_texture(draws_elsewhere ? canvas.picture->texture : at_.color_copy);
    scene_depth_.set_texture(depth_is_attached ? at_.depth_copy : canvas.target->depth);
}

void Painter::set_texture(Input& input, uint32_t texture) {
    input.set_texture(texture);
    traffic_.note_write(input);
}

uint32_t Painter::use(dio_program& program) {
    LinkedProgram& linked = link(program);
    ++at_.canvas->draws;
    offer_scene(linked, false);
    linked.bind();
    return linked.name();
}

void Painter::draw_fullscreen(dio_program& program, const dio_target* target) {
    LinkedProgram& linked = link(program);
    Canvas& canvas = *at_.canvas;
    const bool replaces = target == nullptr && in_stage(Stage::whole_picture) &&
                          canvas.source == nullptr && linked.samples(scene_color_);
    offer_scene(linked, replaces || target != nullptr);

    if (target != nullptr) {
        const glm::ivec2 size(target->width, target->height);
        apply({target->framebuffer, no_vertices_, size, {0, 0, size}});
        draw_triangle(linked);
        traffic_.note_write(target->texture);
        return apply(pass_state());
    }
    if (replaces) {
        canvas.spare->fit(canvas.picture->size, canvas.picture->format);
        std::swap(canvas.picture, canvas.spare);
        move_to({.canvas = &canvas, .stage = at_.stage, .entry = at_.entry, .pass = at_.pass});
    }
    draw_over_view(linked);
}

/// In the state that the pass has made, but for what is meant for geometry.
void Painter::draw_over_view(LinkedProgram& linked) {
    const GlState state = pass_state();
    glBindVertexArray(no_vertices_);
    glDisable(GL_CLIP_DISTANCE0);
    glFrontFace(GL_CCW);
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    draw_triangle(linked);
    if (state.clip) glEnable(GL_CLIP_DISTANCE0);
    glFrontFace(state.mirrored ? GL_CW : GL_CCW);
    glPolygonMode(GL_FRONT_AND_BACK, state.polygon_mode);
}

// History

std::optional<dio_history_state> Painter::open(KeptBuffer& buffer, glm::ivec2 size) {
    expect(at_.pass == &buffer.pass, "a buffer of history is opened by the pass that declares it");
    const dio_view& view = at_.canvas->view;
    if (!buffer.is_enabled() || view.kind != DIO_VIEW_MAIN || !at_.canvas->is_shaded() ||
        turn.number == 0)
        return std::nullopt;
    if (size == glm::ivec2(0))
        size = glm::max(
            glm::ivec2(glm::round(glm::vec2(view.width, view.height) * buffer.spec.scale)), 1);
    expect(std::min(size.x, size.y) > 0 && std::max(size.x, size.y) <= runtime_.driver->max_size(),
           "the size of a buffer of history is from 1 to the driver's largest texture");
    return buffer.open(turn, size);
}

// Views

uint64_t Painter::stamp_of(const Canvas& canvas) const {
    if (canvas.view.kind != DIO_VIEW_DEPTH) return 0;
    Digest whole;
    whole.add(runtime_.programs.generation());
    // Rounding depends on the origin, and a film must not depend on where it was begun.
    if (runtime_.frame.must_be_complete) whole.add(runtime_.frame.origin);
    for (const dio_stage stage : {DIO_STAGE_OPAQUE, DIO_STAGE_SURFACE, DIO_STAGE_TRANSPARENT}) {
        for (const ScheduledPass& pass : ensemble_.passes(stage)) {
            if (!is_drawn(pass, canvas)) continue;
            const bool can_say = pass.spec->stamp != nullptr && !pass.instance->has_failed();
            const uint64_t own =
                can_say ? pass.spec->stamp(pass.instance->state(), &canvas.view) : 0;
            if (own == 0) return 0;
            whole.add(own, pass.instance->revision);
        }
    }
    return whole.value();
}

std::optional<dio_view_result> Painter::draw_view(const dio_host& asker,
                                                  const dio_view_request& request) {
    expect(in_stage(Stage::asks_for_views),
           "views are drawn from passes, after the simulate stage and not in the resolve stage");
    expect(request.kind == DIO_VIEW_COLOR || (is_shadow(request.kind) && request.output == nullptr),
           "a view's kind is DIO_VIEW_COLOR or, without an output, DIO_VIEW_DEPTH or _GLASS");
    expect(std::min(request.width, request.height) > 0 &&
               std::max(request.width, request.height) <= runtime_.driver->max_size(),
           "a view's size is from 1 to the driver's largest texture");
    expect((request.omits & ~uint32_t{DIO_OMIT_UNDERGROWTH}) == 0,
           "a view omits an unknown kind of thing");
    if (!at_.canvas->is_shaded()) return std::nullopt; // Nothing could show it.

    // What the asker has done wrong so far is not the fault of the passes that run next.
    if (const std::string error = runtime_.driver->take_error(); !error.empty())
        throw std::runtime_error("OpenGL error: " + error);

    std::optional<Canvas> canvas =
        is_shadow(request.kind)     ? nested_.shadow_canvas(request)
        : request.output != nullptr ? nested_.gathering_canvas(request)
                                    : nested_.color_canvas(request, at_.canvas->level + 1, limits);
    if (!canvas) return std::nullopt;
    if (canvas->is_shaded()) canvas->view.lod_pixels /= supersampling;
    if (!request.include_self) canvas->excluded = &asker;

    const Position caller = at_;
    const uint64_t stamp = request.stamp != nullptr ? stamp_of(*canvas) : 0;
    try {
        if (request.stamp == nullptr || std::exchange(*request.stamp, stamp) != stamp || stamp == 0)
            draw_scene(*canvas);
    } catch (...) {
        at_ = caller;
        throw;
    }
    move_to(caller);
    if (canvas->is_shaded())
        return dio_view_result{0, canvas->picture->texture, canvas->target->depth, canvas->draws};
    nested_.release_texture();
    if (request.depth_texture != 0) traffic_.note_write(request.depth_texture);
    return dio_view_result{0, 0, request.depth_texture, canvas->draws};
}

} // namespace dio
