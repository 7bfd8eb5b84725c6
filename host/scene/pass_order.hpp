// The order in which passes run.
#pragma once

#include "base/problems.hpp"
#include "plugins/plugin_type.hpp"

namespace dio {

/// A pass of one plugin entry.
struct ScenePass {
    std::string entry; ///< The entry's id.
    const PassSpec* spec;
    std::string place = {}; ///< Of the entry.

    /// "grass.blades"
    std::string name() const { return entry + "." + spec->name; }
};

/// The [passes] table. A name is a pass, or an entry's id for all its passes.
struct PassRules {
    std::vector<std::string> order;
    std::vector<std::string> disable;

    bool operator==(const PassRules&) const = default;
};

/// By stage; within a stage, those in `rules.order` first, then the rest as they were given.
std::vector<ScenePass> order_passes(std::vector<ScenePass> passes, const PassRules& rules);

/// Reports each texture that is read before the first pass that writes it.
void check_reads(std::span<const ScenePass> ordered, Problems& problems);

} // namespace dio
