// The OpenGL driver behind the current context, whether that came from a window or from EGL.
#pragma once

#include <diorama/gl.hpp>

#include <optional>
#include <string>

namespace dio {

using GlLoader = dio_gl_function (*)(const char* name);

class Driver {
public:
    /// Loads OpenGL. Throws if it is older than 4.5. `is_software` is whether to draw as suits a
    /// software renderer; without it, the renderer's name decides.
    explicit Driver(GlLoader loader, std::optional<bool> is_software = {});
    Driver(const Driver&) = delete;
    Driver& operator=(const Driver&) = delete;
    virtual ~Driver() = default;

    GlLoader loader() const { return loader_; }
    /// "llvmpipe (LLVM 15.0.6, 256 bits)"
    const std::string& name() const { return name_; }
    bool is_software() const { return is_software_; }
    /// The longest side that a target can have.
    int max_size() const { return max_size_; }

    /// The first error that the calls since the last time have made; empty if there was none.
    /// It asks, which leaves the debug output to whoever owns the context.
    virtual std::string take_error();

    /// The first error that came too late to be tied to its call.
    virtual std::string take_late_error() { return {}; }

private:
    GlLoader loader_;
    std::string name_;
    bool is_software_ = false;
    int max_size_ = 0;
};

/// What to tell someone whose driver is too old, given what was found instead.
std::string old_driver_message(const std::string& found);

} // namespace dio
