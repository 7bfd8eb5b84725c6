#include "app/capture/format.hpp"
#include "app/capture/numbered_name.hpp"
#include "app/capture/progress.hpp"
#include "app/system/whole_file.hpp"
#include "library/shoot/color.hpp"
#include "support/files.hpp"

#include <gtest/gtest.h>

#include <set>

namespace dio {
namespace {

TEST(NumberedName, PutsTheFrameInPlaceOfTheLastNumber) {
    EXPECT_EQ(NumberedName("frames/%04d.png", true).for_frame(7), "frames/0007.png");
    EXPECT_EQ(NumberedName("%d.png", true).for_frame(12), "12.png");
    EXPECT_EQ(NumberedName("%02d.png", true).for_frame(1234), "1234.png");
    EXPECT_EQ(NumberedName("50%dry/%03d 100%.png", true).for_frame(7), "50%dry/007 100%.png");
}

TEST(NumberedName, IsNoFormatString) {
    for (const char* name : {"%s%n%x.png", "{}{0}.png", "%99999999999d.png", "%", "%-4d.png"}) {
        EXPECT_FALSE(NumberedName(name, true).has_number());
        EXPECT_EQ(NumberedName(name, true).for_frame(7), name);
    }
    EXPECT_EQ(NumberedName("50%dry.png", false).for_frame(7), "50%dry.png");
}

TEST(Format, FollowsTheExtensionInAnyCase) {
    EXPECT_EQ(choose_format("a.png/b.JPEG", Layer::color), Format::jpeg);
    EXPECT_THROW(choose_format("a.png/b", Layer::color), InputError);
}

TEST(Format, IsRefusedIfItWouldSpoilTheLayer) {
    EXPECT_THROW(choose_format("depth.png", Layer::depth), InputError);
    EXPECT_THROW(choose_format("id.jpg", Layer::id), InputError);
    EXPECT_THROW(choose_format("id.mp4", Layer::id), InputError);
}

TEST(Samples, AreCentredAndEachHasARowOfItsOwn) {
    for (const int samples : {1, 2, 5, 16}) {
        glm::dvec2 sum(0);
        std::set<double> rows;
        for (int index = 0; index < samples; ++index) {
            sum += sample_offset(index, samples);
            rows.insert(sample_offset(index, samples).y);
        }
        EXPECT_LT(glm::length(sum), 1e-12);
        EXPECT_EQ(std::ssize(rows), samples);
    }
}

TEST(Duration, IsGivenInTheTwoLargestUnits) {
    EXPECT_EQ(describe_duration(41.6), "42 s");
    EXPECT_EQ(describe_duration(185), "3 min 05 s");
    EXPECT_EQ(describe_duration(7830), "2 h 10 min");
}

TEST(WholeFile, CreatesItsFoldersAndLeavesNoDraft) {
    const test::Scratch scratch;
    write_whole(scratch / "a/b/file", "first");
    write_whole(scratch / "a/b/file", "2nd");
    EXPECT_EQ(test::read_file(scratch / "a/b/file"), "2nd");
    EXPECT_EQ(list_folder(scratch / "a/b").size(), 1);
}

TEST(WholeFile, WritesThroughALink) {
    const test::Scratch scratch;
    fs::create_symlink(scratch.write("real", "old"), scratch / "link");
    write_whole(scratch / "link", "new");
    EXPECT_EQ(test::read_file(scratch / "real"), "new");
}

TEST(WholeFile, NeverReplacesAFolder) {
    const test::Scratch scratch;
    scratch.write("folder/kept", "");
    EXPECT_THROW(write_whole(scratch / "folder", "bytes"), std::runtime_error);
    EXPECT_TRUE(fs::exists(scratch / "folder/kept"));
}

} // namespace
} // namespace dio
