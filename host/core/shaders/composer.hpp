// Builds the text that the GLSL compiler sees from a shader file, its includes and the hooks of
// the scene's plugins, and remembers where each line came from. Needs no OpenGL.
#pragma once

#include "core/base/files.hpp"

#include <map>
#include <optional>
#include <span>
#include <stdexcept>

namespace dio {

inline constexpr size_t max_shader_file = 4 * mebibyte;

/// A plugin instance, or the host, as its shaders see it.
struct ShaderScope {
    ShaderScope(const std::string& id, std::vector<fs::path> folders);

    std::optional<fs::path> find(const fs::path& file) const;

    std::string id;
    std::string prefix; ///< What `self_` becomes.
    std::vector<fs::path> folders;
    std::map<std::string, int, std::less<>> defines;
    std::string preamble; ///< GLSL that goes before the first of its files in any shader.
    /// Of a shader plugin: what is compiled in place of its file. Nothing but inputs sets its
    /// uniforms.
    std::optional<std::pair<fs::path, std::string>> source;
};

/// As describe_missing, with the likeliest mend.
std::string describe_missing_shader(const fs::path& file);

struct Input;

struct ShaderHook {
    std::string name;
    fs::path file;
    const ShaderScope* scope;
    std::vector<const Input*> reads = {}; ///< The textures that it declares.

    bool operator==(const ShaderHook&) const = default;
};

class ShaderError : public std::runtime_error {
public:
    ShaderError(const std::string& message, const ShaderScope* culprit)
        : std::runtime_error(message), culprit(culprit) {}

    const ShaderScope* culprit; ///< Whose code is at fault.
};

struct ComposedShader {
    struct Origin {
        size_t file; ///< An index into `files`.
        int line;
        const ShaderScope* scope;
    };

    std::string text;
    std::vector<Origin> origins; ///< One for each line of `text`.
    std::vector<fs::path> files;
};

/// The text of shader files, each read once.
class ShaderFiles {
public:
    explicit ShaderFiles(fs::path library) : library_(std::move(library)) {}

    /// The folder that `#include <...>` looks in.
    const fs::path& library() const { return library_; }
    const std::string& read(const fs::path& file);

    using Texts = std::map<fs::path, std::string>;
    Texts texts;

private:
    fs::path library_;
};

struct ShaderRecipe {
    fs::path file;
    const ShaderScope* scope = nullptr;
    std::vector<std::string> defines;  ///< "NAME" or "NAME=VALUE".
    std::string output;                ///< The file that `#pragma dio_output` includes.
    std::span<const ShaderHook> hooks; ///< In the order that they run.
};

/// Throws a ShaderError for a missing include or a malformed directive.
ComposedShader compose(const ShaderRecipe& recipe, ShaderFiles& files);

} // namespace dio
