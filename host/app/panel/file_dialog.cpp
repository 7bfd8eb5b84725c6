#include "file_dialog.hpp"

#include "app/system/platform.hpp"
#include "theme.hpp"

#include <glm/common.hpp>
#include <imgui_stdlib.h>

#include <algorithm>

namespace dio {

void FileDialog::show(Session& session) {
    if (!session.file_request) return;
    const Session::FileRequest request = *session.file_request;
    const std::string name = request.title + "###file";
    std::error_code unknown;
    if (!std::exchange(is_open_, true)) {
        const bool is_folder = fs::is_directory(request.start, unknown);
        enter(is_folder                         ? request.start
              : request.start.has_parent_path() ? request.start.parent_path()
              : folder_.empty()                 ? fs::current_path()
                                                : folder_);
        if (!is_folder && !request.must_exist) typed_ = request.start.filename();
        ImGui::OpenPopup(name.c_str());
    }
    const double em = ImGui::GetFontSize();
    const glm::dvec2 display = from_im(ImGui::GetIO().DisplaySize);
    ImGui::SetNextWindowSize(to_im(glm::min(glm::dvec2(38, 26) * em, 0.9 * display)));
    ImGui::SetNextWindowPos(to_im(display / 2.0), ImGuiCond_Always, {0.5f, 0.5f});
    if (!ImGui::BeginPopupModal(name.c_str(), nullptr,
                                ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove))
        return close(session); // Another dialog has taken its place.

    if (ImGui::Button("Up")) enter(folder_.parent_path());
    const std::pair<const char*, fs::path> places[] = {
        {"Scene", fs::absolute(session.scene().files.front()).parent_path()},
        {"Working folder", fs::current_path()},
        {"Bundled", installation().data("assets")}};
    for (const auto& [title, place] : places) {
        ImGui::SameLine();
        if (ImGui::Button(title)) enter(place);
    }
    ImGui::TextDisabled("%s", folder_.c_str());
    bool is_chosen = show_listing(-2 * ImGui::GetFrameHeightWithSpacing());
    if (ImGui::IsWindowAppearing()) ImGui::SetKeyboardFocusHere();
    ImGui::SetNextItemWidth(-1);
    is_chosen = ImGui::InputTextWithHint(
                    ("##" + request.title).c_str(), "A name or a path", &typed_,
                    ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll) ||
                is_chosen;
    is_chosen = ImGui::Button("Choose") || is_chosen;
    ImGui::SameLine();
    bool is_over = ImGui::Button("Cancel") || is_escape_pressed();
    ImGui::SameLine();
    ImGui::TextDisabled("%s", problem_.c_str());

    // With nothing typed, the folder itself is meant, as for the tiles of a land.
    if (const fs::path file = installation().resolve(typed_, folder_); is_chosen) {
        if (!typed_.empty() && fs::is_directory(file, unknown))
            enter(file);
        else if (request.must_exist ? !path_exists(file) : typed_.empty())
            problem_ = "There is no such file";
        else {
            session.later([take = request.take, file] { take(file); });
            is_over = true;
        }
    }
    if (is_over) {
        ImGui::CloseCurrentPopup();
        close(session);
    }
    ImGui::EndPopup();
}

void FileDialog::close(Session& session) {
    session.file_request.reset();
    is_open_ = false;
}

void FileDialog::enter(const fs::path& folder) {
    folder_ = fs::absolute(folder).lexically_normal();
    if (!folder_.has_filename()) folder_ = folder_.parent_path();
    typed_.clear();
    problem_.clear();
    listing_.clear();
    constexpr size_t most_listed = 5000;
    std::error_code error;
    for (fs::directory_iterator entry(folder_, error), end;
         !error && entry != end && listing_.size() < most_listed; entry.increment(error)) {
        std::error_code unknown;
        if (const std::string name = entry->path().filename(); !name.starts_with('.'))
            listing_.emplace_back(!entry->is_directory(unknown), name);
    }
    if (error) problem_ = error.message();
    std::ranges::sort(listing_);
}

bool FileDialog::show_listing(float height) {
    bool is_chosen = false;
    std::optional<fs::path> entered;
    ImGui::BeginChild("listing", {0, height});
    for (const auto& [is_file, name] : listing_) {
        if (!ImGui::Selectable((is_file ? name : name + "/").c_str(), name == typed_,
                               ImGuiSelectableFlags_AllowDoubleClick |
                                   ImGuiSelectableFlags_DontClosePopups))
            continue;
        if (!is_file) entered = folder_ / name;
        is_chosen = is_file && std::exchange(typed_, name) == name;
    }
    ImGui::EndChild();
    if (entered) enter(*entered);
    return is_chosen;
}

} // namespace dio
