#include "parameter_reference.hpp"

#include "app/save/toml_writer.hpp"
#include "app/system/platform.hpp"
#include "core/base/words.hpp"
#include "core/runtime/catalog.hpp"
#include "glsl/loader.hpp"

#include <fmt/format.h>

namespace dio {
namespace {

constexpr const char* reference_introduction = R"(# Parameters

The values that a scene can set. Every `[[plugin]]` entry also has `name`, `id` (by default its
name) and `enabled`. A range applies to each part of a vector. A colour is `"#rrggbb"` in sRGB or
three linear numbers, and a path is relative to the file that holds it or starts with `assets:`.
A scene's structure is not made of parameters: `extends`, `order` (the ids of the entries that go
first), `[passes]`, `[keys]` and `[[track]]`.

This page is made from the declarations: `diorama plugins --markdown > docs/parameters.md`.

)";

std::string default_cell(const ParamSpec& spec) {
    if (spec.required) return "required";
    const bool is_empty = spec.components() == 0 && spec.text.empty();
    if (spec.optional || is_empty) return "none";
    return "`" + to_toml(spec, default_record({&spec, 1}).values.front()) + "`";
}

std::string markdown_tables(std::span<const ParamSpec> specs) {
    if (specs.empty()) return "It has no parameters.\n";
    std::string text = "| Key | Type | Default | Range | Meaning |\n|---|---|---|---|---|\n";
    for (const ParamSpec& spec : specs)
        text += fmt::format("| `{}` | {} | {} | {} | {} |\n", spec.name, type_name(spec.type),
                            default_cell(spec), describe_range(spec),
                            replace_all(spec.help, "|", "\\|"));
    for (const ParamSpec& spec : specs)
        if (spec.type == DIO_LIST)
            text += fmt::format("\nEach `[[plugin.{}]]`:\n\n{}", spec.name,
                                markdown_tables(spec.fields));
    return text;
}

std::string markdown_section(std::string_view name, std::string_view help,
                             std::span<const ParamSpec> specs) {
    return fmt::format("## {}\n\n{}.\n\n{}", name, help, markdown_tables(specs));
}

} // namespace

std::string plugin_reference(const PluginType& plugin) {
    return markdown_section(plugin.name, plugin.help, std::span(plugin.params).subspan(1));
}

std::string table_reference(const HostTable& table) {
    return markdown_section(table.id, table.help, table.specs);
}

std::string bundled_reference() {
    std::vector<std::string> links;
    std::vector<std::string> sections;
    for (const HostTable& table : host_tables()) {
        links.push_back(fmt::format("[{0}](#{0})", table.id));
        sections.push_back(table_reference(table));
    }
    Catalog catalog(installation(), {installation().bundled_plugins()}, open_in_place,
                    shader_loader);
    for (const std::string& name : catalog.names()) {
        links.push_back(fmt::format("[{0}](#{0})", name));
        sections.push_back(plugin_reference(*catalog.find(name)));
    }
    return reference_introduction + join(links, " ·\n") + "\n\n" + join(sections, "\n");
}

} // namespace dio
