#include "render_dialog.hpp"

#include "app/save/scene_writer.hpp"
#include "theme.hpp"

#include <glm/common.hpp>
#include <imgui_stdlib.h>

namespace dio {

void RenderDialog::ask(Session& session, bool is_film) {
    if (is_busy()) return;
    wants_to_open_ = true;
    is_film_ = is_film;
    file_ = unused_file_for(session.scene(), is_film ? ".mp4" : ".png");
    // Films need even sizes.
    if (size_ == glm::ivec2(0)) size_ = glm::max(session.renderer.size / 2 * 2, 2);
}

void RenderDialog::show(Session& session) {
    const char* name = is_film_ ? "Render the film###render" : "Render a still###render";
    if (std::exchange(wants_to_open_, false)) ImGui::OpenPopup(name);
    const glm::dvec2 display = from_im(ImGui::GetIO().DisplaySize);
    ImGui::SetNextWindowPos(to_im(display / 2.0), ImGuiCond_Always, {0.5f, 0.5f});
    if (!ImGui::BeginPopupModal(name, nullptr,
                                ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoMove))
        return;
    ImGui::PushItemWidth(
        static_cast<float>(std::min(26.0 * ImGui::GetFontSize(), 0.6 * display.x)));
    if (ImGui::IsWindowAppearing()) ImGui::SetKeyboardFocusHere();
    bool starts = ImGui::InputText(
        "File", &file_, ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll);
    ImGui::InputInt2("Pixels", &size_.x);
    if (is_film_) ImGui::InputInt("Frames a second", &fps_);
    ImGui::PopItemWidth();

    starts = ImGui::Button(path_exists(file_) ? "Replace it" : "Render") ||
             (starts && !path_exists(file_));
    ImGui::SameLine();
    if (ImGui::Button("Cancel") || is_escape_pressed() || starts) ImGui::CloseCurrentPopup();
    if (starts)
        session.later([this, &session] {
            // A still is of what the window shows, wherever the tracks would have it.
            Scene scene = session.scene();
            if (!is_film_) scene.tracks.clear();
            job_.emplace(scene, RenderJob::Order{fs::absolute(file_), size_,
                                                 is_film_ ? std::nullopt
                                                          : std::optional(session.renderer.time()),
                                                 fps_});
        });
    ImGui::EndPopup();
}

void RenderDialog::show_progress(Session& session) {
    if (!job_) return;
    const auto [share, text] = job_->progress();
    const float room = ImGui::GetContentRegionAvail().x - 5 * ImGui::GetFontSize();
    ImGui::ProgressBar(share, {std::clamp(room, 1.0f, 20 * ImGui::GetFontSize()), 0}, text.c_str());
    if (!ImGui::Button("Cancel")) return;
    job_.reset();
    session.console.write(DIO_LOG_INFO, "the render was cancelled");
}

void RenderDialog::poll(Session& session) {
    if (!job_ || !job_->is_done()) return;
    const fs::path file = job_->file();
    try {
        job_->finish();
    } catch (const std::runtime_error&) {
        job_.reset();
        throw;
    }
    job_.reset();
    session.console.write(DIO_LOG_INFO, "rendered " + file.string());
}

} // namespace dio
