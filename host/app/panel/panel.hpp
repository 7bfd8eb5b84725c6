// The panel: the scene, its passes, and messages.
#pragma once

#include "app/profile/profiler.hpp"
#include "outline.hpp"
#include "theme.hpp"

namespace dio {

class Panel {
public:
    explicit Panel(Session& session)
        : session_(session), renderer_(session.renderer), profiler_(*renderer_.runtime().driver) {}
    Panel(const Panel&) = delete;
    Panel& operator=(const Panel&) = delete;
    ~Panel() { renderer_.observe(nullptr); }

    void show(const Area& area);

    Outline outline;

private:
    void show_passes();

    Session& session_;
    Renderer& renderer_;
    Profiler profiler_;
    std::vector<PassCost> costs_;
    double costs_taken_at_ = 0;
};

} // namespace dio
