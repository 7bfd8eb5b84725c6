// The order in which passes run.
#pragma once

#include "core/base/problems.hpp"
#include "core/runtime/plugin_type.hpp"

#include <functional>

namespace dio {

/// A pass of one plugin entry.
struct ScenePass {
    std::string entry; ///< The entry's id.
    const PassSpec* spec;
    std::string place = {};               ///< Of the entry.
    std::span<const dio_hook> hooks = {}; ///< Of the entry.

    /// "grass.blades"
    std::string name() const { return entry + "." + spec->name; }
};

/// The [passes] table. A name is a pass, or an entry's id for all its passes.
struct PassRules {
    std::vector<std::string> order;
    std::vector<std::string> disable;

    bool operator==(const PassRules&) const = default;
};

/// By stage; within a stage, those in `rules.order` first, then the rest as they were given. But a
/// pass that reads a hook point waits for the passes that write what the hooks there read.
std::vector<ScenePass> order_passes(std::vector<ScenePass> passes, const PassRules& rules);

/// The numbers from 0 to `count` in order, except that each waits for those that it `needs`. Where
/// needs form a loop, the first of it goes first.
std::vector<size_t> order_by_need(size_t count, const std::function<bool(size_t, size_t)>& needs);

/// Reports each texture that is read before the first pass that writes it.
void check_reads(std::span<const ScenePass> ordered, Problems& problems);

} // namespace dio
