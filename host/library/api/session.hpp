// A renderer that someone else's program drives. Its OpenGL context is current for every call.
#pragma once

#include "core/scene/scene_reader.hpp"
#include "library/shoot/capture.hpp"

namespace dio {

class Session {
public:
    /// A size of 0 is the scene's.
    Session(SceneRequest request, glm::ivec2 size, Driver& driver, Catalog& catalog, Log& log,
            const RendererOptions& options);

    /// Changes the scene as it is written. If that is wrong or a plugin refuses it, it throws, and
    /// the scene is as it was.
    void edit(const std::function<void(Node&)>& change);
    void resize(glm::ivec2 size);
    /// Of the camera in the world, as in a camera file; nothing for the scene's own.
    void set_pose(const std::optional<Camera>& pose);

    void advance(double time);
    /// See dio_renderer_render().
    Capture render(double time, const CaptureRequest& request, bool is_still, double fps);
    /// See dio_renderer_draw().
    void draw(double time, GLuint framebuffer);

    Renderer& renderer() { return renderer_; }

private:
    Scene bind(Document document, Problems problems = {}) const;
    void enter(double time, uint64_t most_steps = UINT64_MAX);
    void mount_lens();

    SceneRequest request_;
    Catalog& catalog_;
    Log& log_;
    Problems problems_; ///< Of opening it.
    Document document_;
    Renderer renderer_;

    std::optional<Camera> pose_;
    bool is_edited_ = false; ///< Since the simulation started.
    std::optional<Shoot> shoot_;
    Survey survey_;
    int64_t frame_ = 0;
    double frame_time_ = 0;
    std::tuple<size_t, bool, std::optional<Background>> manner_; ///< Of the shoot's frames.
};

} // namespace dio
