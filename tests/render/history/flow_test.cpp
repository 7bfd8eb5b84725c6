// `--layer flow`: from each pixel to where its point was a frame ago.
#include "film.hpp"

#include <glm/gtc/matrix_transform.hpp>

namespace dio::test {
namespace {

constexpr int frame = 12;

/// Checks each pixel that shows something against `previous`, which takes its point to the picture
/// of the frame before.
void expect_flow(const std::string& scene, const Camera& camera,
                 const std::function<glm::dvec2(glm::dvec3)>& previous) {
    const Picture flow = film(scene, frame, frame, {.layer = "flow"}).front();
    const Picture depth = film(scene, frame, frame, {.layer = "depth"}).front();
    double worst = 0, longest = 0;
    for (int y = 0; y < flow.size.y; ++y)
        for (int x = 0; x < flow.size.x; ++x) {
            if (std::isinf(depth.at({x, y}).r)) continue;
            const glm::dvec2 expected =
                previous(camera.unproject({x, y}, depth.at({x, y}).r)) - (glm::dvec2(x, y) + 0.5);
            worst = std::max(worst, glm::distance(glm::dvec2(flow.at({x, y})), expected));
            longest = std::max(longest, glm::length(expected));
        }
    EXPECT_GT(longest, 2);
    EXPECT_LT(worst, 0.1);
}

class FlowAt : public testing::TestWithParam<double> {
protected:
    const glm::dvec3 middle{GetParam(), 0, -GetParam()};
    const glm::dvec3 start = middle + glm::dvec3(-1, 2, 6);
    const glm::dvec3 velocity{6, 1, -3};

    Camera camera(int at) const {
        return {.position = start + velocity * (at / fps), .look_at = middle};
    }
    std::string moving_camera() const {
        return camera(0).toml() + glide("camera.position", start, velocity);
    }
};

TEST_P(FlowAt, FollowsAMovingCamera) {
    const std::string scene =
        moving_camera() +
        entry("box", "box = [{ size = [9, 1, 7], position = " + toml(middle) + " }]");
    expect_flow(scene, camera(frame),
                [&](glm::dvec3 point) { return camera(frame - 1).project(point); });
}

TEST_P(FlowAt, FollowsASpinningBox) {
    const Scratch folder;
    const std::string scene = moving_camera() + entry("models") + "[[plugin.object]]\n" +
                              cube(folder) + "spin = 180\nposition = " + toml(middle) + "\n";
    const glm::dmat3 back =
        glm::rotate(glm::dmat4(1), glm::radians(-180 / fps), glm::dvec3(0, 1, 0));
    expect_flow(scene, camera(frame), [&](glm::dvec3 point) {
        return camera(frame - 1).project(middle + back * (point - middle));
    });
}

TEST_P(FlowAt, FollowsAModelOnATrack) {
    const Scratch folder;
    const std::string scene = camera(0).toml() + entry("models") + "[[plugin.object]]\n" +
                              cube(folder) + glide("models.object[0].position", middle, {5, 0, 0});
    expect_flow(scene, camera(0), [&](glm::dvec3 point) {
        return camera(0).project(point - glm::dvec3(5 / fps, 0, 0));
    });
}

INSTANTIATE_TEST_SUITE_P(Metres, FlowAt, testing::Values(0, 1e6));

TEST(Flow, IsNothingWhereNothingMoves) {
    const std::string scene = Camera{}.toml() + entry("box", "box = [{ position = [0, 0, -3] }]");
    for (const Picture& flow : film(scene, 0, 1, {.layer = "flow"}))
        EXPECT_EQ(flow.count([](glm::vec3 pixel) { return gap(pixel, {0, 0, 1}) > 1e-3; }), 0);
}

// The camera rests, so all that there is to explain is what the blades do in the wind.
TEST(Flow, WarpsOneFrameOfAMeadowIntoTheOther) {
    const Camera camera{.position = {0, 0.7, 0}, .look_at = {0, 0.2, -0.8}, .fov = 25};
    const std::string scene =
        camera.toml() + entry("steady_sun") + entry("grass") + entry("weather", "wind_speed = 4");
    const auto layer = [&](const char* name) {
        return film(scene, 3, 4, {.size = {640, 480}, .time = 2, .layer = name});
    };
    const auto colors = layer("color");
    const auto depths = layer("depth");
    const Picture flow = layer("flow").back();

    int moved = 0, wrong_unwarped = 0, wrong_warped = 0;
    for (int y = 0; y < flow.size.y; ++y)
        for (int x = 0; x < flow.size.x; ++x) {
            const glm::ivec2 now(x, y);
            const glm::ivec2 then = glm::round(glm::vec2(now) + glm::vec2(flow.at(now)));
            if (then == now || flow.at(now).b == 0) continue;
            if (depths[0].at(then).r < depths[1].at(now).r - 0.02) continue; // It was hidden.
            ++moved;
            wrong_unwarped += gap(colors[0].at(now), colors[1].at(now)) > 0.03 ? 1 : 0;
            wrong_warped += gap(colors[0].at(then), colors[1].at(now)) > 0.03 ? 1 : 0;
        }
    EXPECT_GT(moved, 20000);
    EXPECT_GT(wrong_unwarped, 0.25 * moved);
    EXPECT_LT(wrong_warped, 0.08 * moved); // The blades' edges, and their turning to the sun.
}

} // namespace
} // namespace dio::test
