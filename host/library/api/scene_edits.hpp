// Changes to a scene as it is written, and reading its values back.
#pragma once

#include "core/scene/document.hpp"
#include "core/scene/scene.hpp"

namespace dio {

// Each throws an InputError.

/// Without a value, takes the key away.
void set_key(Node& scene, const std::string& target, const std::optional<std::string>& value);
void add_new_entry(Node& scene, const std::string& keys);
void remove_entry(Node& scene, const std::string& id);

struct ReadValue {
    Numbers numbers{};
    std::string json;
};

/// Of any kind: a number, a string, a list, a record or a whole table.
ReadValue read_value(const Scene& scene, const std::string& target);

} // namespace dio
