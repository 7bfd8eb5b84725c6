// diorama new and validate: the commands for someone who is writing a plugin.
#pragma once

#include "validate/validation.hpp"

namespace dio {

/// Fills `folder` from the template for a language. The plugin takes the folder's name.
void new_command(const fs::path& folder, const std::string& language);

/// `plugin` is a name or a file. Throws if it fails a check.
void validate_command(const std::string& plugin, const std::vector<std::string>& plugin_path,
                      const ValidationOptions& options);

} // namespace dio
