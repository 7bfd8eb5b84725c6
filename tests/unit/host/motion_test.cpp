// The camera's flight and the worker pool.
#include "app/window/flight.hpp"
#include "core/base/worker_pool.hpp"

#include <glm/geometric.hpp>
#include <gtest/gtest.h>

namespace dio {
namespace {

/// Flies forward for a second, then lets go for two.
glm::dvec3 fly_and_glide(int frames_per_second) {
    Camera camera;
    Flight flight;
    for (int frame = 0; frame < 3 * frames_per_second; ++frame)
        flight.steer(camera, {.thrust = {0, 0, frame < frames_per_second ? 1 : 0}}, 10,
                     1.0 / frames_per_second);
    return camera.position;
}

TEST(Flight, SpeedsUpAndGlidesToAStopAlikeAtAnyFrameRate) {
    // What is lost in speeding up is made good in the glide.
    for (const int rate : {5, 60, 1000})
        EXPECT_LT(glm::distance(fly_and_glide(rate), {0, 0, -10}), 0.005) << rate;
}

TEST(Flight, TurnsClockwiseAndNeverOverTheTop) {
    Camera camera;
    Flight().steer(camera, {.turn = {90, 0}}, 1, 0);
    EXPECT_NEAR(camera.forward.x, 1, 1e-9);
    Flight().steer(camera, {.turn = {0, 170}}, 1, 0);
    EXPECT_GT(camera.forward.x, 0);
    EXPECT_FALSE(Flight().steer(camera, {}, 1, 1));
}

TEST(WorkerPool, RunsTheLowestPriorityFirstAndNeverACancelledJob) {
    static std::string events;
    const auto work = [](void* name) { events += static_cast<const char*>(name); };
    const auto cleanup = [](void* /*name*/) { events += "-"; };
    std::string names("a\0b\0c", 5);
    WorkerPool pool(1);
    pool.pause();
    pool.submit({"owner", work, nullptr, &names[0], 3});
    dio_job* cancelled = pool.submit({"owner", work, cleanup, &names[2], 1});
    pool.submit({"owner", work, nullptr, &names[4], 2});
    pool.release(*cancelled);
    pool.resume();
    pool.finish_all_but(nullptr);
    EXPECT_EQ(events, "-ca");
}

TEST(WorkerPool, AThreadThatWaitsRunsTheOwnersOtherJobs) {
    // The first job holds the only worker until the second has run.
    static std::atomic<int> progress;
    progress = 0;
    const auto hold = [](void* /*data*/) {
        progress = 1;
        progress.notify_all();
        progress.wait(1);
    };
    const auto set_free = [](void* /*data*/) {
        progress = 2;
        progress.notify_all();
    };
    const char* owner = "owner";
    WorkerPool pool(1);
    dio_job* first = pool.submit({owner, hold});
    progress.wait(0);
    const dio_job* second = pool.submit({owner, set_free});
    pool.wait(*first);
    EXPECT_TRUE(pool.is_done(*second));
}

} // namespace
} // namespace dio
