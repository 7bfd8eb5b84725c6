#include "shoot.hpp"

#include <algorithm>

namespace dio {
namespace {

constexpr int64_t shortest_lead = 8;

/// More makes a whole film cheaper, and the start of a range dearer.
constexpr int64_t leads_in_a_block = 4;

} // namespace

Shoot::Shoot(Renderer& renderer, ShootPlan plan) : renderer_(renderer), plan_(std::move(plan)) {
    renderer_.ensemble().may_reconstruct = plan_.reconstructs;

    // By what is declared rather than by what is on, which a track may change. A moving picture
    // takes longer than a still to forget where it started.
    for (const Section& entry : renderer.scene.entries())
        for (const PassSpec& pass : entry.plugin->passes)
            for (const dio_history& buffer : pass.history)
                lead_ = std::max({lead_, 2 * static_cast<int64_t>(buffer.warm_up), shortest_lead});
    if (lead_ > 0) block_length_ = leads_in_a_block * lead_;
    if (!plan_.restarts) block_length_ = INT64_MAX / 4;
}

void Shoot::go_to(int64_t frame) {
    int64_t first = frame;
    if (plan_.has_color) first = std::max<int64_t>(frame - frame % block_length_ - lead_, 0);
    if (plan_.enter) first = 0;
    if (plan_.has_flow) first = std::min(first, frame - 1);
    for (first = frame_ ? std::max(first, *frame_ + 1) : first; first <= frame; ++first)
        visit(first);
}

void Shoot::visit(int64_t frame) {
    const double time =
        plan_.enter ? plan_.enter(frame) : plan_.start + static_cast<double>(frame) / plan_.fps;
    if (time < 0) return;
    frame_ = frame;
    is_drawn_ = false;
    renderer_.advance_to(time);
    renderer_.raise_failures();

    if (plan_.has_flow && !plan_.is_wanted(frame) && plan_.is_wanted(frame + 1))
        renderer_.draw_data();
    if (!plan_.has_color || frame < 0 || plan_.is_cut(frame + 1) || !renderer_.ensemble().warm_up())
        return;

    const int64_t block = frame / block_length_;
    for (const int64_t unseen : {block + 1, block}) {
        if (!is_needed(unseen) || (unseen == block && plan_.is_wanted(frame))) continue;
        // The last sample stays in the history; what is renewed once a frame goes by the first.
        draw_in(unseen, Renderer::Tone::display, 0, false);
        if (plan_.offsets.size() > 1)
            draw_in(unseen, Renderer::Tone::display, plan_.offsets.size() - 1, true);
        renderer_.raise_failures();
        on_warming();
    }
}

bool Shoot::is_needed(int64_t block) {
    const int64_t start = block * block_length_;
    if (frame_ < start - lead_) return false;
    Lane& lane = lanes_.at(block % Turn::lanes);
    if (lane.block != block) {
        lane = {block, std::min(start + block_length_ - 1, plan_.last_frame)};
        while (lane.last_wanted >= start && !plan_.is_wanted(lane.last_wanted))
            --lane.last_wanted;
    }
    return lane.last_wanted >= start && frame_ <= lane.last_wanted;
}

const RenderTarget& Shoot::draw(Renderer::Tone tone, size_t sample) {
    return draw_in(frame_.value_or(0) / block_length_, tone, sample,
                   std::exchange(is_drawn_, true));
}

const RenderTarget& Shoot::draw_in(int64_t block, Renderer::Tone tone, size_t sample,
                                   bool is_repeat) {
    const int64_t frame = frame_.value_or(0);
    Lane& lane = lanes_.at(block % Turn::lanes);
    Take& take = lane.take;
    if (!is_repeat) {
        take = {.lane = block % Turn::lanes,
                .sample = frame * plan_.offsets.size(),
                .offset = plan_.offsets.back()};
        take.is_first =
            lane.last_drawn != frame - 1 || renderer_.continuity().is_cut() || plan_.is_cut(frame);
        // A lane's own start is followed by its lead. After any other, the next frame may be seen.
        if (take.is_first && frame != block * block_length_ - lead_)
            take = settle(renderer_, take, on_warming);
        if (renderer_.ensemble().warm_up()) lane.last_drawn = frame;
    }
    Take one = take;
    one.is_repeat = is_repeat;
    one.sample = take.sample.value_or(0) + sample;
    one.offset = plan_.offsets.at(sample);
    return renderer_.draw(tone, one);
}

Take settle(Renderer& renderer, Take take, const std::function<void()>& on_drawn) {
    const uint64_t frames = std::max<uint64_t>(renderer.ensemble().warm_up().value_or(0), 1);
    take.is_first = take.is_frozen = true;
    for (uint32_t sample = 0; sample + 1 < frames; ++sample) {
        take.sample = sample;
        renderer.draw(Renderer::Tone::display, take);
        renderer.raise_failures();
        on_drawn();
        take.is_first = false;
    }
    if (frames > 1) take.sample = frames - 1;
    return take;
}

} // namespace dio
