// An OpenGL context without a display.
#pragma once

#include "driver.hpp"

#include <optional>

namespace dio {

/// Current on the creating thread for as long as it lives.
class EglContext {
public:
    /// `device` counts EGL's devices from 0; without it, the driver chooses.
    explicit EglContext(std::optional<int> device = std::nullopt);
    EglContext(const EglContext&) = delete;
    EglContext& operator=(const EglContext&) = delete;
    ~EglContext();

    static GlLoader loader();

private:
    void* display_ = nullptr;
    void* context_ = nullptr;
};

} // namespace dio
