#include "listening_driver.hpp"

#include <utility>

namespace dio {

ListeningDriver::ListeningDriver(GlLoader loader, const DriverOptions& options)
    : Driver(loader, options.is_software) {
    glEnable(GL_DEBUG_OUTPUT);
    if (options.errors_in_step) glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
    // A software renderer has no thread for commands to wait in.
    errors_come_late_ = !options.errors_in_step && !is_software();

    // The shader compiler's errors are read from its own log.
    glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 0, nullptr, GL_FALSE);
    glDebugMessageControl(GL_DEBUG_SOURCE_API, GL_DEBUG_TYPE_ERROR, GL_DONT_CARE, 0, nullptr,
                          GL_TRUE);
    const auto keep_first = [](GLenum, GLenum, GLuint, GLenum, GLsizei, const GLchar* message,
                               const void* user) {
        auto& self = *static_cast<ListeningDriver*>(const_cast<void*>(user));
        const std::lock_guard lock(self.error_mutex_);
        if (self.error_.empty()) self.error_ = message;
    };
    glDebugMessageCallback(keep_first, this);
}

ListeningDriver::~ListeningDriver() {
    glDebugMessageCallback(nullptr, nullptr);
}

std::string ListeningDriver::take_error() {
    if (errors_come_late_) return {};
    const std::lock_guard lock(error_mutex_);
    return std::exchange(error_, {});
}

std::string ListeningDriver::take_late_error() {
    if (!errors_come_late_) return {};
    if (const std::lock_guard lock(error_mutex_); error_.empty()) return {};
    glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
    glFinish(); // Or errors that are still on their way would be blamed on whatever runs next.
    errors_come_late_ = false;
    return take_error();
}

} // namespace dio
