#include "driver.hpp"

#include <dlfcn.h>
#include <fmt/format.h>

#include <array>
#include <stdexcept>

namespace dio {
namespace {

std::string gl_string(GLenum name) {
    return reinterpret_cast<const char*>(glGetString(name));
}

/// Sanitizers can excuse what the driver does only while its library is loaded. The vendor's name
/// is a string in that library.
void keep_driver_loaded_for_sanitizers() {
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
    Dl_info library{};
    if (dladdr(glGetString(GL_VENDOR), &library) != 0) dlopen(library.dli_fname, RTLD_LAZY);
#endif
}

} // namespace

Driver::Driver(GlLoader loader, const DriverOptions& options)
    : loader_(loader), watch_(options.errors) {
    if (gladLoadGL(loader) == 0) throw std::runtime_error(old_driver_message("no OpenGL at all"));
    keep_driver_loaded_for_sanitizers();
    name_ = gl_string(GL_RENDERER);
    if (GLAD_GL_VERSION_4_5 == 0)
        throw std::runtime_error(
            old_driver_message(fmt::format("OpenGL {} on {}", gl_string(GL_VERSION), name_)));
    for (const char* software : {"llvmpipe", "softpipe", "SWR", "Software"})
        is_software_ = is_software_ || name_.find(software) != std::string::npos;
    is_software_ = options.is_software.value_or(is_software_);

    std::array<GLint, 2> viewport{};
    glGetIntegerv(GL_MAX_VIEWPORT_DIMS, viewport.data());
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &max_size_);
    max_size_ = std::min({max_size_, viewport[0], viewport[1]});

    if (watch_ != ErrorWatch::ask) listen();
}

Driver::~Driver() {
    if (watch_ != ErrorWatch::ask) glDebugMessageCallback(nullptr, nullptr);
}

void Driver::listen() {
    glEnable(GL_DEBUG_OUTPUT);
    if (watch_ == ErrorWatch::listen_in_step) glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
    // A software renderer has no thread for commands to wait in.
    errors_come_late_ = watch_ == ErrorWatch::listen && !is_software_;

    // The shader compiler's errors are read from its own log.
    glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 0, nullptr, GL_FALSE);
    glDebugMessageControl(GL_DEBUG_SOURCE_API, GL_DEBUG_TYPE_ERROR, GL_DONT_CARE, 0, nullptr,
                          GL_TRUE);
    const auto keep_first = [](GLenum, GLenum, GLuint, GLenum, GLsizei, const GLchar* message,
                               const void* user) {
        Driver& self = *static_cast<Driver*>(const_cast<void*>(user));
        const std::lock_guard lock(self.error_mutex_);
        if (self.error_.empty()) self.error_ = message;
    };
    glDebugMessageCallback(keep_first, this);
}

std::string Driver::take_error() {
    if (watch_ == ErrorWatch::ask) {
        const GLenum code = glGetError();
        return code == GL_NO_ERROR ? "" : fmt::format("code {:#06x}", code);
    }
    if (errors_come_late_) return {};
    const std::lock_guard lock(error_mutex_);
    return std::exchange(error_, {});
}

std::string Driver::take_late_error() {
    if (!errors_come_late_) return {};
    if (const std::lock_guard lock(error_mutex_); error_.empty()) return {};
    glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
    glFinish(); // Or errors that are still on their way would be blamed on whatever runs next.
    errors_come_late_ = false;
    return take_error();
}

std::string old_driver_message(const std::string& found) {
    return fmt::format("Diorama needs OpenGL 4.5, but found {}.\n"
                       "Mesa's software renderer has it on any machine: install libgl1-mesa-dri "
                       "and run with LIBGL_ALWAYS_SOFTWARE=1.",
                       found);
}

} // namespace dio
