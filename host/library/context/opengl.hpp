// OpenGL for a program that has its process to itself.
#pragma once

#include "core/frame/renderer.hpp"
#include "egl_context.hpp"
#include "listening_driver.hpp"

namespace dio {

/// As DIORAMA_RENDERER and DIORAMA_DEBUG_GL say; `debug` is as good as the latter.
DriverOptions driver_options(bool debug);

/// With one core left to the main thread, unless `threads` is above 0.
RendererOptions renderer_options_for(int threads);

/// A current context that needs no display.
struct Headless {
    explicit Headless(const DriverOptions& options, std::optional<int> device = std::nullopt,
                      GlLoader loader = EglContext::loader())
        : context(device, EglContext::Display::owned), driver(loader, options) {}

    EglContext context;
    ListeningDriver driver;
};

} // namespace dio
