#include "probe.hpp"

#include "library/shoot/lens.hpp"
#include "library/shoot/survey.hpp"

#include <diorama/geometry.hpp>

namespace dio {
namespace {

/// Makes frames whole while it lives, and then gives the window its view back.
class Borrowed {
public:
    explicit Borrowed(Renderer& renderer)
        : renderer_(renderer), size_(renderer.size),
          was_complete_(std::exchange(renderer.runtime().frame.must_be_complete, true)) {}
    Borrowed(const Borrowed&) = delete;
    Borrowed& operator=(const Borrowed&) = delete;
    ~Borrowed() {
        renderer_.pose.reset();
        renderer_.size = size_;
        renderer_.runtime().frame.must_be_complete = was_complete_;
        renderer_.advance_to(renderer_.time());
    }

private:
    Renderer& renderer_;
    glm::ivec2 size_;
    bool was_complete_;
};

/// An entry numbers its objects through its lists, in order. Land, water and grass are of no
/// record.
Thing thing_of(const Scene& scene, const Survey::Identity& identity) {
    constexpr uint32_t first_of_records = 4; // DIO_CATEGORY_TREE
    const Section& entry = scene.entries()[identity.instance - 1];
    size_t number = identity.object;
    for (size_t list = 0; identity.category >= first_of_records && list < entry.specs.size();
         ++list) {
        const size_t count = entry.record.values[list].records.size();
        if (number < count) return {entry.id, list, number};
        number -= count;
    }
    return {entry.id};
}

} // namespace

std::optional<Hit> probe(Renderer& renderer, glm::dvec2 pixel) {
    const Camera camera = renderer.camera();
    const Lens lens(camera, renderer.size);
    Survey survey;
    glm::ivec2 texel = glm::clamp(glm::ivec2(pixel), {0, 0}, renderer.size - 1);
    {
        const Borrowed borrowed(renderer);
        if (camera.kind != DIO_PANORAMA) {
            // Only what is near the pixel has to be streamed in.
            constexpr int side = 9;
            const glm::dvec4 whole = camera.intrinsics(renderer.size);
            Camera& narrow = renderer.pose.emplace(camera);
            narrow.focal = glm::dvec2(whole);
            narrow.principal = glm::dvec2(whole.z, whole.w) - pixel + side / 2.0;
            renderer.size = glm::ivec2(side);
            texel = glm::ivec2(side / 2);
        }
        renderer.advance_to(renderer.time());
        const std::array layers{LayerRequest{Layer::depth}, LayerRequest{Layer::id}};
        survey.take(renderer, layers);
    }
    const size_t index = static_cast<size_t>(survey.size.y - 1 - texel.y) * survey.size.x + texel.x;
    const Survey::Identity& identity = survey.identities[index];
    if (identity.instance == 0) return std::nullopt;
    return Hit{camera.position + lens.unproject(pixel, survey.depths[index]),
               thing_of(renderer.scene, identity)};
}

glm::dvec3 point_under(Renderer& renderer, glm::dvec2 pixel) {
    if (const std::optional<Hit> hit = probe(renderer, pixel)) return hit->point;
    const Ray ray = ray_through(renderer, pixel);
    return ray.start + ray.direction * std::min(renderer.camera().focus, 30.0);
}

Ray ray_through(const Renderer& renderer, glm::dvec2 pixel) {
    const Lens lens(renderer.camera(), renderer.size);
    const glm::dvec3 start = lens.unproject(pixel, 0);
    return {renderer.camera().position + start, glm::normalize(lens.unproject(pixel, 1) - start)};
}

std::optional<glm::dvec3> meet_surface(const Ray& ray, double reach,
                                       const std::function<double(glm::dvec2)>& height_at) {
    const auto is_under = [&](double distance) {
        const glm::dvec3 point = ray.start + ray.direction * distance;
        return point.y < height_at(xz(point));
    };
    double near = 0;
    double far = 0.05;
    while (!is_under(far)) {
        if (far > reach) return std::nullopt;
        near = std::exchange(far, 1.02 * far + 0.05);
    }
    for (int step = 0; step < 24; ++step)
        (is_under((near + far) / 2) ? far : near) = (near + far) / 2;
    return ray.start + ray.direction * far;
}

} // namespace dio
