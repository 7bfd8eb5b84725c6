// A still or a film of the scene, made by another process so that the window stays alive.
#pragma once

#include "app/capture/child_process.hpp"
#include "core/scene/scene.hpp"

#include <glm/vec2.hpp>

namespace dio {

class RenderJob {
public:
    struct Order {
        fs::path file;
        glm::ivec2 size;
        std::optional<double> time; ///< Of a still.
        int fps = 30;
    };

    RenderJob(const Scene& scene, Order order);
    RenderJob(const RenderJob&) = delete;
    RenderJob& operator=(const RenderJob&) = delete;
    /// Cancels it, if it is still running. No part of its file is left.
    ~RenderJob();

    struct Progress {
        float share = 0;
        std::string text = "starting";
    };
    Progress progress() const;

    bool is_done() const { return !process_->is_running(); }
    /// Once it is done. Throws, with what the renderer said, if it has failed.
    void finish();
    const fs::path& file() const { return order_.file; }

private:
    Order order_;
    FileDescriptor scene_text_;
    std::unique_ptr<ChildProcess> process_;
    bool is_finished_ = false;
};

} // namespace dio
