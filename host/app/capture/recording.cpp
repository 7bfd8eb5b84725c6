#include "recording.hpp"

#include "app/system/whole_file.hpp"
#include "still.hpp"

#include <set>

namespace dio {

std::optional<fs::path> Recording::Reel::legend() const {
    if (output.layer != Layer::id && output.layer != Layer::category) return std::nullopt;
    return name.has_number() ? name.with("legend").replace_extension(".json")
                             : fs::path(output.file).replace_extension(".legend.json");
}

Recording::Recording(RecordingPlan plan, Log& log)
    : plan_(std::move(plan)), camera_name_(plan_.camera_file, plan_.is_sequence),
      boxes_name_(plan_.boxes_file, plan_.is_sequence) {
    const int64_t first = plan_.first_frame;
    for (const RecordingPlan::Output& output : plan_.outputs) {
        const Reel& reel = reels_.emplace_back(output, plan_.is_sequence);
        if (!is_film(output.format) && plan_.last_frame > first && !reel.name.has_number())
            throw InputError(
                output.file,
                "several frames need a place for their number in the name, as in frames/%04d.png");
    }
    refuse_clashes();
    if (!plan_.camera_file.empty()) open_scratch_beside(camera_name_.for_frame(first));
    if (!plan_.boxes_file.empty()) open_scratch_beside(boxes_name_.for_frame(first));
    for (Reel& reel : reels_) {
        if (is_kept(reel.name.for_frame(first))) continue;
        if (is_film(reel.output.format))
            reel.film.emplace(reel.output.file, reel.output.format, plan_.size, plan_.fps,
                              reel.output.has_alpha, log);
        else
            open_scratch_beside(reel.name.for_frame(first));
    }
}

void Recording::refuse_clashes() const {
    std::vector<std::pair<std::string, const NumberedName*>> names;
    for (const Reel& reel : reels_)
        names.emplace_back(reel.output.file, &reel.name);
    if (!plan_.camera_file.empty())
        names.emplace_back("--camera " + plan_.camera_file, &camera_name_);
    if (!plan_.boxes_file.empty()) names.emplace_back("--boxes " + plan_.boxes_file, &boxes_name_);

    const auto refuse_poses = [&](const std::string& place, const fs::path& file) {
        std::error_code is_not_there;
        if (fs::equivalent(file, plan_.poses_file, is_not_there))
            throw InputError(place,
                             "would overwrite the file that --poses reads; give another name");
    };
    std::set<fs::path> taken;
    for (const auto& [place, name] : names) {
        if (!taken.insert(fs::absolute(name->for_frame(plan_.first_frame)).lexically_normal())
                 .second)
            throw InputError(place,
                             "is the picture's name, or that of another output; give another");
        const int64_t last = name->has_number() ? plan_.last_frame : plan_.first_frame;
        for (int64_t frame = plan_.first_frame; frame <= last && !plan_.poses_file.empty(); ++frame)
            refuse_poses(place, name->for_frame(frame));
    }
    for (const Reel& reel : reels_)
        if (const auto legend = reel.legend()) refuse_poses(legend->string(), *legend);
}

bool Recording::is_kept(const fs::path& file) const {
    std::error_code ignored;
    return plan_.resume && fs::is_regular_file(file, ignored);
}

bool Recording::has_frame(int64_t frame) const {
    // One file of boxes needs every frame.
    return (plan_.boxes_file.empty() ||
            (boxes_name_.has_number() && is_kept(boxes_name_.for_frame(frame)))) &&
           std::ranges::all_of(reels_, [&](const Reel& reel) {
               return !reel.film && is_kept(reel.name.for_frame(frame));
           });
}

void Recording::add_frame(int64_t frame, Capture capture, const Scene& scene) {
    if (!plan_.boxes_file.empty()) {
        FrameSightings seen{frame, reels_.front().name.for_frame(frame),
                            std::move(capture.sightings)};
        if (boxes_name_.has_number())
            write_whole(boxes_name_.for_frame(frame),
                        describe_sightings({&seen, 1}, plan_.size, scene));
        else
            sightings_.push_back(std::move(seen));
    }
    wait_for_pictures();
    writing_ = std::async(std::launch::async, [this, frame,
                                               pictures = std::move(capture.pictures)] {
        auto picture = pictures.begin();
        for (Reel& reel : reels_) {
            if (reel.film)
                reel.film->add(*picture);
            else if (!is_film(reel.output.format))
                write_whole(reel.name.for_frame(frame), encode_still(*picture, reel.output.format));
            ++picture;
        }
    });
}

void Recording::add_camera(const FrameCamera& camera) {
    if (camera_name_.has_number())
        write_whole(camera_name_.for_frame(camera.frame),
                    describe_cameras({&camera, 1}, plan_.size));
    else if (!plan_.camera_file.empty())
        cameras_.push_back(camera);
}

void Recording::add_legends(const Scene& scene) const {
    for (const Reel& reel : reels_)
        if (const auto legend = reel.legend()) write_whole(*legend, describe_ids(scene));
}

void Recording::finish(const Scene& scene) {
    wait_for_pictures();
    for (Reel& reel : reels_)
        if (reel.film) reel.film->finish();
    if (!cameras_.empty()) write_whole(plan_.camera_file, describe_cameras(cameras_, plan_.size));
    if (!sightings_.empty())
        write_whole(plan_.boxes_file, describe_sightings(sightings_, plan_.size, scene));
}

/// Throws what writing them threw.
void Recording::wait_for_pictures() {
    if (writing_.valid()) writing_.get();
}

} // namespace dio
