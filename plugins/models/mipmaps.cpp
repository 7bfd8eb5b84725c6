#include "mipmaps.hpp"

#include <diorama/halving.hpp>
#include <glm/common.hpp>
#include <glm/vec3.hpp>

#include <algorithm>
#include <array>
#include <numeric>

namespace models {
namespace {

void fill_holes(Bitmap& fine, const Bitmap& coarse) {
    for (int y = 0; y < fine.size.y; ++y)
        for (int x = 0; x < fine.size.x; ++x) {
            if (fine[{x, y}].a != 0) continue;
            fine[{x, y}] = coarse[glm::min(glm::ivec2(x, y) / 2, coarse.size - 1)];
            fine[{x, y}].a = 0;
        }
}

/// How often each alpha occurs between the texels, where filtering has evened it out a little.
std::array<size_t, 256> filtered_histogram(const Bitmap& bitmap) {
    std::array<size_t, 256> histogram{};
    for (int y = 0; y < bitmap.size.y; ++y)
        for (int x = 0; x < bitmap.size.x; ++x) {
            const int right = std::min(x + 1, bitmap.size.x - 1);
            const int below = std::min(y + 1, bitmap.size.y - 1);
            const int sides = bitmap[{right, y}].a + bitmap[{x, below}].a;
            ++histogram[(9 * bitmap[{x, y}].a + 3 * sides + bitmap[{right, below}].a) / 16];
        }
    return histogram;
}

/// The alpha that `share` of the texels reach, as nearly as can be.
int alpha_reached_by(const Bitmap& bitmap, double share) {
    const std::array<size_t, 256> histogram = filtered_histogram(bitmap);
    const double wanted = share * static_cast<double>(bitmap.cells.size());
    double reached = 0;
    int last = solid_alpha;
    for (int alpha = 255; alpha > 0; --alpha) {
        if (histogram[alpha] == 0) continue;
        const double more = reached + static_cast<double>(histogram[alpha]);
        if (reached > 0 && more - wanted > wanted - reached)
            return std::clamp<int>(solid_alpha, alpha + 1, last);
        reached = more;
        last = alpha;
    }
    return std::min<int>(last, solid_alpha);
}

/// Weights colours by their alpha, so that those in holes have no say. Only what was all hole
/// becomes a hole.
template <class Decode, class Encode>
Bitmap halved_by_alpha(const Bitmap& bitmap, Decode decode, Encode encode) {
    return dio::halved(
        bitmap,
        [&](glm::u8vec4 texel) {
            return glm::vec4(decode(texel), 1) * static_cast<float>(texel.a);
        },
        [&](glm::vec4 mean) {
            if (mean.a == 0) return glm::u8vec4(0);
            return glm::u8vec4(encode(glm::vec3(mean) / mean.a), std::max(mean.a + 0.5f, 1.0f));
        });
}

Bitmap next_level(const Bitmap& bitmap, Content content) {
    if (content == Content::srgb)
        return halved_by_alpha(
            bitmap, [](glm::u8vec3 bytes) { return dio::from_srgb_bytes(bytes); },
            [](glm::vec3 light) { return dio::to_srgb_bytes(light); });
    return halved_by_alpha(
        bitmap, [](glm::u8vec3 bytes) { return glm::vec3(bytes); },
        [](glm::vec3 mean) { return glm::u8vec3(mean + 0.5f); });
}

} // namespace

Mipmaps make_mipmaps(Bitmap top, Content content) {
    Mipmaps levels;
    levels.push_back(std::move(top));
    while (levels.back().cells.size() > 1)
        levels.push_back(next_level(levels.back(), content));
    for (size_t level = levels.size() - 1; level > 0; --level)
        fill_holes(levels[level - 1], levels[level]);
    return levels;
}

double coverage(const Bitmap& bitmap) {
    const std::array<size_t, 256> histogram = filtered_histogram(bitmap);
    return std::accumulate(histogram.begin() + solid_alpha, histogram.end(), 0.0) /
           static_cast<double>(bitmap.cells.size());
}

void keep_coverage(Mipmaps& levels) {
    const double share = coverage(levels.front());
    if (share == 0) return;
    for (size_t level = 1; level < levels.size(); ++level) {
        const int threshold = alpha_reached_by(levels[level], share);
        for (glm::u8vec4& texel : levels[level].cells)
            texel.a = static_cast<uint8_t>(
                std::min((texel.a * solid_alpha + threshold - 1) / threshold, 255));
    }
}

} // namespace models
