#include "slices.hpp"

#include <glm/geometric.hpp>
#include <gtest/gtest.h>

#include <algorithm>
#include <random>

namespace lights {
namespace {

/// The lamps that a shader evaluates at a point.
std::vector<int> candidates(const Slices& slices, glm::vec3 point) {
    const glm::ivec3 at = slices.slices_at(point);
    const int groups = static_cast<int>(slices.masks().size()) / (3 * Slices::count);
    std::vector<int> found;
    for (int group = 0; group < groups; ++group) {
        glm::uvec4 mask(~0U);
        for (int axis = 0; axis < 3; ++axis)
            mask &= slices.masks()[(group * 3 + axis) * Slices::count + at[axis]];
        for (int bit = 0; bit < Slices::lamps_per_group; ++bit)
            if ((mask[bit / 32] >> (bit % 32) & 1) != 0)
                found.push_back(group * Slices::lamps_per_group + bit);
    }
    return found;
}

Slices sliced(const std::vector<Lamp>& lamps) {
    Slices slices;
    slices.build(lamps);
    return slices;
}

/// Lamps 10 m apart, eight by eight, that reach 9 m.
std::vector<Lamp> village(glm::vec3 corner) {
    std::vector<Lamp> lamps;
    for (int row = 0; row < 8; ++row)
        for (int column = 0; column < 8; ++column)
            lamps.push_back({corner + glm::vec3(10 * column, 3, 10 * row), 9});
    return lamps;
}

size_t most_candidates_in_village(const Slices& slices) {
    size_t most = 0;
    for (int x = -20; x < 90; x += 3)
        for (int z = -20; z < 90; z += 3)
            most = std::max(most, candidates(slices, glm::vec3(x, 0, z)).size());
    return most;
}

TEST(Slices, LeaveAPointFourOfSixtyFourLamps) {
    EXPECT_EQ(most_candidates_in_village(sliced(village({0, 0, 0}))), 4);
}

TEST(Slices, StayFineWithAnotherVillageKilometresAway) {
    std::vector<Lamp> lamps = village({0, 0, 0});
    for (const Lamp& lamp : village({3000, 200, -3000}))
        lamps.push_back(lamp);
    EXPECT_LE(most_candidates_in_village(sliced(lamps)), 9);
}

TEST(Slices, LeaveNoLampBeyondThemAll) {
    const Slices slices = sliced(village({0, 0, 0}));
    for (const glm::vec3 point : {glm::vec3(-500, 3, 0), glm::vec3(0, 13, 0), glm::vec3(0, 3, 1e9)})
        EXPECT_TRUE(candidates(slices, point).empty());
}

TEST(Slices, NeverMissALampThatReachesAPoint) {
    std::mt19937 random(7);
    std::uniform_real_distribution<float> unit;
    const auto somewhere = [&] {
        return glm::vec3{unit(random), unit(random), unit(random)} * 99.f;
    };
    std::vector<Lamp> lamps(300);
    for (Lamp& lamp : lamps)
        lamp = {somewhere(), 30 * unit(random)};
    const Slices slices = sliced(lamps);

    int reached = 0;
    for (int trial = 0; trial < 500; ++trial) {
        const glm::vec3 point = somewhere();
        const std::vector<int> found = candidates(slices, point);
        for (int index = 0; index < std::ssize(lamps); ++index) {
            if (glm::distance(point, lamps[index].position) > lamps[index].range) continue;
            ++reached;
            EXPECT_TRUE(std::binary_search(found.begin(), found.end(), index));
        }
    }
    EXPECT_GT(reached, 1000);
}

} // namespace
} // namespace lights
