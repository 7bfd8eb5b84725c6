// The editor, the list of keys and the notices, over the picture.
#pragma once

#include "app/window/interface.hpp"

namespace dio {

std::unique_ptr<Interface> make_panel_interface(const Interface::Setting& setting);

} // namespace dio
