// diorama plugins --schema
#pragma once

#include "core/runtime/catalog.hpp"

namespace dio {

/// A JSON Schema (draft 7) of scene files, with all the plugins in the catalog that load.
std::string scene_schema(Catalog& catalog);

} // namespace dio
