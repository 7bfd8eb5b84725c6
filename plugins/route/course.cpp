#include "course.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include <algorithm>

namespace route {
namespace {

bool may_cross_map(const dio::Earth::Spot& from, const dio::Earth::Spot& to) {
    return from.off_map * to.off_map == 0 ||
           from.off_map + to.off_map < glm::distance(from.xz, to.xz);
}

double spacing_for(const std::vector<std::vector<dio::Earth::Spot>>& lines) {
    constexpr double most_stations = 16000;
    constexpr double closest = 1.5;
    double length = 0;
    for (const auto& line : lines)
        for (size_t index = 1; index < line.size(); ++index)
            if (may_cross_map(line[index - 1], line[index]))
                length += std::max(glm::distance(line[index - 1].xz, line[index].xz) -
                                       line[index - 1].off_map - line[index].off_map,
                                   0.0);
    return std::max(length / most_stations, closest);
}

} // namespace

glm::dvec3 Course::at(double along) const {
    const auto next = std::ranges::lower_bound(stations, along, {}, &Station::along);
    if (next == stations.begin()) return next->position;
    if (next == stations.end()) return stations.back().position;
    return glm::mix(next[-1].position, next->position,
                    (along - next[-1].along) / (next->along - next[-1].along));
}

Course lay_course(const Features& features, const Locate& locate, const HeightAt& height_at) {
    Course course;
    const auto find = [&](glm::dvec2 place) {
        const dio::Earth::Spot spot = locate(place);
        if (spot.off_map > 0) course.nearest_miss = std::min(course.nearest_miss, spot.off_map);
        course.furthest_miss = std::max(course.furthest_miss, spot.off_map);
        return spot;
    };
    for (const glm::dvec2 place : features.markers)
        if (const auto [xz, off_map] = find(place); off_map == 0 && std::isfinite(height_at(xz)))
            course.markers.emplace_back(xz.x, height_at(xz), xz.y);

    std::vector<std::vector<dio::Earth::Spot>> lines;
    for (const auto& line : features.lines)
        std::ranges::transform(line, std::back_inserter(lines.emplace_back()), find);

    const double spacing = spacing_for(lines);
    const auto end_line = [&] {
        if (!course.stations.empty()) course.stations.back().ends_line = true;
    };
    const auto add = [&](glm::dvec2 xz) {
        const glm::dvec3 position(xz.x, height_at(xz), xz.y);
        if (!std::isfinite(position.y)) return end_line();
        const bool goes_on = !course.stations.empty() && !course.stations.back().ends_line;
        const glm::dvec3 step =
            goes_on ? position - course.stations.back().position : glm::dvec3(0);
        course.stations.push_back({position, course.length() + std::hypot(step.x, step.z), false});
    };
    for (const auto& line : lines) {
        for (size_t index = 0, from = 0; index < line.size(); ++index) {
            const double gap = glm::distance(line[from].xz, line[index].xz);
            if (index > 0 && index + 1 < line.size() && gap < spacing / 2) continue;
            const int steps = may_cross_map(line[from], line[index])
                                  ? static_cast<int>(std::clamp(gap / spacing, 1.0, 2e4))
                                  : 0;
            for (int step = 1; step <= steps; ++step)
                add(glm::mix(line[from].xz, line[index].xz, 1.0 * step / steps));
            if (steps == 0) end_line();
            from = index;
        }
        end_line();
    }
    return course;
}

} // namespace route
