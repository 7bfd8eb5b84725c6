#include "draw_list.hpp"

#include <diorama/digest.hpp>

#include <numeric>
#include <tuple>

namespace models {
namespace {

/// An impostor has pictures only from around and above.
bool is_upright(const Instance& instance) {
    return instance.rows[1].y > 0.85f * instance.scale();
}

void cull_back_faces(bool wanted) {
    if (wanted)
        glEnable(GL_CULL_FACE);
    else
        glDisable(GL_CULL_FACE);
}

} // namespace

DrawList::DrawList(dio::Host host)
    : host_(host),
      impostor_program_(host.program("impostor.vert impostor.frag", "DIO_CUTOUT DIO_MOVING")) {}

void DrawList::begin(const dio::View& view, float detail) {
    view_ = view;
    allowed_pixels_ = host_.frame().by_quality(2.5f, 1.0f, 0.5f, 0.35f) / detail;
    impostor_below_ = host_.frame().by_quality(1.8f, 1.0f, 0.65f, 0.5f) * impostor_pixels / detail;
    entries_.clear();
}

std::optional<DrawList::Sighting> DrawList::sight(const Copy& copy) const {
    const Instance& instance = copy.instance;
    const Sphere& bounds =
        copy.bounds != nullptr ? *copy.bounds : copy.model->mesh().parts[copy.part];
    const float scale = instance.scale();
    const glm::vec3 center = instance.transform(bounds.center);
    const float radius = bounds.radius * scale;
    const float height = center.y + radius - instance.foot;
    const float swing = (glm::length(instance.bend) + instance.flutter) * height * height;
    if (!view_->sees_sphere(center, radius + swing)) return std::nullopt;

    const glm::vec3 offset = center - view_->eye();
    const float distance = (*view_)->orthographic ? glm::dot(offset, view_->forward()) - radius
                                                  : glm::length(offset) - radius;
    const float pixels_a_metre = view_->pixels_per_metre(distance);
    const float pixels = 2 * radius * pixels_a_metre;
    constexpr float faintest = 1.5f; // Pixels, of a shadow or a reflection.
    if ((*view_)->kind != DIO_VIEW_MAIN && pixels < faintest) return std::nullopt;
    const float allowed = allowed_pixels_ / ((*view_)->kind == DIO_VIEW_MAIN ? copy.detail : 1);
    return Sighting{distance, pixels, copy.model->level_for(allowed / (pixels_a_metre * scale))};
}

void DrawList::add_solid(const Copy& copy) {
    const std::optional<Sighting> seen = sight(copy);
    if (!seen) return;
    Entry entry{.copy = copy, .level = seen->level, .distance = seen->distance};
    float& fade = entry.copy.instance.fade;
    if (copy.model->has_impostor() && is_upright(copy.instance)) {
        constexpr float fade_width = 0.15f; // of the size at which the impostor has taken over
        fade = glm::clamp(1 - (seen->pixels / impostor_below_ - 1) / fade_width, 0.0f, 1.0f);
    }
    if (fade < 1) entries_.push_back(entry);
    entry.level = impostor_level;
    if (fade > 0) entries_.push_back(entry);
}

void DrawList::add_glass(const Copy& copy) {
    const std::optional<Sighting> seen = copy.model->has_glass() ? sight(copy) : std::nullopt;
    if (!seen) return;
    const std::vector<Piece>& pieces = copy.model->mesh().pieces;
    for (uint32_t index = 0; index < pieces.size(); ++index) {
        const Piece& piece = pieces[index];
        if (piece.part != copy.part || !copy.model->finish(piece).is_drawn_as(Use::glass)) continue;
        const float distance = glm::distance(copy.instance.transform(piece.center), view_->eye());
        entries_.push_back({copy, seen->level, index, distance});
    }
}

uint64_t DrawList::stamp() const {
    const dio::Frame frame = host_.frame();
    dio::Digest stamp;
    for (const Entry& entry : entries_) {
        const Instance& it = entry.copy.instance;
        constexpr double steps_a_metre = 512;
        const glm::dvec3 place = frame.origin() + glm::dvec3(it.transform(glm::vec3(0)));
        stamp.add(entry.copy.model_number, entry.copy.part, entry.level, it.fade, it.bend,
                  glm::vec3(it.rows[0]), glm::vec3(it.rows[1]),
                  glm::i64vec3(glm::round(place * steps_a_metre)));
        if (it.flutter > 0 || entry.copy.model->mesh().is_rigged()) stamp.add(frame->time);
    }
    return stamp.value();
}

template <class Key>
void DrawList::sort_and_upload(Key key) {
    order_.resize(entries_.size());
    std::iota(order_.begin(), order_.end(), 0);
    std::sort(order_.begin(), order_.end(), [&](uint32_t a, uint32_t b) {
        return std::pair(key(entries_[a]), a) < std::pair(key(entries_[b]), b);
    });
    instances_.clear();
    for (const uint32_t index : order_)
        instances_.push_back(entries_[index].copy.instance);

    if (capacity_ < instances_.size()) {
        capacity_ = instances_.capacity();
        buffer_ = dio::gl::make_buffer(capacity_ * sizeof(Instance));
    }
    // Lets the driver go on drawing an earlier view from the old contents.
    glInvalidateBufferData(buffer_);
    glNamedBufferSubData(buffer_, 0, static_cast<GLsizeiptr>(instances_.size() * sizeof(Instance)),
                         instances_.data());
}

void DrawList::draw_solid() {
    if (entries_.empty()) return;
    const auto batch = [](const Entry& entry) {
        return std::tuple(entry.level == impostor_level, entry.copy.model_number, entry.copy.part);
    };
    sort_and_upload(
        [&](const Entry& entry) { return std::tuple(batch(entry), entry.level, entry.distance); });
    for (size_t first = 0, end = 0; first < order_.size(); first = end) {
        while (end < order_.size() && batch(sorted(end)) == batch(sorted(first)))
            ++end;
        if (sorted(first).level == impostor_level) {
            cull_back_faces(false);
            sorted(first).copy.model->draw_impostors(impostor_program_, run_from(first, end));
        } else {
            draw_part(first, end);
        }
    }
}

void DrawList::draw_part(size_t first, size_t end) {
    const Copy& copy = sorted(first).copy;
    const std::vector<Piece>& pieces = copy.model->mesh().pieces;
    for (size_t piece = 0; piece < pieces.size(); ++piece) {
        const Finish& finish = copy.model->finish(pieces[piece]);
        const Use use = (*view_)->kind == DIO_VIEW_DEPTH ? Use::depth : Use::solid;
        if (pieces[piece].part != copy.part || !finish.is_drawn_as(use)) continue;
        copy.model->use_material(piece, use);
        // A face that cannot be seen from behind still casts a shadow from there.
        const bool is_one_sided = pieces[piece].style.sides == Sides::one && use != Use::depth;
        for (size_t rank = first; rank < end;) {
            const InstanceRun run = run_from(rank, end);
            const bool is_outside = sorted(rank).distance > 0 || (*view_)->orthographic;
            cull_back_faces(is_one_sided ||
                            (pieces[piece].is_closed && !finish.has_holes() && is_outside));
            copy.model->draw(piece, sorted(rank).level, run);
            rank += run.count;
        }
    }
}

/// The instances of one level.
InstanceRun DrawList::run_from(size_t first, size_t end) const {
    size_t last = first;
    while (last < end && sorted(last).level == sorted(first).level)
        ++last;
    return {buffer_, static_cast<GLuint>(first), static_cast<GLsizei>(last - first)};
}

void DrawList::draw_glass() {
    if (entries_.empty()) return;
    sort_and_upload([](const Entry& entry) { return -entry.distance; });
    for (GLuint rank = 0; rank < order_.size(); ++rank) {
        const Entry& entry = sorted(rank);
        const Model& model = *entry.copy.model;
        const Piece& piece = model.mesh().pieces[entry.piece];
        model.use_material(entry.piece, Use::glass);
        // The far wall of a vessel first, then the near one.
        for (const GLenum culled : {GL_FRONT, GL_BACK}) {
            const bool has_back =
                piece.topology == Topology::triangles && piece.style.sides != Sides::one;
            if (culled == GL_FRONT && !has_back) continue;
            glCullFace(culled);
            model.draw(entry.piece, entry.level, {buffer_, rank, 1});
        }
    }
}

} // namespace models
