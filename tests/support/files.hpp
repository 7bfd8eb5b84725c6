// Where things are, and a folder to make a mess in.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace dio::test {

std::filesystem::path build_dir();
std::filesystem::path source_dir();

/// Other people's files, if DIORAMA_SAMPLES names their folder. Tests skip without them.
std::optional<std::filesystem::path> samples_dir();

std::string read_file(const std::filesystem::path& file);

/// A temporary folder, removed with all that is in it.
class Scratch {
public:
    Scratch();
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;
    ~Scratch();

    const std::filesystem::path& path() const { return path_; }
    std::string operator/(std::string_view name) const { return path_ / name; }

    /// Writes a file, and any folders on the way to it. Returns its full path.
    std::string write(std::string_view name, std::string_view bytes) const;

private:
    std::filesystem::path path_;
};

} // namespace dio::test
