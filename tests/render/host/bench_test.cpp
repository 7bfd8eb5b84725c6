#include "support/scene_text.hpp"

#include <nlohmann/json.hpp>

namespace dio::test {
namespace {

TEST(Bench, ReportsFramesAndEachPassesDrawsAndTriangles) {
    const std::string scene =
        entry("box", "box = [{ position = [0, 0, 0] }, { position = [2, 0, 0] }]") + entry("wash");
    const Finished finished =
        run_on_scene("bench", scene, {"--size=32x32", "--frames=0:4", "--json"});
    ASSERT_EQ(finished.status, 0) << finished.err;
    const auto report = nlohmann::json::parse(finished.out);
    EXPECT_EQ(report["frames"], 5);
    EXPECT_LE(report["frame_ms"]["median"], report["frame_ms"]["p99"]);
    EXPECT_GT(report["first_frame_ms"], 0);
    EXPECT_GT(report["peak_rss_mib"], 0);

    std::map<std::string, std::pair<double, double>> counts;
    for (const auto& pass : report["passes"])
        counts[pass["name"]] = {pass["draws"], pass["triangles"]};
    EXPECT_EQ(counts["box.boxes"], std::pair(2.0, 24.0));
    EXPECT_EQ(counts["wash.mix"], std::pair(1.0, 1.0));
}

} // namespace
} // namespace dio::test
