#include "panel.hpp"

#include "gui.hpp"

#include <fmt/format.h>

namespace dio {

void Panel::show(const Area& area) {
    renderer_.observe(nullptr);
    begin_pane("panel", area, ImGuiWindowFlags_NoScrollbar);
    ImGui::BeginTabBar("pages");
    const auto page = [](const char* title, bool is_wanted, const auto& show_contents) {
        if (!ImGui::BeginTabItem(title, nullptr, is_wanted ? ImGuiTabItemFlags_SetSelected : 0))
            return;
        ImGui::BeginChild(title);
        show_contents();
        ImGui::EndChild();
        ImGui::EndTabItem();
    };
    page("Scene", outline.wants_to_add || outline.wants_to_search,
         [this] { outline.show(session_); });
    page("Passes", false, [this] { show_passes(); });
    page("Messages", false, [this] {
        for (const Console::Message& message : session_.console.recent())
            show_message(message);
    });
    ImGui::EndTabBar();
    ImGui::End();
}

void Panel::show_passes() {
    // Only while this page shows, since measuring costs time.
    renderer_.observe(&profiler_);
    profiler_.end_frame();
    constexpr double refresh_seconds = 0.5;
    if (ImGui::GetTime() > costs_taken_at_ + refresh_seconds) {
        costs_ = profiler_.take_means();
        costs_taken_at_ = ImGui::GetTime();
    }

    std::vector<std::string>& disabled = renderer_.scene.pass_rules.disable;
    if (!ImGui::BeginTable("passes", 3, ImGuiTableFlags_SizingFixedFit)) return;
    const auto row = [](const std::string& time, const std::string& triangles) {
        for (const std::string* text : {&time, &triangles}) {
            ImGui::TableNextColumn();
            ImGui::TextDisabled("%s", text->c_str());
        }
        ImGui::TableNextColumn();
    };
    row("ms    ", "triangles");
    ImGui::TextDisabled("pass (click to switch it off)");
    for (const PassCost& cost : costs_) {
        row(fmt::format("{:.2f}", cost.milliseconds), fmt::format("{:.0f}", cost.triangles));
        if (ImGui::Selectable(cost.name.c_str()) && !cost.name.starts_with("diorama."))
            disabled.push_back(cost.name.substr(0, cost.name.find(' ')));
    }
    std::erase_if(disabled, [&](const std::string& name) {
        row("off", "");
        return ImGui::Selectable((name + "##off").c_str());
    });
    ImGui::EndTable();
}

} // namespace dio
