// Where the layer of clouds is, and where the camera and the land are in it.
#pragma once

#include "settings.hpp"

#include <diorama/host.hpp>

namespace skybox {

struct CloudDeck {
    CloudDeck(dio::Host host, const Settings& settings);

    double base = 0;  ///< In the world.
    double depth = 0; ///< Metres from there to the highest tops.
    int breadth = 1;  ///< Multiplies the size of the clouds on the map.

    /// From 0 under the clouds to 1 over them, for a height in the world.
    float surmounted(double height) const;
};

/// Whether clouds may lie between the camera and something that it sees.
bool may_veil(dio::Host host, const Settings& settings, const CloudDeck& deck);

} // namespace skybox
