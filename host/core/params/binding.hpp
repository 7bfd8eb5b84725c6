// Reads what a scene wrote as the values of declared parameters. Whatever is wrong is added to
// `problems`, and takes its default.
#pragma once

#include "core/base/installation.hpp"
#include "node.hpp"
#include "param.hpp"

namespace dio {

/// `owner` is what messages call the table: "water", "water.wave". Only paths need `home`.
Record bind_record(const Node& table, std::span<const ParamSpec> specs, const std::string& owner,
                   Problems& problems, const Installation& home = {});

/// `name` is what messages call the value: "water.level".
Value bind_value(const Node& node, const ParamSpec& spec, const std::string& name,
                 Problems& problems, const Installation& home = {});

/// Whether it is one table, such as [camera]; `header` is what goes in its brackets.
bool is_table(const Node& node, const std::string& header, Problems& problems);

/// The tables in an array of tables, such as [[plugin]]; `header` is what goes in its brackets.
std::span<const Node> tables_of(const Node& node, const std::string& header, Problems& problems);

/// Reports the members of `table` whose keys are not `known`. `kind` is "parameter" or "key".
void reject_unknown(const Node& table, std::span<const std::string> known, const std::string& owner,
                    const char* kind, Problems& problems);

} // namespace dio
