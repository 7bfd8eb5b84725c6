#include "desktop.hpp"

#include <chrono>
#include <thread>

namespace dio::test {
namespace {

using namespace std::chrono_literals;

std::string first_line(const std::string& text) {
    return text.substr(0, text.find('\n'));
}

/// An XWD file: a header of big-endian words, a colour map, then rows of blue, green, red.
Picture decode_xwd(const std::string& bytes) {
    if (bytes.size() < 100) return {};
    const auto byte = [&](size_t at) { return static_cast<unsigned char>(bytes.at(at)); };
    const auto word = [&](size_t index) {
        return byte(4 * index) << 24 | byte(4 * index + 1) << 16 | byte(4 * index + 2) << 8 |
               byte(4 * index + 3);
    };
    const int first = word(0) + 12 * word(19);
    const int pixel_bytes = word(11) / 8;
    const int row_bytes = word(12);
    return paint({word(4), word(5)}, [&](glm::ivec2 pixel) {
        const int at = first + pixel.y * row_bytes + pixel.x * pixel_bytes;
        return glm::vec3(byte(at + 2), byte(at + 1), byte(at)) / 255.0f;
    });
}

} // namespace

bool eventually(const std::function<bool()>& condition) {
    const auto deadline = std::chrono::steady_clock::now() + 120s;
    while (!condition()) {
        if (std::chrono::steady_clock::now() > deadline) return false;
        std::this_thread::sleep_for(50ms);
    }
    return true;
}

Desktop::Desktop()
    : server_({"Xvfb", "-displayfd", "1", "-screen", "0", "800x600x24", "-nolisten", "tcp",
               "-noreset"}) {
    if (!eventually([&] { return server_.out().ends_with('\n') || !server_.is_running(); }) ||
        !server_.is_running())
        throw std::runtime_error("Xvfb did not start: " + server_.err());
    display_ = "DISPLAY=:" + first_line(server_.out());
    manager_.emplace(Words{"openbox", "--sm-disable", "--startup", "touch " + folder_ / "ready"},
                     Words{display_, "HOME=" + folder_.path().string()});
    if (!eventually([&] { return std::filesystem::exists(folder_ / "ready"); }))
        throw std::runtime_error("openbox did not start: " + manager_->err());
}

void Desktop::open(const Words& arguments, Words environment) {
    Words command{diorama_executable(), "run"};
    command.insert(command.end(), arguments.begin(), arguments.end());
    environment.push_back(display_);
    program_.emplace(command, environment);
    const bool opened = eventually([&] {
        return !program_->is_running() ||
               xdotool({"getactivewindow", "getwindowname"}).starts_with("Diorama");
    });
    if (!opened || !program_->is_running())
        throw std::runtime_error("no window: " + program_->err());
    window_ = first_line(xdotool({"getactivewindow"}));
}

Finished Desktop::quit() {
    xdotool({"key", "Escape"});
    if (!eventually([&] { return !program_->is_running(); }))
        throw std::runtime_error("Esc did not quit");
    return program_->wait();
}

std::string Desktop::xdotool(Words arguments) const {
    std::replace(arguments.begin(), arguments.end(), std::string("WINDOW"), window_);
    arguments.insert(arguments.begin(), "xdotool");
    return run(arguments, {display_}).out;
}

void Desktop::click(glm::ivec2 pixel) const {
    // The panel reads the pointer once a frame; moving it changes what is lit, which shows that
    // a frame has seen it.
    const Picture before = picture();
    xdotool({"mousemove", "--window", "WINDOW", std::to_string(pixel.x), std::to_string(pixel.y)});
    eventually_shows([&](const Picture& now) { return now.at(pixel) != before.at(pixel); });
    xdotool({"click", "1"});
}

Picture Desktop::picture() const {
    return decode_xwd(run({"xwd", "-silent", "-nobdrs", "-id", window_}, {display_}).out);
}

bool Desktop::eventually_shows(const std::function<bool(const Picture&)>& condition) const {
    return eventually([&] {
        if (!program_->is_running())
            throw std::runtime_error("the program ended: " + program_->err());
        const Picture shown = picture();
        return !shown.pixels.empty() && condition(shown);
    });
}

} // namespace dio::test
