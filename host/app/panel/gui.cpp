#include "gui.hpp"

#include "app/system/console.hpp"
#include "theme.hpp"

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>
#include <backends/imgui_impl_glfw.h>
#include <backends/imgui_impl_opengl3.h>
#include <imgui.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace dio {

Gui::Gui(GLFWwindow* window) : window_(window) {
    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    ImGui::GetIO().ConfigFlags |= ImGuiConfigFlags_NoMouseCursorChange;
    ImGui_ImplGlfw_InitForOpenGL(window, true);
    ImGui_ImplOpenGL3_Init("#version 450 core");
}

Gui::~Gui() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui_ImplGlfw_Shutdown();
    ImGui::DestroyContext();
}

void Gui::begin([[maybe_unused]] std::span<const int> tapped) {
    float content_scale = 1;
    int points = 1;
    int pixels = 1;
    glfwGetWindowContentScale(window_, &content_scale, nullptr);
    glfwGetWindowSize(window_, &points, nullptr);
    // A window that is resized between the two questions would seem to have any density.
    for (int before = -1; std::exchange(before, points) != points;) {
        glfwGetFramebufferSize(window_, &pixels, nullptr);
        glfwGetWindowSize(window_, &points, nullptr);
    }
    const DisplayScale scale = display_scale(content_scale, points, pixels);
    if (scale != scale_) rescale(scale);

    ImGui_ImplOpenGL3_NewFrame();
    ImGui_ImplGlfw_NewFrame();
#if IMGUI_VERSION_NUM < 18700
    // It has no queue of events, and would miss a key that goes down and up within a slow frame.
    for (const int key : tapped_)
        ImGui::GetIO().KeysDown[key] = glfwGetKey(window_, key) == GLFW_PRESS;
    tapped_.clear();
    std::ranges::copy_if(tapped, std::back_inserter(tapped_), [](int key) { return key >= 0; });
    for (const int key : tapped_)
        ImGui::GetIO().KeysDown[key] = true;
#endif
    ImGui::NewFrame();
}

void Gui::end() {
    ImGui::Render();
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

bool Gui::wants_mouse() {
    return ImGui::GetIO().WantCaptureMouse;
}

bool Gui::wants_keys() {
    return ImGui::GetIO().WantTextInput;
}

void Gui::rescale(DisplayScale scale) {
    scale_ = scale;
    ImGui::GetStyle() = calm_style();
    ImGui::GetStyle().ScaleAllSizes(scale.layout);

    ImGui::GetIO().FontGlobalScale = 1 / scale.density;
    ImGui::GetIO().Fonts->Clear();
    add_font(std::round(16 * scale.layout * scale.density));
    ImGui_ImplOpenGL3_DestroyDeviceObjects(); // The next frame makes them again, with this font.
}

void show_message(const Console::Message& message) {
    constexpr std::array<ImU32, 3> colors{
        IM_COL32(235, 235, 235, 255), IM_COL32(255, 210, 100, 255), IM_COL32(255, 125, 115, 255)};
    ImGui::PushStyleColor(ImGuiCol_Text, colors.at(message.level));
    ImGui::TextWrapped("%s", message.text.c_str());
    ImGui::PopStyleColor();
}

} // namespace dio
