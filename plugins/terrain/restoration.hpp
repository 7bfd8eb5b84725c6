// Mends what storing heights in a file did to them.
#pragma once

#include "heightmap.hpp"

namespace terrain {

/// Turns heights that were rounded to multiples of `step` back into slopes, and keeps real edges.
void remove_terraces(Grid& grid, float step);

/// Half the size: each sample is the mean of the numbers among four.
Grid shrink(const Grid& grid);

/// Replaces each NaN from the samples round it. At least one sample must be a number.
void fill_voids(Grid& grid);

} // namespace terrain
