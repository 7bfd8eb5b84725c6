#include "scene_writer.hpp"

#include "app/system/platform.hpp"
#include "core/base/words.hpp"
#include "toml_writer.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace dio {
namespace {

bool is_bundled(const fs::path& file) {
    return fs::weakly_canonical(file).parent_path() == installation().data("config");
}

std::string string_array(const std::vector<std::string>& strings) {
    std::vector<std::string> quoted;
    std::ranges::transform(strings, std::back_inserter(quoted), quote_toml);
    return "[" + join(quoted, ", ") + "]";
}

void make_relative(std::span<const ParamSpec> specs, Record& record, const fs::path& folder) {
    const std::string inside = folder / "";
    for (size_t index = 0; index < specs.size(); ++index) {
        Value& value = record.values[index];
        if (specs[index].type == DIO_PATH && value.text.starts_with(inside) &&
            !value.text.starts_with(installation().data("assets").string()))
            value.text.erase(0, inside.size());
        for (Record& item : value.records)
            make_relative(specs[index].fields, item, folder);
    }
}

/// A line for each value that differs. `original` is null for an entry that the file has lost.
std::string changed_values(const Section* original, const Section& changed, const fs::path& folder,
                           bool has_tour) {
    Record written = changed.record;
    make_relative(changed.specs, written, folder);
    std::string lines;
    for (size_t index = 0; index < changed.specs.size(); ++index) {
        const ParamSpec& spec = changed.specs[index];
        const Value& value = changed.record.values[index];
        // Writing the camera out also ends the tour that would carry it off.
        const bool is_viewpoint = changed.id == "camera" &&
                                  (spec.name == "position" || spec.name == "look_at") &&
                                  (value.is_set || has_tour);
        const auto old =
            original != nullptr ? find_param(original->specs, spec.name) : std::nullopt;
        if (is_viewpoint || (value.is_set && (!old || value != original->record.values[*old])))
            lines += fmt::format("{} = {}\n", spec.name, to_toml(spec, written.values[index]));
    }
    return lines;
}

} // namespace

std::string write_changes(const Scene& original, const Scene& changed, const fs::path& folder) {
    const fs::path& file = original.files.front();
    const fs::path base = is_bundled(file) ? file.stem() : fs::proximate(file, folder);
    std::string text = fmt::format("extends = {}\n", quote_toml(base.string()));

    const std::vector<std::string> ids = collect(changed.entries(), &Section::id);
    if (ids != collect(original.entries(), &Section::id))
        text += fmt::format("order = {}\n", string_array(ids));

    const bool has_tour = std::ranges::any_of(changed.tracks, [](const Track& track) {
        return track.target.text().starts_with("camera.");
    });
    for (const Section& section : changed.sections) {
        const auto old = std::ranges::find(original.sections, section.id, &Section::id);
        const bool is_new = old == original.sections.end();
        const std::string lines = changed_values(is_new ? nullptr : &*old, section,
                                                 fs::weakly_canonical(folder), has_tour);
        if (lines.empty() && !is_new) continue;
        if (section.plugin) {
            text += fmt::format("\n[[plugin]]\nname = {}\n", quote_toml(section.plugin->name));
            if (section.id != section.plugin->name)
                text += fmt::format("id = {}\n", quote_toml(section.id));
        } else if (section.id != "scene") {
            text += fmt::format("\n[{}]\n", section.id);
        }
        text += lines;
    }

    if (changed.pass_rules != original.pass_rules)
        text += fmt::format("\n[passes]\norder = {}\ndisable = {}\n",
                            string_array(changed.pass_rules.order),
                            string_array(changed.pass_rules.disable));
    return text;
}

fs::path unused_file_for(const Scene& scene, const std::string& extension) {
    const fs::path& source = scene.files.front();
    const fs::path folder =
        is_bundled(source) ? fs::current_path() : fs::absolute(source).parent_path();
    for (int number = 1;; ++number) {
        fs::path file = folder / fmt::format("{}-{}{}", source.stem().string(), number, extension);
        if (!path_exists(file)) return file;
    }
}

} // namespace dio
