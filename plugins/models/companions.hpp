// Finds the files that a model names, though it was written on another machine.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace models {

/// The same for names that differ in what gets changed on the way between machines: letter case,
/// the spelling of accents (macOS decomposes them), and "_" for a space.
std::string comparable(std::string_view name);

/// Looks for `name` from `folder`, in any letter case and with either kind of slash. Failing that,
/// it drops leading folders one by one, and then tries the usual folders for textures.
std::optional<std::filesystem::path> find_companion(std::string_view name,
                                                    const std::filesystem::path& folder);

/// The same for an image of that name in another of the usual formats.
std::optional<std::filesystem::path> find_in_other_format(std::string_view name,
                                                          const std::filesystem::path& folder);

} // namespace models
