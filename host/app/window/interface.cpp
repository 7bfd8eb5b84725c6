#include "interface.hpp"

#include "app/edit/probe.hpp"
#include "core/base/words.hpp"

#include <fmt/format.h>

#include <array>

namespace dio {
namespace {

std::string describe_binding(const KeyBinding& binding) {
    if (!binding.help.empty()) return binding.help;
    constexpr std::array verbs{"toggle ", "set ", "change "};
    return verbs.at(static_cast<size_t>(binding.action)) + binding.target.text();
}

} // namespace

void Interface::respond(const Events& events, Controls& controls,
                        const RenderTarget* /*last_picture*/) {
    auto& [window, renderer, console, workspace] = setting_;
    if (std::exchange(controls.wants_to_quit, false) || events.wants_to_close)
        leave_scene([this] { setting_.window.close(); });
    for (const std::string& file : events.dropped)
        take_file(file, events.cursor, is_editing());
    if (events.is_double_click && renderer.scene["window"].flag("controls"))
        if (const std::optional<Hit> hit = probe(renderer, events.cursor))
            Controls::set_pivot(renderer, hit->point);
    if (wants_keys()) return;
    for (const std::string& key : events.pressed) {
        if (key == "ctrl+s") workspace.save(workspace.file_to_save());
        if (key == "ctrl+z") workspace.undo();
        if (key == "ctrl+y" || key == "ctrl+shift+z") workspace.redo();
    }
}

void Interface::leave_scene(const std::function<void()>& action) {
    const uint64_t revision = setting_.workspace.history().revision();
    if (!setting_.workspace.has_unsaved_changes() ||
        std::exchange(warned_at_, revision) == revision)
        return action();
    setting_.console.write(
        DIO_LOG_WARNING,
        "there are unsaved changes; Ctrl-S saves them, and doing that again drops them");
}

void Interface::take_file(const fs::path& file, glm::dvec2 pixel, bool prefers_joining) {
    Workspace& workspace = setting_.workspace;
    if (!workspace.must_join(file) && !(prefers_joining && Workspace::can_join(file)))
        return leave_scene([&workspace, file] { workspace.open(file); });
    note_joined(workspace.join(file, point_under(setting_.renderer, pixel)));
}

void Interface::show(const Events& /*events*/, Controls& controls) {
    if (std::exchange(controls.shows_help, false)) {
        std::vector<std::string> lines;
        for (const auto& [key, action] : describe_keys(setting_.renderer.scene.keys))
            lines.push_back(fmt::format("{:<14} {}", key, action));
        setting_.console.write(DIO_LOG_INFO, join(lines, "\n"));
    }
    if (std::exchange(controls.shows_panel, false))
        setting_.console.write(DIO_LOG_INFO, "this build has no panel, since Dear ImGui was not "
                                             "found; edit the scene file, and it reloads");
}

std::vector<std::pair<std::string, std::string>>
describe_keys(std::span<const KeyBinding> scene_keys) {
    std::vector<std::pair<std::string, std::string>> lines;
    const auto add = [&](std::string_view key, std::string_view action) {
        lines.emplace_back(key, action);
    };
    add("W A S D", "fly");
    add("E Q", "up, down");
    add("Shift", "fly faster");
    add("drag, arrows", "look round");
    add("scroll", "zoom");
    add("1 2 3", "solid, wireframe, points");
    add("P", "play or stop the tour");
    add("Space", "pause");
    add("Tab", "the editor");
    add("Ctrl-S", "save");
    add("Ctrl-Z, Ctrl-Y", "undo, redo");
    add("F1", "this help");
    add("F11", "fullscreen");
    add("F12", "screenshot");
    add("Esc", "quit");
    if (!scene_keys.empty()) lines.emplace_back();
    // A key that does several things has one line.
    for (size_t index = 0; index < scene_keys.size(); ++index)
        if (index == 0 || scene_keys[index].key != scene_keys[index - 1].key)
            add(scene_keys[index].key, describe_binding(scene_keys[index]));
    return lines;
}

} // namespace dio
