#include "programs.hpp"

#include "core/base/problems.hpp"
#include "core/base/words.hpp"

#include <fmt/format.h>

#include <array>

namespace dio {
namespace {

/// A suggestion, but no list of all that there is.
std::string nearest(const std::string& name, const std::vector<std::string>& known) {
    const std::string text = suggest(name, known);
    return text.find("did you mean") != std::string::npos ? text : "";
}

struct ShaderStage {
    std::string_view extension;
    GLenum type;
    const char* macro;
};

const ShaderStage& shader_stage_of(const fs::path& file) {
    static constexpr std::array<ShaderStage, 6> stages{{
        {".vert", GL_VERTEX_SHADER, "DIO_VERTEX"},
        {".tesc", GL_TESS_CONTROL_SHADER, "DIO_TESS_CONTROL"},
        {".tese", GL_TESS_EVALUATION_SHADER, "DIO_TESS_EVALUATION"},
        {".geom", GL_GEOMETRY_SHADER, "DIO_GEOMETRY"},
        {".frag", GL_FRAGMENT_SHADER, "DIO_FRAGMENT"},
        {".comp", GL_COMPUTE_SHADER, "DIO_COMPUTE"},
    }};
    for (const ShaderStage& stage : stages)
        if (file.extension() == stage.extension) return stage;
    throw std::runtime_error(fmt::format(
        "{}: a shader's name ends in .vert, .tesc, .tese, .geom, .frag or .comp", file.string()));
}

const char* view_macro(dio_view_kind kind) {
    constexpr std::array names{"DIO_VIEW_MAIN", "DIO_VIEW_COLOR", "DIO_VIEW_DEPTH",
                               "DIO_VIEW_GLASS"};
    return names.at(std::countr_zero(kind));
}

} // namespace

Programs::Programs(const fs::path& library)
    : files_(library), host_scope_("diorama", {library / "host"}) {}

dio_program Programs::create(const ShaderScope& scope, std::string_view files,
                             std::string_view defines) const {
    dio_program program{.scope = &scope, .defines = split(defines)};
    for (const std::string& name : split(files)) {
        const auto file = scope.find(name);
        if (!file) throw std::runtime_error(describe_missing_shader(scope.folders.front() / name));
        program.files.push_back(*file);
        program.is_fullscreen =
            shader_stage_of(*file).type == GL_FRAGMENT_SHADER && program.files.size() == 1;
    }
    if (program.files.empty()) throw std::runtime_error("a program needs at least one file");
    if (program.is_fullscreen)
        program.files.insert(program.files.begin(), files_.library() / "host/fullscreen.vert");
    return program;
}

const fs::path& Programs::find_output(const ShaderScope& scope, std::string_view file) {
    auto& known = outputs_[scope.prefix];
    if (const auto found = known.find(file); found != known.end()) return found->second;
    if (const auto path = scope.find(file)) return known.emplace(file, *path).first->second;
    throw std::runtime_error(describe_missing_shader(scope.folders.front() / file));
}

LinkedProgram& Programs::link(dio_program& program, Variant variant) {
    dio_program::Current& current = program.variants[variant];
    while (current.generation != generation_) {
        try {
            current = {build(program, variant), generation_};
            std::erase_if(in_use_, [](const auto& entry) { return entry.second.expired(); });
            in_use_[&program] = current.linked;
        } catch (const ShaderError& error) {
            const auto is_culprit = [&](const ShaderHook& hook) {
                return hook.scope == error.culprit;
            };
            if (error.culprit == program.scope || std::erase_if(hooks_, is_culprit) == 0) throw;
            ++generation_;
            on_broken_hook(error);
        }
    }
    return *current.linked;
}

void Programs::set_hooks(std::vector<ShaderHook> hooks) {
    if (hooks != hooks_) ++generation_;
    hooks_ = std::move(hooks);
}

void Programs::set_defines(std::vector<std::string> defines) {
    if (defines != defines_) ++generation_;
    defines_ = std::move(defines);
}

void Programs::define(ShaderScope& scope, std::string_view name, int value) {
    const auto found = scope.defines.find(name);
    if (found != scope.defines.end() && found->second == value) return;
    scope.defines[std::string(name)] = value;
    ++generation_;
}

ShaderFiles::Texts Programs::exchange_texts(ShaderFiles::Texts texts) {
    ++generation_;
    return std::exchange(files_.texts, std::move(texts));
}

void Programs::try_all() {
    for (const auto& [program, linked] : in_use_)
        if (!linked.expired())
            for (const auto& [variant, current] : program->variants)
                build(*program, variant);
}

std::vector<StageSource> Programs::compose_stages(const dio_program& program, Variant variant) {
    const std::string output(variant.output);

    std::vector<StageSource> stages;
    for (const fs::path& file : program.files) {
        const ShaderStage& stage = shader_stage_of(file);
        const bool is_hosts = program.is_fullscreen && stage.type == GL_VERTEX_SHADER;
        ShaderRecipe recipe{file, is_hosts ? &host_scope_ : program.scope, defines_, output,
                            hooks_};
        recipe.defines.insert(recipe.defines.end(), {stage.macro, view_macro(variant.view)});
        if (std::ranges::count(program.defines, "DIO_NO_HOOKS") > 0) recipe.hooks = {};
        if (output.starts_with("data")) recipe.defines.emplace_back("DIO_DATA");
        if (output.starts_with('/')) recipe.defines.emplace_back("DIO_GATHERING");
        if (variant.has_motion) recipe.defines.emplace_back("DIO_MOTION");
        if (variant.is_temporal) recipe.defines.emplace_back("DIO_TEMPORAL");
        recipe.defines.insert(recipe.defines.end(), program.defines.begin(), program.defines.end());
        stages.push_back({stage.type, compose(recipe, files_)});
    }
    return stages;
}

void Programs::report_unset(const std::string& name, const dio_program& program) const {
    const ShaderScope* scope = program.scope;
    for (const ShaderHook& hook : hooks_)
        if (name.starts_with(hook.scope->prefix)) scope = hook.scope;
    // A library may set any other uniform with OpenGL's own calls.
    if (!name.starts_with(scope->prefix) && !name.starts_with("dio_") && !scope->source) return;
    const std::string shown = replace_all(name, scope->prefix, "self_");
    on_warning(fmt::format("{}: nothing sets the uniform \"{}\", so it reads zero{}", scope->id,
                           shown, nearest(shown, inputs.names_for(*scope))));
}

std::shared_ptr<LinkedProgram> Programs::build(dio_program& program, Variant variant) {
    const std::vector<StageSource> stages = compose_stages(program, variant);
    std::string text;
    for (const StageSource& stage : stages)
        text += stage.shader.text;
    const size_t hash = std::hash<std::string>()(text);
    for (const auto& [built_hash, built] : program.builds)
        if (built_hash == hash) return built;

    if (on_compile) std::ranges::for_each(stages, on_compile);
    auto linked = std::make_shared<LinkedProgram>(
        linker != nullptr ? linker(stages) : ProgramObject(stages), inputs,
        [this, &program](const std::string& name) { report_unset(name, program); });
    const std::string label = program.scope->id + " " + program.files.back().filename().string();
    glObjectLabel(GL_PROGRAM, linked->name(), std::min<int>(static_cast<int>(label.size()), 255),
                  label.c_str());

    constexpr size_t kept_builds = 12;
    if (program.builds.size() == kept_builds) program.builds.erase(program.builds.begin());
    program.builds.emplace_back(hash, linked);
    return linked;
}

} // namespace dio
