#include "outline.hpp"

#include "app/edit/changes.hpp"
#include "app/edit/placing.hpp"
#include "app/edit/probe.hpp"
#include "app/system/platform.hpp"
#include "core/base/words.hpp"
#include "param_editor.hpp"
#include "theme.hpp"

#include <imgui_stdlib.h>

#include <algorithm>

namespace dio {
namespace {

void move_entry(Scene& scene, const std::string& id, int step) {
    const std::span<Section> entries = scene.entries();
    const auto from = std::ranges::find(entries, id, &Section::id) - entries.begin();
    if (from < std::ssize(entries) && from + step >= 0 && from + step < std::ssize(entries))
        std::swap(entries[from], entries[from + step]);
}

/// Adds a record in the middle of the view, once any file that it needs has been chosen.
void ask_for_record(Session& session, const Thing& list, const ParamSpec& spec) {
    const auto add = [&session, list, fields = spec.fields](const fs::path& file) {
        Record record = default_record(fields);
        for (size_t index = 0; index < fields.size(); ++index) {
            record.values[index].is_set = fields[index].required;
            if (fields[index].required && fields[index].type == DIO_PATH)
                record.values[index].text = file;
        }
        const glm::dvec3 point =
            point_under(session.renderer, glm::dvec2(session.renderer.size) * glm::dvec2(0.6, 0.6));
        session.selection = add_record(session.scene(), list, record);
        if (const std::optional<Fields> added = session.selected())
            put_down(*added, session.renderer, point);
    };
    if (std::ranges::any_of(spec.fields, [](const ParamSpec& field) {
            return field.required && field.type == DIO_PATH;
        }))
        session.file_request = {"The file of a new " + spec.name, installation().data("assets"),
                                add};
    else
        session.later([add] { add({}); });
}

} // namespace

void Outline::show(Session& session) {
    if (ImGui::Button("Add plugin") || std::exchange(wants_to_add, false)) {
        plugin_filter_.clear();
        ImGui::OpenPopup("add");
    }
    show_add_menu(session);
    ImGui::SameLine();
    ImGui::SetNextItemWidth(-1);
    if (std::exchange(wants_to_search, false)) ImGui::SetKeyboardFocusHere();
    ImGui::InputTextWithHint("##search", "Search all settings", &search_);
    if (!search_.empty()) {
        ImGui::BeginChild("matches");
        show_matches(session);
        return ImGui::EndChild();
    }

    const bool has_selection = session.selected().has_value();
    ImGui::BeginChild("entries", {0, has_selection ? 0.4f * ImGui::GetContentRegionAvail().y : 0});
    for (size_t index = 0; index < session.scene().entries().size(); ++index)
        show_entry(session, index);
    if (session.scene().entries().empty())
        ImGui::TextDisabled("Add a plugin, or drop a file on the window.");
    ImGui::Separator();
    for (const HostTable& table : host_tables())
        show_row(session, {table.id}, label_for(table.id));
    ImGui::EndChild();
    if (has_selection) show_selection(session);
}

void Outline::show_add_menu(Session& session) {
    ImGui::SetNextWindowSizeConstraints({0, 0}, {FLT_MAX, 0.8f * ImGui::GetIO().DisplaySize.y});
    if (!ImGui::BeginPopup("add")) return;
    if (ImGui::IsWindowAppearing()) ImGui::SetKeyboardFocusHere();
    bool takes_first = ImGui::InputTextWithHint("##filter", "Its name", &plugin_filter_,
                                                ImGuiInputTextFlags_EnterReturnsTrue);
    Catalog& catalog = session.workspace.catalog();
    for (const std::string& name : catalog.names()) {
        if (!lower_case(name).starts_with(lower_case(plugin_filter_))) continue;
        if (!ImGui::Selectable(name.c_str()) && !std::exchange(takes_first, false)) continue;
        session.later([&session, &catalog, name] {
            if (const auto plugin = catalog.find(name))
                session.selection = add_entry(session.scene(), plugin);
        });
        ImGui::CloseCurrentPopup();
    }
    if (is_escape_pressed()) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
}

void Outline::show_entry(Session& session, size_t index) {
    Scene& scene = session.scene();
    Section& entry = scene.entries()[index];
    ImGui::PushID(entry.id.c_str());
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, 0});
    if (bool enabled = entry.flag("enabled"); ImGui::Checkbox("##enabled", &enabled))
        scene.set(entry.id + ".enabled", {enabled ? 1.0 : 0.0});
    ImGui::PopStyleVar();
    ImGui::SameLine();
    show_row(session, {entry.id}, entry.id);
    if (ImGui::IsItemHovered()) ImGui::SetTooltip("%s", entry.plugin->help.c_str());

    if (session.selection && session.selection->id == entry.id) {
        ImGui::Indent(1.5f * ImGui::GetFontSize());
        for (size_t list = 0; list < entry.specs.size(); ++list)
            if (entry.specs[list].type == DIO_LIST) show_list(session, entry, list);
        ImGui::Unindent(1.5f * ImGui::GetFontSize());
    }
    ImGui::PopID();
}

void Outline::show_list(Session& session, Section& entry, size_t list) {
    const ParamSpec& spec = entry.specs[list];
    ImGui::PushID(spec.name.c_str());
    ImGui::PushStyleColor(ImGuiCol_Text, faint_color);
    if (ImGui::Selectable(("+ " + label_for(spec.name)).c_str()))
        ask_for_record(session, {entry.id, list}, spec);
    ImGui::PopStyleColor();
    if (ImGui::IsItemHovered()) ImGui::SetTooltip("%s", spec.help.c_str());

    ImGui::Indent();
    for (size_t index = 0; Record & record : entry.record.values[list].records) {
        const Fields fields{&entry, spec.fields, &record, {entry.id, list, index}};
        ImGui::PushID(static_cast<int>(index++));
        show_row(session, fields.thing, fields.title());
        ImGui::PopID();
    }
    ImGui::Unindent();
    ImGui::PopID();
}

void Outline::show_row(Session& session, const Thing& thing, const std::string& title) {
    const bool is_selected = session.selection == thing;
    if (ImGui::Selectable(title.c_str(), is_selected)) session.selection = thing;
    if (is_selected && std::exchange(scrolled_to_, thing) != thing) ImGui::SetScrollHereY();
}

void Outline::show_selection(Session& session) {
    const std::optional<Fields> fields = session.selected();
    if (!fields) return;
    ImGui::Separator();
    ImGui::AlignTextToFramePadding();
    ImGui::TextUnformatted(label_for(fields->title()).c_str());
    ImGui::SameLine();
    ImGui::TextDisabled("%s", fields->thing.list ? fields->target().c_str() : "");
    if (fields->section->plugin) {
        const float icon = 1.1f * ImGui::GetFontSize() + ImGui::GetStyle().ItemSpacing.x;
        ImGui::SameLine(ImGui::GetWindowWidth() - icon * (fields->thing.list ? 2.3f : 4.3f));
        for (const int step : {-1, 1}) {
            if (fields->thing.list) break;
            if (icon_button(step < 0 ? "up" : "down", step < 0 ? Icon::up : Icon::down,
                            step < 0 ? "Run it earlier" : "Run it later"))
                session.later([&session, id = fields->thing.id, step] {
                    move_entry(session.scene(), id, step);
                });
            ImGui::SameLine();
        }
        if (icon_button("copy", Icon::plus, "Duplicate (Ctrl-D)"))
            session.later([&session] { duplicate_selection(session); });
        ImGui::SameLine();
        if (icon_button("remove", Icon::cross, "Remove (Delete)"))
            session.later([&session] { remove_selection(session); });
    }
    ImGui::BeginChild("values");
    edit_fields(session, *fields);
    ImGui::EndChild();
}

void Outline::show_matches(Session& session) const {
    const std::string search = lower_case(search_);
    const auto show = [&](const Fields& fields) {
        if (std::ranges::none_of(fields.specs,
                                 [&](const ParamSpec& spec) { return is_found_by(spec, search); }))
            return;
        ImGui::TextDisabled("%s", fields.target().c_str());
        edit_fields(session, fields, search);
    };
    if (const std::optional<Fields> fields = session.selected(); fields && fields->thing.list)
        show(*fields);
    for (Section& section : session.scene().sections)
        show({&section, section.specs, &section.record, {section.id}});
}

void duplicate_selection(Session& session) {
    const std::optional<Fields> fields = session.selected();
    if (!fields || !fields->section->plugin) return;
    const Record record = *fields->record;
    if (fields->thing.list) {
        session.selection = add_record(session.scene(), fields->thing, record);
    } else {
        const auto plugin = fields->section->plugin;
        const Thing copy = add_entry(session.scene(), plugin);
        session.scene()[copy.id].record = record;
        session.selection = copy;
    }
}

void remove_selection(Session& session) {
    const std::optional<Fields> fields = session.selected();
    if (!fields || !fields->section->plugin) return;
    remove_thing(session.scene(), fields->thing);
    session.selection = fields->thing.list ? std::optional(Thing{fields->thing.id}) : std::nullopt;
}

} // namespace dio
