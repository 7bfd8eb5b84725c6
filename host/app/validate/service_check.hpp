// Calls every function of the standard services, as other plugins would.
#pragma once

#include <diorama/host.h>

#include <glm/vec2.hpp>

#include <string>
#include <vector>

namespace dio {

/// Returns what is wrong with the answers. A function that throws fails its instance by itself.
std::vector<std::string> try_services(const dio_host* host, glm::dvec2 xz);

} // namespace dio
