// The [keys] table: what a key does to a parameter.
#pragma once

#include "value_path.hpp"

namespace dio {

struct KeyBinding {
    enum class Action { toggle, set, change };

    std::string key;
    Action action;
    ValuePath target;
    Numbers value{}; ///< What `set` sets and `toggle` switches on; the rate of `change`.
    /// What `toggle` switches back to; nothing leaves an optional parameter without a value.
    std::optional<Numbers> off = Numbers{};
    std::string help = {};
};

} // namespace dio
