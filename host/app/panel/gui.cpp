#include "gui.hpp"

#include "app/system/console.hpp"

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>
#include <backends/imgui_impl_glfw.h>
#include <backends/imgui_impl_opengl3.h>
#include <imgui.h>

#include <array>
#include <cmath>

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

void Gui::begin() {
    float content_scale = 1;
    int points = 1;
    int pixels = 1;
    glfwGetWindowContentScale(window_, &content_scale, nullptr);
    glfwGetWindowSize(window_, &points, nullptr);
    glfwGetFramebufferSize(window_, &pixels, nullptr);
    const DisplayScale scale = display_scale(content_scale, points, pixels);
    if (scale != scale_) rescale(scale);

    ImGui_ImplOpenGL3_NewFrame();
    ImGui_ImplGlfw_NewFrame();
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
    ImGuiStyle& style = ImGui::GetStyle() = ImGuiStyle();
    style.FrameRounding = style.GrabRounding = 3;
    style.WindowBorderSize = 0;
    style.ScaleAllSizes(scale.layout);

    ImFontConfig font;
    font.SizePixels = std::round(13 * scale.layout * scale.density);
    ImGui::GetIO().FontGlobalScale = 1 / scale.density;
    ImGui::GetIO().Fonts->Clear();
    ImGui::GetIO().Fonts->AddFontDefault(&font);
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
