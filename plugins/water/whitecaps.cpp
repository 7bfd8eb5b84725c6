#include "whitecaps.hpp"

#include "waves.hpp"

#include <algorithm>
#include <utility>

namespace water {
namespace {

/// Foam covers the square of its amount. The skew is Cornish and Fisher's, on a normal variable.
double cover_above(double threshold, double skewness) {
    constexpr int steps = 120;
    constexpr double step = 0.1;
    double sum = 0;
    for (int index = 0; index < steps; ++index) {
        const double normal = (index - steps / 2.0) * step;
        const double skewed = normal + (normal * normal - 1) * skewness / 6;
        const double amount = std::clamp((skewed - threshold) / whitecap_width, 0.0, 1.0);
        sum += amount * amount * std::exp(-normal * normal / 2);
    }
    return sum * step / std::sqrt(full_turn);
}

} // namespace

void FoldMemory::update(Cascade& cascade, uint64_t revision, double time) {
    constexpr double moments_a_period = 7;
    constexpr float fading = 0.12f; // From one moment to the next.
    const double interval =
        full_turn / angular_frequency(full_turn / cascade.usual_wavelength()) / moments_a_period;
    const auto last = static_cast<int64_t>(std::floor(time / interval));
    faded_ = fading * static_cast<float>(time / interval - static_cast<double>(last));
    if (key_ == std::pair(revision, last)) return;
    if (!key_ || key_->first != revision)
        for (Pair& pair : pairs_)
            pair.number.reset();
    key_ = {revision, last};

    const auto scale = static_cast<float>(1 / std::sqrt(cascade.variances().slope + 1e-20));
    remembered_.assign(size_t{cascade_side} * cascade_side, -HUGE_VALF);
    for (int age = 0; age < 2 * pair_count; ++age) {
        const int64_t number = (last - age) >> 1;
        Pair& pair =
            pairs_[(number % std::ssize(pairs_) + std::ssize(pairs_)) % std::ssize(pairs_)];
        if (std::exchange(pair.number, number) != number)
            pair.folds =
                cascade
                    .find_folds((2.0 * static_cast<double>(number) + glm::dvec2(0, 1)) * interval)
                    .cells;
        const auto which = static_cast<int>((last - age) & 1);
        const float lost = fading * static_cast<float>(age);
        for (size_t texel = 0; texel < remembered_.size(); ++texel)
            remembered_[texel] =
                std::max(remembered_[texel], pair.folds[texel][which] * scale - lost);
    }
}

double whitecap_threshold(double cover, double skewness) {
    double low = -4;
    double high = 6;
    for (int step = 0; step < 20; ++step) {
        const double middle = (low + high) / 2;
        (cover_above(middle, skewness) > cover ? low : high) = middle;
    }
    return low;
}

} // namespace water
