// Counts what the host and the plugins allocate, in this process.
#include "app/system/platform.hpp"
#include "core/frame/renderer.hpp"
#include "core/scene/scene_reader.hpp"
#include "glsl/loader.hpp"
#include "library/context/opengl.hpp"

#include <gtest/gtest.h>

#include <cstdlib>

namespace {

thread_local size_t allocations = 0;

} // namespace

void* operator new(size_t bytes) {
    ++allocations;
    if (void* memory = std::malloc(std::max<size_t>(bytes, 1))) return memory;
    throw std::bad_alloc();
}
void* operator new(size_t bytes, const std::nothrow_t& /*tag*/) noexcept {
    ++allocations;
    return std::malloc(std::max<size_t>(bytes, 1));
}
void operator delete(void* memory) noexcept {
    std::free(memory);
}
void operator delete(void* memory, size_t /*bytes*/) noexcept {
    std::free(memory);
}

namespace dio::test {
namespace {

class SteadyFrame : public testing::TestWithParam<const char*> {};

TEST_P(SteadyFrame, AllocatesNothing) {
    Log log;
    Headless opengl(driver_options(true));
    Catalog catalog(installation(), {installation().bundled_plugins()}, open_in_place,
                    shader_loader);
    Renderer renderer(load_scene({GetParam(), {"quality=medium", "track=[]"}}, catalog, log),
                      {160, 90}, opengl.driver, catalog, log, {});
    const auto allocations_in = [&](int frames) {
        const size_t before = allocations;
        for (int frame = 0; frame < frames; ++frame) {
            renderer.advance_to(renderer.time() + 1.0 / 30);
            renderer.draw();
            renderer.raise_failures();
        }
        return allocations - before;
    };

    // Land is built, and each shader is compiled as the first thing that needs it comes into view.
    EXPECT_GT(allocations_in(30), 0U);
    EXPECT_EQ(allocations_in(20), 0U);
}

INSTANTIATE_TEST_SUITE_P(Bundled, SteadyFrame,
                         testing::Values("archipelago", "village", "mirrors", "storm"));

} // namespace
} // namespace dio::test
