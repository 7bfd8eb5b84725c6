// What the window shows besides the picture.
#pragma once

#include "app/system/console.hpp"
#include "controls.hpp"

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
    };
    using Maker = std::function<std::unique_ptr<Interface>(const Setting&)>;

    explicit Interface(const Setting& setting) : setting_(setting) {}
    Interface(const Interface&) = delete;
    Interface& operator=(const Interface&) = delete;
    virtual ~Interface() = default;

    virtual bool wants_mouse() const { return false; }
    virtual bool wants_keys() const { return false; }

    /// Draws over the window. Returns whether the user wants the scene saved.
    virtual bool show(Controls& controls);

protected:
    Setting setting_;
};

/// A line for each key, with an empty one before the scene's own.
std::vector<std::string> describe_keys(std::span<const KeyBinding> scene_keys);

} // namespace dio
