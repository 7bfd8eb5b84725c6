// All the files of one render: its pictures or its film, its cameras and its legend.
#pragma once

#include "film.hpp"
#include "metadata.hpp"
#include "numbered_name.hpp"

#include <future>

namespace dio {

struct RecordingPlan {
    std::string output;
    std::string camera_file; ///< Empty for none.
    Format format = Format::png;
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
    bool has_picture(int64_t frame) const;
    /// Returns at once: the picture is encoded and written while the next is drawn.
    void add_picture(int64_t frame, Picture picture);
    void add_camera(const FrameCamera& camera);
    void add_legend(const Scene& scene) const;
    /// Without this, a film and a single camera file never appear.
    void finish();

private:
    void wait_for_picture();

    RecordingPlan plan_;
    NumberedName picture_name_;
    NumberedName camera_name_;
    std::vector<FrameCamera> cameras_;
    std::optional<Film> film_;
    std::future<void> writing_; ///< Last, so that it ends before what it uses is destroyed.
};

} // namespace dio
