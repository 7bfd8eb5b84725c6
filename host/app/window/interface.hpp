// What the window shows besides the picture.
#pragma once

#include "app/system/console.hpp"
#include "controls.hpp"
#include "workspace.hpp"

#include <functional>
#include <memory>

namespace dio {

/// As it stands, the interface of a build without a panel: what is asked for goes to the console.
class Interface {
public:
    struct Setting {
        Window& window;
        Renderer& renderer;
        Console& console;
        Workspace& workspace;
    };
    using Maker = std::function<std::unique_ptr<Interface>(const Setting&)>;

    explicit Interface(const Setting& setting) : setting_(setting) {}
    Interface(const Interface&) = delete;
    Interface& operator=(const Interface&) = delete;
    virtual ~Interface() = default;

    virtual bool wants_mouse() const { return false; }
    virtual bool wants_keys() const { return false; }

    /// While it is, the left button is its own.
    virtual bool is_editing() const { return false; }

    /// Answers the user before a frame is drawn, and may use the renderer. Throws if that fails.
    virtual void respond(const Events& events, Controls& controls,
                         const RenderTarget* last_picture);
    /// Draws something else in the picture's place, or returns null.
    virtual const RenderTarget* draw_instead() { return nullptr; }
    /// Draws over the window.
    virtual void show(const Events& events, Controls& controls);

protected:
    /// Does what would lose unsaved changes, once the user has agreed. Here, by asking twice.
    virtual void leave_scene(const std::function<void()>& action);
    /// Opens a file, or adds it under a pixel.
    void take_file(const fs::path& file, glm::dvec2 pixel, bool prefers_joining);
    virtual void note_joined(const Thing& /*thing*/) {}

    Setting setting_;

private:
    std::optional<uint64_t> warned_at_; ///< The revision whose loss the user has been told of.
};

/// Each key and what it does, with an empty pair before the scene's own.
std::vector<std::pair<std::string, std::string>>
describe_keys(std::span<const KeyBinding> scene_keys);

} // namespace dio
