#include "keys.hpp"

#include <cmath>

namespace dio {

void press_key(const KeyBinding& binding, std::span<Section> sections) {
    using Action = KeyBinding::Action;
    const Action action = binding.action;
    const ValuePath& target = binding.target;
    const Numbers& value = binding.value;
    const std::optional<Numbers>& off = binding.off;
    const Numbers now = target.get(sections);
    const ParamSpec& spec = target.spec();
    if (action == Action::set) target.set(sections, value);
    if (action != Action::toggle) return;
    if (!off && now == value && target.has_value(sections))
        target.unset(sections);
    else if (!off)
        target.set(sections, value);
    else if (value != *off)
        target.set(sections, now == value ? *off : value);
    else if (spec.type == DIO_BOOL)
        target.set(sections, {1 - now[0]});
    else
        target.set(sections, {std::fmod(now[0] + 1, static_cast<double>(spec.choices.size()))});
}

void hold_key(const KeyBinding& binding, std::span<Section> sections, double seconds) {
    if (binding.action != KeyBinding::Action::change) return;
    const ValuePath& target = binding.target;
    const ParamSpec& spec = target.spec();
    const double span = spec.max - spec.min;
    Numbers numbers = target.get(sections);
    for (size_t axis = 0; axis < numbers.size(); ++axis) {
        numbers[axis] += binding.value[axis] * seconds;
        if (spec.cyclic) numbers[axis] -= span * std::floor((numbers[axis] - spec.min) / span);
    }
    target.set(sections, numbers);
}

} // namespace dio
