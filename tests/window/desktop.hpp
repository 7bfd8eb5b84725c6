// A private X server with a window manager, and the real window on it.
#pragma once

#include "support/scene_text.hpp"

namespace dio::test {

/// Polls for up to two minutes, which only a failing test waits out.
bool eventually(const std::function<bool()>& condition);

class Desktop {
public:
    Desktop();

    /// Starts `diorama run`, and returns once its window has the keyboard.
    void open(const Words& arguments, Words environment = {});
    /// Presses Esc, and waits for the program to end.
    Finished quit();
    Process& program() { return *program_; }

    /// Runs xdotool; the word WINDOW stands for the window's id.
    std::string xdotool(Words arguments) const;
    void click(glm::ivec2 pixel) const;

    /// What the window shows now.
    Picture picture() const;
    bool eventually_shows(const std::function<bool(const Picture&)>& condition) const;

    const std::string& display_variable() const { return display_; }

private:
    Scratch folder_;
    Process server_;
    std::string display_;
    std::optional<Process> manager_;
    std::optional<Process> program_;
    std::string window_;
};

} // namespace dio::test
