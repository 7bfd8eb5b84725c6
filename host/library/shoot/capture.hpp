// All the layers that are wanted of a frame.
#pragma once

#include "color.hpp"
#include "data_layers.hpp"

namespace dio {

struct CaptureRequest {
    std::vector<LayerRequest> layers;
    /// Colour is the mean of this many frames; 0 leaves it open. Data is never blended.
    int samples = 0;
    std::optional<Background> background = {};
    bool by_copy = false;
    bool lists_sightings = false;

    /// Told the share of the frame that each step has added.
    std::function<void(double)> on_progress = [](double /*share*/) {};
};

struct Capture {
    std::vector<Picture> pictures; ///< One for each layer.
    std::vector<Sighting> sightings;
};

/// Sets the renderer up for a request, and returns all of a plan that it decides.
ShootPlan prepare_for(Renderer& renderer, const CaptureRequest& request);

/// Draws the frame that the shoot has come to. `survey` is room to work in. Throws if a plugin
/// fails.
Capture capture(Renderer& renderer, Shoot& shoot, const CaptureRequest& request, Survey& survey);

} // namespace dio
