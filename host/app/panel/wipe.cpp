#include "wipe.hpp"

#include "app/window/loading_screen.hpp"
#include "library/shoot/shoot.hpp"

#include <glm/common.hpp>

namespace dio {

void Wipe::show_choices(Session& session, Controls& controls) {
    if (ImGui::MenuItem("Nothing", nullptr, entry_.empty())) entry_.clear();
    for (const Section& entry : session.scene().entries())
        if (ImGui::MenuItem(entry.id.c_str(), nullptr, entry_ == entry.id, entry.flag("enabled"))) {
            entry_ = entry.id;
            controls.paused = true;
        }
}

Wipe::Subject Wipe::subject(Session& session) const {
    const Renderer& renderer = session.renderer;
    return {entry_, renderer.camera(), renderer.time(), session.workspace.history().revision(),
            renderer.size};
}

void Wipe::refresh(Session& session, const Controls& controls, const RenderTarget* last_picture) {
    Renderer& renderer = session.renderer;
    const std::optional<Fields> fields = Fields::of(session.scene(), {entry_});
    if (!fields || !fields->section->flag("enabled") || !controls.paused) return entry_.clear();
    const Subject now = subject(session);
    if (std::exchange(last_seen_, now) != now || drawn_ == now || ImGui::IsAnyMouseDown()) return;

    const LoadingScreen screen(session.window, renderer, last_picture);
    const Section kept = *fields->section;
    session.scene().set(entry_ + ".enabled", {0});
    renderer.advance_to(renderer.time());
    renderer.forget_history();
    const RenderTarget& picture =
        renderer.draw(Renderer::Tone::display, settle(renderer, {}, [] {}));
    glDisable(GL_SCISSOR_TEST);
    stretch(picture, still_.fit(picture.size, GL_RGB8).framebuffer, picture.size);
    session.scene()[entry_] = kept;
    renderer.advance_to(renderer.time());
    renderer.forget_history();
    renderer.draw_scaled();
    drawn_ = subject(session);
}

void Wipe::show(Session& session, const Area& area) {
    if (entry_.empty() || drawn_ != subject(session)) return;
    const double em = ImGui::GetFontSize();
    const glm::dvec2 display = from_im(ImGui::GetIO().DisplaySize);
    const double x = glm::mix(area.low.x, area.high.x, share_);
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    // By its version, Dear ImGui takes a texture as a pointer or as a number.
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    list.AddImage((ImTextureID)uintptr_t{still_.texture}, to_im({x, 0}), to_im(display),
                  to_im({x / display.x, 1}), {1, 0});
    list.AddLine(to_im({x, area.low.y}), to_im({x, area.high.y}), IM_COL32_WHITE, 2);

    ImGui::SetNextWindowPos(to_im({x, area.low.y + 3 * em}), ImGuiCond_Always, {0.5f, 0});
    ImGui::Begin("wipe", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoBackground);
    ImGui::Button(("<  without " + entry_ + "  >").c_str());
    if (ImGui::IsItemActive())
        share_ = std::clamp(share_ + ImGui::GetIO().MouseDelta.x / (area.high.x - area.low.x), 0.08,
                            0.92);
    ImGui::End();
}

} // namespace dio
