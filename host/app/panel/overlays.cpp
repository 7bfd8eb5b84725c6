#include "overlays.hpp"

#include "app/system/console.hpp"
#include "app/window/interface.hpp"
#include "gui.hpp"

#include <imgui.h>

#include <algorithm>
#include <cmath>

namespace dio {
namespace {

/// `corner` is 0 or 1 on each axis.
void begin_overlay(const char* name, ImVec2 corner, float width) {
    const ImVec2 display = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowPos({display.x * corner.x, display.y * corner.y}, ImGuiCond_Always, corner);
    ImGui::SetNextWindowSize({std::min(width * ImGui::GetFontSize(), display.x), 0});
    ImGui::SetNextWindowBgAlpha(0.8f);
    ImGui::Begin(name, nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoFocusOnAppearing);
}

} // namespace

void show_help(std::span<const KeyBinding> scene_keys) {
    begin_overlay("help", {1, 0}, 28);
    for (const std::string& line : describe_keys(scene_keys))
        line.empty() ? ImGui::Separator() : ImGui::TextUnformatted(line.c_str());
    ImGui::End();
}

void Notices::show(const Console& log) {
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

    begin_overlay("notices", {1, 1}, 56);
    for (const Console::Message& message : shown_)
        show_message(message);
    if (ImGui::IsWindowHovered() && ImGui::IsMouseClicked(ImGuiMouseButton_Left)) expiry_ = 0;
    ImGui::End();
}

} // namespace dio
