// What the parts of the editor share.
#pragma once

#include "app/edit/thing.hpp"
#include "app/window/interface.hpp"

namespace dio {

struct Session : Interface::Setting {
    explicit Session(const Interface::Setting& setting) : Interface::Setting(setting) {}

    Scene& scene() const { return renderer.scene; }
    std::optional<Fields> selected() const {
        return selection ? Fields::of(scene(), *selection) : std::nullopt;
    }

    /// Runs before the next frame, where the scene may change shape and the renderer is free. What
    /// it throws becomes a message.
    void later(std::function<void()> action) { pending.push_back(std::move(action)); }

    struct FileRequest {
        std::string title;
        fs::path start;
        std::function<void(const fs::path&)> take;
        bool must_exist = true;
    };

    std::optional<Thing> selection;
    double playhead = 0; ///< Seconds into the tracks.
    std::optional<FileRequest> file_request;
    std::vector<std::function<void()>> pending;
};

} // namespace dio
