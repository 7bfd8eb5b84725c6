#include "overlays.hpp"

#include "app/system/console.hpp"
#include "app/window/interface.hpp"
#include "gui.hpp"

#include <imgui.h>

#include <algorithm>
#include <cmath>

namespace dio {
namespace {

/// `corner` is 0 or 1 on each axis. It takes at most this share of the area's height.
void begin_overlay(const char* name, const Area& area, glm::dvec2 corner, double width,
                   double share) {
    const glm::dvec2 room = area.high - area.low;
    width = std::min(width * ImGui::GetFontSize(), room.x);
    ImGui::SetNextWindowPos(to_im(area.low + corner * room), ImGuiCond_Always, to_im(corner));
    ImGui::SetNextWindowSizeConstraints(to_im({width, 0}), to_im({width, share * room.y}));

    ImGui::Begin(name, nullptr,
                 ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_AlwaysAutoResize |
                     ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoFocusOnAppearing |
                     ImGuiWindowFlags_NoBringToFrontOnFocus);
}

} // namespace

void show_help(std::span<const KeyBinding> scene_keys, const Area& area) {
    begin_overlay("help", area, {1, 0}, 22, 0.75);
    for (const auto& [key, action] : describe_keys(scene_keys)) {
        ImGui::TextDisabled("%s", key.c_str());
        ImGui::SameLine(8 * ImGui::GetFontSize());
        ImGui::TextUnformatted(action.c_str());
    }
    ImGui::End();
}

void Notices::show(const Console& log, const Area& area) {
    if (const uint64_t written = log.written(); written != seen_) {
        constexpr double seconds = 4;
        constexpr uint64_t most = 6;
        const std::deque<Console::Message> recent = log.recent();
        shown_.assign(recent.end() - static_cast<int>(std::min(written - seen_, most)),
                      recent.end());
        seen_ = written;
        const bool has_error =
            std::ranges::count(shown_, DIO_LOG_ERROR, &Console::Message::level) > 0;
        expiry_ = has_error ? HUGE_VAL : ImGui::GetTime() + seconds;
    }
    if (ImGui::GetTime() >= expiry_) return;

    begin_overlay("notices", area, {1, 1}, 40, 0.25);
    for (const Console::Message& message : shown_)
        show_message(message);
    if (ImGui::IsWindowHovered() && ImGui::IsMouseClicked(ImGuiMouseButton_Left)) expiry_ = 0;
    ImGui::End();
}

} // namespace dio
