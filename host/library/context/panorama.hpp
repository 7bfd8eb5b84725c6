// Joins the six faces of a panorama into a picture of longitude and latitude.
#pragma once

#include "core/frame/renderer.hpp"

namespace dio {

std::unique_ptr<Joiner> make_panorama_joiner();

} // namespace dio
