#include "interface.hpp"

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

bool Interface::show(Controls& controls) {
    if (std::exchange(controls.shows_help, false))
        setting_.console.write(DIO_LOG_INFO,
                               join(describe_keys(setting_.renderer.scene.keys), "\n"));
    if (std::exchange(controls.shows_panel, false))
        setting_.console.write(DIO_LOG_INFO, "this build has no panel, since Dear ImGui was not "
                                             "found; edit the scene file, and it reloads");
    return false;
}

std::vector<std::string> describe_keys(std::span<const KeyBinding> scene_keys) {
    std::vector<std::string> lines;
    const auto add = [&](std::string_view key, std::string_view action) {
        lines.push_back(fmt::format("{:<14} {}", key, action));
    };
    add("W A S D", "fly");
    add("E Q", "up, down");
    add("Shift", "fly faster");
    add("drag, arrows", "look round");
    add("scroll", "zoom");
    add("1 2 3", "solid, wireframe, points");
    add("P", "play or stop the tour");
    add("Space", "pause");
    add("Tab", "settings");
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
