#include "inspect_commands.hpp"

#include "app/save/toml_writer.hpp"
#include "app/system/console.hpp"
#include "app/system/platform.hpp"
#include "app/validate/shader_check.hpp"
#include "core/base/words.hpp"
#include "library/input/entry_check.hpp"
#include "parameter_reference.hpp"
#include "scene_schema.hpp"

#include <fmt/format.h>

namespace dio {
namespace {

/// What follows a pass's name: its views and the textures that it reads and writes.
std::string describe_pass(const PassSpec& pass) {
    std::vector<std::string> views;
    if ((pass.views & DIO_VIEW_MAIN) != 0) views.emplace_back("main");
    if ((pass.views & DIO_VIEW_COLOR) != 0) views.emplace_back("color");
    if ((pass.views & DIO_VIEW_DEPTH) != 0) views.emplace_back("depth");
    if ((pass.views & DIO_VIEW_GLASS) != 0) views.emplace_back("glass");
    std::string text = "views: " + join(views, " ");
    if (!pass.reads.empty()) text += "; reads: " + join(pass.reads, " ");
    if (!pass.writes.empty()) text += "; writes: " + join(pass.writes, " ");
    for (const dio_history& buffer : pass.history)
        text += (&buffer == pass.history.data() ? "; keeps: " : " ") + std::string(buffer.name);
    return text;
}

void print_pass(const std::string& indent, const std::string& name, const PassSpec& pass) {
    fmt::print("{}{:<12} {:<24} {}\n", indent, stage_of(pass.stage).name, name,
               describe_pass(pass));
}

void print_params(std::span<const ParamSpec> specs, const std::string& indent) {
    for (const ParamSpec& spec : specs) {
        std::string heading = spec.name;
        if (spec.type != DIO_LIST && !spec.required && !spec.optional)
            heading += " = " + to_toml(spec, default_record({&spec, 1}).values.front());
        const std::string range = describe_range(spec);
        fmt::print("{}{}  ({}{}{}{})\n{}    {}\n", indent, heading, type_name(spec.type),
                   range.empty() ? "" : ": ", range, spec.required ? "; required" : "", indent,
                   spec.help);
        print_params(spec.fields, indent + "    ");
    }
}

void print_plugin(const PluginType& plugin) {
    fmt::print("{}: {}\n{}\n\nParameters:\n", plugin.name, plugin.help, plugin.file.string());
    print_params(plugin.params, "  ");
    if (!plugin.passes.empty()) fmt::print("\nPasses:\n");
    for (const PassSpec& pass : plugin.passes)
        print_pass("  ", plugin.name + "." + pass.name, pass);
    if (!plugin.hooks.empty()) fmt::print("\nHooks:\n");
    for (const dio_hook& hook : plugin.hooks)
        fmt::print("  {}{}{}\n", hook.name, hook.reads != nullptr ? "; reads: " : "",
                   hook.reads != nullptr ? hook.reads : "");
    if (!plugin.services.empty()) fmt::print("\nServices:\n");
    for (const dio_service& service : plugin.services)
        fmt::print("  {}\n", service.name);
}

void list_plugins(Catalog& catalog) {
    Console log;
    for (const auto& plugin : load_all(catalog, log))
        fmt::print("{:<12} {}\n", plugin->name, plugin->help);

    fmt::print("\nReaders, which need no entry in a scene:\n");
    for (const auto& reader : catalog.readers().all())
        fmt::print("{:<12} {}: {}\n", reader->name, reader->gives(),
                   join(reader->extensions(), " "));
}

void print_reader(Reader& reader) {
    fmt::print("{}: {}\n{}\n\nGives an {} from: {}\n", reader.name, reader.help(),
               reader.file.string(), reader.gives(), join(reader.extensions(), " "));
}

} // namespace

void check_command(const SceneOptions& options, bool with_shaders) {
    Console log;
    Problems problems;
    Catalog catalog = open_catalog(options.plugin_path);
    const SceneRequest request = options.request();
    const Scene scene =
        read_scene(read_document(request, catalog, problems), request, catalog, log, problems);

    const int threads = options.renderer_options().threads;
    for (const Section& entry : scene.entries())
        if (entry.flag("enabled"))
            if (const auto fault = check_entry(entry, scene.quality(), catalog, log, threads))
                problems.add(*fault);
    problems.raise();
    if (with_shaders) check_shaders(scene, catalog, log, options.renderer_options());
    fmt::print("{}: ok\n", scene.files.front().string());
}

void passes_command(const SceneOptions& options) {
    Console log;
    Catalog catalog = open_catalog(options.plugin_path);
    const Scene scene = load_scene(options.request(), catalog, log);
    for (const ScenePass& pass : scene.passes())
        print_pass("", pass.name(), *pass.spec);
}

void plugins_command(const PluginsOptions& options, const std::vector<std::string>& plugin_path) {
    Catalog catalog = open_catalog(plugin_path);
    const std::string& name = options.name;
    if (options.as_schema) return fmt::print("{}", scene_schema(catalog));
    if (options.as_markdown && name.empty()) return fmt::print("{}", bundled_reference());
    if (name.empty()) return list_plugins(catalog);
    const bool is_file = fs::path(name).has_extension() && path_exists(name);
    if (const auto reads = is_file ? read_section(name, DIO_READS_SECTION) : std::nullopt) {
        Reader reader(name, *reads);
        return print_reader(reader);
    }
    if (const auto reader = catalog.file_of(name) ? nullptr : catalog.readers().named(name))
        return print_reader(*reader);
    if (const auto plugin = is_file ? catalog.load(name) : catalog.find(name))
        return options.as_markdown ? fmt::print("{}", plugin_reference(*plugin))
                                   : print_plugin(*plugin);
    for (const HostTable& table : host_tables()) {
        if (table.id != name) continue;
        if (options.as_markdown) return fmt::print("{}", table_reference(table));
        fmt::print("{}: {}\n\nParameters:\n", name, table.help);
        return print_params(table.specs, "  ");
    }
    throw InputError(
        fmt::format("there is no plugin \"{}\"{}", name, suggest(name, catalog.names())));
}

} // namespace dio
