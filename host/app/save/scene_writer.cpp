#include "scene_writer.hpp"

#include "app/system/platform.hpp"
#include "core/base/words.hpp"
#include "core/scene/document.hpp"
#include "toml_writer.hpp"

#include <diorama/digest.hpp>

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

/// A line for each value that differs. `original` is null for all that are set.
std::string changed_values(const Section* original, const Section& changed,
                           const fs::path& folder) {
    Record written = changed.record;
    make_relative(changed.specs, written, folder);
    std::string lines;
    for (size_t index = 0; index < changed.specs.size(); ++index) {
        const ParamSpec& spec = changed.specs[index];
        const Value& value = changed.record.values[index];
        const auto old =
            original != nullptr ? find_param(original->specs, spec.name) : std::nullopt;
        if (value.is_set && (!old || value != original->record.values[*old]))
            lines += fmt::format("{} = {}\n", spec.name, to_toml(spec, written.values[index]));
    }
    return lines;
}

const Section* find_in(const Scene* scene, const std::string& id) {
    if (scene == nullptr) return nullptr;
    const auto found = std::ranges::find(scene->sections, id, &Section::id);
    return found != scene->sections.end() ? &*found : nullptr;
}

/// A scene can add to the one that it extends, but take nothing out of it.
bool can_extend(const Scene& base, const Scene& scene) {
    const auto is_kept = [&](const Section& old) {
        const Section* kept = find_in(&scene, old.id);
        if (kept == nullptr || kept->plugin != old.plugin) return false;
        return std::ranges::equal(
            old.record.values, kept->record.values,
            [](const Value& then, const Value& now) { return now.is_set || !then.is_set; });
    };
    const auto is_animated = [&](const Track& old) {
        return std::ranges::any_of(scene.tracks, [&](const Track& track) {
            return track.target.text() == old.target.text();
        });
    };
    return std::ranges::all_of(base.sections, is_kept) &&
           std::ranges::all_of(base.tracks, is_animated) &&
           std::ranges::equal(base.keys, scene.keys,
                              [](const KeyBinding& then, const KeyBinding& now) {
                                  return then.target.text() == now.target.text();
                              });
}

std::string numbers_to_toml(const ParamSpec& spec, const Numbers& numbers) {
    Value value;
    value.numbers = numbers;
    return to_toml(spec, value);
}

/// A toggle goes back to the scene's own value, so one that is on is turned round.
bool is_on(const KeyBinding& binding, const Scene& scene) {
    return binding.action == KeyBinding::Action::toggle && binding.off &&
           *binding.off != binding.value && binding.target.get(scene.sections) == binding.value;
}

std::string binding_to_toml(const KeyBinding& binding, const Scene& scene) {
    constexpr std::array verbs{"toggle", "set", "change"};
    std::string text = fmt::format("{} = {}", verbs.at(static_cast<size_t>(binding.action)),
                                   quote_toml(binding.target.text()));
    if (binding.action != KeyBinding::Action::toggle || binding.off != binding.value)
        text += fmt::format(", {} = {}",
                            binding.action == KeyBinding::Action::change ? "per_second" : "value",
                            numbers_to_toml(binding.target.spec(),
                                            is_on(binding, scene) ? binding.off.value_or(Numbers{})
                                                                  : binding.value));
    if (!binding.help.empty()) text += ", help = " + quote_toml(binding.help);
    return "{ " + text + " }";
}

std::string write_keys(const Scene& scene, bool only_changed) {
    std::string lines;
    for (auto first = scene.keys.begin(); first != scene.keys.end();) {
        const auto end = std::find_if(first, scene.keys.end(), [&](const KeyBinding& next) {
            return next.key != first->key;
        });
        std::vector<std::string> tables;
        bool has_changed = false;
        for (const KeyBinding& binding : std::span(first, end)) {
            tables.push_back(binding_to_toml(binding, scene));
            has_changed = has_changed || is_on(binding, scene);
        }
        if (has_changed || !only_changed)
            lines +=
                fmt::format("{} = {}\n", first->key,
                            tables.size() == 1 ? tables.front() : "[" + join(tables, ", ") + "]");
        first = end;
    }
    return lines.empty() ? "" : "\n[keys]\n" + lines;
}

/// All of them, since a value that is written ends the base's track on it.
std::string write_tracks(const Scene& scene) {
    std::string text;
    for (const Track& track : scene.tracks) {
        text +=
            fmt::format("\n[[track]]\ntarget = {}\nkeys = [\n", quote_toml(track.target.text()));
        for (const TrackKey& key : track.keys)
            text += fmt::format("  {{ at = {}, value = {} }},\n", describe_number(key.at),
                                numbers_to_toml(track.target.spec(), key.value));
        text += "]\n";
    }
    return text;
}

std::string seal_for(std::string_view text) {
    Digest digest;
    for (const char letter : text)
        digest.add(letter);
    return fmt::format(
        "\n# The window saves over this file until it is edited by hand ({:016x}).\n",
        digest.value());
}

} // namespace

std::string write_scene(const Scene* base, const Scene& scene, const fs::path& folder) {
    if (base != nullptr && !can_extend(*base, scene)) base = nullptr;
    std::string text;
    if (base != nullptr) {
        const fs::path& file = base->files.front();
        text = fmt::format(
            "extends = {}\n",
            quote_toml((is_bundled(file) ? file.stem() : fs::proximate(file, folder)).string()));
        const std::vector<std::string> ids = collect(scene.entries(), &Section::id);
        if (ids != collect(base->entries(), &Section::id))
            text += fmt::format("order = {}\n", string_array(ids));
    }

    for (const Section& section : scene.sections) {
        const Section* old = find_in(base, section.id);
        const std::string lines = changed_values(old, section, fs::weakly_canonical(folder));
        if (lines.empty() && (old != nullptr || !section.plugin)) continue;
        if (section.plugin) {
            text += fmt::format("\n[[plugin]]\nname = {}\n", quote_toml(section.plugin->name));
            if (section.id != section.plugin->name)
                text += fmt::format("id = {}\n", quote_toml(section.id));
        } else if (section.id != "scene") {
            text += fmt::format("\n[{}]\n", section.id);
        }
        text += lines;
    }

    if (scene.pass_rules != (base != nullptr ? base->pass_rules : PassRules{}))
        text += fmt::format("\n[passes]\norder = {}\ndisable = {}\n",
                            string_array(scene.pass_rules.order),
                            string_array(scene.pass_rules.disable));
    text += write_keys(scene, base != nullptr) + write_tracks(scene);
    return text + seal_for(text);
}

bool is_as_saved(const fs::path& file) {
    if (file.extension() != ".toml" || !fs::is_regular_file(file)) return false;
    const std::string text = read_text(file, max_scene_file);
    const size_t seal_length = seal_for({}).size();
    return text.size() >= seal_length &&
           text.ends_with(seal_for(std::string_view(text).substr(0, text.size() - seal_length)));
}

fs::path unused_file_for(const Scene& scene, const std::string& extension) {
    const fs::path& source = scene.files.front();
    const bool is_asset = source.string().starts_with(installation().data("assets").string());
    const fs::path folder =
        is_bundled(source) || is_asset ? fs::current_path() : fs::absolute(source).parent_path();
    for (int number = 1;; ++number) {
        fs::path file = folder / fmt::format("{}-{}{}", source.stem().string(), number, extension);
        if (!path_exists(file)) return file;
    }
}

} // namespace dio
