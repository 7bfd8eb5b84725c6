#include "panel_interface.hpp"

#include "app/system/platform.hpp"
#include "file_dialog.hpp"
#include "gui.hpp"
#include "handles.hpp"
#include "insides.hpp"
#include "library/input/tour.hpp"
#include "overlays.hpp"
#include "panel.hpp"
#include "render_dialog.hpp"
#include "timeline.hpp"
#include "wipe.hpp"

namespace dio {
namespace {

class Editor final : public Interface {
public:
    using Interface::Interface;

    bool wants_mouse() const override { return Gui::wants_mouse(); }
    bool wants_keys() const override { return Gui::wants_keys() || is_asking_; }
    bool is_editing() const override { return panel_.has_value(); }

    void respond(const Events& events, Controls& controls,
                 const RenderTarget* last_picture) override {
        for (const std::function<void()>& action : std::exchange(session_.pending, {}))
            action();
        Interface::respond(events, controls, last_picture);
        if (std::exchange(opening_, session_.workspace.opening()) != session_.workspace.opening()) {
            session_.selection.reset();
            session_.playhead =
                std::min(session_.scene()["window"].number("time"), tour_length(session_.scene()));
        }
        if (panel_) wipe_.refresh(session_, controls, last_picture);
        render_dialog_.poll(session_);
    }

    const RenderTarget* draw_instead() override { return panel_ ? insides_.draw() : nullptr; }

    void show(const Events& events, Controls& controls) override {
        const std::vector<Command> all = commands(events, controls);
        for (const Command& command : all)
            if (!wants_keys() && std::ranges::count(events.pressed, command.key) > 0 &&
                command.is_free(session_.scene()) && (panel_ || command.key.starts_with("ctrl+"))) {
                controls.shows_panel = true;
                session_.later(command.run);
            }
        if (controls.shows_panel && !panel_) panel_.emplace(session_);
        if (!controls.shows_panel) panel_.reset();

        gui_.begin(events.key_codes);
        Area free{{0, 0}, from_im(ImGui::GetIO().DisplaySize)};
        if (panel_) free = show_editor(*panel_, all, events, controls, free);
        if (controls.shows_help) show_help(session_.scene().keys, free);
        notices_.show(session_.console, free);
        file_dialog_.show(session_);
        render_dialog_.show(session_);
        show_question(events);
        is_asking_ = ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);

        const glm::ivec2 size = session_.window.size();
        apply({.size = size, .region = {0, 0, size}});
        Gui::end();
    }

private:
    struct Command {
        const char* menu;
        const char* title;
        std::string key;
        std::function<void()> run;

        /// The window answers these keys with no editor too, and a scene may have taken others.
        bool is_free(const Scene& scene) const {
            return key != "ctrl+s" && key != "ctrl+z" && key != "ctrl+y" &&
                   std::ranges::count(scene.keys, key, &KeyBinding::key) == 0;
        }
    };

    std::vector<Command> commands(const Events& events, Controls& controls) {
        Workspace& workspace = session_.workspace;
        const auto ask_for_file = [this](const char* title, bool joins, glm::dvec2 pixel) {
            return [=, this] {
                session_.file_request = {
                    title, {}, [=, this](const fs::path& file) { take_file(file, pixel, joins); }};
            };
        };
        const glm::dvec2 spot =
            wants_mouse() ? 0.6 * glm::dvec2(session_.renderer.size) : events.cursor;
        const auto outline = [this](bool Outline::*wish) {
            return [this, wish] {
                if (panel_) panel_->outline.*wish = true;
            };
        };
        const auto step = [this, &controls](double seconds) {
            return [this, &controls, seconds] {
                Timeline::scrub(session_, controls, std::round(session_.playhead) + seconds);
            };
        };
        return {
            {"File", "Open...", "ctrl+o",
             ask_for_file("Open a scene, a model, a map, a panorama or a shader", false, spot)},
            {"File", "Add a file...", "ctrl+i",
             ask_for_file("Add a model, a map, a panorama or a shader", true, spot)},
            {"File", "Save", "ctrl+s", [&workspace] { workspace.save(workspace.file_to_save()); }},
            {"File", "Save as...", "ctrl+shift+s",
             [this, &workspace] {
                 session_.file_request = {"Save as", workspace.file_to_save(),
                                          [&workspace](fs::path file) {
                                              workspace.save(file.replace_extension(".toml"));
                                          },
                                          false};
             }},
            {"File", "Render a still...", "ctrl+r",
             [this] { render_dialog_.ask(session_, false); }},
            {"File", "Render the film...", "ctrl+shift+r",
             [this] { render_dialog_.ask(session_, true); }},
            {"Edit", "Undo", "ctrl+z", [&workspace] { workspace.undo(); }},
            {"Edit", "Redo", "ctrl+y", [&workspace] { workspace.redo(); }},
            {"Edit", "Add a plugin...", "ctrl+p", outline(&Outline::wants_to_add)},
            {"Edit", "Search the settings", "ctrl+f", outline(&Outline::wants_to_search)},
            {"Edit", "Duplicate", "ctrl+d", [this] { duplicate_selection(session_); }},
            {"Edit", "Remove", "delete", [this] { remove_selection(session_); }},
            {"Edit", "Key the camera", "ctrl+k", [this] { Timeline::key_camera(session_); }},
            {"Edit", "A second later", "page_down", step(1)},
            {"Edit", "A second earlier", "page_up", step(-1)}};
    }

    /// Returns what is left of the window.
    Area show_editor(Panel& panel, std::span<const Command> all, const Events& events,
                     Controls& controls, Area free) {
        const double em = ImGui::GetFontSize();
        free.low.y = show_menus(all, events, controls);
        const double panel_edge = std::round(std::min(23 * em, 0.48 * free.high.x));
        panel.show({free.low, {panel_edge, free.high.y}});
        free.low.x = panel_edge;
        const double timeline_edge = std::round(
            free.high.y - std::min(Timeline::height(session_.scene()) * em, 0.33 * free.high.y));
        timeline_.show(session_, controls, {{panel_edge, timeline_edge}, free.high});
        free.high.y = timeline_edge;
        wipe_.show(session_, free);
        handles_.show(session_, free);
        return free;
    }

    /// Returns the bar's height.
    double show_menus(std::span<const Command> all, const Events& events, Controls& controls) {
        if (!ImGui::BeginMainMenuBar()) return 0;
        for (const std::string_view menu : {"File", "Edit"}) {
            if (!ImGui::BeginMenu(menu.data())) continue;
            for (const Command& command : all)
                if (command.menu == menu &&
                    ImGui::MenuItem(command.title, label_for(command.key).c_str()))
                    session_.later(command.run);
            ImGui::EndMenu();
        }
        if (ImGui::BeginMenu("Scenes")) {
            for (const std::string& name : bundled_scene_names(installation()))
                if (ImGui::MenuItem(name.c_str()))
                    session_.later([this, name] {
                        take_file(installation().data("config") / (name + ".toml"), {}, false);
                    });
            ImGui::EndMenu();
        }
        if (ImGui::BeginMenu("View")) {
            insides_.show_choices();
            if (ImGui::BeginMenu("Compare without")) {
                wipe_.show_choices(session_, controls);
                ImGui::EndMenu();
            }
            ImGui::MenuItem("Keys", "F1", &controls.shows_help);
            ImGui::EndMenu();
        }

        const glm::ivec2 drawn = session_.renderer.drawn_size();
        if (render_dialog_.is_busy())
            render_dialog_.show_progress(session_);
        else if (const std::string value = insides_.describe(events.cursor); !value.empty())
            ImGui::Text("    %s", value.c_str());
        else
            ImGui::TextDisabled("    %.0f frames/s at %d x %d", ImGui::GetIO().Framerate, drawn.x,
                                drawn.y);
        const double height = ImGui::GetWindowHeight();
        ImGui::EndMainMenuBar();
        return height;
    }

    void leave_scene(const std::function<void()>& action) override {
        if (session_.workspace.has_unsaved_changes())
            on_leaving_ = action;
        else
            action();
    }

    void show_question(const Events& events) {
        constexpr const char* name = "Save your changes?";
        if (!on_leaving_) return;
        const bool is_new = !ImGui::IsPopupOpen(name);
        if (is_new) ImGui::OpenPopup(name);
        ImGui::SetNextWindowPos(to_im(from_im(ImGui::GetIO().DisplaySize) / 2.0), ImGuiCond_Always,
                                {0.5f, 0.5f});
        if (!ImGui::BeginPopupModal(name, nullptr,
                                    ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoMove))
            return;
        const auto is_answer = [&](const char* title, const char* key) {
            const bool is_clicked = ImGui::Button(title);
            ImGui::SameLine();
            return is_clicked || (!is_new && std::ranges::count(events.pressed, key) > 0);
        };
        const bool saves = is_answer("Save (Enter)", "enter");
        const bool drops = is_answer("Drop them (Delete)", "delete");
        if (saves || drops)
            session_.later([&workspace = session_.workspace, saves, leave = on_leaving_] {
                if (saves) workspace.save(workspace.file_to_save());
                leave();
            });
        if (is_answer("Go back (Esc)", "escape") || saves || drops) {
            on_leaving_ = nullptr;
            ImGui::CloseCurrentPopup();
        }
        ImGui::EndPopup();
    }

    void note_joined(const Thing& thing) override { session_.selection = thing; }

    Gui gui_{setting_.window.handle()};
    Session session_{setting_};
    std::optional<Panel> panel_;
    Timeline timeline_;
    Handles handles_;
    Insides insides_{session_};
    Wipe wipe_;
    FileDialog file_dialog_;
    RenderDialog render_dialog_;
    Notices notices_;
    std::function<void()> on_leaving_; ///< Waits for the user's answer.
    bool is_asking_ = false;           ///< A menu or a dialog is open.
    uint32_t opening_ = 0;
};

} // namespace

std::unique_ptr<Interface> make_panel_interface(const Interface::Setting& setting) {
    return std::make_unique<Editor>(setting);
}

} // namespace dio
