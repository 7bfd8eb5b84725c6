// The clear sky of the atmosphere, by day and by night.
//
// Sky-view tables are computed at whole degrees of the sun's elevation and a few heights, each when
// it is first needed, and blended. So a moving sun costs little, and the result depends on nothing
// but where the sun and the camera are.
#pragma once

#include "atmosphere.hpp"
#include "day_cycle.hpp"

namespace skybox {

class ComputedSky {
public:
    ComputedSky();

    Light light(const Heavens& heavens);
    /// With the sun to the dome's north. The result lasts until the next call.
    const Dome& dome(const Heavens& heavens, float height = 0);
    /// The nearest height that has a sky of its own.
    static float felt_height(double height);

private:
    /// The sky under a sun of strength 1.
    struct SkyView {
        Dome eastern_sky; ///< The quarter of a dome that is above the horizon and east of the sun.
        AmbientCube ambient;
        bool is_computed = false;
    };

    const SkyView& sky_view(size_t storey, int elevation);
    template <class Visit>
    void blend(const Heavens& heavens, float height, Visit visit);

    Atmosphere atmosphere_;
    std::vector<SkyView> views_;
    Dome dome_;
};

} // namespace skybox
