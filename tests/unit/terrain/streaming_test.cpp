#include "streaming.hpp"

#include <gmock/gmock.h>

#include <set>

struct dio_job {
    void (*work)(void*);
    void (*cleanup)(void*);
    void* data;
    bool done = false;
};

namespace terrain {
namespace {

/// A worker pool that runs nothing until it is told to.
class StreamingTest : public testing::Test {
protected:
    static void run(dio_job* job) {
        if (!std::exchange(job->done, true)) job->work(job->data);
    }
    static void run_all() { std::ranges::for_each(jobs, run); }

    StreamingTest() { streaming.set_land(plain_at(0)); }

    static std::shared_ptr<const Land> plain_at(float height) {
        return std::make_shared<Land>(LandPlan{.height_range = glm::vec2(height)});
    }
    const ResidentTile* want(int x) {
        return streaming.want({3, {x, 0}}, {}, static_cast<float>(x));
    }

    static inline std::set<dio_job*> jobs;
    static constexpr dio_jobs_api pool{
        sizeof(dio_jobs_api),
        [](const dio_host*, void (*work)(void*), void (*cleanup)(void*), void* data, float) {
            return *jobs.insert(new dio_job{work, cleanup, data}).first;
        },
        [](const dio_host*, dio_job*, float) {},
        [](const dio_host*, dio_job* job) { return job->done; },
        [](const dio_host*, dio_job* job) { run(job); },
        [](const dio_host*, dio_job* job) {
            job->cleanup(job->data);
            jobs.erase(job);
            delete job;
        }};

    static constexpr int capacity = 4;
    dio_frame frame{};
    dio_host host{.frame = &frame, .jobs = &pool};
    std::vector<int> uploads;
    Streaming streaming{&host, capacity,
                        [this](int slot, const Tile&) { uploads.push_back(slot); }};
};

TEST_F(StreamingTest, AFrameNeverWaitsForATile) {
    for (int turn = 0; turn < 3; ++turn) {
        streaming.begin_frame(10);
        EXPECT_EQ(want(0), nullptr);
    }
    EXPECT_EQ(jobs.size(), 1);
    EXPECT_THAT(uploads, testing::IsEmpty());
}

TEST_F(StreamingTest, TakesInTheNearestTilesWithinTheBudget) {
    for (const int x : {3, 1, 2})
        want(x);
    run_all();
    streaming.begin_frame(2);
    EXPECT_NE(want(1), nullptr);
    EXPECT_NE(want(2), nullptr);
    EXPECT_EQ(want(3), nullptr);
}

TEST_F(StreamingTest, CancelsWhatIsNoLongerWanted) {
    want(0);
    streaming.begin_frame(10);
    EXPECT_EQ(jobs.size(), 1);
    streaming.begin_frame(10);
    EXPECT_THAT(jobs, testing::IsEmpty());
}

TEST_F(StreamingTest, ALongFlightReusesTheSameSlots) {
    for (int x = 0; x < 200; ++x) {
        streaming.begin_frame(0);
        streaming.begin_view();
        want(x);
        want(x + 1);
        ASSERT_TRUE(streaming.finish_view());
        ASSERT_NE(want(x)->slot, want(x + 1)->slot);
        ASSERT_THAT(jobs, testing::IsEmpty());
    }
    EXPECT_EQ(uploads.size(), 201);
    EXPECT_THAT(uploads, testing::Each(testing::Lt(capacity)));
}

TEST_F(StreamingTest, AViewThatWantsTooMuchKeepsItsNearestTiles) {
    streaming.begin_view();
    for (int x = 0; x <= capacity; ++x)
        want(x);
    EXPECT_TRUE(streaming.finish_view());
    EXPECT_FALSE(streaming.finish_view());
    EXPECT_NE(want(0), nullptr);
    EXPECT_EQ(want(capacity), nullptr);
}

TEST_F(StreamingTest, OldLandStandsInUntilTheNewIsBuilt) {
    want(0);
    streaming.finish_view();
    streaming.set_land(plain_at(7));
    EXPECT_EQ(want(0)->shape.heights[0].x, 0);
    run_all();
    streaming.begin_frame(10);
    EXPECT_EQ(want(0)->shape.heights[0].x, 7);
}

} // namespace
} // namespace terrain
