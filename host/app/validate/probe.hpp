// A plugin that does to its neighbours all that another plugin may: it asks for each kind of view,
// and calls the hooks from a vertex shader.
#pragma once

#include "core/runtime/plugin_type.hpp"

namespace dio {

/// Its one parameter, `does`, chooses what.
std::shared_ptr<const PluginType> make_probe();

} // namespace dio
