#include "handles.hpp"

#include "app/edit/probe.hpp"
#include "library/shoot/lens.hpp"

#include <diorama/frame.hpp>

namespace dio {
namespace {

glm::dvec2 pointer() {
    return from_im(ImGui::GetIO().MousePos);
}

/// From Dear ImGui's points.
glm::dvec2 to_pixels(glm::dvec2 place) {
    return place * from_im(ImGui::GetIO().DisplayFramebufferScale);
}

std::optional<glm::dvec2> on_screen(const Renderer& renderer, glm::dvec3 point) {
    const auto pixel =
        Lens(renderer.camera(), renderer.size).project(point - renderer.camera().position);
    return pixel ? std::optional(*pixel / to_pixels(glm::dvec2(1))) : std::nullopt;
}

double metres_a_point(const Renderer& renderer, glm::dvec3 point) {
    const Camera& camera = renderer.camera();
    const double range =
        camera.kind == DIO_ORTHOGRAPHIC ? 1 : glm::distance(point, camera.position);
    return range * to_pixels(glm::dvec2(1)).y / camera.intrinsics(renderer.size).y;
}

double distance_to_line(glm::dvec2 point, glm::dvec2 from, glm::dvec2 to) {
    return glm::distance(point, glm::mix(from, to,
                                         std::clamp(glm::dot(point - from, to - from) /
                                                        glm::dot(to - from, to - from),
                                                    0.0, 1.0)));
}

/// How far along an axis through `point` a ray passes nearest.
double nearest_on_axis(glm::dvec3 point, glm::dvec3 axis, const Ray& ray) {
    const double cosine = glm::dot(axis, ray.direction);
    return glm::dot(ray.start - point, axis - cosine * ray.direction) /
           std::max(1 - cosine * cosine, 1e-4);
}

/// The azimuth, from a point, of where a ray crosses its level.
double bearing_from(glm::dvec3 point, const Ray& ray) {
    const double along =
        std::abs(point.y - ray.start.y) / std::max(std::abs(ray.direction.y), 1e-4);
    const glm::dvec3 offset = ray.start + ray.direction * along - point;
    return glm::degrees(std::atan2(offset.x, -offset.z));
}

/// `radius` is in units of the font's size.
void draw_dot(glm::dvec2 place, double radius, ImU32 color) {
    const auto size = static_cast<float>(radius) * ImGui::GetFontSize();
    ImGui::GetBackgroundDrawList()->AddCircleFilled(to_im(place), size + 1.2f,
                                                    IM_COL32(0, 0, 0, 130));
    ImGui::GetBackgroundDrawList()->AddCircleFilled(to_im(place), size, color);
}

void draw_arrow(glm::dvec2 from, glm::dvec2 to, ImU32 color) {
    const float em = ImGui::GetFontSize();
    const glm::dvec2 along = glm::normalize(to - from) * (0.8 * em);
    const glm::dvec2 aside = glm::dvec2(-along.y, along.x) * 0.42;
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    list.AddLine(to_im(from), to_im(to - along), color, em / 6);
    list.AddTriangleFilled(to_im(to), to_im(to - along + aside), to_im(to - along - aside), color);
}

} // namespace

void Handles::show(Session& session, const Area& area) {
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    list.PushClipRect(to_im(area.low), to_im(area.high));
    hovered_.reset();
    if (const std::optional<Fields> fields = session.selected(); fields && fields->section->plugin)
        for (size_t number = 0; const Anchor& anchor : Anchor::all_of(*fields, session.renderer))
            show_handles(session, *fields, anchor, number++);
    show_markers(session);
    show_sun(session);
    list.PopClipRect();

    if (ImGui::IsMouseClicked(ImGuiMouseButton_Left) && !ImGui::GetIO().WantCaptureMouse)
        press(session);
    if (drag_ && session.selection != drag_->target.thing) drag_.reset(); // It was removed.
    if (drag_ && pointer() != drag_->pressed_at) follow(session, *drag_);
    if (!ImGui::IsMouseDown(ImGuiMouseButton_Left)) drag_.reset();
}

bool Handles::offer(const Target& target, double distance) {
    if (drag_)
        return drag_->target.grip == target.grip && drag_->target.thing == target.thing &&
               drag_->target.anchor == target.anchor;
    if (hovered_ || distance > 0.6 * ImGui::GetFontSize() || ImGui::GetIO().WantCaptureMouse)
        return false;
    hovered_ = target;
    return true;
}

/// For what has no shape to be clicked, such as a lamp or a site.
void Handles::show_markers(Session& session) {
    constexpr int most = 300;
    int count = 0;
    for_each_thing(session.scene(), [&](const Fields& fields) {
        if (fields.thing == session.selection || fields.find("file", DIO_PATH) != nullptr ||
            !fields.section->flag("enabled") || count > most)
            return;
        for (size_t number = 0; const Anchor& anchor : Anchor::all_of(fields, session.renderer)) {
            const Target target{Grip::slide, fields.thing, number++};
            const std::optional<glm::dvec2> place = on_screen(session.renderer, anchor.point());
            if (!place) continue;
            ++count;
            const bool is_lit = offer(target, glm::distance(*place, pointer()));
            draw_dot(*place, is_lit ? 0.3 : 0.17,
                     is_lit ? IM_COL32_WHITE : IM_COL32(255, 255, 255, 170));
            if (is_lit) ImGui::SetTooltip("%s", fields.title().c_str());
        }
    });
}

void Handles::show_handles(const Session& session, const Fields& fields, const Anchor& anchor,
                           size_t number) {
    const Renderer& renderer = session.renderer;
    const glm::dvec3 point = anchor.point();
    const std::optional<glm::dvec2> middle = on_screen(renderer, point);
    if (!middle) return;
    const double em = ImGui::GetFontSize();
    const double arm = 4.5 * em * metres_a_point(renderer, point);
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    const auto color = [&](Grip grip, double distance, ImU32 usual) {
        return offer({grip, fields.thing, number}, distance) ? IM_COL32_WHITE : usual;
    };
    const ImU32 middle_color =
        color(Grip::slide, glm::distance(*middle, pointer()) - 0.2 * em, accent_color);

    const std::tuple<Grip, glm::dvec3, ImU32> axes[] = {
        {Grip::east, {1, 0, 0}, IM_COL32(240, 105, 100, 255)},
        {Grip::up, {0, 1, 0}, IM_COL32(135, 220, 115, 255)},
        {Grip::south, {0, 0, 1}, IM_COL32(95, 150, 255, 255)}};
    for (const auto& [grip, axis, usual] : axes) {
        const std::optional<glm::dvec2> tip = on_screen(renderer, point + arm * axis);
        if (!tip || glm::distance(*tip, *middle) < em || (grip == Grip::up && !anchor.has_height()))
            continue;
        draw_arrow(*middle, *tip, color(grip, distance_to_line(pointer(), *middle, *tip), usual));
    }
    if (can_scale(fields) && number == 0) {
        const glm::dvec2 corner = *middle + glm::dvec2(-3, -3) * em;
        list.AddLine(to_im(*middle), to_im(corner), IM_COL32(255, 255, 255, 110));
        list.AddRectFilled(to_im(corner - 0.42 * em), to_im(corner + 0.42 * em),
                           IM_COL32(0, 0, 0, 160), 3);
        list.AddRectFilled(to_im(corner - 0.33 * em), to_im(corner + 0.33 * em),
                           color(Grip::size, glm::distance(corner, pointer()), key_color), 2);
    }
    if (can_turn(fields) && number == 0) {
        constexpr int sides = 48;
        std::vector<ImVec2> ring;
        double nearest = HUGE_VAL;
        for (int side = 0; side < sides; ++side)
            if (const auto place =
                    on_screen(renderer, point + 1.2 * arm * direction(360.0 * side / sides))) {
                ring.push_back(to_im(*place));
                nearest = std::min(nearest, glm::distance(*place, pointer()));
            }
        list.AddPolyline(ring.data(), static_cast<int>(ring.size()),
                         color(Grip::turn, nearest, key_color), ImDrawFlags_Closed,
                         static_cast<float>(em / 8));
    }
    draw_dot(*middle, 0.4, middle_color);
}

/// A sun that is out of sight waits at the top of the picture.
void Handles::show_sun(const Session& session) {
    const std::optional<Fields> sky = find_sun(session.scene());
    if (!sky) return;
    Renderer& renderer = session.renderer;
    const double em = ImGui::GetFontSize();
    const ImDrawList& list = *ImGui::GetBackgroundDrawList();
    const glm::dvec2 low = from_im(list.GetClipRectMin()) + 1.5 * em;
    const glm::dvec2 high = glm::max(from_im(list.GetClipRectMax()) - 1.5 * em, low);
    const glm::dvec3 to_sun = to_vec3(renderer.runtime().sun.direction);
    const glm::dvec2 waiting(glm::dot(to_sun, renderer.camera().axes()[0]) < 0 ? low.x : high.x,
                             low.y);
    glm::dvec2 place =
        on_screen(renderer, renderer.camera().position + 1e6 * to_sun).value_or(waiting);
    if (glm::clamp(place, low, high) != place) place = {std::clamp(place.x, low.x, high.x), low.y};

    const bool is_lit = offer({Grip::sun, sky->thing}, glm::distance(place, pointer()) - 0.3 * em);
    draw_dot(place, 0.36, is_lit ? IM_COL32_WHITE : key_color);
    for (int ray = 0; ray < 8; ++ray) {
        const glm::dvec2 outward = xz(direction(45.0 * ray)) * em;
        ImGui::GetBackgroundDrawList()->AddLine(to_im(place + 0.58 * outward),
                                                to_im(place + 0.85 * outward), key_color,
                                                static_cast<float>(em / 9));
    }
    if (is_lit && !drag_) ImGui::SetTooltip("Drag the sun across the sky");
}

void Handles::press(Session& session) {
    if (!hovered_)
        return session.later([&session, pixel = to_pixels(pointer())] {
            const std::optional<Hit> hit = probe(session.renderer, pixel);
            session.selection = hit ? std::optional(hit->thing) : std::nullopt;
        });
    const Target target = *hovered_;
    const std::optional<Fields> fields = Fields::of(session.scene(), target.thing);
    if (!fields) return;
    session.selection = target.thing;
    session.renderer.tracks_start.reset();
    drag_ = {target, *fields->record,
             target.grip == Grip::sun
                 ? glm::dvec3(0)
                 : Anchor::all_of(*fields, session.renderer).at(target.anchor).point(),
             pointer()};
}

void Handles::follow(Session& session, const Drag& drag) {
    Renderer& renderer = session.renderer;
    const std::optional<Fields> fields = Fields::of(session.scene(), drag.target.thing);
    if (!fields || fields->specs.size() != drag.original.values.size()) return;
    const Ray ray = ray_through(renderer, to_pixels(pointer()));
    if (drag.target.grip == Grip::sun)
        return fields->set(
            "sun",
            {std::round(10 * glm::degrees(std::atan2(ray.direction.x, -ray.direction.z))) / 10,
             std::round(10 * glm::degrees(std::asin(ray.direction.y))) / 10});

    *fields->record = drag.original;
    fields->section->touch();
    const Anchor anchor = Anchor::all_of(*fields, renderer).at(drag.target.anchor);
    const glm::dvec2 middle = on_screen(renderer, drag.point).value_or(drag.pressed_at);
    const Ray first = ray_through(renderer, to_pixels(drag.pressed_at));
    const auto moved_along = [&](glm::dvec3 axis) {
        return drag.point + axis * (nearest_on_axis(drag.point, axis, ray) -
                                    nearest_on_axis(drag.point, axis, first));
    };
    switch (drag.target.grip) {
    case Grip::east: return anchor.slide_to(xz(moved_along({1, 0, 0})));
    case Grip::south: return anchor.slide_to(xz(moved_along({0, 0, 1})));
    case Grip::up: return anchor.raise_to(moved_along({0, 1, 0}).y);
    case Grip::size:
        return scale(*fields,
                     std::max(std::round(100 * glm::distance(pointer(), middle) /
                                         std::max(glm::distance(drag.pressed_at, middle), 1.0)),
                              1.0) /
                         100);
    case Grip::turn:
        return turn(*fields,
                    std::round(bearing_from(drag.point, first) - bearing_from(drag.point, ray)));
    default:
        // The place that was pressed stays under the pointer.
        const Ray through_middle =
            ray_through(renderer, to_pixels(pointer() + middle - drag.pressed_at));
        const bool is_from_below =
            through_middle.start.y < anchor.height_at(xz(through_middle.start));
        const Ray downward = is_from_below ? Ray{through_middle.start * glm::dvec3(1, -1, 1),
                                                 through_middle.direction * glm::dvec3(1, -1, 1)}
                                           : through_middle;
        if (const auto met = meet_surface(downward, renderer.camera().far, [&](glm::dvec2 at) {
                return anchor.height_at(at) * (is_from_below ? -1 : 1);
            }))
            anchor.slide_to(xz(*met));
    }
}

} // namespace dio
