// Finds a plugin that carries something from frame to frame behind the host's back.
#pragma once

#include "core/frame/renderer.hpp"
#include "supervisor.hpp"

namespace dio {

/// Draws a short film of the scene whole, and then only its end. Returns what differs.
std::vector<std::string> check_ranges(Scene scene, Runtime& setting, const Announce& announce);

} // namespace dio
