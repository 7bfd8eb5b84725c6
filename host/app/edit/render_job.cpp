#include "render_job.hpp"

#include "app/save/scene_writer.hpp"
#include "core/base/words.hpp"

#include <fmt/format.h>
#include <sys/mman.h>
#include <unistd.h>

#include <set>

namespace dio {
namespace {

bool is_progress(std::string_view line) {
    return line.find("%  frame ") == 3;
}

} // namespace

RenderJob::RenderJob(const Scene& scene, Order order)
    : order_(std::move(order)), scene_text_(memfd_create("scene", MFD_CLOEXEC)) {
    // No path is relative to a folder that does not exist.
    scene_text_.write(write_scene(nullptr, scene, "/dev/null"));
    std::vector<std::string> command{fs::read_symlink("/proc/self/exe"),
                                     "render",
                                     fmt::format("/proc/{}/fd/{}", getpid(), scene_text_.number()),
                                     "--progress",
                                     "--output=" + order_.file.string(),
                                     fmt::format("--size={}x{}", order_.size.x, order_.size.y),
                                     order_.time ? fmt::format("--time={}", *order_.time)
                                                 : fmt::format("--fps={}", order_.fps)};
    std::set<fs::path> folders;
    for (const Section& entry : scene.entries())
        if (folders.insert(entry.plugin->file.parent_path()).second)
            command.push_back("--plugin-path=" + entry.plugin->file.parent_path().string());
    process_ = std::make_unique<ChildProcess>(command,
                                              FileDescriptor(memfd_create("output", MFD_CLOEXEC)));
}

RenderJob::~RenderJob() {
    if (is_finished_) return;
    process_->interrupt();
    process_->wait();
}

RenderJob::Progress RenderJob::progress() const {
    Progress latest;
    const std::string said = process_->said();
    for (const std::string_view line : split_lines(said))
        if (is_progress(line))
            latest = {std::strtof(line.data(), nullptr) / 100, std::string(trim(line))};
    return latest;
}

void RenderJob::finish() {
    is_finished_ = true;
    if (process_->wait() == 0) return;
    std::string message = "cannot render " + order_.file.string();
    const std::string said = process_->said();
    for (const std::string_view line : split_lines(said))
        if (!line.empty() && !is_progress(line)) message.append("\n").append(line);
    throw std::runtime_error(message);
}

} // namespace dio
