#include "param_editor.hpp"

#include "app/save/toml_writer.hpp"
#include "app/system/platform.hpp"
#include "core/base/words.hpp"

#include <fmt/format.h>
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
    ImGui::TextDisabled("%s", describe_range(spec).c_str());
    ImGui::PopTextWrapPos();
    ImGui::EndTooltip();
}

bool edit_numbers(const ParamSpec& spec, Numbers& numbers) {
    const bool has_room_for_unit = spec.components() == 1 && !spec.unit.empty();
    const std::string format = (spec.type == DIO_INT ? "%.0f" : "%.5g") +
                               (has_room_for_unit ? " " + replace_all(spec.unit, "%", "%%") : "");
    const char* label = spec.name.c_str();

    // A slider suits a range that the default is a fair share of; otherwise drag at its scale.
    const double span = spec.max - spec.min;
    const double scale =
        std::max({std::abs(spec.value[0]), std::abs(numbers[0]), std::min(span / 100, 1.0)});
    if (spec.has_range() && span <= 100 * scale && span <= 720)
        return ImGui::SliderScalarN(label, ImGuiDataType_Double, numbers.data(), spec.components(),
                                    &spec.min, &spec.max, format.c_str(),
                                    ImGuiSliderFlags_NoRoundToFormat);
    const double speed = spec.components() > 1 ? 0.05 : std::max(scale, 0.01) / 100;
    return ImGui::DragScalarN(label, ImGuiDataType_Double, numbers.data(), spec.components(),
                              spec.type == DIO_INT ? 1.0f : static_cast<float>(speed), nullptr,
                              nullptr, format.c_str(), ImGuiSliderFlags_NoRoundToFormat);
}

/// The picker works in sRGB; a colour brighter than white keeps its brightness.
bool edit_color(const ParamSpec& spec, Numbers& numbers) {
    const double peak = std::max({numbers[0], numbers[1], numbers[2], 1.0});
    glm::vec4 srgb = glm::convertLinearToSRGB(
        glm::dvec4(glm::dvec3(numbers[0], numbers[1], numbers[2]) / peak, numbers[3]));
    const int flags =
        ImGuiColorEditFlags_DisplayHex |
        (spec.type == DIO_RGBA ? ImGuiColorEditFlags_AlphaBar : ImGuiColorEditFlags_NoAlpha);
    if (!ImGui::ColorEdit4(spec.name.c_str(), &srgb.r, flags)) return false;
    const glm::vec4 linear = glm::convertSRGBToLinear(srgb);
    numbers = {linear.r * peak, linear.g * peak, linear.b * peak, linear.a};
    return true;
}

bool edit_choice(const ParamSpec& spec, double& index) {
    if (!ImGui::BeginCombo(spec.name.c_str(), spec.choices[static_cast<size_t>(index)].c_str()))
        return false;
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

bool edit_flag(const ParamSpec& spec, double& number) {
    bool on = number != 0;
    const bool changed = ImGui::Checkbox(spec.name.c_str(), &on);
    number = on ? 1 : 0;
    return changed;
}

/// Takes effect on Enter, and a path only if it names something.
bool edit_text(const ParamSpec& spec, std::string& text) {
    std::string typed = text;
    if (!ImGui::InputText(spec.name.c_str(), &typed, ImGuiInputTextFlags_EnterReturnsTrue))
        return false;
    if (spec.type == DIO_PATH && (!typed.empty() || spec.required)) {
        if (typed.empty() || !path_exists(installation().resolve(typed))) return false;
        typed = fs::absolute(installation().resolve(typed));
    }
    text = typed;
    return true;
}

bool edit_list(const ParamSpec& spec, std::vector<Record>& records) {
    const bool is_open =
        ImGui::TreeNode(spec.name.c_str(), "%s (%zu)", spec.name.c_str(), records.size());
    explain_on_hover(spec);
    if (!is_open) return false;

    bool changed = false;
    for (size_t index = 0; index < records.size(); ++index) {
        if (!ImGui::TreeNode(fmt::format("{}[{}]", spec.name, index).c_str())) continue;
        changed = edit_values(spec.fields, records[index].values) || changed;
        ImGui::TreePop();
    }
    const auto count = static_cast<double>(records.size());
    const bool has_start =
        !records.empty() || std::ranges::none_of(spec.fields, &ParamSpec::required);
    if (has_start && (!spec.has_range() || count < spec.max) && ImGui::SmallButton("Add")) {
        records.push_back(records.empty() ? default_record(spec.fields) : records.back());
        changed = true;
    }
    if (count > spec.min && ImGui::SmallButton("Remove the last")) {
        records.pop_back();
        changed = true;
    }
    ImGui::TreePop();
    return changed;
}

bool edit_value(const ParamSpec& spec, Value& value) {
    switch (spec.type) {
    case DIO_BOOL: return edit_flag(spec, value.numbers[0]);
    case DIO_ENUM: return edit_choice(spec, value.numbers[0]);
    case DIO_COLOR:
    case DIO_RGBA: return edit_color(spec, value.numbers);
    case DIO_STRING:
    case DIO_PATH: return edit_text(spec, value.text);
    case DIO_LIST: return edit_list(spec, value.records);
    default: return edit_numbers(spec, value.numbers);
    }
}

} // namespace

bool edit_values(std::span<const ParamSpec> specs, std::span<Value> values) {
    bool changed = false;
    for (size_t index = 0; index < specs.size(); ++index) {
        const ParamSpec& spec = specs[index];
        Value& value = values[index];
        const bool is_absent = spec.optional && !value.is_set;
        ImGui::PushStyleVar(ImGuiStyleVar_Alpha, is_absent ? 0.5f : 1.0f);
        if (edit_value(spec, value)) {
            value.numbers = spec.constrain(value.numbers);
            value.is_set = changed = true;
        }
        ImGui::PopStyleVar();
        if (spec.type != DIO_LIST) explain_on_hover(spec);

        // A saved scene can add to the one that it extends, but not take a key out of it.
        if (spec.optional && value.is_set && value.place.empty()) {
            ImGui::SameLine();
            if (ImGui::SmallButton(("unset##" + spec.name).c_str())) {
                value = default_record({&spec, 1}).values.front();
                changed = true;
            }
        }
    }
    return changed;
}

} // namespace dio
