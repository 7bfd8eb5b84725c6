#pragma once

#include <unistd.h>

#include <filesystem>
#include <fstream>

/// Puts a fuzzer's input in a file of this process's own, for readers that take a path.
inline std::filesystem::path write_input(std::string_view bytes, const std::string& name) {
    auto file =
        std::filesystem::temp_directory_path() / ("diorama-" + std::to_string(getpid()) + name);
    std::ofstream(file, std::ios::binary) << bytes;
    return file;
}
