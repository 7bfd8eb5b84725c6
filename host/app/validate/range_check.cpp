#include "range_check.hpp"

#include "library/shoot/shoot.hpp"

#include <fmt/format.h>

namespace dio {

std::vector<std::string> check_ranges(Scene scene, Runtime& setting, const Announce& announce) {
    // At the least quality that has history by default, and in motion, so that frames differ.
    scene.set("scene.quality", {DIO_QUALITY_MEDIUM});
    scene.tracks.push_back(
        {ValuePath("camera.position.x", scene.sections), {{0, {0}}, {100, {300}}}});

    int64_t last = 0;
    const auto last_frame = [&](bool alone) {
        constexpr glm::ivec2 size(48, 32);
        Renderer renderer(scene, size, *setting.driver, setting.catalog, setting.log, {});
        renderer.runtime().on_late_fault = setting.on_late_fault;
        // Past the first restart of history, where a range begins later than the film does.
        last = Shoot(renderer, {}).block_length() + 3;
        Shoot shoot(renderer, {.last_frame = last, .is_wanted = [&](int64_t frame) {
                                   return !alone || frame == last;
                               }});
        shoot.on_warming = [&] { announce("ranges, warming up"); };

        std::vector<uint32_t> pixels(size_t{size.x} * size.y);
        for (int64_t frame = alone ? last : 0; frame <= last; ++frame) {
            announce(fmt::format("ranges, frame {}", frame));
            shoot.go_to(frame);
            glGetTextureImage(shoot.draw(Renderer::Tone::display).texture, 0, GL_RGBA,
                              GL_UNSIGNED_BYTE, static_cast<GLsizei>(4 * pixels.size()),
                              pixels.data());
            renderer.raise_failures();
        }
        return pixels;
    };
    try {
        if (last_frame(false) == last_frame(true)) return {};
    } catch (const std::runtime_error& error) {
        return {error.what()};
    }
    return {fmt::format("frame {} of a film is not the same when it is rendered alone. Carry state "
                        "only in a simulate pass, or in a buffer that a pass declares as history",
                        last)};
}

} // namespace dio
