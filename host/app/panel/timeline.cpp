#include "timeline.hpp"

#include "app/edit/changes.hpp"
#include "library/input/tour.hpp"

#include <algorithm>
#include <cmath>

namespace dio {

double Timeline::Ruler::time_at(double x) const {
    return std::round(10 * std::clamp((x - left) / width, 0.0, 1.0) * seconds) / 10;
}

double Timeline::height(const Scene& scene) {
    constexpr size_t most_shown = 4;
    return 4.1 + 1.31 * static_cast<double>(std::min(scene.tracks.size(), most_shown));
}

void Timeline::scrub(Session& session, Controls& controls, double time) {
    controls.paused = true;
    session.playhead = std::max(time, 0.0);
    session.later([&session] { session.workspace.go_to(session.playhead); });
}

void Timeline::key_camera(Session& session) {
    // As it is drawn, which a plugin or the ground may have had a say in.
    const Camera camera = session.renderer.camera();
    Controls::set_pivot(session.renderer, camera.position + camera.forward * camera.focus);
    for (const char* target : {"camera.position", "camera.look_at"})
        set_key(session.scene(), target, session.playhead);
}

void Timeline::show(Session& session, Controls& controls, const Area& area) {
    if (const auto start = session.renderer.tracks_start)
        session.playhead = session.renderer.time() - *start;
    begin_pane("timeline", area, ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
    show_buttons(session, controls);

    if (!ImGui::IsAnyItemActive() || seconds_ == 0)
        seconds_ =
            10 * std::ceil(std::max(tour_length(session.scene()), session.playhead) / 10 + 0.5);
    const double em = ImGui::GetFontSize();
    const double names = std::min(10.5 * em, 0.3 * (area.high.x - area.low.x));
    const Ruler ruler{area.low.x + names + em,
                      std::max(area.high.x - area.low.x - names - 2.8 * em, 1.0), seconds_};
    show_ruler(session, controls, ruler);
    ImGui::BeginChild("tracks");
    for (size_t index = 0; index < session.scene().tracks.size(); ++index)
        show_track(session, controls, ruler, index);
    ImGui::EndChild();

    const double x = ruler.x_of(std::min(session.playhead, seconds_));
    ImGui::GetWindowDrawList()->AddLine(to_im({x, area.low.y + 2.2 * em}), to_im({x, area.high.y}),
                                        accent_color, 1.5f);
    ImGui::End();
}

void Timeline::show_buttons(Session& session, Controls& controls) {
    Renderer& renderer = session.renderer;
    const bool is_playing = renderer.tracks_start && !controls.paused;
    if (icon_button("play", is_playing ? Icon::pause : Icon::play,
                    is_playing ? "Stop" : "Play from the playhead", accent_color)) {
        const bool is_over = !is_playing && session.playhead >= tour_length(session.scene());
        scrub(session, controls, is_over ? 0 : session.playhead);
        if (!is_playing)
            session.later([&renderer, &controls] {
                renderer.tracks_start = 0;
                controls.paused = false;
            });
    }
    ImGui::SameLine();
    ImGui::SetNextItemWidth(4.5f * ImGui::GetFontSize());
    if (double time = session.playhead;
        ImGui::DragScalar("##time", ImGuiDataType_Double, &time, 0.05f, nullptr, nullptr, "%.1f s"))
        scrub(session, controls, std::min(time, 1e6));
    ImGui::SameLine();
    if (ImGui::Button("Key the camera")) session.later([&session] { key_camera(session); });
    if (ImGui::IsItemHovered())
        ImGui::SetTooltip("Its place and its aim, at the playhead (Ctrl-K)");
    ImGui::SameLine();
    if (bool runs = !controls.paused; ImGui::Checkbox("Clock runs", &runs)) controls.paused = !runs;
}

void Timeline::show_ruler(Session& session, Controls& controls, const Ruler& ruler) {
    const double em = ImGui::GetFontSize();
    const double top = ImGui::GetCursorScreenPos().y;
    ImGui::SetCursorScreenPos(to_im({ruler.left - em / 2, top}));
    ImGui::InvisibleButton("ruler", to_im({ruler.width + em, em}));
    if (const double time = ruler.time_at(ImGui::GetIO().MousePos.x);
        ImGui::IsItemActivated() || (ImGui::IsItemActive() && time != session.playhead))
        scrub(session, controls, time);

    int step = 1;
    for (int turn = 0; ruler.width * step / ruler.seconds < 3 * em; ++turn)
        step *= turn % 2 == 0 ? 5 : 2;
    ImDrawList& list = *ImGui::GetWindowDrawList();
    for (int second = 0; second < ruler.seconds; second += step) {
        const double x = ruler.x_of(second);
        list.AddLine(to_im({x, top + 0.2 * em}), to_im({x, top + em}), faint_color);
        list.AddText(to_im({x + 0.25 * em, top}), faint_color, std::to_string(second).c_str());
    }
}

void Timeline::show_track(Session& session, Controls& controls, const Ruler& ruler, size_t index) {
    Track& track = session.scene().tracks[index];
    const double em = ImGui::GetFontSize();
    const glm::dvec2 corner = from_im(ImGui::GetCursorScreenPos());
    ImGui::PushID(static_cast<int>(index));
    ImGui::PushClipRect(to_im(corner), to_im({ruler.left - 0.7 * em, corner.y + em}), true);
    ImGui::TextDisabled("%s", track.target.text().c_str());
    ImGui::PopClipRect();
    const double y = corner.y + em / 2;
    ImGui::GetWindowDrawList()->AddLine(to_im({ruler.x_of(0), y}),
                                        to_im({ruler.x_of(ruler.seconds), y}),
                                        ImGui::GetColorU32(ImGuiCol_Separator));

    for (size_t key = 0; key < track.keys.size(); ++key) {
        const glm::dvec2 middle(ruler.x_of(track.keys[key].at), y);
        ImGui::SetCursorScreenPos(to_im(middle - em / 2));
        ImGui::PushID(static_cast<int>(key));
        if (ImGui::InvisibleButton("key", to_im(glm::dvec2(em))))
            scrub(session, controls, track.keys[key].at);
        ImGui::PopID();
        if (ImGui::IsItemActive() && ImGui::IsMouseDragging(ImGuiMouseButton_Left))
            move_key(track, key, ruler.time_at(ImGui::GetIO().MousePos.x));
        if (ImGui::IsItemClicked(ImGuiMouseButton_Right))
            session.later([&session, index, key] { remove_key(session.scene(), index, key); });
        if (ImGui::IsItemHovered())
            ImGui::SetTooltip("%g s. Drag to move it; right-click to remove it",
                              track.keys[key].at);
        draw_icon(Icon::key, middle, 0.36 * em,
                  ImGui::IsItemHovered() ? IM_COL32_WHITE : key_color);
    }
    ImGui::PopID();
}

} // namespace dio
