#include "data_layers.hpp"

#include "lens.hpp"

#include <diorama/frame.hpp>
#include <diorama/grid.hpp>
#include <diorama/image.hpp>

#include <glm/gtc/color_space.hpp>

#include <map>

namespace dio {
namespace {

template <class Encode>
Picture vectors(glm::ivec2 size, const std::vector<glm::vec4>& values, bool is_real,
                Encode encode) {
    Picture picture{size};
    picture.floats.resize(is_real ? 3 * values.size() : 0);
    picture.bytes.resize(is_real ? 0 : 3 * values.size());
    for (size_t at = 0; const glm::vec3 value : values) {
        const glm::vec3 written = is_real ? value : encode(value);
        for (int axis = 0; axis < 3; ++axis, ++at) {
            if (is_real)
                picture.floats[at] = written[axis];
            else
                picture.bytes[at] = to_byte(written[axis]);
        }
    }
    return picture;
}

/// The sky is infinitely far, and so moves only as the camera turns.
Picture flow_of(const Survey& survey) {
    const Lens lens(survey.camera, survey.size);
    const Lens before(survey.previous_camera, survey.size);
    const glm::dvec3 travel = survey.camera.position - survey.previous_camera.position;
    const double width = survey.size.x;
    Picture picture{.size = survey.size, .floats = std::vector<float>(3 * survey.depths.size())};
    size_t index = 0;
    for_each_cell(survey.size, [&](glm::ivec2 cell) {
        const glm::dvec2 now(cell.x + 0.5, survey.size.y - cell.y - 0.5);
        const bool is_sky = survey.identities[index].instance == 0;
        glm::dvec3 point = lens.unproject(now, is_sky ? 1 : survey.depths[index]);
        if (!is_sky) point += travel + glm::dvec3(survey.motions[index]);
        const auto then =
            is_sky && survey.camera.kind == DIO_ORTHOGRAPHIC ? now : before.project(point);
        glm::dvec2 flow = then.value_or(now) - now;
        if (survey.camera.kind == DIO_PANORAMA) flow.x = std::remainder(flow.x, width);
        store(glm::vec3(flow, then && before.holds(*then) ? 1 : 0), &picture.floats[3 * index++]);
    });
    return picture;
}

Picture ids_of(const Survey& survey, Sample sample, bool by_copy) {
    Picture picture{survey.size, sample == Sample::word ? 2 : 3};
    for (const Survey::Identity& identity : survey.identities) {
        const uint32_t instance = identity.instance;
        const uint32_t id = identity.id(by_copy);
        if (sample == Sample::word)
            for (const uint32_t part : {instance, id})
                picture.words.push_back(part);
        else if (sample ==
                 Sample::real) // It is exact to 24 bits, so the rest go in a third channel.
            for (const uint32_t part : {instance, id & 0xffffff, id >> 24})
                picture.floats.push_back(static_cast<float>(part));
        else
            for (const uint32_t part : {instance, id, id >> 8})
                picture.bytes.push_back(static_cast<uint8_t>(part));
    }
    return picture;
}

} // namespace

Picture data_layer(const Survey& survey, const LayerRequest& request, const Classes& classes,
                   bool by_copy) {
    const bool is_real = request.sample == Sample::real;
    switch (request.layer) {
    case Layer::depth: return {.size = survey.size, .channels = 1, .floats = survey.depths};
    case Layer::flow: return flow_of(survey);
    case Layer::id: return ids_of(survey, request.sample, by_copy);
    case Layer::normal:
        return vectors(survey.size, survey.normals, is_real,
                       [](glm::vec3 normal) { return normal / 2.0f + 0.5f; });
    case Layer::albedo:
        return vectors(survey.size, survey.albedos, is_real,
                       [](glm::vec3 color) { return glm::convertLinearToSRGB(color); });
    default:
        Picture picture{survey.size, 1, std::vector<uint8_t>(survey.identities.size())};
        std::ranges::transform(
            survey.identities, picture.bytes.begin(),
            [&](const Survey::Identity& identity) { return classes.of(identity); });
        if (is_real) picture.floats.assign(picture.bytes.begin(), picture.bytes.end());
        if (is_real) picture.bytes.clear();
        return picture;
    }
}

std::vector<Sighting> list_sightings(const Survey& survey, const Classes& classes, bool by_copy) {
    std::map<std::pair<uint32_t, uint32_t>, Sighting> found;
    size_t index = 0;
    for_each_cell(survey.size, [&](glm::ivec2 cell) {
        const Survey::Identity& identity = survey.identities[index++];
        if (identity.instance == 0) return;
        const glm::ivec2 pixel(cell.x, survey.size.y - 1 - cell.y);
        const uint32_t id = identity.id(by_copy);
        Sighting& it = found
                           .try_emplace({identity.instance, id},
                                        Sighting{identity, id, classes.of(identity), pixel, pixel})
                           .first->second;
        it.low = glm::min(it.low, pixel);
        it.high = glm::max(it.high, pixel);
        ++it.pixels;
    });
    std::vector<Sighting> sightings;
    sightings.reserve(found.size());
    for (const auto& [key, sighting] : found)
        sightings.push_back(sighting);
    return sightings;
}

} // namespace dio
