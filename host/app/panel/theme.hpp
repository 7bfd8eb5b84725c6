// The editor's looks, and the small widgets that carry them.
#pragma once

#include <glm/vec2.hpp>
#include <imgui.h>

#include <string>

namespace dio {

constexpr ImU32 accent_color = IM_COL32(110, 185, 235, 255);
constexpr ImU32 key_color = IM_COL32(245, 195, 95, 255);
constexpr ImU32 faint_color = IM_COL32(125, 135, 148, 255);

ImGuiStyle calm_style();
/// The system's Inter, or else its sans-serif, or else Dear ImGui's own.
void add_font(float pixels);

inline ImVec2 to_im(glm::dvec2 vector) {
    return {static_cast<float>(vector.x), static_cast<float>(vector.y)};
}
inline glm::dvec2 from_im(ImVec2 vector) {
    return {vector.x, vector.y};
}

/// A part of the window.
struct Area {
    glm::dvec2 low;
    glm::dvec2 high;
};

/// Starts a window that fills an area, and cannot be moved. ImGui::End ends it.
void begin_pane(const char* name, const Area& area, ImGuiWindowFlags flags = 0);

enum class Icon { key, back, up, down, plus, cross, play, pause };
void draw_icon(Icon icon, glm::dvec2 middle, double radius, ImU32 color);
/// A square button without a frame.
bool icon_button(const char* id, Icon icon, const char* help, ImU32 color = faint_color);

bool is_escape_pressed();

/// "time_of_day" as "Time of day".
std::string label_for(std::string name);

} // namespace dio
