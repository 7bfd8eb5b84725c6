#include "rig.hpp"

#include <algorithm>

namespace models {
namespace {

/// A channel at a time between two of its keys, as appendix C of glTF 2.0 has it.
class Between {
public:
    Between(const Channel& channel, double time) : channel_(channel) {
        const std::vector<float>& times = channel.times;
        const auto later =
            static_cast<size_t>(std::upper_bound(times.begin(), times.end(), time) - times.begin());
        first_ = std::max<size_t>(later, 1) - 1;
        second_ = std::min(later, times.size() - 1);
        span_ = double{times[second_]} - times[first_];
        if (span_ > 0 && channel.curve != Channel::Curve::step)
            share_ = (time - times[first_]) / span_;
    }

    double number(size_t index) const {
        const double t = share_;
        if (channel_.curve != Channel::Curve::cubic)
            return glm::mix(stored(first_, index), stored(second_, index), t);
        const double slope_out = stored(3 * first_ + 2, index);
        const double slope_in = stored(3 * second_, index);
        return glm::mix(stored(3 * first_ + 1, index), stored(3 * second_ + 1, index),
                        t * t * (3 - 2 * t)) +
               span_ * t * (1 - t) * ((1 - t) * slope_out - t * slope_in);
    }

    glm::dvec3 vector() const { return {number(0), number(1), number(2)}; }

    glm::dquat rotation() const {
        if (channel_.curve == Channel::Curve::cubic)
            return glm::normalize(glm::dquat(number(3), vector()));
        const auto at = [this](size_t key) {
            return glm::normalize(
                glm::dquat(stored(key, 3), stored(key, 0), stored(key, 1), stored(key, 2)));
        };
        return glm::slerp(at(first_), at(second_), share_);
    }

private:
    double stored(size_t item, size_t index) const {
        return channel_.values[item * channel_.width + index];
    }

    const Channel& channel_;
    size_t first_;
    size_t second_;
    double span_;
    double share_ = 0;
};

} // namespace

glm::dmat4 Transform::matrix() const {
    const glm::dmat3 turn = glm::mat3_cast(rotation);
    return {
        {turn[0] * scale.x, 0}, {turn[1] * scale.y, 0}, {turn[2] * scale.z, 0}, {translation, 1}};
}

void Posture::take(const Rig& rig, const Clip* clip, double time) {
    locals_.resize(rig.nodes.size());
    std::ranges::transform(rig.nodes, locals_.begin(), &Node::rest);
    weights_ = rig.weights;
    for (const Channel& channel : clip != nullptr ? clip->channels : std::span<const Channel>()) {
        const Between keys(channel, time);
        switch (channel.path) {
        case Channel::Path::translation: locals_[channel.target].translation = keys.vector(); break;
        case Channel::Path::rotation: locals_[channel.target].rotation = keys.rotation(); break;
        case Channel::Path::scale: locals_[channel.target].scale = keys.vector(); break;
        case Channel::Path::weights:
            for (size_t index = 0; index < channel.width; ++index)
                weights_[channel.target + index] = static_cast<float>(keys.number(index));
        }
    }

    nodes_.resize(rig.nodes.size());
    for (size_t index = 0; index < nodes_.size(); ++index) {
        const Node& node = rig.nodes[index];
        const glm::dmat4 local = node.matrix ? *node.matrix : locals_[index].matrix();
        nodes_[index] = node.parent ? nodes_[*node.parent] * local : local;
    }
}

double looped(const Clip& clip, double time) {
    return clip.duration > 0 ? time - clip.duration * std::floor(time / clip.duration) : 0;
}

Box sweep(const Rig& rig, const Clip* clip) {
    // Thirty moments a second, as far as the size of the rig allows.
    constexpr double most_work = 2e6;
    const double duration = clip != nullptr ? clip->duration : 0;
    const double affordable =
        most_work / static_cast<double>(rig.nodes.size() + rig.joints.size() + 1);
    const auto steps =
        static_cast<int>(std::max(std::min({30 * duration, affordable, 4096.0}), 16.0));

    Box box = rig.still;
    Posture posture;
    for (int step = 0; step <= steps; ++step) {
        posture.take(rig, clip, duration * step / steps);
        for (const Joint& joint : rig.joints) {
            if (joint.reach.is_empty()) continue;
            const glm::dmat4 matrix = posture.matrix_of(joint);
            const glm::dvec3 middle = matrix * glm::dvec4(joint.reach.middle(), 1);
            const glm::dvec3 half =
                glm::dmat3(glm::abs(matrix[0]), glm::abs(matrix[1]), glm::abs(matrix[2])) *
                joint.reach.half_size();
            box.include(middle - half);
            box.include(middle + half);
        }
    }
    return box;
}

} // namespace models
