// Where the sun and the moon are at a real place and time, after Meeus, Astronomical Algorithms
// (1998): the sun to 0.02 degrees and the moon to about 0.2.
#pragma once

#include "day_cycle.hpp"

#include <optional>
#include <string_view>

namespace skybox {

/// Days from noon on 1 January 2000 to the start of a date like "2026-06-21". Nothing if there is
/// no such day.
std::optional<double> parse_date(std::string_view text);

/// `days` are counted as above, in universal time. `place` is a latitude and a longitude.
Heavens heavens_at(double days, glm::dvec2 place);

} // namespace skybox
