// Which lamps get shadow maps.
#pragma once

#include "lamp.hpp"

#include <span>
#include <vector>

namespace lights {

class ShadowBudget {
public:
    /// Gives `slots` to the lamps that want shadows and are brightest at the camera, and sets their
    /// layers and strengths. A lamp's shadow has faded by the time that another overtakes it. It
    /// keeps its slot while it has one.
    void share(std::span<Lamp> lamps, size_t slots);

    static constexpr size_t nobody = SIZE_MAX;
    /// The number of the lamp in each slot.
    std::span<const size_t> holders() const { return holders_; }

private:
    std::vector<size_t> ranking_;
    std::vector<size_t> holders_;
};

} // namespace lights
