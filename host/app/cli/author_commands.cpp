#include "author_commands.hpp"

#include "app/system/platform.hpp"
#include "app/system/whole_file.hpp"
#include "core/base/words.hpp"
#include "core/runtime/shared_library.hpp"
#include "glsl/loader.hpp"
#include "scene_options.hpp"

#include <fmt/format.h>

namespace dio {
namespace {

/// What the templates call the plugin, in their text and their files' names.
constexpr std::string_view template_name = "my_effect";

void check_new_name(const std::string& name) {
    const bool is_word = !name.empty() && std::ranges::all_of(name, is_word_character);
    if (!is_word || name != lower_case(name) || name.front() < 'a')
        throw InputError(fmt::format("\"{}\" cannot name a plugin; use lower-case letters, digits "
                                     "and underscores, starting with a letter",
                                     name));
    // Scenes use some words, and CMake others, for things of their own.
    std::vector<std::string> taken = split("diorama host scene all clean help install");
    const Catalog bundled(installation(), {installation().bundled_plugins()}, open_in_place,
                          shader_loader);
    for (const auto& names : {top_level_keys(), bundled.names()})
        taken.insert(taken.end(), names.begin(), names.end());
    if (std::ranges::count(taken, name) > 0 || bundled.readers().named(name))
        throw InputError(fmt::format("the name \"{0}\" is taken; try \"my_{0}\"", name));
}

std::string for_shell(const fs::path& path) {
    const std::string text = path;
    const bool is_plain = std::ranges::all_of(text, [](char character) {
        return is_word_character(character) || character == '/' || character == '.' ||
               character == '-';
    });
    return is_plain ? text : "'" + replace_all(text, "'", "'\\''") + "'";
}

} // namespace

void new_command(const fs::path& folder, std::string language, bool is_reader) {
    if (language.empty()) language = is_reader ? "c" : "glsl";
    if (is_reader && language == "glsl")
        throw InputError("--reader", "a reader is written in c or cpp");
    const std::string name = (folder.has_filename() ? folder : folder.parent_path()).filename();
    check_new_name(name);
    if (path_exists(folder) && (!fs::is_directory(folder) || !fs::is_empty(folder)))
        throw InputError(folder, "exists already; choose another name, or move it away");

    const bool is_native = language != "glsl";
    std::vector<std::string> written;
    const std::string parts = is_reader   ? "reader_" + language + " reader"
                              : is_native ? language + " native"
                                          : language;
    for (const std::string& part : split(parts))
        for (const fs::path& source : list_folder(installation().data("templates") / part)) {
            written.push_back(replace_all(source.filename(), template_name, name));
            write_whole(folder / written.back(),
                        replace_all(read_text(source, mebibyte), template_name, name));
        }
    if (written.empty())
        throw std::runtime_error(describe_missing(installation().data("templates")));

    fmt::print("Wrote {}. Next:\n\n  cd {}\n", join(written, ", "), for_shell(folder));
    if (is_native)
        fmt::print("  cmake -B build -DCMAKE_PREFIX_PATH={}\n  cmake --build build\n"
                   "  diorama run scene.toml --plugin-path build\n"
                   "  diorama validate build/{}.so{}\n",
                   for_shell(installation().prefix), name,
                   is_reader ? " --sample sample." + name : "");
    else
        fmt::print("  diorama run scene.toml\n  diorama validate {}.glsl\n", name);
    if (!is_reader)
        fmt::print("\nLeave the window open: it shows each change as you save{} it.\n",
                   is_native ? " or build" : "");
}

void validate_command(const std::string& plugin, const std::vector<std::string>& plugin_path,
                      const ValidationOptions& options) {
    const Catalog catalog = open_catalog(plugin_path);
    const bool is_path = plugin.find_first_of("./") != std::string::npos;
    std::optional<fs::path> file = is_path ? fs::path(plugin) : catalog.file_of(plugin);
    if (const auto reader = catalog.readers().named(plugin); !file && reader) file = reader->file;
    if (!file)
        throw InputError(
            fmt::format("there is no plugin \"{}\"{}", plugin, suggest(plugin, catalog.names())));
    if (!path_exists(*file)) throw InputError(describe_missing(*file));
    if (file->extension() != SharedLibrary::extension && file->extension() != ".glsl" &&
        !shader_loader.is_plugin(*file, catalog.readers()))
        throw InputError(*file, "is not a plugin; name a .so, .glsl or .fs file");

    const Verdict verdict = validate_plugin(*file, catalog, options);
    std::fflush(stdout);
    const std::string untested = file->string() + " could not be tested";
    if (verdict == Verdict::bad_input) throw InputError(untested);
    if (verdict == Verdict::not_run) throw std::runtime_error(untested);
    if (verdict != Verdict::passed) throw std::runtime_error(file->string() + " is not valid");
    fmt::print("{} is valid\n", file->string());
}

} // namespace dio
