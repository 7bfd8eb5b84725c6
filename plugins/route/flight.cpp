#include "flight.hpp"

#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>

#include <algorithm>
#include <numbers>

namespace route {
namespace {

constexpr int last = 1024;

int radius_of(double deviation) {
    return static_cast<int>(std::ceil(3 * deviation));
}

/// By a Gaussian. The first and the last value carry on beyond the ends.
template <class Value>
std::vector<Value> blurred(const std::vector<Value>& values, double deviation) {
    std::vector<Value> result(values.size(), Value(0));
    double total = 0;
    for (int offset = -radius_of(deviation); offset <= radius_of(deviation); ++offset) {
        const double weight = std::exp(-0.5 * offset * offset / (deviation * deviation));
        total += weight;
        for (int index = 0; index <= last; ++index)
            result[index] += values[std::clamp(index + offset, 0, last)] * weight;
    }
    for (Value& value : result)
        value /= total;
    return result;
}

std::vector<double> widened(const std::vector<double>& values, int radius) {
    std::vector<double> result;
    for (int index = 0; index <= last; ++index)
        result.push_back(*std::max_element(values.begin() + std::max(index - radius, 0),
                                           values.begin() + std::min(index + radius, last) + 1));
    return result;
}

/// Radians, which run on through whole turns, so that a way back swings round and does not flip.
std::vector<double> headings_of(const std::vector<glm::dvec3>& way) {
    std::vector<double> headings;
    for (int index = 0; index <= last; ++index) {
        const glm::dvec3 step = way[std::min(index + 1, last)] - way[std::max(index - 1, 0)];
        const double before = index > 0 ? headings.back() : -std::numbers::pi / 2;
        const bool moves = std::hypot(step.x, step.z) > 1e-9;
        headings.push_back(before + (moves ? std::remainder(std::atan2(step.z, step.x) - before,
                                                            2 * std::numbers::pi)
                                           : 0));
    }
    return headings;
}

/// The least height at which an eye is well clear of the land, and sees the head over it.
double height_to_see(glm::dvec3 head, glm::dvec3 eye, const HeightAt& height_at, double distance) {
    constexpr int steps = 40;
    double least = -HUGE_VAL;
    // A wall right beside the head would send it to the stars.
    for (int step = steps / 8; step <= steps; ++step) {
        const double share = 1.0 * step / steps;
        const glm::dvec3 point = glm::mix(head, eye, share);
        least = std::max(least, head.y + (height_at({point.x, point.z}) - head.y) / share);
    }
    return least + 0.08 * distance;
}

/// A quadratic B-spline, which has no kinks and does not overshoot.
glm::dvec3 on_spline(const std::vector<glm::dvec3>& points, double progress) {
    const auto nearest = static_cast<int>(std::lround(progress * last));
    const double t = progress * last - nearest + 0.5;
    const auto at = [&](int step) { return points[std::clamp(nearest + step, 0, last)]; };
    return glm::mix(glm::mix(at(-1), at(0), (1 + t) / 2), glm::mix(at(0), at(1), t / 2), t);
}

} // namespace

Flight::Flight(const Course& course, const HeightAt& height_at, double distance, double pitch) {
    std::vector<glm::dvec3> heads;
    for (int index = 0; index <= last; ++index)
        heads.push_back(course.at(course.length() * index / last));
    // In places along the way.
    const double reach =
        std::clamp(distance / std::max(course.length(), 1e-9) * last, 8.0, 0.25 * last);
    targets_ = blurred(heads, 0.2 * reach);

    const std::vector<double> headings =
        blurred(headings_of(blurred(heads, 0.6 * reach)), 0.8 * reach);
    const double back = distance * std::cos(glm::radians(pitch));
    std::vector<double> heights;
    for (int index = 0; index <= last; ++index) {
        eyes_.push_back(targets_[index] -
                        back * glm::dvec3(std::cos(headings[index]), 0, std::sin(headings[index])));
        const double wished = targets_[index].y + distance * std::sin(glm::radians(pitch));
        heights.push_back(
            std::max(wished, height_to_see(heads[index], eyes_.back(), height_at, distance)));
    }
    // Widening the peaks by as much as the blur reaches keeps it over every one of them.
    heights = blurred(widened(heights, radius_of(0.3 * reach)), 0.3 * reach);
    for (int index = 0; index <= last; ++index)
        eyes_[index].y = heights[index];
}

glm::dvec3 Flight::eye(double progress) const {
    return on_spline(eyes_, progress);
}

glm::dvec3 Flight::target(double progress) const {
    return on_spline(targets_, progress);
}

} // namespace route
