// Images of each kind that people have, built here byte by byte.
#include "reading.hpp"

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>
#include <stb_image_write.h>

namespace dio::test {
namespace {

using namespace std::string_literals;

std::string big_endian(uint32_t number) {
    return {static_cast<char>(number >> 24), static_cast<char>(number >> 16),
            static_cast<char>(number >> 8), static_cast<char>(number)};
}

std::string chunk(const std::string& type, const std::string& data) {
    return big_endian(static_cast<uint32_t>(data.size())) + type + data +
           big_endian(0); // The reader ignores checksums.
}

/// One row, in a stored deflate block.
std::string png(uint32_t width, uint32_t height, char bits, char color_type, const std::string& row,
                const std::string& extra = "") {
    const auto length = static_cast<char>(row.size() + 1);
    const std::string deflated = "\x78\x01\x01"s + length + '\0' + static_cast<char>(~length) +
                                 "\xFF\0"s + row + big_endian(0);
    return "\x89PNG\r\n\x1A\n" +
           chunk("IHDR", big_endian(width) + big_endian(height) + bits + color_type + "\0\0\0"s) +
           extra + chunk("IDAT", deflated) + chunk("IEND", "");
}

TEST(Image, PngOfEachColourTypeKeepsItsSamples) {
    using testing::ElementsAre;
    EXPECT_THAT(samples_of<uint8_t>(png(3, 1, 8, 0, "\x01\x02\x03")), ElementsAre(1, 2, 3));
    EXPECT_THAT(samples_of<uint8_t>(png(1, 1, 8, 4, "\x07\x80")), ElementsAre(7, 128));
    EXPECT_THAT(samples_of<uint16_t>(png(1, 1, 16, 0, "\x12\x34")), ElementsAre(0x1234));
    EXPECT_THAT(samples_of<uint8_t>(
                    png(2, 1, 4, 3, "\x10", chunk("PLTE", "\1\2\3\4\5\6") + chunk("tRNS", "\0"s))),
                ElementsAre(4, 5, 6, 255, 1, 2, 3, 0));
    EXPECT_THAT(samples_of<uint8_t>(png(2, 1, 8, 0, "\1\2", chunk("tRNS", "\0\2"s))),
                ElementsAre(1, 255, 2, 0));
}

TEST(Image, BmpTgaJpegAndHdrOfAnOddWidthKeepTheirRows) {
    const auto append = [](void* file, void* data, int size) {
        static_cast<std::string*>(file)->append(static_cast<char*>(data), size);
    };
    std::vector<uint8_t> pixels(18, 40);
    std::fill(pixels.begin() + 9, pixels.end(), 200);
    const std::vector<float> radiance{0.5f, 0.5f, 0.5f, 64, 32, 16};
    std::array<std::string, 4> files;
    stbi_write_bmp_to_func(append, &files[0], 3, 2, 3, pixels.data());
    stbi_write_tga_to_func(append, &files[1], 3, 2, 3, pixels.data());
    stbi_write_jpg_to_func(append, &files[2], 3, 2, 3, pixels.data(), 100);
    stbi_write_hdr_to_func(append, &files[3], 1, 2, 3, radiance.data());
    EXPECT_EQ(samples_of<uint8_t>(files[0]), pixels);
    EXPECT_EQ(samples_of<uint8_t>(files[1]), pixels);
    EXPECT_NEAR(samples_of<uint8_t>(files[2]).back(), 200, 3);
    EXPECT_EQ(samples_of<float>(files[3]), radiance);
}

TEST(Image, PgmIsBigEndianAndScaledByItsMaximum) {
    EXPECT_THAT(samples_of<uint16_t>("P5 1 1 65535\n\x12\x34"), testing::ElementsAre(0x1234));
    EXPECT_THAT(samples_of<uint16_t>("P2\r\n# GIMP\r\n2 1\r\n1023\r\n0 1023\r\n"),
                testing::ElementsAre(0, 65535));
    EXPECT_THAT(samples_of<uint8_t>("P5\r\n1 1\r\n255\r\n\x09"), testing::ElementsAre(9));
}

RC_GTEST_PROP(Image, PgmReadsBackWhatWasWrittenInEitherForm, ()) {
    const auto values = *rc::gen::nonEmpty<std::vector<uint16_t>>();
    const std::string header = " " + std::to_string(values.size()) + " 1 65535\n";
    std::string binary = "P5" + header;
    std::string text = "P2" + header;
    for (const uint16_t value : values) {
        binary += big_endian(value).substr(2);
        text += std::to_string(value) + " ";
    }
    RC_ASSERT(samples_of<uint16_t>(binary) == values);
    RC_ASSERT(samples_of<uint16_t>(text) == values);
}

TEST(Image, WhatCannotBeReadIsNamed) {
    expect_refused("II*\0 and so on"s, "is damaged, or is a kind of TIFF");
    expect_refused("RIFF0000WEBPVP8", "is damaged");
    expect_refused("DDS and so on", "is damaged, or is not a DDS texture");
    expect_refused("no picture at all", "Readers make images of ");
    expect_refused("version https://git-lfs", "Git LFS pointer");
    expect_refused("", "is empty");
    expect_refused("P5 4 4 255\nabc", "is cut short");
    expect_refused(png(3, 1, 8, 0, "abc").substr(0, 45), "is damaged");
    expect_refused(png(100000, 100000, 8, 0, "abc"), "100000 x 100000 pixels, over the limit");
}

} // namespace
} // namespace dio::test
