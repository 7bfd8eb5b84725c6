#include "session.hpp"

#include "core/gpu/gl_state.hpp"

#include <fmt/format.h>

namespace dio {
namespace {

void check_time(double time) {
    if (!(time >= 0 && time <= 1e9))
        throw InputError(fmt::format("a time is from 0 to 1e9 seconds, not {}", time));
}

} // namespace

Session::Session(SceneRequest request, glm::ivec2 size, Driver& driver, Catalog& catalog, Log& log,
                 const RendererOptions& options)
    : request_(std::move(request)), catalog_(catalog), log_(log),
      document_(read_document(request_, catalog, problems_)),
      renderer_(bind(document_, problems_), size, driver, catalog, log, options) {
    resize(size != glm::ivec2(0) ? size : glm::ivec2(renderer_.scene["window"].vector("size")));
}

Scene Session::bind(Document document, Problems problems) const {
    Scene scene = read_scene(std::move(document), request_, catalog_, log_, problems);
    problems.raise();
    return scene;
}

void Session::edit(const std::function<void(Node&)>& change) {
    Document changed = document_;
    change(changed.root);
    Scene before = std::exchange(renderer_.scene, bind(changed));
    try {
        enter(renderer_.time());
    } catch (const std::exception&) {
        renderer_.scene = std::move(before);
        renderer_.ensemble().restart_failed();
        enter(renderer_.time());
        throw;
    }
    document_ = std::move(changed);
    is_edited_ = true;
}

void Session::resize(glm::ivec2 size) {
    const bool is_started = renderer_.runtime().frame.moment > 0;
    const int largest = renderer_.runtime().driver->max_size();
    if (std::min(size.x, size.y) < 1 || std::max(size.x, size.y) > largest)
        throw InputError(fmt::format("a picture is from 1 to {} pixels a side here, not {} x {}",
                                     largest, size.x, size.y));
    if (std::exchange(renderer_.size, size) == size && is_started) return;
    shoot_.reset();
    enter(renderer_.time());
}

void Session::set_pose(const std::optional<Camera>& pose) {
    pose_ = pose;
    enter(renderer_.time());
}

void Session::advance(double time) {
    check_time(time);
    enter(time);
}

void Session::enter(double time, uint64_t most_steps) {
    mount_lens();
    renderer_.advance_to(time, most_steps);
    renderer_.raise_failures();
}

void Session::mount_lens() {
    renderer_.pose.reset();
    if (!pose_) return;
    Camera& camera = renderer_.pose.emplace(renderer_.scene["camera"]);
    camera.position = pose_->position;
    camera.forward = pose_->forward;
    camera.roll = pose_->roll;
    // A plugin may have chosen it for its land.
    if (!renderer_.scene["camera"]["far"].is_set)
        camera.far = std::max(camera.far, renderer_.camera().far);
}

Capture Session::render(double time, const CaptureRequest& request, bool is_still, double fps) {
    check_time(time);
    mount_lens();
    renderer_.runtime().frame.must_be_complete = true;
    ShootPlan plan = prepare_for(renderer_, request);
    const std::tuple manner(plan.offsets.size(), plan.reconstructs, request.background);
    const double gap = time - std::exchange(frame_time_, time);
    if (std::exchange(manner_, manner) != manner || is_still || gap <= 0 || gap > longest_gap ||
        time < renderer_.time())
        shoot_.reset();

    if (shoot_) {
        ++frame_;
    } else {
        // What has been simulated was of another scene.
        if (std::exchange(is_edited_, false)) renderer_.rewind();
        renderer_.forget_history();
        frame_ = 0;
        plan.last_frame = INT64_MAX;
        plan.restarts = false;
        plan.is_wanted = [](int64_t frame) { return frame >= 0; };
        plan.enter = [this, fps](int64_t frame) {
            return frame < 0 ? frame_time_ - 1 / fps : frame_time_;
        };
        shoot_.emplace(renderer_, std::move(plan));
    }
    try {
        shoot_->go_to(frame_);
        return capture(renderer_, *shoot_, request, survey_);
    } catch (const std::exception&) {
        shoot_.reset();
        throw;
    }
}

void Session::draw(double time, GLuint framebuffer) {
    check_time(time);
    shoot_.reset();
    renderer_.ensemble().may_reconstruct = prepare_for(renderer_, {}).reconstructs;
    constexpr uint64_t most_steps = 4;
    enter(time, renderer_.runtime().frame.must_be_complete ? UINT64_MAX : most_steps);
    stretch(renderer_.draw_scaled(), framebuffer, renderer_.size);
    renderer_.runtime().frame.must_be_complete = false;

    apply({.framebuffer = framebuffer,
           .size = renderer_.size,
           .region = {0, 0, renderer_.size},
           .depth_write = true});
    glClipControl(GL_LOWER_LEFT, GL_NEGATIVE_ONE_TO_ONE);
    glDepthFunc(GL_LESS);
    glBlendFunc(GL_ONE, GL_ZERO);
    for (const GLenum alignment : {GL_PACK_ALIGNMENT, GL_UNPACK_ALIGNMENT})
        glPixelStorei(alignment, 4);
    for (const GLenum capability : {GL_TEXTURE_CUBE_MAP_SEAMLESS, GL_PROGRAM_POINT_SIZE})
        glDisable(capability);
    glEnable(GL_DITHER);
    renderer_.raise_failures();
}

} // namespace dio
