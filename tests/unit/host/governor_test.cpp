// Frame times of machines and displays, replayed.
#include "app/window/display_scale.hpp"
#include "app/window/governor.hpp"

#include <gmock/gmock.h>

#include <cmath>
#include <string>
#include <vector>

namespace dio {
namespace {

/// A window on a display that shows a frame only at a refresh.
struct Machine {
    double display_hertz = 60;
    FrameGoal goal{.fps = 60, .refresh_rate = std::round(display_hertz), .supersampling = 1.5};
    std::array<double, 4> milliseconds{1, 2, 4, 8}; ///< At each quality, for every pixel once.
    Governor governor{};
    std::vector<std::string> changes = {};

    double work() const {
        const double side = governor.scale() * (governor.supersamples() ? goal.supersampling : 1);
        return milliseconds.at(governor.quality(goal)) / 1000 * side * side;
    }

    std::string state() const {
        return std::string(governor.supersamples() ? "super " : "") +
               "LMHU"[governor.quality(goal)] + std::to_string(std::lround(governor.scale() * 16));
    }

    double frame(double seconds) {
        const std::string before = state();
        const double elapsed = std::ceil(seconds * display_hertz) / display_hertz;
        governor.observe({seconds, elapsed}, goal);
        if (state() != before) changes.push_back(state());
        return elapsed;
    }

    void run(double seconds) {
        while (seconds > 0)
            seconds -= frame(work());
    }
};

constexpr FrameGoal fixed_quality{60, 60, DIO_QUALITY_HIGH, DIO_QUALITY_HIGH};

TEST(Governor, SettlesJustWithinTheTargetAndRecovers) {
    Machine machine{.goal = {20, 0, DIO_QUALITY_LOW}, .milliseconds = {200}};
    machine.run(20);
    EXPECT_LE(machine.work(), 0.05);
    EXPECT_GT(machine.work(), 0.035);
    machine.milliseconds = {10};
    machine.run(5);
    EXPECT_EQ(machine.governor.scale(), 1);
}

TEST(Governor, RisesFromSixSixteenthsWhileWaitingForA60HzDisplay) {
    Machine machine{.goal = fixed_quality, .governor = Governor(6.0 / 16)};
    machine.run(2);
    EXPECT_EQ(machine.governor.scale(), 1);
}

TEST(Governor, RecoversFromSevenSlowFrames) {
    for (const FrameGoal& goal : {Machine().goal, fixed_quality}) {
        for (int frames_before = 0; frames_before < 7; ++frames_before) {
            Machine machine{.goal = goal};
            for (int frame = -frames_before; frame < 7; ++frame)
                machine.frame(frame < 0 ? machine.work() : 1);
            machine.run(2.5);
            EXPECT_EQ(machine.state(), "super H16");
            EXPECT_THAT(machine.changes, testing::Each(testing::HasSubstr("H")));
        }
    }
}

TEST(Governor, GivesNothingUpToADisplayThatIsSlowerThanTheTarget) {
    for (const double hertz : {59.95, 30.0}) {
        Machine machine{.display_hertz = hertz};
        machine.run(20);
        EXPECT_THAT(machine.changes, testing::IsEmpty()) << hertz;
    }
    // Such a display leaves time for twice the work.
    Machine slow{.display_hertz = 30, .milliseconds = {3, 6, 12}};
    slow.run(20);
    EXPECT_THAT(slow.changes, testing::IsEmpty());
}

TEST(Governor, DropsSupersamplingThenQualityThenResolutionAndRisesInReverse) {
    Machine machine{.milliseconds = {24, 48, 96}};
    machine.run(20);
    EXPECT_THAT(machine.changes, testing::ElementsAre("H16", "M16", "L16", "L12"));

    machine.changes.clear();
    machine.milliseconds = {1, 2, 4};
    machine.run(20);
    EXPECT_THAT(machine.changes,
                testing::ElementsAre("L13", "L14", "L15", "L16", "M16", "H16", "super H16"));
}

TEST(Governor, TriesAQualityThatIsDearerThanItGuessedOnlyOnce) {
    Machine machine{.milliseconds = {3, 5, 20}};
    machine.run(120);
    EXPECT_THAT(machine.changes, testing::ElementsAre("H16", "M16", "H16", "M16"));
}

TEST(Governor, KeepsAQualityThatTheSceneSetsAndEverythingWithoutATarget) {
    Machine machine{.goal = fixed_quality, .milliseconds = {1, 2, 60}};
    machine.run(10);
    EXPECT_EQ(machine.state(), "H8");
    machine.goal.fps = 0;
    machine.run(1);
    EXPECT_EQ(machine.state(), "super H16");
}

TEST(DisplayScale, IsAppliedOnce) {
    for (const float scale : {1.0f, 1.25f, 1.5f, 1.75f, 2.0f}) {
        const auto pixels = static_cast<int>(std::lround(1001 * scale));
        EXPECT_EQ(display_scale(scale, 1001, pixels), (DisplayScale{1, scale})) << "Wayland";
        EXPECT_EQ(display_scale(scale, pixels, pixels), (DisplayScale{scale, 1})) << "X11";
    }
}

} // namespace
} // namespace dio
