// Widgets for parameters, made from their declarations alone.
#pragma once

#include "session.hpp"

namespace dio {

/// Whether its name or its help holds `search`, which is in lower case.
bool is_found_by(const ParamSpec& spec, const std::string& search);

/// A row for each of a thing's values, but for lists. Values stay within their ranges.
void edit_fields(Session& session, const Fields& fields, const std::string& search = {});

} // namespace dio
