// The scene that a window has open: its file, its history, and what may be dropped into it.
#pragma once

#include "app/edit/history.hpp"
#include "app/edit/thing.hpp"
#include "app/reload/reloader.hpp"

#include <map>

namespace dio {

class Workspace {
public:
    /// The renderer has the scene that `request` loads.
    Workspace(Renderer& renderer, Catalog& catalog, SceneRequest request);

    Catalog& catalog() const { return catalog_; }
    History& history() { return history_; }
    void poll_files() { reloader_->poll(); }

    /// Makes a step of any change. Only deliberate ones count as unsaved, and not a visitor's keys.
    void note_changes(bool is_deliberate);
    bool has_unsaved_changes() const {
        return is_edited_ && history_.revision() != saved_revision_;
    }
    void undo();
    void redo();

    // Each of these throws if it fails, and then leaves all as it was.

    /// A scene's name, or any file that can be opened as one.
    void open(const std::string& scene);
    /// Whether a file can become part of a scene, and whether it can be nothing else.
    static bool can_join(const fs::path& file);
    bool must_join(const fs::path& file) const;
    /// Adds a model, a map, a sky or a shader. What has a place is put at `point`.
    Thing join(const fs::path& file, glm::dvec3 point);

    /// The file that was last saved, or one that nothing has; never one that was written by hand.
    fs::path file_to_save() const;
    void save(const fs::path& given);

    /// Sets the clock and all that the tracks animate.
    void go_to(double time);

    std::string title() const;
    /// Changes when another scene is opened.
    uint32_t opening() const { return opening_; }

private:
    void start();
    bool may_replace(const fs::path& file) const;
    Scene read(SceneRequest request) const;
    std::optional<Scene> base_for(const fs::path& file) const;
    void bring_shaders(const Scene& scene, const fs::path& folder);

    Renderer& renderer_;
    Catalog& catalog_;
    SceneRequest request_;
    std::optional<Reloader> reloader_;
    History history_;
    fs::path saved_as_;
    std::map<fs::path, std::string> copies_; ///< The shaders that saving has written.
    uint64_t saved_revision_ = 0;
    bool is_edited_ = false;
    uint32_t opening_ = 0;
};

} // namespace dio
