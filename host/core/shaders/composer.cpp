#include "composer.hpp"

#include "core/base/problems.hpp"
#include "core/base/words.hpp"
#include "glsl_text.hpp"

#include <diorama/glsl.hpp>
#include <diorama/random.hpp>
#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace dio {
namespace {

constexpr size_t max_include_depth = 32;
constexpr size_t max_shader_lines = 200'000;
constexpr std::string_view self_prefix = "self_";

std::string with_prefix(std::string_view line, const std::string& prefix) {
    std::string text(line);
    for (size_t at = text.find(self_prefix); at != std::string::npos;
         at = text.find(self_prefix, at + 1))
        if (at == 0 || !is_word_character(text[at - 1]))
            text.replace(at, self_prefix.size(), prefix);
    return text;
}

/// Takes the next word off the front of `text`.
std::string_view take_word(std::string_view& text) {
    text = trim(text);
    const size_t length = std::ranges::find_if_not(text, is_word_character) - text.begin();
    const std::string_view word = text.substr(0, length);
    text = trim(text.substr(length));
    return word;
}

/// Whether a /* comment is open at the end of a line, given whether one was at its start.
bool ends_in_comment(std::string_view line, bool in_comment) {
    for (size_t at = 0; at + 1 < line.size(); ++at) {
        const std::string_view pair = line.substr(at, 2);
        if (!in_comment && pair == "//") break;
        if (pair != (in_comment ? "*/" : "/*")) continue;
        in_comment = !in_comment;
        ++at;
    }
    return in_comment;
}

class Composer {
public:
    Composer(const ShaderRecipe& recipe, ShaderFiles& files) : recipe_(recipe), files_(files) {}

    ComposedShader run() {
        const Origin top{file_index(recipe_.file), 1, recipe_.scope};
        emit("#version 450 core", top);
        for (const std::string& define : recipe_.defines)
            emit("#define " + replace_all(define, "=", " "), top);
        include_scope(recipe_.file, top);

        // Hooks come last, so that they can use any part of the library, even the one that calls
        // them. Their includes may bring more hook points, and so more hooks.
        for (size_t next = 0; next < called_.size(); ++next) { // NOLINT(modernize-loop-convert)
            const ShaderHook& hook = *called_[next];
            include_scope(hook.file, {file_index(hook.file), 1, hook.scope});
        }
        return std::move(shader_);
    }

private:
    using Origin = ComposedShader::Origin;

    [[noreturn]] void fail(const Origin& at, const std::string& cause) const {
        throw ShaderError(fmt::format("{}:{}: {}", shader_.files[at.file].string(), at.line, cause),
                          at.scope);
    }

    size_t file_index(const fs::path& file) {
        const auto found = std::ranges::find(shader_.files, file);
        if (found != shader_.files.end()) return found - shader_.files.begin();
        shader_.files.push_back(file);
        return shader_.files.size() - 1;
    }

    void emit(std::string_view line, const Origin& origin) {
        if (shader_.origins.size() == max_shader_lines)
            fail(origin, fmt::format("the shader has more than {} lines", max_shader_lines));
        shader_.text += with_prefix(line, origin.scope->prefix) + '\n';
        shader_.origins.push_back(origin);
    }

    void include_scope(const fs::path& file, const Origin& at) {
        for (const auto& [name, value] : at.scope->defines)
            emit(fmt::format("#define {} {}", name, value), at);
        if (introduced_.insert(at.scope).second)
            for (const std::string_view line : split_lines(at.scope->preamble))
                if (!run_directive(line, at)) emit(line, at);
        include(file, at);
    }

    /// Includes a file once; once for each scope if it says `self_`. Only the compiler knows
    /// whether a conditional holds, so inside one the file is repeated within a guard.
    void include(const fs::path& file, const Origin& from) {
        const std::string& written = read(file, from);
        const bool is_private = written.find(self_prefix) != std::string::npos;
        const size_t index = file_index(file);
        const std::string guard =
            fmt::format("DIO_INCLUDED_{}{}", is_private ? from.scope->prefix : "", index);
        keep_names_apart(written, file, guard, from.scope);
        if (settled_.contains(guard) || std::ranges::count(open_, guard) > 0) return;
        if (open_.size() == max_include_depth)
            fail(from, fmt::format("includes are nested more than {} deep", max_include_depth));
        if (conditionals_ == 0) settled_.insert(guard);

        open_.push_back(guard);
        emit("#ifndef " + guard, from);
        emit("#define " + guard, from);
        Origin at{index, 0, from.scope};
        bool in_comment = false;
        for (const std::string_view line : split_lines(written)) {
            ++at.line;
            if (in_comment || !(renumber(line, at) || run_directive(line, at)))
                emit(is_library(file) || in_comment ? std::string(line) : renamed(line, at.scope),
                     at);
            in_comment = ends_in_comment(line, in_comment);
        }
        if (in_comment) fail(at, "a /* comment is never closed");
        emit("#endif", at);
        open_.pop_back();
    }

    bool is_library(const fs::path& file) const { return file.parent_path() == library_folder_; }

    /// Renames what a file defines if another plugin has defined the same.
    void keep_names_apart(const std::string& text, const fs::path& file, const std::string& guard,
                          const ShaderScope* scope) {
        if (is_library(file)) return;
        const auto [own, is_new] = renamed_in_file_.try_emplace(guard);
        for (const GlobalName& global : is_new ? global_names(text) : std::vector<GlobalName>())
            if (owners_.try_emplace(global.name, scope).first->second != scope &&
                !global.is_shared && !global.name.starts_with(self_prefix) &&
                !lower_case(global.name).starts_with("dio"))
                own->second[global.name] = fmt::format("{}own{}", scope->prefix, global.name);
        renamed_in_scope_[scope].insert(own->second.begin(), own->second.end());
    }

    std::string renamed(std::string_view line, const ShaderScope* scope) {
        const Renames& renames = renamed_in_scope_[scope];
        if (renames.empty()) return std::string(line);
        return with_names(line, [&](std::string_view name) {
            const auto found = renames.find(name);
            return found != renames.end() ? std::string_view(found->second) : name;
        });
    }

    /// Follows `#line 12` or `#line 12 "file"`, for messages.
    bool renumber(std::string_view line, Origin& at) {
        if (!line.starts_with("#line ")) return false;
        at.line = static_cast<int>(std::strtol(line.data() + 6, nullptr, 10)) - 1;
        if (const auto parts = split(line, "\""); parts.size() > 1) at.file = file_index(parts[1]);
        return true;
    }

    const std::string& read(const fs::path& file, const Origin& from) const {
        if (from.scope->source && from.scope->source->first == file)
            return from.scope->source->second;
        try {
            return files_.read(file);
        } catch (const InputError& error) {
            fail(from, error.what());
        }
    }

    /// False for a line that is the compiler's business.
    bool run_directive(std::string_view line, const Origin& at) {
        line = trim(line);
        if (!line.starts_with('#')) return false;
        line.remove_prefix(1);
        const std::string_view directive = take_word(line);
        if (directive.starts_with("if")) ++conditionals_;
        if (directive == "endif") --conditionals_;
        if (directive == "version") fail(at, "leave out #version; the host adds 450 core");
        if (directive == "include") {
            include(find_include(line, at), at);
            return true;
        }
        const std::string_view pragma = directive == "pragma" ? take_word(line) : "";
        if (pragma == "dio_output") {
            in_data_output_ = recipe_.output.starts_with("data");
            include(files_.library() / "host/output" / recipe_.output, at);
            in_data_output_ = false;
        }
        if (pragma == "hook") chain_hooks(line, at);
        return pragma == "dio_output" || pragma == "hook";
    }

    fs::path find_include(std::string_view operand, const Origin& at) const {
        const bool is_angled = operand.starts_with('<');
        const size_t end = operand.find(is_angled ? '>' : '"', 1);
        if ((!is_angled && !operand.starts_with('"')) || end == std::string_view::npos)
            fail(at, "write #include \"file\" or #include <diorama/file>");
        const fs::path name = operand.substr(1, end - 1);
        if (is_angled && name.parent_path() != "diorama")
            fail(at, "the library's files are <diorama/FILE>; write \"FILE\" for your own");
        const fs::path first =
            (is_angled ? files_.library() : shader_.files[at.file].parent_path()) / name;
        if (path_exists(first)) return fs::canonical(first);
        if (const auto own = at.scope->find(name)) return *own;
        fail(at, is_angled ? describe_missing(first) : describe_missing_shader(first));
    }

    /// Turns `air(inout DioAir air, DioRay ray)` into dio_hook_air(), which calls each self_air().
    void chain_hooks(std::string_view signature, const Origin& at) {
        const std::string_view name = take_word(signature);
        const size_t end = signature.find(')');
        if (name.empty() || !signature.starts_with('(') || end == std::string_view::npos)
            fail(at, "write #pragma hook NAME(PARAMETERS)");
        const std::string_view parameters = signature.substr(1, end - 1);
        std::vector<std::string> arguments;
        for (const std::string& parameter : split(parameters, ","))
            if (const auto words = split(parameter, " \t"); !words.empty())
                arguments.push_back(words.back());

        std::string calls;
        for (const ShaderHook& hook : recipe_.hooks) {
            // A plugin whose pass never asked for hooks may use the same names in both.
            const bool may_clash = in_data_output_ && hook.scope == recipe_.scope;
            if (hook.name != name || (may_clash && !hook.scope->source)) continue;
            emit(fmt::format("void self_{}({});", name, parameters),
                 {file_index(hook.file), 1, hook.scope});
            calls += fmt::format(" {}{}({});", hook.scope->prefix, name, join(arguments, ", "));
            if (std::ranges::count(called_, &hook) == 0) called_.push_back(&hook);
        }
        emit(fmt::format("void dio_hook_{}({}) {{{} }}", name, parameters, calls), at);
    }

    const ShaderRecipe& recipe_;
    ShaderFiles& files_;
    fs::path library_folder_ = fs::weakly_canonical(files_.library() / "diorama");
    ComposedShader shader_;
    std::set<std::string> settled_; ///< Guards of the files that are included for certain.
    std::vector<std::string> open_; ///< Guards of the files that are being included.
    std::set<const ShaderScope*> introduced_;
    using Renames = std::map<std::string, std::string, std::less<>>;
    std::map<std::string, const ShaderScope*> owners_; ///< Who first defined each name.
    std::map<std::string, Renames> renamed_in_file_;   ///< By guard.
    std::map<const ShaderScope*, Renames> renamed_in_scope_;
    std::vector<const ShaderHook*> called_;
    int conditionals_ = 0;
    bool in_data_output_ = false;
};

} // namespace

ShaderScope::ShaderScope(const std::string& id, std::vector<fs::path> folders)
    : id(id), folders(std::move(folders)) {
    // From the id alone, so that the driver's cache of compiled shaders serves every scene.
    uint32_t code = 0;
    for (const char letter : id)
        code = hash(code, letter);
    prefix = fmt::format("self{:08x}_", code);
}

std::optional<fs::path> ShaderScope::find(const fs::path& file) const {
    for (const fs::path& folder : folders)
        if (path_exists(folder / file)) return fs::canonical(folder / file);
    return std::nullopt;
}

std::string describe_missing_shader(const fs::path& file) {
    return describe_missing(file) +
           " (a plugin that CMake builds names each shader after SHADERS in diorama_add_plugin)";
}

const std::string& ShaderFiles::read(const fs::path& file) {
    auto found = texts.find(file);
    if (found == texts.end()) found = texts.emplace(file, read_text(file, max_shader_file)).first;
    return found->second;
}

ComposedShader compose(const ShaderRecipe& recipe, ShaderFiles& files) {
    return Composer(recipe, files).run();
}

} // namespace dio
