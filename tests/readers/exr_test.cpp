// OpenEXR files in the forms that renderers and libraries of skies write.
#include "reading.hpp"
#include "support/scene_text.hpp"

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfOutputFile.h>
#include <ImfRgbaFile.h>
#include <ImfStandardAttributes.h>
#include <ImfStdIO.h>
#include <ImfTiledOutputFile.h>
#include <stb_image_write.h>

namespace dio::test {
namespace {

using testing::ElementsAre;
using testing::FloatNear;

/// `samples` has the named channels side by side, for each pixel of the header's data window.
std::string exr(Imf::Header header, const Words& names, std::vector<float> samples) {
    const Imath::Box2i data = header.dataWindow();
    Imf::FrameBuffer buffer;
    for (size_t index = 0; index < names.size(); ++index) {
        header.channels().insert(names[index], Imf::Channel(Imf::FLOAT));
        buffer.insert(names[index],
                      Imf::Slice::Make(Imf::FLOAT, &samples[index], data, 4 * names.size()));
    }
    Imf::StdOSStream stream;
    if (header.hasTileDescription()) {
        Imf::TiledOutputFile file(stream, header);
        file.setFrameBuffer(buffer);
        file.writeTiles(0, file.numXTiles() - 1, 0, file.numYTiles() - 1);
    } else {
        Imf::OutputFile file(stream, header);
        file.setFrameBuffer(buffer);
        file.writePixels(data.size().y + 1);
    }
    return stream.str();
}

TEST(Exr, KeepsItsFloatsInLinesOrTiles) {
    const std::vector<float> samples{0.5, 1, 70000, -1, 2, 3, 4, 5, 6, 7, 8, 9};
    Imf::Header header(2, 2);
    EXPECT_EQ(samples_of<float>(exr(header, {"R", "G", "B"}, samples)), samples);
    header.setTileDescription({1, 1});
    header.compression() = Imf::PIZ_COMPRESSION;
    EXPECT_EQ(samples_of<float>(exr(header, {"R", "G", "B"}, samples)), samples);
}

TEST(Exr, FindsTheColourAmongLayersOrTakesALoneChannel) {
    const Words layered{"A.Albedo.R",   "A.Albedo.G",   "A.Albedo.B",
                        "A.Combined.R", "A.Combined.G", "A.Combined.B"};
    EXPECT_THAT(samples_of<float>(exr({1, 1}, layered, {1, 2, 3, 4, 5, 6})), ElementsAre(4, 5, 6));
    EXPECT_THAT(samples_of<float>(exr({1, 1}, {"Z"}, {40})), ElementsAre(40));
    EXPECT_THAT(samples_of<float>(exr({1, 1}, {"Y", "A"}, {1, 0.25})), ElementsAre(4, 0.25));
    expect_refused(exr({1, 1}, {"u", "v"}, {1, 2}), "neither R, G and B nor Y");
}

TEST(Exr, ShowsItsDisplayWindow) {
    const Imf::Header header(Imath::Box2i({0, 0}, {1, 1}), Imath::Box2i({1, -1}, {2, 0}));
    EXPECT_THAT(samples_of<float>(exr(header, {"Y"}, {1, 2, 3, 4})), ElementsAre(0, 3, 0, 0));
}

TEST(Exr, HasThePrimariesOfSrgbWhateverItsOwn) {
    Imf::Header header(2, 1);
    Imf::addChromaticities(
        header, {{0.708f, 0.292f}, {0.17f, 0.797f}, {0.131f, 0.046f}, {0.3127f, 0.329f}});
    const auto near = [](float value) { return FloatNear(value, 0.001f); };
    // Red of Rec. 2020, by ITU-R BT.2407.
    EXPECT_THAT(
        samples_of<float>(exr(header, {"R", "G", "B"}, {1, 0, 0, 1, 1, 1})),
        ElementsAre(near(1.6605f), near(-0.1246f), near(-0.0182f), near(1), near(1), near(1)));
}

TEST(Exr, TurnsLuminanceAndChromaIntoColour) {
    const std::vector<Imf::Rgba> pixels(16, {0.8f, 0.4f, 0.1f});
    Imf::StdOSStream stream;
    {
        Imf::RgbaOutputFile file(stream, Imf::Header(4, 4), Imf::WRITE_YC);
        file.setFrameBuffer(pixels.data(), 1, 4);
        file.writePixels(4);
    }
    const std::vector<float> samples = samples_of<float>(stream.str());
    ASSERT_EQ(samples.size(), 48U);
    EXPECT_THAT(
        std::vector(samples.end() - 3, samples.end()),
        ElementsAre(FloatNear(0.8f, 0.02f), FloatNear(0.4f, 0.02f), FloatNear(0.1f, 0.02f)));
}

TEST(Exr, IsRefusedIfHugeAndSurvivesDamage) {
    const Imf::Header huge(Imath::Box2i({0, 0}, {49999, 49999}), Imath::Box2i({0, 0}, {0, 0}));
    expect_refused(exr(huge, {"Y"}, {1}), "50000 x 50000 pixels, over the limit");
    const std::string file = exr({2, 2}, {"Y"}, {1, 2, 3, 4});
    expect_refused(file.substr(0, file.size() - 4), "is damaged");
    expect_valid("exr_reader", file);
}

TEST(Exr, AsASkyGivesThePictureThatTheSameHdrDoes) {
    // Radiance's format holds these exactly.
    std::vector<float> sky;
    for (int pixel = 0; pixel < 32 * 16; ++pixel) {
        const float gain = pixel == 4 * 32 + 20 ? 512 : 1;
        sky.insert(sky.end(), {gain * static_cast<float>(pixel % 32) / 64, gain * 0.25f,
                               gain * (pixel < 256 ? 0.75f : 0.125f)});
    }
    const Scratch folder;
    stbi_write_hdr((folder / "sky.hdr").c_str(), 32, 16, 3, sky.data());
    folder.write("sky.exr", exr({32, 16}, {"R", "G", "B"}, sky));
    const auto under = [&](const char* name) {
        return render(entry("skybox", "file = '" + folder / name + "'") +
                      entry("box", "box = [{ size = [20, 8, 20] }]"));
    };
    const Picture picture = under("sky.exr");
    EXPECT_EQ(picture, under("sky.hdr"));
    EXPECT_GT(picture.at({0, 0}).b, 0.5);
}

TEST(Exr, OfTheSamplesInDwabOpens) {
    const auto samples = samples_dir();
    if (!samples) GTEST_SKIP() << "DIORAMA_SAMPLES is not set";
    const Decoded image =
        bundled().readers().read("image", *samples / "gltf/environments/sunrise_dwab.exr");
    EXPECT_EQ(image.width, 2 * image.height);
    const auto* first = static_cast<const float*>(image.pixels);
    EXPECT_GT(
        *std::max_element(first, first + ptrdiff_t{image.width} * image.height * image.channels),
        100);
}

} // namespace
} // namespace dio::test
