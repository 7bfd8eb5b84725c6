#include "frame_list.hpp"

#include "library/input/tour.hpp"

#include <fmt/format.h>

namespace dio {
namespace {

FrameRange choose_frames(const RenderOptions& options, bool has_film, const Scene& scene) {
    if (!options.frames.empty()) return parse_frames(options.frames);
    if (!has_film) return {};
    // The margin keeps 0.1 s at 30 frames a second from rounding up to four frames.
    const double count =
        std::ceil((tour_length(scene) - options.time.value_or(0)) * options.fps - 1e-6);
    if (count < 1)
        throw InputError(options.output,
                         fmt::format("no track runs past {} s to give the film a length; "
                                     "add one, or a range such as --frames 0:239",
                                     options.time.value_or(0)));
    return {0, static_cast<int64_t>(std::min<double>(count, INT32_MAX)) - 1};
}

} // namespace

FrameList::FrameList(const RenderOptions& options, bool has_film, const Scene& scene)
    : size(parse_size(options.size, scene)),
      is_sequence(has_film || !options.frames.empty() || !options.poses.empty()),
      start_(options.time.value_or(is_sequence ? 0 : scene["window"].number("time"))),
      fps_(options.fps) {
    if (options.poses.empty()) {
        indices = choose_frames(options, has_film, scene);
        return;
    }
    Poses& poses = poses_.emplace(Poses::read(options.poses, Camera(scene["camera"])));
    if (options.size.empty()) size = poses.size.value_or(size);
    poses.fit(size);
    for (FrameCamera& frame : poses.frames)
        if (frame.time < 0) frame.time = start_;

    const FrameRange numbers =
        options.frames.empty() ? FrameRange{0, INT64_MAX} : parse_frames(options.frames);
    const auto& frames = poses.frames;
    indices = {std::ranges::lower_bound(frames, numbers.first, {}, &FrameCamera::frame) -
                   frames.begin(),
               std::ranges::upper_bound(frames, numbers.last, {}, &FrameCamera::frame) -
                   frames.begin() - 1};
    if (indices.first > indices.last)
        throw InputError("--frames " + options.frames,
                         fmt::format("{} has the frames {} to {}", options.poses,
                                     frames.front().frame, frames.back().frame));
}

void FrameList::direct(ShootPlan& plan, Renderer& renderer) const {
    plan.start = start_;
    plan.fps = fps_;
    plan.last_frame = indices.last;
    if (!poses_) return;
    const std::vector<FrameCamera>& frames = poses_->frames;
    plan.enter = [&frames, &renderer](int64_t index) {
        if (index < 0) return -1.0;
        renderer.pose = frames[index].camera;
        return frames[index].time;
    };
    plan.is_cut = [&frames](int64_t index) {
        if (index <= 0 || index >= std::ssize(frames)) return true;
        const double gap = frames[index].time - frames[index - 1].time;
        return gap <= 0 || gap > longest_gap;
    };
}

} // namespace dio
