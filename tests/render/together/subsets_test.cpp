// The test of the design: any subset of the plugins, in any order, gives a sensible picture.
#include "support/scene_text.hpp"

#include <fmt/format.h>

#include <bit>
#include <cmath>

namespace dio::test {
namespace {

const Camera shore{{0, 4, 14}, {0, 2, 0}, 60, 300};

const std::vector<std::pair<std::string, std::string>> effects{
    {"grass", "distance = 25\ndensity = 20"},
    {"mirror", "position = [4, 4, 4]"},
    {"terrain", "sea_level = -30"},
    {"water", "level = 3\ncenter = [7, 0]\nsize = [12, 40]"},
    {"shadows", "map_size = 128"},
    {"weather", "fog = 0.003\nrain = 0.1"},
    {"skybox", ""},
    {"models", "object = [{ file = 'assets:models/bench.obj', position = [-2, 3.2, 9] }]"},
    {"lights", "light = [{ position = [-1, 5, 10], intensity = 30 }]"},
    {"post", ""}};

/// A scene whose frame n, at this rate, has the effects whose bits are set in subset n.
std::string switching(const std::vector<uint32_t>& subsets, double fps) {
    std::string entries;
    std::string tracks;
    for (size_t bit = 0; bit < effects.size(); ++bit) {
        entries += entry(effects[bit].first, effects[bit].second);
        tracks += fmt::format("[[track]]\ntarget = '{}.enabled'\nkeys = [", effects[bit].first);
        for (size_t frame = 0; frame < subsets.size(); ++frame)
            tracks += fmt::format("{{ at = {}, value = {} }},",
                                  std::max(static_cast<double>(frame) - 0.5, 0.0) / fps,
                                  (subsets[frame] >> bit & 1) != 0);
        tracks += "]\n";
    }
    return entries + tracks;
}

std::vector<Picture> film(const std::string& stage, const std::vector<uint32_t>& subsets,
                          double fps, const std::string& format) {
    const Scratch folder;
    const Finished finished =
        diorama({"render", folder.write("scene.toml", stage + switching(subsets, fps)), "-o",
                 folder / ("%d." + format), "--size=32x18", "--quality=low",
                 fmt::format("--fps={}", fps), fmt::format("--frames=0:{}", subsets.size() - 1)});
    if (finished.status != 0) throw std::runtime_error(finished.err);
    std::vector<Picture> pictures;
    pictures.reserve(subsets.size());
    for (size_t frame = 0; frame < subsets.size(); ++frame)
        pictures.push_back(read_picture(folder / fmt::format("{}.{}", frame, format)));
    return pictures;
}

TEST(Together, EverySubsetOfTheEffectsDrawsFiniteLightWithoutAGlError) {
    // Every subset of the first seven, by Gray's code so that few start or stop at a time. Each of
    // the other three follows a parity of its own, which meets any three plugins in all eight ways.
    std::vector<uint32_t> subsets;
    for (uint32_t index = 0; index < 128; ++index) {
        const uint32_t code = index ^ index >> 1;
        const auto parity = [code](uint32_t mask) {
            return static_cast<uint32_t>(std::popcount(code & mask)) & 1;
        };
        subsets.push_back(code | parity(0b1111000) << 7 | parity(0b1100100) << 8 |
                          parity(0b1010100) << 9);
    }
    const std::vector<Picture> pictures = film(shore.toml(), subsets, 60, "pfm");

    for (size_t frame = 0; frame < subsets.size(); ++frame) {
        const Picture& picture = pictures[frame];
        const auto is_light = [](glm::vec3 color) {
            return std::isfinite(color.r + color.g + color.b) &&
                   std::min({color.r, color.g, color.b}) >= 0;
        };
        EXPECT_EQ(picture.count(is_light), 32 * 18) << frame;
        EXPECT_GT(picture.mean().g, 0.01f) << frame;
    }
}

TEST(Together, EachEffectThatIsEnabledChangesThePicture) {
    // All of them, and then subsets in which each pair is on and off in all four ways.
    std::vector<uint32_t> subsets;
    std::vector<std::pair<size_t, size_t>> removals; // The frame with all of a subset, and the bit.
    for (const uint32_t subset : {0b1111111111U, 0b0000111111U, 0b0111000111U, 0b1011011001U,
                                  0b1101101010U, 0b1110110100U}) {
        for (size_t bit = 0; bit < effects.size(); ++bit) {
            if ((subset >> bit & 1) == 0) continue;
            removals.emplace_back(subsets.size() + 1, bit);
            subsets.insert(subsets.end(), {subset, subset, subset ^ 1U << bit});
        }
    }
    // Light and shadow need something to fall on.
    const std::string stage =
        shore.toml() + entry("box", "box = [{ position = [-2, 2.9, 9], size = [4, 0.2, 4] }, { "
                                    "position = [-3, 4, 10], size = [1, 2, 1] }]");
    const std::vector<Picture> pictures = film(stage, subsets, 1000, "png");

    // Rain moves even in a millisecond, so only pixels that were still are counted.
    for (const auto& removal : removals) {
        const size_t frame = removal.first;
        int changed = 0;
        for (size_t pixel = 0; pixel < pictures[frame].pixels.size(); ++pixel) {
            const auto step = [&](size_t to) {
                return gap(pictures[to].pixels[pixel], pictures[to - 1].pixels[pixel]);
            };
            changed += step(frame) < 0.01f && step(frame + 1) > 0.03f ? 1 : 0;
        }
        EXPECT_GE(changed, 3) << effects[removal.second].first << " in frame " << frame;
    }
}

TEST(Together, TheEffectsInReverseOrderGiveAlmostTheSamePicture) {
    std::string forward;
    std::string backward;
    for (const auto& [name, keys] : effects) {
        forward += entry(name, keys);
        backward.insert(0, entry(name, keys));
    }
    const Shot shot{.size = {64, 36}, .quality = "low", .format = "png"};
    EXPECT_LT(mean_difference(render(shore.toml() + forward, shot),
                              render(shore.toml() + backward, shot)),
              1.0 / 255);
}

} // namespace
} // namespace dio::test
