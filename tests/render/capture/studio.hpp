// A folder with a small moving scene in it, to run `diorama render` in.
#pragma once

#include "support/render.hpp"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <chrono>
#include <map>
#include <thread>

namespace dio::test {

namespace fs = std::filesystem;

/// An orange box over a blue one, on black; the camera slides past them for a second.
constexpr const char* sliding_boxes = R"(
[camera]
position = [0, 0, 5]
look_at = [0, 0, -1000]
collide = false
[[plugin]]
name = "steady_sun"
strength = 0
[[plugin]]
name = "box"
id = "crates"
box = [{ position = [0, 1, 0], size = [2, 2, 2], emission = "#ff8020" },
       { position = [0, -1, 0], size = [2, 2, 2], emission = "#2040c0" }]
[[track]]
target = "camera.position"
keys = [{ at = 0, value = [0, 0, 5] }, { at = 1, value = [1, 0, 5] }]
)";

class Studio : public Scratch {
public:
    explicit Studio(std::string_view scene = sliding_boxes, std::string quality = "medium")
        : scene_(write("scene.toml", scene)), quality_(std::move(quality)) {}

    /// Runs in the folder "out", so that names can be relative.
    Words command(const Words& arguments, const std::string& size = "64x48") const {
        fs::create_directories(path() / "out");
        Words words{"env",  "-C",     path() / "out", diorama_executable(), "render",
                    scene_, "--size", size,           "--quality",          quality_};
        words.insert(words.end(), arguments.begin(), arguments.end());
        return words;
    }

    /// Fails the test unless the render succeeds.
    Finished render(const Words& arguments, const std::string& size = "64x48") const {
        Finished finished = run(command(arguments, size));
        EXPECT_EQ(finished.status, 0) << finished.err;
        return finished;
    }

    std::string out(const std::string& name) const { return path() / "out" / name; }
    nlohmann::json json(const std::string& name) const {
        return nlohmann::json::parse(read_file(out(name)));
    }

    /// The names and bytes of everything in an output folder, hidden files too.
    std::map<std::string, std::string> files(const std::string& folder = ".") const {
        std::map<std::string, std::string> found;
        for (const auto& entry : fs::directory_iterator(out(folder)))
            found[entry.path().filename()] = read_file(entry.path());
        return found;
    }

    /// False if the process ends without making the file.
    bool wait_for(const std::string& name, const Process& process) const {
        while (!fs::exists(out(name)) && process.is_running())
            std::this_thread::sleep_for(std::chrono::milliseconds(2));
        return fs::exists(out(name));
    }

private:
    std::string scene_;
    std::string quality_;
};

} // namespace dio::test
