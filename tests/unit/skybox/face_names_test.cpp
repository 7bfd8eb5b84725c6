#include "face_names.hpp"

#include <support/files.hpp>

#include <gtest/gtest.h>

namespace skybox {
namespace {

TEST(FaceNames, TheUsualSpellingsAreKnownInAnyCase) {
    for (const char* name : {"posx", "PX", "Right", "sky_rt", "SKY_RT", "desertrt", "pos_x", "xpos",
                             "skyRight", "positive-x", "Daylight Box_Right", "right2048", "0_posx"})
        EXPECT_EQ(face_named(name), right) << name;
    for (const char* name : {"negy", "ny", "bottom", "down", "sky_dn", "NegativeY"})
        EXPECT_EQ(face_named(name), bottom) << name;
    EXPECT_EQ(face_named("sky_ft"), front);
    EXPECT_EQ(face_named("sky_bk"), back);
    EXPECT_EQ(face_named("sky_lf"), left);
    EXPECT_EQ(face_named("sky_up"), top);
    EXPECT_EQ(face_named("preview"), std::nullopt);
}

TEST(FaceNames, TheNameOfTheSetIsNotTakenForAFace) {
    EXPECT_EQ(face_named("north_sea_lf"), left);
    EXPECT_EQ(face_named("mountain-top-back"), back);
    EXPECT_EQ(face_named("cube_top_left"), left);
}

TEST(FaceNames, OtherFilesInTheFolderAreIgnored) {
    const dio::test::Scratch folder;
    for (const char* name :
         {"desert.png", "._sky_rt.png", "sky_rt.txt", "sky_rt.dds", "sky_rt.PNG"})
        folder.write(name, "");
    EXPECT_EQ(find_faces(folder.path())[right], folder / "sky_rt.PNG");
    EXPECT_EQ(find_faces(folder.path())[left], "");
}

TEST(FaceNames, TwoSkiesInOneFolderAreRefused) {
    const dio::test::Scratch folder;
    folder.write("day_rt.png", "");
    folder.write("night_rt.png", "");
    EXPECT_THROW(find_faces(folder.path()), std::invalid_argument);
}

} // namespace
} // namespace skybox
