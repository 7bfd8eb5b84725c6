// A scene in a window: the loop of input, simulation and drawing.
#pragma once

#include "governor.hpp"
#include "interface.hpp"
#include "library/context/listening_driver.hpp"
#include "work_clock.hpp"

namespace dio {

struct ViewerOptions {
    RendererOptions renderer;
    DriverOptions driver;
    Interface::Maker make_interface;
};

class Viewer {
public:
    /// `scene` was loaded by `request`.
    Viewer(const Scene& scene, SceneRequest request, Catalog& catalog, Console& console,
           const ViewerOptions& options);

    /// Returns when the window is closed.
    void run();

private:
    FrameGoal goal() const;
    void note_stirring(const Events& events, double seconds);
    void choose_effort();
    bool load();
    void advance(double seconds);
    void show(const Events& events);
    void save_screenshot();

    Console& console_;
    Window window_;
    ListeningDriver driver_;
    Renderer renderer_;
    Workspace workspace_;
    std::unique_ptr<Interface> interface_;
    Controls controls_;
    Governor governor_;
    WorkClock work_clock_{driver_};
    const RenderTarget* picture_ = nullptr; ///< The last that was drawn.
    Camera camera_;                         ///< As the scene last had it.
    glm::dvec2 drawn_at_{0};
    glm::dvec2 cursor_{0};
    double rested_ = HUGE_VAL; ///< Seconds since the camera or a control last moved.
    bool is_sharpened_ = false;
    uint32_t opening_ = 0;          ///< The workspace's, when it was drawn.
    uint32_t cast_ = 0;             ///< A hash of what it was drawn with.
    std::vector<Failure> failures_; ///< Of the last frame.
};

} // namespace dio
