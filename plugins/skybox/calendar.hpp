// The sky's clock: a made-up equinox, or a real day at a real place.
#pragma once

#include "day_cycle.hpp"
#include "settings.hpp"

#include <diorama/host.hpp>

namespace skybox {

class Calendar {
public:
    Calendar() = default;
    /// Throws a dio::InputError for a date or a place that there is not.
    explicit Calendar(const Settings& settings);

    /// Takes the place, unless it is given, and true north from a georeferenced land.
    void follow(const dio::Earth& earth);
    /// A date has been given, but nothing says where.
    bool lacks_place() const { return day_ && !place_; }

    Heavens at(const Settings& settings, double time) const;

private:
    std::optional<double> day_;
    std::optional<glm::dvec2> place_;
    float north_ = 0; ///< Its azimuth in the scene.
};

} // namespace skybox
