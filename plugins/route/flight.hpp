// A camera that follows a route's head. Its whole way is worked out beforehand, so it starts to
// turn and to climb before it must, and depends on nothing but the progress.
#pragma once

#include "course.hpp"

namespace route {

class Flight {
public:
    /// The course has stations. `pitch` is in degrees above the head.
    Flight(const Course& course, const HeightAt& height_at, double distance, double pitch);

    /// `progress` is from 0 to 1.
    glm::dvec3 eye(double progress) const;
    glm::dvec3 target(double progress) const;

private:
    std::vector<glm::dvec3> eyes_;
    std::vector<glm::dvec3> targets_;
};

} // namespace route
