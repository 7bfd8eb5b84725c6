// A part of a scene that has parameters: a plugin entry, or a table of the host's such as [camera].
#pragma once

#include "core/runtime/plugin_type.hpp"

#include <glm/vec3.hpp>

#include <atomic>

namespace dio {

/// Names one version of a section's values, so that a change is seen without comparing them. Copies
/// of a section draw their numbers from one counter, and so never meet again once they differ.
class Stamp {
public:
    void renew() { number_ = ++*counter_; }
    bool operator==(const Stamp&) const = default;

private:
    std::shared_ptr<std::atomic<uint64_t>> counter_ = std::make_shared<std::atomic<uint64_t>>();
    uint64_t number_ = 0;
};

struct Section {
    std::string id;
    std::span<const ParamSpec> specs;
    Record record;
    std::shared_ptr<const PluginType> plugin = nullptr; ///< Null for the host's own tables.
    Stamp stamp = {};

    /// Call it after changing `record`.
    void touch() { stamp.renew(); }

    /// A parameter that is known to exist.
    const Value& operator[](std::string_view name) const {
        return record.values[find_param(specs, name).value()];
    }
    double number(std::string_view name) const { return (*this)[name].numbers[0]; }
    int integer(std::string_view name) const { return static_cast<int>(number(name)); }
    bool flag(std::string_view name) const { return number(name) != 0; }
    glm::dvec3 vector(std::string_view name) const {
        const Numbers& numbers = (*this)[name].numbers;
        return {numbers[0], numbers[1], numbers[2]};
    }
};

} // namespace dio
