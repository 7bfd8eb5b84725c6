// The OpenGL driver behind the current context, whether that came from a window or from EGL.
#pragma once

#include <diorama/gl.hpp>

#include <mutex>
#include <optional>
#include <string>

namespace dio {

using GlLoader = dio_gl_function (*)(const char* name);

/// How OpenGL's errors are learnt of.
enum class ErrorWatch {
    /// By glGetError, which leaves the debug output to whoever owns the context.
    ask,
    /// By the debug output, which lets the driver work in a thread of its own.
    listen,
    /// By synchronous debug output, which ties each error to its call, and stops that thread.
    listen_in_step
};

struct DriverOptions {
    ErrorWatch errors = ErrorWatch::ask;
    /// Whether to draw as suits a software renderer. Without it, the renderer's name decides.
    std::optional<bool> is_software = {};
};

class Driver {
public:
    /// Loads OpenGL. Throws if it is older than 4.5.
    explicit Driver(GlLoader loader, const DriverOptions& options = {});
    Driver(const Driver&) = delete;
    Driver& operator=(const Driver&) = delete;
    ~Driver();

    GlLoader loader() const { return loader_; }
    /// "llvmpipe (LLVM 15.0.6, 256 bits)"
    const std::string& name() const { return name_; }
    bool is_software() const { return is_software_; }
    /// The longest side that a target can have.
    int max_size() const { return max_size_; }

    /// The first error that the calls since the last time have made; empty if there was none.
    std::string take_error();

    /// The first error that came too late to be tied to its call. After one, they come in step.
    std::string take_late_error();

private:
    void listen();

    GlLoader loader_;
    std::string name_;
    bool is_software_ = false;
    int max_size_ = 0;
    ErrorWatch watch_;
    bool errors_come_late_ = false;
    std::mutex error_mutex_; ///< The driver may report from any thread.
    std::string error_;
};

/// What to tell someone whose driver is too old, given what was found instead.
std::string old_driver_message(const std::string& found);

} // namespace dio
