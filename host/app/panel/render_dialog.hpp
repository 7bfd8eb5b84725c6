// Renders a still or a film to a file, with a bar and a way to cancel.
#pragma once

#include "app/edit/render_job.hpp"
#include "session.hpp"

namespace dio {

class RenderDialog {
public:
    /// Opens it in the next frame.
    void ask(Session& session, bool is_film);
    void show(Session& session);

    bool is_busy() const { return job_.has_value(); }
    /// On one line, while it is busy.
    void show_progress(Session& session);
    /// Says so when the file is there. Throws if the render has failed.
    void poll(Session& session);

private:
    bool wants_to_open_ = false;
    bool is_film_ = false;
    std::string file_;
    glm::ivec2 size_{0};
    int fps_ = 30;
    std::optional<RenderJob> job_;
};

} // namespace dio
