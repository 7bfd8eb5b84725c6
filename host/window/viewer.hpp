// A scene in a window: the loop of input, simulation and drawing.
#pragma once

#include "controls.hpp"
#include "panel/gui.hpp"
#include "panel/overlays.hpp"
#include "panel/panel.hpp"
#include "reload/reloader.hpp"
#include "resolution.hpp"

namespace dio {

class Viewer {
public:
    /// `scene` was loaded by `request`.
    Viewer(const Scene& scene, SceneRequest request, Catalog& catalog, Log& log,
           const RendererOptions& options);

    /// Returns when the window is closed.
    void run();

private:
    void advance(double seconds);
    void fit_to_renderer(double seconds);
    void draw();
    void show_interface();
    void save_scene();
    void save_screenshot();

    SceneRequest request_;
    Catalog& catalog_;
    Log& log_;

    Window window_;
    Driver driver_;
    Renderer renderer_;
    Reloader reloader_;
    Gui gui_;
    std::optional<Panel> panel_;
    Notices notices_;
    Controls controls_;
    Resolution resolution_;
};

} // namespace dio
