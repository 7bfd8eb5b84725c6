#include "recording.hpp"

#include "app/system/whole_file.hpp"
#include "still.hpp"

namespace dio {

Recording::Recording(RecordingPlan plan, Log& log)
    : plan_(std::move(plan)),
      picture_name_(plan_.output, plan_.is_sequence && !is_film(plan_.format)),
      camera_name_(plan_.camera_file, plan_.is_sequence) {
    const int64_t first = plan_.first_frame;
    if (!is_film(plan_.format) && plan_.last_frame > first && !picture_name_.has_number())
        throw InputError(plan_.output, "several frames need a place for their number in the name, "
                                       "as in frames/%04d.png");
    if (!plan_.camera_file.empty()) {
        const auto full = [](const fs::path& file) {
            return fs::absolute(file).lexically_normal();
        };
        if (full(camera_name_.for_frame(first)) == full(picture_name_.for_frame(first)))
            throw InputError("--camera " + plan_.camera_file,
                             "is the picture's name; give another");
        open_scratch_beside(camera_name_.for_frame(first));
    }

    if (has_picture(first)) return;
    if (is_film(plan_.format))
        film_.emplace(plan_.output, plan_.format, plan_.size, plan_.fps, log);
    else
        open_scratch_beside(picture_name_.for_frame(first));
}

bool Recording::has_picture(int64_t frame) const {
    std::error_code ignored;
    return plan_.resume && !film_ && fs::is_regular_file(picture_name_.for_frame(frame), ignored);
}

void Recording::add_picture(int64_t frame, Picture picture) {
    wait_for_picture();
    writing_ = std::async(std::launch::async, [this, frame, picture = std::move(picture)] {
        if (film_)
            film_->add(picture);
        else
            write_whole(picture_name_.for_frame(frame), encode_still(picture, plan_.format));
    });
}

void Recording::add_camera(const FrameCamera& camera) {
    if (camera_name_.has_number())
        write_whole(camera_name_.for_frame(camera.frame),
                    describe_cameras({&camera, 1}, plan_.size));
    else if (!plan_.camera_file.empty())
        cameras_.push_back(camera);
}

void Recording::add_legend(const Scene& scene) const {
    const fs::path file = picture_name_.has_number()
                              ? picture_name_.with("legend").replace_extension(".json")
                              : fs::path(plan_.output).replace_extension(".legend.json");
    write_whole(file, describe_ids(scene));
}

void Recording::finish() {
    wait_for_picture();
    if (film_) film_->finish();
    if (!cameras_.empty()) write_whole(plan_.camera_file, describe_cameras(cameras_, plan_.size));
}

/// Throws what writing it threw.
void Recording::wait_for_picture() {
    if (writing_.valid()) writing_.get();
}

} // namespace dio
