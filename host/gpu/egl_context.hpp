// An OpenGL context without a display.
#pragma once

#include "driver.hpp"

namespace dio {

/// Current on the creating thread for as long as it lives.
class EglContext {
public:
    EglContext();
    EglContext(const EglContext&) = delete;
    EglContext& operator=(const EglContext&) = delete;
    ~EglContext();

    static GlLoader loader();

private:
    void* display_ = nullptr;
    void* context_ = nullptr;
};

} // namespace dio
