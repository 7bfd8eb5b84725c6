#include "accessors.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstring>
#include <limits>

namespace models::gltf {
namespace {

/// Items in a view.
struct Run {
    int view;
    size_t offset;
    int type;
    size_t count;
    size_t width;
    bool is_normalised = false;
};

template <class Stored, class Number>
std::vector<Number> convert(Document& document, const Run& run, const Json& place) {
    const std::string_view bytes = document.view(run.view);
    const size_t item = run.width * sizeof(Stored);
    const size_t given = document.model.bufferViews[run.view].byteStride;
    const size_t stride = given != 0 ? given : item;
    if (stride < item) place.refuse("has items that are longer than its view's stride");
    if (const size_t end = run.offset + (run.count - 1) * stride + item;
        run.count > 0 && end > bytes.size())
        place.refuse(
            fmt::format("ends at byte {}, past the end of its view of {}", end, bytes.size()));

    document.spend(run.count * run.width);
    std::vector<Number> numbers(run.count * run.width);
    for (size_t index = 0; index < run.count; ++index)
        for (size_t axis = 0; axis < run.width; ++axis) {
            Stored stored{};
            std::memcpy(&stored, &bytes[run.offset + index * stride + axis * sizeof stored],
                        sizeof stored);
            numbers[index * run.width + axis] = static_cast<Number>(stored);
        }
    if constexpr (std::is_integral_v<Stored> && !std::is_integral_v<Number>)
        if (run.is_normalised)
            for (Number& number : numbers)
                number = std::max(number / static_cast<Number>(std::numeric_limits<Stored>::max()),
                                  Number{-1});
    return numbers;
}

template <class Number>
std::vector<Number> read_run(Document& document, const Run& run, const Json& place) {
    if (run.type == TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE)
        return convert<uint8_t, Number>(document, run, place);
    if (run.type == TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT)
        return convert<uint16_t, Number>(document, run, place);
    if (run.type == TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT)
        return convert<uint32_t, Number>(document, run, place);
    if constexpr (!std::is_integral_v<Number>) {
        if (run.type == TINYGLTF_COMPONENT_TYPE_BYTE)
            return convert<int8_t, Number>(document, run, place);
        if (run.type == TINYGLTF_COMPONENT_TYPE_SHORT)
            return convert<int16_t, Number>(document, run, place);
        if (run.type == TINYGLTF_COMPONENT_TYPE_FLOAT)
            return convert<float, Number>(document, run, place);
    }
    place.refuse(fmt::format("has the componentType {}, which does not suit its use", run.type));
}

template <class Number>
std::vector<Number> read_all(Document& document, size_t index, size_t width) {
    const tinygltf::Accessor& accessor = document.model.accessors[index];
    const Json place = document.root()["accessors"].at(index);
    Run run{accessor.bufferView, accessor.byteOffset, accessor.componentType, accessor.count, width,
            accessor.normalized};
    std::vector<Number> numbers;
    if (document.is_blank(run.view)) {
        document.spend(run.count * width);
        numbers.resize(run.count * width);
    } else {
        numbers = read_run<Number>(document, run, place);
    }
    const auto& sparse = accessor.sparse;
    if (!sparse.isSparse) return numbers;

    run.view = sparse.values.bufferView;
    run.offset = sparse.values.byteOffset;
    run.count = sparse.count;
    const std::vector<Number> values = read_run<Number>(document, run, place["sparse"]["values"]);
    const std::vector<uint32_t> targets = read_run<uint32_t>(
        document,
        {sparse.indices.bufferView, static_cast<size_t>(sparse.indices.byteOffset),
         sparse.indices.componentType, run.count, 1},
        place["sparse"]["indices"]);
    for (size_t at = 0; at < targets.size(); ++at) {
        if (targets[at] >= accessor.count)
            place["sparse"].refuse(
                fmt::format("replaces item {}, of {}", targets[at], accessor.count));
        std::copy_n(&values[at * width], width, &numbers[targets[at] * width]);
    }
    return numbers;
}

} // namespace

size_t width_of(const Document& document, size_t accessor, size_t least, size_t most) {
    const int type = document.model.accessors[accessor].type;
    const auto width = static_cast<size_t>(tinygltf::GetNumComponentsInType(type));
    if (width < least || width > most || type == TINYGLTF_TYPE_MAT2)
        document.root()["accessors"].at(accessor).refuse(
            fmt::format("has items of {} numbers, where {} are needed", width, least));
    return width;
}

Numbers read_numbers(Document& document, size_t accessor, size_t least, size_t most) {
    const size_t width = width_of(document, accessor, least, most);
    return {read_all<float>(document, accessor, width), width};
}

std::vector<uint32_t> read_indices(Document& document, size_t accessor) {
    return read_all<uint32_t>(document, accessor, width_of(document, accessor, 1, 1));
}

} // namespace models::gltf
