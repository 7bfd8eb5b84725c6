#include "egl_context.hpp"

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>

#include <array>
#include <stdexcept>

namespace dio {
namespace {

EGLDisplay initialised(EGLDisplay display) {
    const bool works = display != EGL_NO_DISPLAY && eglInitialize(display, nullptr, nullptr) != 0;
    return works ? display : EGL_NO_DISPLAY;
}

/// Mesa has the surfaceless platform; NVIDIA has devices.
EGLDisplay open_display() {
    if (EGLDisplay display =
            initialised(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr)))
        return display;
    const auto query_devices =
        reinterpret_cast<PFNEGLQUERYDEVICESEXTPROC>(eglGetProcAddress("eglQueryDevicesEXT"));
    EGLDeviceEXT device = nullptr;
    EGLint count = 0;
    if (query_devices == nullptr || query_devices(1, &device, &count) == 0 || count == 0)
        return EGL_NO_DISPLAY;
    return initialised(eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, device, nullptr));
}

} // namespace

EglContext::EglContext() : display_(open_display()) {
    if (display_ == EGL_NO_DISPLAY) throw std::runtime_error(old_driver_message("no EGL device"));
    eglBindAPI(EGL_OPENGL_API);
    const std::array<EGLint, 9> core{EGL_CONTEXT_MAJOR_VERSION,
                                     4,
                                     EGL_CONTEXT_MINOR_VERSION,
                                     5,
                                     EGL_CONTEXT_OPENGL_PROFILE_MASK,
                                     EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
                                     EGL_CONTEXT_OPENGL_DEBUG,
                                     EGL_TRUE,
                                     EGL_NONE};
    context_ = eglCreateContext(display_, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, core.data());
    // Failing that, any context, so that Driver can say what there is.
    if (context_ == EGL_NO_CONTEXT)
        context_ = eglCreateContext(display_, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, nullptr);
    if (context_ == EGL_NO_CONTEXT ||
        eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, context_) == 0) {
        eglTerminate(display_);
        throw std::runtime_error(old_driver_message("an EGL device without desktop OpenGL"));
    }
}

EglContext::~EglContext() {
    eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglDestroyContext(display_, context_);
    eglTerminate(display_);
}

GlLoader EglContext::loader() {
    return eglGetProcAddress;
}

} // namespace dio
