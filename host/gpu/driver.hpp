// The OpenGL driver behind the current context, whether that came from a window or from EGL.
#pragma once

#include <diorama/gl.hpp>

#include <string>

namespace dio {

using GlLoader = dio_gl_function (*)(const char* name);

class Driver {
public:
    /// Loads OpenGL and starts listening for its errors. Throws if it is older than 4.5.
    explicit Driver(GlLoader loader);
    Driver(const Driver&) = delete;
    Driver& operator=(const Driver&) = delete;
    ~Driver();

    GlLoader loader() const { return loader_; }
    /// "llvmpipe (LLVM 15.0.6, 256 bits)"
    const std::string& name() const { return name_; }
    bool is_software() const { return is_software_; }
    /// The longest side that a target can have.
    int max_size() const { return max_size_; }

    /// The first OpenGL error since the last call; empty if there was none.
    std::string take_error() { return std::exchange(error_, {}); }

private:
    GlLoader loader_;
    std::string name_;
    bool is_software_ = false;
    int max_size_ = 0;
    std::string error_;
};

/// What to tell someone whose driver is too old, given what was found instead.
std::string old_driver_message(const std::string& found);

} // namespace dio
