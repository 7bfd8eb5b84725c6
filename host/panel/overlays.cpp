#include "overlays.hpp"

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

void show_key(const char* key, const char* action) {
    ImGui::Text("%-14s %s", key, action);
}

std::string describe_binding(const KeyBinding& binding) {
    if (!binding.help.empty()) return binding.help;
    constexpr std::array verbs{"toggle ", "set ", "change "};
    return verbs.at(static_cast<size_t>(binding.action)) + binding.target.text();
}

} // namespace

void show_help(std::span<const KeyBinding> scene_keys) {
    begin_overlay("help", {1, 0}, 28);
    show_key("W A S D", "fly");
    show_key("E Q", "up, down");
    show_key("Shift", "fly faster");
    show_key("drag, arrows", "look round");
    show_key("scroll", "zoom");
    show_key("1 2 3", "solid, wireframe, points");
    show_key("P", "play or stop the tour");
    show_key("Space", "pause");
    show_key("Tab", "settings");
    show_key("F1", "this help");
    show_key("F11", "fullscreen");
    show_key("F12", "screenshot");
    show_key("Esc", "quit");
    if (!scene_keys.empty()) ImGui::Separator();
    // A key that does several things has one line.
    for (size_t index = 0; index < scene_keys.size(); ++index)
        if (index == 0 || scene_keys[index].key != scene_keys[index - 1].key)
            show_key(scene_keys[index].key.c_str(), describe_binding(scene_keys[index]).c_str());
    ImGui::End();
}

void Notices::show(const Log& log) {
    if (const uint64_t written = log.written(); written != seen_) {
        constexpr double seconds = 4;
        constexpr uint64_t most = 6;
        const std::deque<Log::Message> recent = log.recent();
        shown_.assign(recent.end() - static_cast<int>(std::min(written - seen_, most)),
                      recent.end());
        seen_ = written;
        const bool has_error = std::ranges::count(shown_, DIO_LOG_ERROR, &Log::Message::level) > 0;
        expiry_ = has_error ? HUGE_VAL : ImGui::GetTime() + seconds;
    }
    if (ImGui::GetTime() >= expiry_) return;

    begin_overlay("notices", {1, 1}, 56);
    for (const Log::Message& message : shown_)
        show_message(message);
    if (ImGui::IsWindowHovered() && ImGui::IsMouseClicked(ImGuiMouseButton_Left)) expiry_ = 0;
    ImGui::End();
}

} // namespace dio
