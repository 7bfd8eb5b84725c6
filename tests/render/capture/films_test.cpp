#include "studio.hpp"

namespace dio::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Key;
using testing::Pair;

nlohmann::json probe(const std::string& film) {
    const Finished finished = run({"ffprobe", "-loglevel", "error", "-count_frames",
                                   "-show_streams", "-of", "json", "file:" + film});
    EXPECT_EQ(finished.err, "");
    return nlohmann::json::parse(finished.out).at("streams").at(0);
}

/// A PATH in which `ffmpeg` is a shell script.
std::string with_ffmpeg(const Studio& studio, const std::string& script) {
    fs::permissions(studio.write("bin/ffmpeg", "#!/bin/sh\n" + script), fs::perms::owner_all);
    return "PATH=" + studio / "bin" + ":/usr/bin:/bin";
}

class FilmFormat : public testing::TestWithParam<std::string> {};

TEST_P(FilmFormat, HasTheFramesRateSizeAndColoursThatWereAskedFor) {
    const Studio studio;
    const std::string film = "-a 100%d: 'b' $(c)." + GetParam();
    studio.render({"-o", film, "--frames", "3:14", "--fps", "25"});
    EXPECT_THAT(studio.files(), ElementsAre(Key(film)));
    const nlohmann::json stream = probe(studio.out(film));
    EXPECT_EQ(stream.at("nb_read_frames"), "12");
    EXPECT_EQ(stream.at("r_frame_rate"), "25/1");
    EXPECT_EQ(stream.at("width"), 64);
    EXPECT_EQ(stream.at("height"), 48);

    run({"ffmpeg", "-i", "file:" + studio.out(film), "-frames:v", "1", studio.out("first.png")});
    const Picture first = read_picture(studio.out("first.png"));
    EXPECT_LT(gap(first.at({30, 12}), glm::vec3(255, 128, 32) / 255.0f), 0.03);
    EXPECT_LT(gap(first.at({30, 36}), glm::vec3(32, 64, 192) / 255.0f), 0.03);
}

TEST_P(FilmFormat, TakesAnOddSizeAndLastsAsLongAsTheTracks) {
    const Studio studio;
    const std::string film = "odd." + GetParam();
    const Finished finished = studio.render({"-o", film, "--fps", "10"}, "65x47");
    const nlohmann::json stream = probe(studio.out(film));
    EXPECT_EQ(stream.at("nb_read_frames"), "10");
    const bool is_padded = GetParam() == "mp4";
    EXPECT_EQ(stream.at("width"), is_padded ? 66 : 65);
    EXPECT_EQ(stream.at("height"), is_padded ? 48 : 47);
    EXPECT_EQ(finished.err.find("66x48") != std::string::npos, is_padded);
    EXPECT_EQ(stream.at("pix_fmt"), GetParam() == "gif" ? "bgra" : "yuv420p");
}

INSTANTIATE_TEST_SUITE_P(Each, FilmFormat, testing::Values("mp4", "webm", "gif"));

TEST(Film, OfASceneWithoutTracksAsksForFrames) {
    const Studio studio("");
    const Finished finished = run(studio.command({"-o", "a.mp4"}));
    EXPECT_EQ(finished.status, 2);
    EXPECT_THAT(finished.err, HasSubstr("--frames"));
}

TEST(Film, WithoutFfmpegSaysSoBeforeDrawingAnything) {
    const Studio studio;
    Words command = studio.command({"-o", "a.mp4", "--camera", "%d.json"});
    command.insert(command.begin() + 3, "PATH=" + studio / "empty");
    const Finished finished = run(command);
    EXPECT_EQ(finished.status, 1);
    EXPECT_THAT(finished.err, HasSubstr("install ffmpeg"));
    EXPECT_TRUE(studio.files().empty());
}

TEST(Film, WhoseFfmpegDiesGivesTheCauseAndHarmsNothing) {
    const std::map<std::string, std::string> causes{
        {"echo half; echo 'out of luck' >&2; exit 3", "out of luck"},
        {"head -c 20000; kill -9 $$", "signal 9"},
        {"cat; exit 1", "status 1"},
        {"exit 0", "before the last frame"}};
    for (const auto& [script, cause] : causes) {
        const Studio studio;
        studio.write("out/a.mp4", "the old film");
        const Finished finished =
            run(studio.command({"-o", "a.mp4"}), {with_ffmpeg(studio, script)});
        EXPECT_EQ(finished.status, 1) << script;
        EXPECT_THAT(finished.err, HasSubstr(cause));
        EXPECT_THAT(studio.files(), ElementsAre(Pair("a.mp4", "the old film")));
    }
}

} // namespace
} // namespace dio::test
