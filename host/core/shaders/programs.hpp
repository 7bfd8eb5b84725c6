// Shader programs: compiled on demand, once for each kind of view and output, and again when the
// scene's hooks or defines change.
#pragma once

#include "linked_program.hpp"

#include <functional>
#include <memory>

namespace dio {

struct Variant {
    dio_view_kind view = DIO_VIEW_MAIN;
    /// What defines dio_output(): a file in shaders/host/output, or one from find_output().
    std::string_view output = "forward.glsl";
    bool has_motion = false;  ///< DIO_MOTION
    bool is_temporal = false; ///< DIO_TEMPORAL

    auto operator<=>(const Variant&) const = default;
};

} // namespace dio

struct dio_program {
    struct Current {
        std::shared_ptr<dio::LinkedProgram> linked;
        uint64_t generation = 0;
    };

    const dio::ShaderScope* scope = nullptr;
    std::vector<std::filesystem::path> files;
    std::vector<std::string> defines;
    bool is_fullscreen = false;

    std::map<dio::Variant, Current> variants;
    /// The latest builds by the hash of their text, so that switching back compiles nothing.
    std::vector<std::pair<size_t, std::shared_ptr<dio::LinkedProgram>>> builds;
};

namespace dio {

class Programs {
public:
    /// `library` holds diorama/ and host/.
    explicit Programs(const fs::path& library);

    Inputs inputs;
    Linker linker = nullptr; ///< In place of linking the text as it is.
    std::function<void(const StageSource&)> on_compile;
    /// Told of a hook that breaks someone else's program. The hook has been dropped by then.
    std::function<void(const ShaderError&)> on_broken_hook;

    std::function<void(const std::string&)> on_warning = [](const std::string& /*text*/) {};

    /// See dio_shaders_api.create. Throws if a file is missing or has no stage.
    dio_program create(const ShaderScope& scope, std::string_view files,
                       std::string_view defines = {}) const;
    /// One of the host's own full-screen programs.
    dio_program create_own(std::string_view file) const { return create(host_scope_, file); }

    /// See dio_view_request.output. The path lasts for good. Throws if the file is missing.
    const fs::path& find_output(const ShaderScope& scope, std::string_view file);

    /// Throws a ShaderError.
    LinkedProgram& link(dio_program& program, Variant variant);

    /// In the order that they run.
    void set_hooks(std::vector<ShaderHook> hooks);
    std::span<const ShaderHook> hooks() const { return hooks_; }
    /// Macros for every program, such as "DIO_QUALITY=2".
    void set_defines(std::vector<std::string> defines);
    void define(ShaderScope& scope, std::string_view name, int value);

    uint64_t generation() const { return generation_; }

    /// The files that have been read.
    const ShaderFiles::Texts& texts() const { return files_.texts; }
    /// Puts other texts in their place, and returns them. A file without one is read again.
    ShaderFiles::Texts exchange_texts(ShaderFiles::Texts texts);
    /// Compiles every variant that has been used, from the present texts. Throws a ShaderError,
    /// and unlike `link` does so without stopping anyone.
    void try_all();

private:
    void report_unset(const std::string& name, const dio_program& program) const;
    std::vector<StageSource> compose_stages(const dio_program& program, Variant variant);
    std::shared_ptr<LinkedProgram> build(dio_program& program, Variant variant);

    ShaderFiles files_;
    ShaderScope host_scope_;
    std::vector<ShaderHook> hooks_;
    std::vector<std::string> defines_;
    uint64_t generation_ = 1; ///< Changes with anything that could change a shader's text.
    std::map<std::string, std::map<std::string, fs::path, std::less<>>> outputs_; ///< By scope.
    /// The programs that have been linked. Each owns the build beside it, which expires with it.
    std::map<dio_program*, std::weak_ptr<LinkedProgram>> in_use_;
};

} // namespace dio
