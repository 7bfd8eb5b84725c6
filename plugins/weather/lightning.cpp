#include "lightning.hpp"

#include <diorama/random.hpp>
#include <glm/geometric.hpp>

#include <algorithm>
#include <span>

namespace weather {
namespace {

glm::vec3 sideways(dio::Random& random) {
    return {random.uniform(-1, 1), 0, random.uniform(-1, 1)};
}

/// Fills `pieces`, a power of two of them, with a jagged line.
void zigzag(std::span<BoltPiece> pieces, BoltPiece whole, dio::Random& random) {
    if (pieces.size() == 1) {
        pieces.front() = whole;
        return;
    }
    constexpr float roughness = 0.24f;
    const glm::vec3 middle = (whole.from + whole.to) / 2.0f +
                             sideways(random) * (roughness * (whole.from.y - whole.to.y));
    const size_t half = pieces.size() / 2;
    zigzag(pieces.first(half), {whole.from, middle, whole.brightness}, random);
    zigzag(pieces.last(half), {middle, whole.to, whole.brightness}, random);
}

} // namespace

float Strike::brightness(double now) const {
    constexpr float duration = 0.9f;
    constexpr float afterglow = 0.07f;
    constexpr int strokes = 3;
    const auto age = static_cast<float>(now - time);
    if (age < 0 || age > duration) return 0;

    dio::Random random(seed);
    float sum = 0;
    float start = 0;
    for (int stroke = 0; stroke < strokes && start <= age; ++stroke) {
        sum += random.uniform(0.6f, 1) * std::exp((start - age) / afterglow);
        start += random.uniform(0.08f, 0.2f);
    }
    return sum;
}

std::optional<uint32_t> StrikeClock::advance(double seconds, float per_minute, uint32_t seed) {
    charge_needed_ -= seconds * per_minute / 60;
    if (charge_needed_ > 0) return std::nullopt;
    charge_needed_ += 0.5 + dio::unit_float(dio::hash(~seed, strikes_));
    return strikes_++;
}

Bolt make_bolt(uint32_t seed) {
    dio::Random random(seed);
    Bolt bolt;
    const std::span<BoltPiece> pieces(bolt);
    const glm::vec3 top = glm::vec3(0, 1, 0) + 0.25f * sideways(random);
    zigzag(pieces.first(trunk_pieces), {top, glm::vec3(0), 1}, random);

    for (int branch = 0; branch < branches; ++branch) {
        const glm::vec3 fork =
            bolt.at(static_cast<size_t>(random.uniform(0.1f, 0.7f) * trunk_pieces)).to;
        const float reach = random.uniform(0.25f, 0.6f) * fork.y;
        const glm::vec3 end = fork + (sideways(random) - glm::vec3(0, 1, 0)) * reach;
        const auto twig = pieces.subspan(trunk_pieces + branch * branch_pieces, branch_pieces);
        zigzag(twig, {fork, end, 0}, random);
        float brightness = 0.3f;
        for (BoltPiece& piece : twig)
            piece.brightness = brightness *= 0.85f;
    }
    return bolt;
}

} // namespace weather
