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

Driver::Driver(GlLoader loader, std::optional<bool> is_software) : loader_(loader) {
    if (gladLoadGL(loader) == 0) throw std::runtime_error(old_driver_message("no OpenGL at all"));
    keep_driver_loaded_for_sanitizers();
    name_ = gl_string(GL_RENDERER);
    if (GLAD_GL_VERSION_4_5 == 0)
        throw std::runtime_error(
            old_driver_message(fmt::format("OpenGL {} on {}", gl_string(GL_VERSION), name_)));
    for (const char* software : {"llvmpipe", "softpipe", "SWR", "Software"})
        is_software_ = is_software_ || name_.find(software) != std::string::npos;
    is_software_ = is_software.value_or(is_software_);

    std::array<GLint, 2> viewport{};
    glGetIntegerv(GL_MAX_VIEWPORT_DIMS, viewport.data());
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &max_size_);
    max_size_ = std::min({max_size_, viewport[0], viewport[1]});
}

std::string Driver::take_error() {
    const GLenum code = glGetError();
    return code == GL_NO_ERROR ? "" : fmt::format("code {:#06x}", code);
}

std::string old_driver_message(const std::string& found) {
    return fmt::format("Diorama needs OpenGL 4.5, but found {}.\n"
                       "Mesa's software renderer has it on any machine: install libgl1-mesa-dri "
                       "and run with LIBGL_ALWAYS_SOFTWARE=1.",
                       found);
}

} // namespace dio
