// Changes a file's materials as its scene says.
#pragma once

#include "model_request.hpp"

namespace models {

void apply_overrides(const Overrides& overrides, Material& material);

} // namespace models
