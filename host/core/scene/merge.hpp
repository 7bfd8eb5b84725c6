// How a scene changes the one that it extends, and how --set changes both.
#pragma once

#include "core/params/node.hpp"

namespace dio {

/// A plugin entry's id, which defaults to its name: "Bad TV" gives "bad_tv".
std::string entry_id(const Node& entry);

/// Lays `overlay` over `base`:
/// - tables merge key by key, and any other value replaces the old one, a list as a whole;
/// - plugin entries merge by id and keep the base's order; new ones follow;
/// - a key binding replaces the one on the same key, and a track the one on the same target;
/// - setting a value ends the base's track on it.
void merge_scene(Node& base, Node overlay);

/// Adds an entry of a plugin, or enables the one that has its id.
void add_entry(Node& scene, const std::string& name);

/// Sets "ID.KEY", "ID.LIST[2].KEY" or "KEY", and ends a track on it.
void set_value(Node& scene, const std::string& target, Node value, Problems& problems);

/// The same for "TARGET=VALUE", as --set spells it.
void apply_override(Node& scene, const std::string& assignment, Problems& problems);

} // namespace dio
