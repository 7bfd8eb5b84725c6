// An ISF file's inputs and passes, as the header of a shader plugin.
#pragma once

#include "description.hpp"

namespace isf {

/// The picture that is filtered, if it has that input; it is no parameter.
const Input* picture_input(const Description& description);

/// A last pass with no target draws straight onto the picture. Each other has the buffer
/// PASS<number>.
size_t buffer_count(const Description& description);

std::string header_for(const Description& description, bool has_vertex_shader);

} // namespace isf
