#include "egl_context.hpp"

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <diorama/error.hpp>
#include <fmt/format.h>

#include <array>
#include <cstdlib>
#include <cstring>
#include <vector>

namespace dio {
namespace {

EGLDisplay initialised(EGLDisplay display) {
    const bool works = display != EGL_NO_DISPLAY && eglInitialize(display, nullptr, nullptr) != 0;
    return works ? display : EGL_NO_DISPLAY;
}

std::vector<EGLDeviceEXT> list_devices() {
    const auto query =
        reinterpret_cast<PFNEGLQUERYDEVICESEXTPROC>(eglGetProcAddress("eglQueryDevicesEXT"));
    EGLint count = 0;
    if (query == nullptr || query(0, nullptr, &count) == 0) return {};
    std::vector<EGLDeviceEXT> devices(count);
    if (count == 0 || query(count, devices.data(), &count) == 0) return {};
    return devices;
}

/// Null if the device has no such string.
const char* device_string(EGLDeviceEXT device, EGLint name) {
    const auto query = reinterpret_cast<PFNEGLQUERYDEVICESTRINGEXTPROC>(
        eglGetProcAddress("eglQueryDeviceStringEXT"));
    return query != nullptr ? query(device, name) : nullptr;
}

bool is_nvidia(EGLDeviceEXT device) {
    const char* extensions = device_string(device, EGL_EXTENSIONS);
    return extensions != nullptr && std::strstr(extensions, "EGL_NV_device_cuda") != nullptr;
}

std::string describe_devices(const std::vector<EGLDeviceEXT>& devices) {
    if (devices.empty()) return "EGL lists no devices here; leave the option out";
    std::string text = "there is no such device; choose from";
    for (size_t index = 0; index < devices.size(); ++index) {
        const char* file = device_string(devices[index], EGL_DRM_DEVICE_FILE_EXT);
        text += fmt::format("\n  {}: {}", index, file != nullptr ? file : "software, or unnamed");
    }
    return text;
}

EGLDisplay open_device(EGLDeviceEXT device) {
    return initialised(eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, device, nullptr));
}

EGLDisplay open_chosen_display(int number) {
    const std::vector<EGLDeviceEXT> devices = list_devices();
    if (number < 0 || number >= std::ssize(devices))
        throw InputError(fmt::format("--gpu {}", number), describe_devices(devices));
    return open_device(devices[number]);
}

/// Mesa has the surfaceless platform; NVIDIA has devices. Those go first, since a Mesa that is
/// installed beside them would answer with its software renderer.
EGLDisplay open_any_display() {
    if (std::getenv("LIBGL_ALWAYS_SOFTWARE") == nullptr)
        for (EGLDeviceEXT device : list_devices())
            if (EGLDisplay display = is_nvidia(device) ? open_device(device) : EGL_NO_DISPLAY)
                return display;
    if (EGLDisplay display =
            initialised(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr)))
        return display;
    for (EGLDeviceEXT device : list_devices())
        if (EGLDisplay display = open_device(device)) return display;
    return EGL_NO_DISPLAY;
}

} // namespace

EglContext::EglContext(std::optional<int> device, Display display)
    : ownership_(display), display_(device ? open_chosen_display(*device) : open_any_display()) {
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
        release();
        throw std::runtime_error(old_driver_message("an EGL device without desktop OpenGL"));
    }
}

EglContext::~EglContext() {
    release();
}

void EglContext::release() {
    if (context_ != EGL_NO_CONTEXT) {
        if (eglGetCurrentContext() == context_)
            eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
        eglDestroyContext(display_, context_);
    }
    if (ownership_ == Display::owned) eglTerminate(display_);
}

void EglContext::make_current() const {
    eglBindAPI(EGL_OPENGL_API);
    if (eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, context_) == 0)
        throw std::runtime_error(
            "the OpenGL context is in use on another thread, or this thread has one of GLX");
}

EglContext::Visit::Visit()
    : api_(eglQueryAPI()), display_(eglGetCurrentDisplay()), context_(eglGetCurrentContext()),
      draw_(eglGetCurrentSurface(EGL_DRAW)), read_(eglGetCurrentSurface(EGL_READ)) {}

EglContext::Visit::~Visit() {
    if (EGLDisplay ours = eglGetCurrentDisplay(); ours != EGL_NO_DISPLAY)
        eglMakeCurrent(ours, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglBindAPI(api_);
    if (context_ != EGL_NO_CONTEXT) eglMakeCurrent(display_, draw_, read_, context_);
}

GlLoader EglContext::loader() {
    return eglGetProcAddress;
}

} // namespace dio
