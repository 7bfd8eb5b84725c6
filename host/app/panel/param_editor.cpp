#include "param_editor.hpp"

#include "app/edit/changes.hpp"
#include "core/base/words.hpp"
#include "theme.hpp"

#include <glm/common.hpp>
#include <glm/gtc/color_space.hpp>
#include <imgui.h>
#include <imgui_stdlib.h>

#include <algorithm>
#include <cmath>

namespace dio {
namespace {

void explain_on_hover(const ParamSpec& spec) {
    if (!ImGui::IsItemHovered()) return;
    ImGui::BeginTooltip();
    ImGui::PushTextWrapPos(ImGui::GetFontSize() * 30);
    ImGui::TextUnformatted(spec.help.c_str());
    ImGui::TextDisabled("%s  %s", spec.name.c_str(), describe_range(spec).c_str());
    ImGui::PopTextWrapPos();
    ImGui::EndTooltip();
}

/// Whether the values that matter span several powers of ten.
bool is_logarithmic(const ParamSpec& spec) {
    if (spec.type != DIO_FLOAT || spec.min < 0) return false;
    const double small = spec.min > 0 ? spec.min : spec.value[0];
    return small > 0 ? spec.max / small >= 50 : spec.max >= 100 || spec.unit.starts_with("1/");
}

bool edit_numbers(const ParamSpec& spec, Numbers& numbers, bool is_absent) {
    const char* format = is_absent               ? "auto"
                         : spec.type == DIO_INT  ? "%.0f"
                         : spec.components() > 2 ? "%.4g"
                                                 : "%.5g";
    const double span = spec.max - spec.min;
    if (is_logarithmic(spec)) {
        // The format's precision is how near to 0 the slider's scale begins.
        const double size = std::abs(numbers[0]);
        return ImGui::SliderScalar("##", ImGuiDataType_Double, numbers.data(), &spec.min, &spec.max,
                                   is_absent                      ? format
                                   : spec.max < 10                ? "%.4f"
                                   : size >= 1000 && spec.min > 0 ? "%.0f"
                                                                  : "%.2f",
                                   ImGuiSliderFlags_Logarithmic | ImGuiSliderFlags_NoRoundToFormat);
    }
    // A slider suits a range that the default is a fair share of; otherwise drag at its scale.
    const double scale =
        std::max({std::abs(spec.value[0]), std::abs(numbers[0]), std::min(span / 100, 1.0)});
    if (spec.has_range() && span <= 100 * scale && span <= 720)
        return ImGui::SliderScalarN("##", ImGuiDataType_Double, numbers.data(), spec.components(),
                                    &spec.min, &spec.max, format, ImGuiSliderFlags_NoRoundToFormat);
    const double speed = spec.components() > 1 ? 0.05 : std::max(scale, 0.01) / 100;
    return ImGui::DragScalarN("##", ImGuiDataType_Double, numbers.data(), spec.components(),
                              spec.type == DIO_INT ? 1.0f : static_cast<float>(speed), nullptr,
                              nullptr, format, ImGuiSliderFlags_NoRoundToFormat);
}

/// The picker works in sRGB; a colour brighter than white keeps its brightness.
bool edit_color(const ParamSpec& spec, Numbers& numbers) {
    const double peak = std::max({numbers[0], numbers[1], numbers[2], 1.0});
    glm::vec4 srgb = glm::convertLinearToSRGB(
        glm::dvec4(glm::dvec3(numbers[0], numbers[1], numbers[2]) / peak, numbers[3]));
    const int flags =
        ImGuiColorEditFlags_DisplayHex |
        (spec.type == DIO_RGBA ? ImGuiColorEditFlags_AlphaBar : ImGuiColorEditFlags_NoAlpha);
    if (!ImGui::ColorEdit4("##", &srgb.r, flags)) return false;
    const glm::vec4 linear = glm::convertSRGBToLinear(srgb);
    numbers = {linear.r * peak, linear.g * peak, linear.b * peak, linear.a};
    return true;
}

bool edit_choice(const ParamSpec& spec, double& index) {
    if (!ImGui::BeginCombo("##", spec.choices[static_cast<size_t>(index)].c_str())) return false;
    bool changed = false;
    for (size_t choice = 0; choice < spec.choices.size(); ++choice) {
        if (!ImGui::Selectable(spec.choices[choice].c_str(), static_cast<double>(choice) == index))
            continue;
        index = static_cast<double>(choice);
        changed = true;
    }
    ImGui::EndCombo();
    return changed;
}

bool edit_flag(double& number) {
    bool on = number != 0;
    const bool changed = ImGui::Checkbox("##", &on);
    number = on ? 1 : 0;
    return changed;
}

/// Takes effect on Enter.
bool edit_text(std::string& text) {
    std::string typed = text;
    if (!ImGui::InputText("##", &typed, ImGuiInputTextFlags_EnterReturnsTrue)) return false;
    text = typed;
    return true;
}

void edit_path(Session& session, const Fields& fields, const ParamSpec& spec, const Value& value) {
    const std::string name =
        value.text.empty() ? "Choose..." : fs::path(value.text).filename().string();
    if (!ImGui::Button((name + "###path").c_str(), {-1, 0})) return;
    session.file_request = {
        label_for(spec.name), value.text,
        [&session, thing = fields.thing, key = spec.name](const fs::path& file) {
            const std::optional<Fields> found = Fields::of(session.scene(), thing);
            if (Value* path = found ? found->find(key, DIO_PATH) : nullptr) {
                path->text = file;
                path->is_set = true;
                session.scene()[thing.id].touch();
            }
        }};
}

bool edit_value(const ParamSpec& spec, Value& value) {
    switch (spec.type) {
    case DIO_BOOL: return edit_flag(value.numbers[0]);
    case DIO_ENUM: return edit_choice(spec, value.numbers[0]);
    case DIO_COLOR:
    case DIO_RGBA: return edit_color(spec, value.numbers);
    case DIO_STRING: return edit_text(value.text);
    default:
        return edit_numbers(spec, value.numbers,
                            spec.optional && !value.is_set && !ImGui::GetIO().KeyCtrl);
    }
}

/// A changed value's name stands out. The unit follows it, if there is room.
void show_label(const ParamSpec& spec, bool is_changed) {
    ImGui::AlignTextToFramePadding();
    ImGui::PushStyleColor(ImGuiCol_Text,
                          is_changed ? accent_color : ImGui::GetColorU32(ImGuiCol_Text));
    ImGui::TextUnformatted(label_for(spec.name).c_str());
    ImGui::PopStyleColor();
    explain_on_hover(spec);
    if (spec.unit.empty()) return;
    ImGui::SameLine();
    ImGui::TextDisabled("%s", replace_all(spec.unit, "degrees", "\u00b0").c_str());
}

void show_key_button(Session& session, const std::string& target) {
    const bool is_animated = std::ranges::any_of(
        session.scene().tracks, [&](const Track& track) { return track.target.text() == target; });
    constexpr ImU32 idle = IM_COL32(66, 75, 88, 255);
    if (icon_button("key", Icon::key, "Set a key at the playhead", is_animated ? key_color : idle))
        session.later([&session, target] { set_key(session.scene(), target, session.playhead); });
}

void edit_row(Session& session, const Fields& fields, const ParamSpec& spec, Value& value) {
    const Value usual = default_record({&spec, 1}).values.front();
    const bool is_changed =
        value.is_set && !spec.required &&
        (spec.optional || value.numbers != usual.numbers || value.text != usual.text);
    ImGui::TableNextColumn();
    show_label(spec, is_changed);

    ImGui::TableNextColumn();
    ImGui::SetNextItemWidth(-1);
    ImGui::PushStyleVar(ImGuiStyleVar_Alpha, spec.optional && !value.is_set ? 0.4f : 1.0f);
    if (spec.type == DIO_PATH) {
        edit_path(session, fields, spec, value);
    } else if (edit_value(spec, value)) {
        value.numbers = spec.constrain(value.numbers);
        value.is_set = true;
        fields.section->touch();
        session.renderer.tracks_start.reset();
    }
    ImGui::PopStyleVar();

    ImGui::TableNextColumn();
    if (is_changed && icon_button("back", Icon::back, "Back to the default")) {
        value = usual;
        fields.section->touch();
    }
    ImGui::TableNextColumn();
    if (spec.components() > 0) show_key_button(session, fields.target() + "." + spec.name);
}

} // namespace

bool is_found_by(const ParamSpec& spec, const std::string& search) {
    return spec.type != DIO_LIST &&
           lower_case(spec.name + " " + label_for(spec.name) + " " + spec.help).find(search) !=
               std::string::npos;
}

void edit_fields(Session& session, const Fields& fields, const std::string& search) {
    if (!ImGui::BeginTable(fields.target().c_str(), 4)) return;
    const float icon = 1.1f * ImGui::GetFontSize();
    ImGui::TableSetupColumn("name", ImGuiTableColumnFlags_WidthStretch, 0.43f);
    ImGui::TableSetupColumn("value", ImGuiTableColumnFlags_WidthStretch, 0.57f);
    ImGui::TableSetupColumn("back", ImGuiTableColumnFlags_WidthFixed, icon);
    ImGui::TableSetupColumn("key", ImGuiTableColumnFlags_WidthFixed, icon);
    // What places a thing comes first, and then the rest as they are declared.
    for (const bool places : {true, false})
        for (size_t index = 0; index < fields.specs.size(); ++index) {
            const ParamSpec& spec = fields.specs[index];
            const bool is_placing = spec.required || spec.name == "position" ||
                                    (spec.name == "rotation" && spec.type == DIO_VEC3) ||
                                    spec.name == "scale" || spec.name == "on";
            if (is_placing != places || !is_found_by(spec, search)) continue;
            ImGui::PushID(spec.name.c_str());
            edit_row(session, fields, spec, fields.record->values[index]);
            ImGui::PopID();
        }
    ImGui::EndTable();
}

} // namespace dio
