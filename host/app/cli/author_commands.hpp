// diorama new and validate: the commands for someone who is writing a plugin.
#pragma once

#include "app/validate/validation.hpp"

namespace dio {

/// Fills `folder` from the template for a language. The plugin takes the folder's name. An empty
/// language is GLSL, or C for a reader.
void new_command(const fs::path& folder, std::string language, bool is_reader);

/// `plugin` is a name or a file. Throws if it fails a check.
void validate_command(const std::string& plugin, const std::vector<std::string>& plugin_path,
                      const ValidationOptions& options);

} // namespace dio
