// All the files of one render: its pictures and films, its cameras, its boxes and its legends.
#pragma once

#include "film.hpp"
#include "library/shoot/capture.hpp"
#include "library/shoot/metadata.hpp"
#include "numbered_name.hpp"

#include <future>
#include <list>

namespace dio {

struct RecordingPlan {
    struct Output {
        std::string file;
        Layer layer = Layer::color;
        Format format = Format::png;
        bool has_alpha = false;
    };

    std::vector<Output> outputs;
    // Each is empty for none.
    std::string camera_file;
    std::string boxes_file;
    std::string poses_file; ///< Which nothing may overwrite.

    glm::ivec2 size{0};
    double fps = 30;
    int64_t first_frame = 0;
    int64_t last_frame = 0;
    bool is_sequence = false; ///< Names may hold frame numbers.
    bool resume = false;
};

class Recording {
public:
    /// Throws now, rather than after the first frame, if the files cannot be written.
    Recording(RecordingPlan plan, Log& log);

    /// Whether an earlier run has finished this frame, and the plan is to resume.
    bool has_frame(int64_t frame) const;
    /// Returns at once: the pictures are encoded and written while the next are drawn.
    void add_frame(int64_t frame, Capture capture, const Scene& scene);
    void add_camera(const FrameCamera& camera);
    void add_legends(const Scene& scene) const;
    /// Without this, films and the files that hold all frames never appear.
    void finish(const Scene& scene);

private:
    struct Reel {
        Reel(const RecordingPlan::Output& of, bool is_sequence)
            : output(of), name(of.file, is_sequence && !is_film(of.format)) {}

        RecordingPlan::Output output;
        NumberedName name;
        std::optional<Film> film;

        std::optional<fs::path> legend() const;
    };

    void refuse_clashes() const;
    bool is_kept(const fs::path& file) const;
    void wait_for_pictures();

    RecordingPlan plan_;
    std::list<Reel> reels_;
    NumberedName camera_name_;
    NumberedName boxes_name_;
    std::vector<FrameCamera> cameras_;
    std::vector<FrameSightings> sightings_;
    std::future<void> writing_; ///< Last, so that it ends before what it uses is destroyed.
};

} // namespace dio
