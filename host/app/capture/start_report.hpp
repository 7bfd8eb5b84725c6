// Says on standard error what a render is busy with, while its first picture is long in coming.
#pragma once

#include "core/frame/renderer.hpp"

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <thread>

namespace dio {

/// On a terminal, a line that is rewritten and at last wiped; otherwise a plain one now and then.
class StartReport final : public Observer {
public:
    explicit StartReport(Renderer& renderer);
    StartReport(const StartReport&) = delete;
    StartReport& operator=(const StartReport&) = delete;
    ~StartReport();

    void set_up(std::string_view entry) override { note("loading", entry); }
    void begin(std::string_view pass) override { note("preparing", pass); }
    void end() override {}

    /// All has loaded, and frames are being drawn for the sake of history.
    void note_warming();

private:
    void note(const char* verb, std::string_view name);
    void report();

    Renderer& renderer_;
    std::mutex mutex_;
    std::condition_variable ended_;
    bool has_ended_ = false;
    const char* verb_ = "loading";
    std::string name_ = "the scene";
    std::thread thread_{[this] { report(); }};
};

} // namespace dio
