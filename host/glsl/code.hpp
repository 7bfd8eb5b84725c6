// A shader plugin's file, and what follows from it.
#pragma once

#include "core/runtime/readers.hpp"
#include "header.hpp"

#include <set>

namespace dio {

/// Whether a reader makes a shader plugin of it.
bool is_foreign(const fs::path& file, std::string_view text, const Readers& readers);

struct ShaderCode {
    /// Throws if the header is wrong or the file defines nothing. Its GLSL is compiled when it is
    /// used.
    ShaderCode(const fs::path& path, const Installation& home, const Readers& readers);

    fs::path file;
    std::string text; ///< Its own, or what a reader has made of it.
    ShaderHeader header;
    std::set<std::string, std::less<>> words;
    std::vector<std::string> hooks; ///< The points that it has functions for.
    std::string preamble;           ///< All that a shader needs of it, itself included.
    std::vector<std::string> warnings;

    bool has(std::string_view word) const { return words.contains(word); }
};

} // namespace dio
