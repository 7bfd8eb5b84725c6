#include "theme.hpp"

#include <fontconfig/fontconfig.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <memory>
#include <vector>

namespace dio {
namespace {

std::string find_font() {
    using Pattern = std::unique_ptr<FcPattern, decltype(&FcPatternDestroy)>;
    const std::unique_ptr<FcConfig, decltype(&FcConfigDestroy)> config(FcInitLoadConfigAndFonts(),
                                                                       FcConfigDestroy);
    const Pattern wanted(FcNameParse(reinterpret_cast<const FcChar8*>("Inter,sans-serif:regular")),
                         FcPatternDestroy);
    if (!config || !wanted) return {};
    FcConfigSubstitute(config.get(), wanted.get(), FcMatchPattern);
    FcDefaultSubstitute(wanted.get());
    FcResult result{};
    const Pattern found(FcFontMatch(config.get(), wanted.get(), &result), FcPatternDestroy);
    FcChar8* name = nullptr;
    if (!found || FcPatternGetString(found.get(), FC_FILE, 0, &name) != FcResultMatch) return {};
    const std::string file = reinterpret_cast<const char*>(name);
    return file.ends_with(".ttf") || file.ends_with(".otf") ? file : "";
}

} // namespace

ImGuiStyle calm_style() {
    ImGuiStyle style;
    ImGui::StyleColorsDark(&style);
    style.WindowPadding = {10, 8};
    style.FramePadding = {6, 3};
    style.ItemSpacing = {6, 5};
    style.ItemInnerSpacing = {3, 3};
    style.CellPadding = {2, 2};
    style.IndentSpacing = 16;
    style.ScrollbarSize = 9;
    style.GrabMinSize = 5;
    style.WindowBorderSize = style.ChildBorderSize = 0;
    style.FrameRounding = style.GrabRounding = style.TabRounding = 4;
    style.PopupRounding = 6;

    const auto paint = [&](ImU32 color, std::initializer_list<ImGuiCol> parts) {
        for (const ImGuiCol part : parts)
            style.Colors[part] = ImGui::ColorConvertU32ToFloat4(color);
    };
    paint(IM_COL32(222, 227, 233, 255), {ImGuiCol_Text});
    paint(faint_color, {ImGuiCol_TextDisabled});
    paint(IM_COL32(27, 31, 38, 255), {ImGuiCol_WindowBg, ImGuiCol_Tab});
    paint(IM_COL32(21, 24, 30, 255), {ImGuiCol_MenuBarBg});
    paint(IM_COL32(34, 39, 48, 255), {ImGuiCol_PopupBg, ImGuiCol_TitleBg, ImGuiCol_TitleBgActive});
    paint(IM_COL32(45, 52, 63, 255), {ImGuiCol_FrameBg, ImGuiCol_Button, ImGuiCol_Separator,
                                      ImGuiCol_Border, ImGuiCol_TabActive});
    paint(IM_COL32(58, 68, 83, 255),
          {ImGuiCol_FrameBgHovered, ImGuiCol_ButtonHovered, ImGuiCol_HeaderHovered,
           ImGuiCol_TabHovered, ImGuiCol_ScrollbarGrab});
    paint(IM_COL32(48, 84, 112, 255),
          {ImGuiCol_FrameBgActive, ImGuiCol_ButtonActive, ImGuiCol_Header, ImGuiCol_HeaderActive});
    paint(IM_COL32(78, 128, 168, 255), {ImGuiCol_SliderGrab, ImGuiCol_PlotHistogram});
    paint(accent_color, {ImGuiCol_CheckMark, ImGuiCol_SliderGrabActive});
    paint(0, {ImGuiCol_ScrollbarBg});
    paint(IM_COL32(0, 0, 0, 110), {ImGuiCol_ModalWindowDimBg});
    return style;
}

void add_font(float pixels) {
    // Latin, Greek and Cyrillic, for the names of files.
    static constexpr std::array<ImWchar, 7> ranges{0x20, 0x24F, 0x370, 0x4FF, 0x2010, 0x2027, 0};
    static const std::string file = find_font();
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    ImFontConfig config;
    config.SizePixels = pixels;
    if (file.empty() ||
        atlas.AddFontFromFileTTF(file.c_str(), pixels, &config, ranges.data()) == nullptr)
        atlas.AddFontDefault(&config);
}

void begin_pane(const char* name, const Area& area, ImGuiWindowFlags flags) {
    ImGui::SetNextWindowPos(to_im(area.low));
    ImGui::SetNextWindowSize(to_im(area.high - area.low));
    ImGui::Begin(name, nullptr,
                 flags | ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize |
                     ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoFocusOnAppearing);
}

void draw_icon(Icon icon, glm::dvec2 middle, double radius, ImU32 color) {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const auto at = [&](double x, double y) { return to_im(middle + glm::dvec2(x, y) * radius); };
    const auto line = [&](ImVec2 from, ImVec2 to) {
        list.AddLine(from, to, color, static_cast<float>(radius) / 3);
    };
    const double sense = icon == Icon::up ? -1 : 1;
    switch (icon) {
    case Icon::key: return list.AddQuadFilled(at(0, -1), at(1, 0), at(0, 1), at(-1, 0), color);
    case Icon::back:
        list.PathArcTo(at(0, 0), static_cast<float>(0.85 * radius), -2.2f, 2.6f);
        list.PathStroke(color, 0, static_cast<float>(radius) / 3);
        return list.AddTriangleFilled(at(-0.9, -1.3), at(0, -0.2), at(-1.2, -0.1), color);
    case Icon::up:
    case Icon::down:
        line(at(-0.9, -0.5 * sense), at(0, 0.5 * sense));
        return line(at(0, 0.5 * sense), at(0.9, -0.5 * sense));
    case Icon::plus: line(at(-1, 0), at(1, 0)); return line(at(0, -1), at(0, 1));
    case Icon::cross: line(at(-0.8, -0.8), at(0.8, 0.8)); return line(at(0.8, -0.8), at(-0.8, 0.8));
    case Icon::play:
        return list.AddTriangleFilled(at(-0.8, -1.2), at(1.2, 0), at(-0.8, 1.2), color);
    case Icon::pause:
        list.AddRectFilled(at(-1, -1.1), at(-0.3, 1.1), color);
        return list.AddRectFilled(at(0.3, -1.1), at(1, 1.1), color);
    }
}

bool icon_button(const char* id, Icon icon, const char* help, ImU32 color) {
    const glm::dvec2 size(1.1 * ImGui::GetFontSize(), ImGui::GetFrameHeight());
    const bool is_clicked = ImGui::InvisibleButton(id, to_im(size));
    const bool is_hovered = ImGui::IsItemHovered();
    if (is_hovered) ImGui::SetTooltip("%s", help);
    draw_icon(icon, from_im(ImGui::GetItemRectMin()) + size / 2.0, 0.29 * ImGui::GetFontSize(),
              is_hovered ? IM_COL32_WHITE : color);
    return is_clicked;
}

bool is_escape_pressed() {
#if IMGUI_VERSION_NUM < 18700
    return ImGui::IsKeyPressed(ImGui::GetKeyIndex(ImGuiKey_Escape));
#else
    return ImGui::IsKeyPressed(ImGuiKey_Escape);
#endif
}

std::string label_for(std::string name) {
    std::ranges::replace(name, '_', ' ');
    if (!name.empty())
        name[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(name[0])));
    return name;
}

} // namespace dio
