// Checks what tinygltf is about to parse. It takes a value of the wrong type for one that is left
// out, and checks few indices.
#pragma once

#include "json.hpp"

namespace models::gltf {

/// Afterwards every index in the library's structures is -1 or in range.
void check_schema(const Json& root);

/// Refuses a file that requires an extension which is not read. Returns a warning for each that
/// the file can do without.
std::vector<std::string> check_extensions(const Json& root);

} // namespace models::gltf
