// The [keys] table: what a key does to a parameter.
#pragma once

#include "core/params/node.hpp"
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

/// Letters, digits, "f1", "left", "comma".
const std::vector<std::string>& key_names();

/// The member that names the action and its target, such as `toggle = "shadows.enabled"`.
const Node* find_action(const Node& table);

/// `target` has been read from find_action(table).
KeyBinding read_key_binding(const std::string& key, const Node& table, ValuePath target,
                            std::span<const Section> sections, Problems& problems);

} // namespace dio
