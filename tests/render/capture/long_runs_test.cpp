#include "studio.hpp"

#include <unistd.h>

#include <csignal>

namespace dio::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;
using testing::Pair;

constexpr const char* rainy_shore = R"(
[[plugin]]
name = "skybox"
time_of_day = 15
day_length = 600
[[plugin]]
name = "shadows"
distance = 40
horizon = 0
[[plugin]]
name = "terrain"
height_range = [0, 0]
[[plugin]]
name = "grass"
size = [8, 8]
[[plugin]]
name = "water"
level = 0.05
[[plugin]]
name = "weather"
rain = 0.8
wind_speed = 8
[[plugin]]
name = "post"
[camera]
look_at = [0, 0.3, 0]
far = 200
[[track]]
target = "camera.position"
keys = [{ at = 0, value = [0, 1.2, 6] }, { at = 2, value = [2, 1.2, 4] }]
)";

Words after(Words front, const Words& back) {
    front.insert(front.end(), back.begin(), back.end());
    return front;
}

TEST(Shards, UnderGnuParallelEqualOneRunWithGrassWavesAndRain) {
    const Studio studio(rainy_shore);
    studio.render({"-o", "whole/%d.pfm", "--frames", "0:5", "--fps", "7"}, "96x64");
    const Words shard = studio.command(
        {"-o", "shards/%d.pfm", "--frames", "{1}", "--fps", "7", "--threads", "{2}"}, "96x64");
    const Finished finished =
        run(after(after({"parallel", "--quote", "--halt", "now,fail=1"}, shard),
                  {":::", "0:2", "3:5", ":::+", "1", "3"}),
            {"PARALLEL_HOME=" + studio.path().string()});
    ASSERT_EQ(finished.status, 0) << finished.err;

    const auto whole = studio.files("whole");
    const auto shards = studio.files("shards");
    ASSERT_EQ(shards.size(), 6);
    for (const auto& [name, bytes] : whole)
        EXPECT_TRUE(bytes == shards.at(name)) << name;
    EXPECT_FALSE(whole.at("4.pfm") == whole.at("5.pfm"));
}

TEST(Resume, FinishesARenderThatWasKilledWithTheSameResult) {
    const Studio studio;
    const auto into = [](const std::string& folder) {
        return Words{"-o",       folder + "/%02d.png",    "--frames",  "0:59",
                     "--camera", folder + "/camera.json", "--samples", "4"};
    };
    studio.render(into("whole"));
    Process doomed(studio.command(into("killed")));
    ASSERT_TRUE(studio.wait_for("killed/03.png", doomed));
    kill(doomed.id(), SIGKILL);
    ASSERT_EQ(doomed.wait().status, 128 + SIGKILL);
    const auto written = fs::last_write_time(studio.out("killed/03.png"));

    const Finished resumed = studio.render(after(into("killed"), {"--resume"}));
    EXPECT_THAT(resumed.err, HasSubstr("there already"));
    EXPECT_EQ(fs::last_write_time(studio.out("killed/03.png")), written);
    const auto files = studio.files("killed");
    for (const auto& [name, bytes] : studio.files("whole"))
        EXPECT_TRUE(bytes == files.at(name)) << name;
}

TEST(Resume, LeavesAFinishedFilmAlone) {
    const Studio studio;
    studio.write("out/a.mp4", "finished");
    studio.render({"-o", "a.mp4", "--resume"});
    EXPECT_THAT(studio.files(), ElementsAre(Pair("a.mp4", "finished")));
}

TEST(CtrlC, EndsAFilmAndHarmsNothing) {
    const Studio studio;
    studio.write("out/film/a.mp4", "the old film");
    Process process(
        studio.command({"-o", "film/a.mp4", "--frames", "0:999999", "--camera", "%d.json"}));
    ASSERT_TRUE(studio.wait_for("5.json", process));
    kill(process.id(), SIGINT);
    const Finished finished = process.wait();
    EXPECT_EQ(finished.status, 128 + SIGINT);
    EXPECT_THAT(finished.err, HasSubstr("interrupted"));
    EXPECT_THAT(studio.files("film"), ElementsAre(Pair("a.mp4", "the old film")));
}

TEST(DiskThatTakesNoMore, GivesTheCauseAndHarmsNothing) {
    for (const std::string name : {"a.pfm", "a.mp4", "a.gif"}) {
        const Studio studio;
        studio.write("out/" + name, "the old file");
        const Finished finished =
            run(after({"prlimit", "--fsize=1500"}, studio.command({"-o", name})),
                {"MESA_SHADER_CACHE_DISABLE=true"});
        EXPECT_EQ(finished.status, 1);
        EXPECT_THAT(finished.err, HasSubstr("cannot write " + name));
        EXPECT_THAT(finished.err, HasSubstr("File too large"));
        EXPECT_THAT(studio.files(), ElementsAre(Pair(name, "the old file")));
    }
}

TEST(Folder, ThatIsAFileIsReported) {
    const Studio studio;
    studio.write("out/notes", "kept");
    const Finished finished = run(studio.command({"-o", "notes/a.png"}));
    EXPECT_EQ(finished.status, 1);
    EXPECT_THAT(finished.err, HasSubstr("cannot write notes/a.png: Not a directory"));
}

TEST(Folder, ThatCannotBeWrittenIsReported) {
    const Studio studio;
    fs::create_directories(studio.out("locked"));
    fs::permissions(studio.out("locked"), fs::perms::owner_read | fs::perms::owner_exec);
    // Root writes anywhere, unless it gives that right up.
    const Words obedient =
        geteuid() == 0 ? Words{"setpriv", "--bounding-set=-dac_override"} : Words{};
    const Finished finished = run(after(obedient, studio.command({"-o", "locked/a.png"})));
    EXPECT_EQ(finished.status, 1);
    EXPECT_THAT(finished.err, HasSubstr("cannot write locked/a.png: Permission denied"));
}

TEST(Sequence, NeedsANumberInItsName) {
    const Studio studio;
    const Finished finished = run(studio.command({"-o", "%s.png", "--frames", "0:1"}));
    EXPECT_EQ(finished.status, 2);
    EXPECT_THAT(finished.err, HasSubstr("%04d"));
}

TEST(Progress, IsPlainLinesInALog) {
    const Studio studio;
    const Finished finished = studio.render({"-o", "%d.png", "--frames", "0:9"});
    EXPECT_THAT(finished.err, HasSubstr("rendered 10 of 10 frames"));
    EXPECT_THAT(finished.err, Not(HasSubstr("\r")));
    EXPECT_EQ(finished.out, "");
}

TEST(Progress, IsABarWithTheTimeLeftOnATerminal) {
    const Studio studio;
    std::string line = "exec";
    for (const std::string& word : studio.command({"-o", "a.gif", "--frames", "0:999999"}))
        line += " '" + word + "'";
    Process process({"script", "--quiet", "--flush", "--command", line, studio / "typescript"});
    while (process.is_running() && process.out().find(" left") == std::string::npos)
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
    kill(process.id(), SIGTERM);
    EXPECT_THAT(process.wait().out, testing::ContainsRegex("\r\\[ +\\] +0%.* of 1000000, .* left"));
}

} // namespace
} // namespace dio::test
