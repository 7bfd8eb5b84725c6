// An OpenGL context without a display.
#pragma once

#include "core/gpu/driver.hpp"

#include <optional>

namespace dio {

/// It starts as the current context of the creating thread.
class EglContext {
public:
    /// EGL gives the whole process one display a device. Only a program that knows that it has no
    /// other use for it may close it, which lets the driver finish saving its compiled shaders.
    enum class Display { shared, owned };

    /// `device` counts EGL's devices from 0; without it, the driver chooses.
    explicit EglContext(std::optional<int> device = std::nullopt,
                        Display display = Display::shared);
    EglContext(const EglContext&) = delete;
    EglContext& operator=(const EglContext&) = delete;
    ~EglContext();

    void make_current() const;

    /// Makes the thread's present context, or none, current again as it ends.
    class Visit {
    public:
        Visit();
        Visit(const Visit&) = delete;
        Visit& operator=(const Visit&) = delete;
        ~Visit();

    private:
        unsigned api_;
        void *display_, *context_, *draw_, *read_;
    };

    static GlLoader loader();

private:
    void release();

    Display ownership_;
    void* display_ = nullptr;
    void* context_ = nullptr;
};

} // namespace dio
