// Where crests have folded, now or lately. Foam lies where a sum of this over the cascades is
// highest. It is a function of the time alone, so a film needs no history for it.
#pragma once

#include "cascade.hpp"

#include <array>

namespace water {

/// Of one cascade.
class FoldMemory {
public:
    /// `revision` changes whenever the cascade does.
    void update(Cascade& cascade, uint64_t revision, double time);

    /// The greatest of a texel's folds, each less for its age, in standard deviations of a fold.
    float lingering(size_t texel, float fold_now) const {
        return std::max(fold_now, remembered_[texel] - faded_);
    }

private:
    static constexpr int pair_count = 8;

    /// The folds at two of the evenly spaced moments that are remembered.
    struct Pair {
        std::vector<glm::vec2> folds;
        std::optional<int64_t> number;
    };

    std::array<Pair, pair_count + 1> pairs_;
    std::vector<float> remembered_; ///< As of the last moment.
    std::optional<std::pair<uint64_t, int64_t>> key_;
    float faded_ = 0;
};

/// The sum above which foam begins, for it to cover a share of the sea. The sum has a mean of 0, a
/// variance of 1 and this skewness; see whitecap_amount() in sea.glsl.
double whitecap_threshold(double cover, double skewness);

/// The rise of that sum over which foam goes from none to solid.
constexpr double whitecap_width = 2.2;

} // namespace water
