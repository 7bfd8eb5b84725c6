#include "bench_command.hpp"

#include "app/profile/draw_counter.hpp"
#include "app/profile/profiler.hpp"
#include "app/system/console.hpp"
#include "app/system/platform.hpp"
#include "library/context/opengl.hpp"
#include "library/input/tour.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <chrono>
#include <cmath>

namespace dio {
namespace {

using Clock = std::chrono::steady_clock;

double milliseconds_since(Clock::time_point start) {
    return std::chrono::duration<double, std::milli>(Clock::now() - start).count();
}

struct Measurements {
    std::string renderer;
    glm::ivec2 size{0};
    double first_frame_ms = 0;
    double peak_mib = 0;
    std::vector<double> frame_ms; ///< In ascending order.
    std::vector<PassCost> passes;

    /// By nearest rank.
    double percentile(double share) const {
        return frame_ms[static_cast<size_t>(
                            std::ceil(share * static_cast<double>(frame_ms.size()))) -
                        1];
    }
};

void finish_frame(Renderer& renderer, double time) {
    renderer.advance_to(time);
    renderer.draw();
    glFinish();
    renderer.raise_failures();
}

/// The first frame waits for everything that it shows. The timed ones stream, as in the window.
void warm_up(Renderer& renderer, double time) {
    finish_frame(renderer, time);
    renderer.runtime().frame.must_be_complete = false;
}

void print_json(const Measurements& measured) {
    nlohmann::ordered_json report{{"renderer", measured.renderer},
                                  {"size", {measured.size.x, measured.size.y}},
                                  {"frames", measured.frame_ms.size()},
                                  {"frame_ms",
                                   {{"median", measured.percentile(0.5)},
                                    {"p99", measured.percentile(0.99)},
                                    {"worst", measured.percentile(1)}}},
                                  {"first_frame_ms", measured.first_frame_ms},
                                  {"peak_rss_mib", measured.peak_mib},
                                  {"passes", nlohmann::json::array()}};
    for (const PassCost& pass : measured.passes)
        report["passes"].push_back({{"name", pass.name},
                                    {"ms", pass.milliseconds},
                                    {"draws", pass.draws},
                                    {"triangles", pass.triangles}});
    fmt::print("{}\n", report.dump(2));
}

void print_table(const Measurements& measured) {
    fmt::print("{} frames of {} x {} on {}\n", measured.frame_ms.size(), measured.size.x,
               measured.size.y, measured.renderer);
    fmt::print("frame: median {:.1f} ms, 99th percentile {:.1f} ms, worst {:.1f} ms\n",
               measured.percentile(0.5), measured.percentile(0.99), measured.percentile(1));
    fmt::print("first frame: {:.0f} ms\npeak memory: {:.0f} MiB\n\n", measured.first_frame_ms,
               measured.peak_mib);
    fmt::print("{:<44} {:>8} {:>7} {:>10}\n", "pass", "ms", "draws", "triangles");
    for (const PassCost& pass : measured.passes)
        fmt::print("{:<44} {:>8.2f} {:>7.1f} {:>10.0f}\n", pass.name, pass.milliseconds, pass.draws,
                   pass.triangles);
}

} // namespace

void bench_command(const SceneOptions& scene_options, const BenchOptions& options) {
    const Clock::time_point start = Clock::now();
    Console log;
    Catalog catalog = open_catalog(scene_options.plugin_path);
    const Scene scene = load_scene(scene_options.request(), catalog, log);
    const double seconds = tour_length(scene) > 0 ? tour_length(scene) : 2;
    const FrameRange frames =
        options.frames.empty()
            ? FrameRange{0, static_cast<int64_t>(std::ceil(seconds * options.fps)) - 1}
            : parse_frames(options.frames);
    const auto time_of = [&](int64_t frame) { return static_cast<double>(frame) / options.fps; };

    Measurements measured{.size = parse_size(options.size, scene)};
    Headless opengl(driver_options(scene_options.debug_gl), std::nullopt,
                    counting_draws(EglContext::loader()));
    Driver& driver = opengl.driver;
    measured.renderer = driver.name();
    {
        Renderer renderer(scene, measured.size, driver, catalog, log,
                          scene_options.renderer_options());
        warm_up(renderer, time_of(frames.first));
        measured.first_frame_ms = milliseconds_since(start);
        for (int64_t frame = frames.first; frame <= frames.last; ++frame) {
            const Clock::time_point frame_start = Clock::now();
            finish_frame(renderer, time_of(frame));
            measured.frame_ms.push_back(milliseconds_since(frame_start));
        }
        std::ranges::sort(measured.frame_ms);
        measured.peak_mib = peak_mebibytes();
    }

    // Timing passes disturbs the frame, so they get a run of their own.
    Renderer renderer(scene, measured.size, driver, catalog, log, scene_options.renderer_options());
    Profiler profiler(driver);
    warm_up(renderer, time_of(frames.first));
    renderer.observe(&profiler);
    for (int64_t frame = frames.first; frame <= frames.last; ++frame) {
        finish_frame(renderer, time_of(frame));
        profiler.end_frame();
    }
    profiler.end_frame();
    measured.passes = profiler.take_means();

    if (options.json)
        print_json(measured);
    else
        print_table(measured);
}

} // namespace dio
