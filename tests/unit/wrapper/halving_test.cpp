#include <diorama/halving.hpp>
#include <gtest/gtest.h>

#include <numeric>

namespace dio::test {
namespace {

Grid<glm::u8vec4> side_by_side(glm::u8vec4 left, glm::u8vec4 right) {
    Grid<glm::u8vec4> picture({2, 1});
    picture.cells = {left, right};
    return picture;
}

Grid<float> halved_floats(const Grid<float>& picture) {
    const auto same = [](float value) { return value; };
    return halved(picture, same, same);
}

TEST(Halving, AveragesSrgbAsLightAndAllElseAsStored) {
    const Grid<glm::u8vec4> picture = side_by_side(glm::u8vec4(0), glm::u8vec4(255));
    EXPECT_EQ(halved_srgb(picture).cells[0], glm::u8vec4(188, 188, 188, 128));
    EXPECT_EQ(halved_linear(picture).cells[0], glm::u8vec4(128));
}

TEST(Halving, DoesNotWeightColoursByAlpha) {
    const Grid<glm::u8vec4> picture = side_by_side({255, 0, 0, 0}, {0, 0, 255, 255});
    EXPECT_EQ(halved_srgb(picture).cells[0], glm::u8vec4(188, 0, 188, 128));
}

TEST(Halving, LeavesAnEvenColourAsItIs) {
    for (int byte = 0; byte < 256; ++byte) {
        const Grid<glm::u8vec4> picture({5, 3}, glm::u8vec4(static_cast<uint8_t>(byte)));
        ASSERT_EQ(halved_srgb(picture).cells, std::vector(2, picture.cells[0])) << byte;
        ASSERT_EQ(halved_linear(picture).cells, std::vector(2, picture.cells[0])) << byte;
    }
}

TEST(Halving, GivesEveryTexelAnEqualSayWhateverTheSize) {
    for_each_cell({7, 7}, [](glm::ivec2 last) {
        for_each_cell(last + 1, [&](glm::ivec2 lit) {
            Grid<float> picture(last + 1);
            picture[lit] = static_cast<float>(picture.cells.size());
            const Grid<float> half = halved_floats(picture);
            ASSERT_EQ(half.size, glm::max(picture.size / 2, 1));
            ASSERT_NEAR(std::accumulate(half.cells.begin(), half.cells.end(), 0.0),
                        static_cast<double>(half.cells.size()), 1e-5);
        });
    });
}

TEST(Halving, SharesTheMiddleOfAnOddLineBetweenItsHalves) {
    for (const glm::ivec2 size : {glm::ivec2(5, 1), glm::ivec2(1, 5)}) {
        Grid<float> line(size);
        line.cells = {0, 0, 5, 0, 10};
        EXPECT_EQ(halved_floats(line).cells, std::vector({1.0f, 5.0f}));
    }
}

} // namespace
} // namespace dio::test
