// DDS files, written out byte by byte.
#include "reading.hpp"

#include <cstring>

namespace dio::test {
namespace {

/// Of 3 x 2 pixels. `format` is the words of DDS_PIXELFORMAT after its size.
std::string dds_file(std::array<uint32_t, 7> format, const std::string& rest) {
    std::array<uint32_t, 32> header{0x20534444, 124, 0x1007, 2, 3};
    std::ranges::copy(format, &header[20]);
    return std::string(reinterpret_cast<const char*>(header.data()), sizeof header) + rest;
}

uint32_t code(const char* letters) {
    uint32_t word = 0;
    std::memcpy(&word, letters, sizeof word);
    return word;
}

TEST(Dds, ReadsBlocksAndMasksAndSurvivesDamage) {
    if (!bundled().readers().named("dds_reader")) GTEST_SKIP() << "built without libsquish";
    // Red and blue, of which the second pixel takes blue.
    const std::string colors("\x00\xF8\x1F\x00\x04\0\0\0", 8);
    const std::string channel("\x40\x20\0\0\0\0\0\0", 8);
    const auto first_two = [](const std::string& bytes) {
        std::vector<uint8_t> samples = samples_of<uint8_t>(bytes);
        samples.resize(8);
        return samples;
    };
    using testing::ElementsAre;
    EXPECT_THAT(first_two(dds_file({4, code("DXT1")}, colors)),
                ElementsAre(255, 0, 0, 255, 0, 0, 255, 255));
    EXPECT_THAT(first_two(dds_file({4, code("DXT5")}, channel + colors)),
                ElementsAre(255, 0, 0, 64, 0, 0, 255, 64));
    EXPECT_THAT(first_two(dds_file({4, code("ATI2")}, channel + channel)),
                ElementsAre(64, 64, 218, 255, 64, 64, 218, 255));
    EXPECT_THAT(first_two(dds_file({0x40, 0, 24, 0xFF0000, 0xFF00, 0xFF}, "abcdefghijklmnopqr")),
                ElementsAre('c', 'b', 'a', 255, 'f', 'e', 'd', 255));

    expect_refused(dds_file({4, code("DXT5")}, colors), "cut short");
    expect_refused(dds_file({4, code("DX10")}, std::string("\x62\0\0\0", 4)), "BC7");
    expect_valid("dds_reader", dds_file({4, code("DXT5")}, channel + colors));
}

} // namespace
} // namespace dio::test
