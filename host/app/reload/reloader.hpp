// Live reload: keeps a running scene in step with its shaders, scene files, assets and libraries.
#pragma once

#include "core/frame/renderer.hpp"
#include "core/scene/scene_reader.hpp"
#include "file_watcher.hpp"

namespace dio {

/// Edits are tried together in a frame of their own, and taken back together if anything fails.
/// They are tried again with the next edit.
class Reloader {
public:
    /// `as_read` is the scene before anyone changed it. The catalog is one that uses open_copy.
    Reloader(Renderer& renderer, Catalog& catalog, SceneRequest request, Scene as_read);

    /// Call it between frames; it looks a few times a second.
    void poll();
    /// Looks now, and returns whether it reloaded. An edit is taken up by the second look after it.
    bool look();

private:
    std::set<fs::path> files_of(const Section& entry);
    void watch_files();
    void reload();
    bool must_restart(const Section& entry);
    void try_out(Scene scene);

    Renderer& renderer_;
    Catalog& catalog_;
    SceneRequest request_;
    Scene as_read_;

    FileWatcher watcher_;
    std::chrono::steady_clock::time_point next_look_;
    std::set<fs::path> edited_; ///< Since the last reload that worked.
    /// The mend may be a file that does not exist yet and so is not watched: keep trying.
    bool scene_is_unreadable_ = false;
    std::string error_; ///< What is wrong with the edits that are held back, as last logged.
};

} // namespace dio
