// Puts a reader through what other people's files will do to it.
#pragma once

#include "core/runtime/reader.hpp"
#include "supervisor.hpp"

namespace dio {

/// Prints a line for each check. `samples` are sound files, from which damaged ones are made.
bool check_reader(Reader& reader, std::span<const std::string> samples, const Announce& announce);

} // namespace dio
