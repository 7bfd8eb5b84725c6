#include "panel.hpp"

#include "app/system/console.hpp"
#include "gui.hpp"
#include "library/shoot/layers.hpp"
#include "param_editor.hpp"

#include <imgui.h>

namespace dio {
namespace {

void edit_section(Section& section, size_t first_param) {
    if (edit_values(section.specs.subspan(first_param),
                    std::span(section.record.values).subspan(first_param)))
        section.touch();
}

/// The defines for preview.frag; nothing for a texture that has no picture to show.
std::optional<std::string> preview_defines(GLuint texture) {
    GLint target = 0;
    GLint red = GL_NONE;
    glGetTextureParameteriv(texture, GL_TEXTURE_TARGET, &target);
    glGetTextureLevelParameteriv(texture, 0, GL_TEXTURE_RED_TYPE, &red);
    if (red == GL_INT || red == GL_UNSIGNED_INT) return std::nullopt;
    switch (target) {
    case GL_TEXTURE_2D: return "FLAT";
    case GL_TEXTURE_2D_ARRAY: return "LAYERS";
    case GL_TEXTURE_3D: return "VOLUME";
    case GL_TEXTURE_CUBE_MAP: return "CUBE";
    default: return std::nullopt;
    }
}

} // namespace

Panel::Panel(Renderer& renderer, const Console& console)
    : renderer_(renderer), console_(console), profiler_(*renderer.runtime().driver) {
    preview_sampler_ = gl::detail::create<Sampler>(glCreateSamplers);
    glSamplerParameteri(preview_sampler_, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
}

bool Panel::show() {
    const float em = ImGui::GetFontSize();
    const ImVec2 display = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize({std::min(30 * em, display.x), display.y});
    ImGui::Begin("panel", nullptr,
                 ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove);
    const bool wants_save = ImGui::Button("Save");
    if (ImGui::IsItemHovered())
        ImGui::SetTooltip("Write the changes to a new scene that extends this one");
    ImGui::SameLine();
    const glm::ivec2 drawn = renderer_.drawn_size();
    ImGui::Text("%.0f frames/s at %d x %d", ImGui::GetIO().Framerate, drawn.x, drawn.y);

    renderer_.observe(nullptr);
    ImGui::BeginTabBar("pages");
    const auto page = [this](const char* title, void (Panel::*contents)()) {
        if (!ImGui::BeginTabItem(title)) return;
        ImGui::BeginChild(title);
        ImGui::PushItemWidth(ImGui::GetContentRegionAvail().x * 0.5f);
        (this->*contents)();
        ImGui::PopItemWidth();
        ImGui::EndChild();
        ImGui::EndTabItem();
    };
    page("Plugins", &Panel::show_plugins);
    page("Passes", &Panel::show_passes);
    page("Textures", &Panel::show_textures);
    page("Messages", &Panel::show_messages);
    ImGui::EndTabBar();
    ImGui::End();
    return wants_save;
}

void Panel::show_plugins() {
    const std::span<Section> entries = renderer_.scene.entries();
    std::optional<size_t> raised; // The entry to swap with the one before it.
    for (size_t index = 0; index < entries.size(); ++index) {
        Section& entry = entries[index];
        ImGui::PushID(entry.id.c_str());
        bool enabled = entry.flag("enabled");
        if (ImGui::Checkbox("##enabled", &enabled))
            renderer_.scene.set(entry.id + ".enabled", {enabled ? 1.0 : 0.0});
        ImGui::SameLine();
        if (ImGui::ArrowButton("earlier", ImGuiDir_Up) && index > 0) raised = index;
        ImGui::SameLine();
        if (ImGui::ArrowButton("later", ImGuiDir_Down) && index + 1 < entries.size())
            raised = index + 1;
        ImGui::SameLine();
        const bool is_open = ImGui::CollapsingHeader(entry.id.c_str());
        if (ImGui::IsItemHovered()) ImGui::SetTooltip("%s", entry.plugin->help.c_str());
        if (is_open) edit_section(entry, 1);
        ImGui::PopID();
    }
    if (raised) std::swap(entries[*raised - 1], entries[*raised]);

    ImGui::Separator();
    for (const HostTable& table : host_tables()) {
        ImGui::PushID(table.id);
        if (ImGui::CollapsingHeader(table.id)) edit_section(renderer_.scene[table.id], 0);
        ImGui::PopID();
    }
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
    ImGui::TextDisabled("%8s %9s  %s", "ms", "triangles", "pass (click to switch off)");
    for (const PassCost& cost : costs_) {
        ImGui::Text("%8.2f %9.0f ", cost.milliseconds, cost.triangles);
        ImGui::SameLine();
        if (ImGui::Selectable(cost.name.c_str()) && !cost.name.starts_with("diorama."))
            disabled.push_back(cost.name.substr(0, cost.name.find(' ')));
    }
    std::erase_if(disabled, [](const std::string& name) {
        ImGui::Text("%8s %9s ", "off", "");
        ImGui::SameLine();
        return ImGui::Selectable((name + "##off").c_str());
    });
}

void Panel::show_textures() {
    const std::map<std::string, uint32_t> textures =
        named_textures(renderer_.runtime().programs.inputs);
    std::erase_if(previews_,
                  [&](const auto& preview) { return !textures.contains(preview.first); });
    for (const auto& [name, texture] : textures)
        if (glIsTexture(texture) == GL_TRUE && ImGui::CollapsingHeader(name.c_str()))
            show_texture(name, texture);
}

void Panel::show_texture(const std::string& name, GLuint texture) {
    glm::ivec2 size(0);
    glGetTextureLevelParameteriv(texture, 0, GL_TEXTURE_WIDTH, &size.x);
    glGetTextureLevelParameteriv(texture, 0, GL_TEXTURE_HEIGHT, &size.y);
    ImGui::Text("%d x %d", size.x, size.y);
    const std::optional<std::string> defines = preview_defines(texture);
    if (!defines) return;

    Programs& programs = renderer_.runtime().programs;
    if (!preview_programs_.contains(*defines)) {
        preview_programs_[*defines] = programs.create_own("preview.frag");
        preview_programs_[*defines].defines = {*defines};
    }
    const glm::ivec2 pixels(512, 512);
    const RenderTarget& preview = previews_[name].fit(pixels, GL_RGBA8);
    apply({preview.framebuffer, no_vertices_, pixels, {0, 0, pixels}});
    programs.link(preview_programs_[*defines], {}).bind();

    glBindSampler(0, preview_sampler_);
    glBindTextureUnit(0, texture);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glBindSampler(0, 0);

    const float side = ImGui::GetContentRegionAvail().x;
    // By its version, Dear ImGui takes a texture as a pointer or as a number.
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    ImGui::Image((ImTextureID)uintptr_t{preview.texture}, {side, side}, {0, 1}, {1, 0});
}

void Panel::show_messages() {
    for (const Console::Message& message : console_.recent())
        show_message(message);
}

} // namespace dio
