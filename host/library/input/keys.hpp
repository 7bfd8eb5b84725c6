// Carries out what a scene's [keys] say.
#pragma once

#include "core/scene/key_binding.hpp"

namespace dio {

void press_key(const KeyBinding& binding, std::span<Section> sections);
void hold_key(const KeyBinding& binding, std::span<Section> sections, double seconds);

} // namespace dio
