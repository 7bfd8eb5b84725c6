// Finds the files that a model names, though it was written on another machine.
#pragma once

#include <filesystem>
#include <optional>
#include <string_view>

namespace models {

/// Looks for `name` from `folder`, in any letter case and with either kind of slash. Failing that,
/// it drops leading folders one by one, and then tries the usual folders for textures.
std::optional<std::filesystem::path> find_companion(std::string_view name,
                                                    const std::filesystem::path& folder);

} // namespace models
