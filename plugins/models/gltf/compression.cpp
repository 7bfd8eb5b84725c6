#include "compression.hpp"

#include <draco/compression/decode.h>
#include <meshoptimizer.h>

namespace models::gltf {

std::string decode_meshopt(std::string_view bytes, const Json& options) {
    const size_t count = options["count"].required().whole();
    const size_t stride = options["byteStride"].required().whole();
    const std::string mode = options["mode"].required().text();
    const std::string filter = options["filter"].text("NONE");
    // The library asserts these.
    constexpr size_t widest = 256;
    const bool has_index_stride = (stride == 2 || stride == 4) && filter == "NONE";
    const bool suits_filter = filter == "NONE" || filter == "EXPONENTIAL" ||
                              (filter == "OCTAHEDRAL" && (stride == 4 || stride == 8)) ||
                              (filter == "QUATERNION" && stride == 8);
    const bool is_sound = (mode == "ATTRIBUTES" && stride > 0 && stride % 4 == 0 &&
                           stride <= widest && suits_filter) ||
                          (mode == "TRIANGLES" && has_index_stride && count % 3 == 0) ||
                          (mode == "INDICES" && has_index_stride);
    if (!is_sound || count == 0)
        options.refuse("has a mode, filter, stride and count that do not go together");

    std::string decoded(count * stride, '\0');
    int (*decode)(void*, size_t, size_t, const unsigned char*, size_t) = meshopt_decodeVertexBuffer;
    if (mode == "TRIANGLES") decode = meshopt_decodeIndexBuffer;
    if (mode == "INDICES") decode = meshopt_decodeIndexSequence;
    if (decode(decoded.data(), count, stride, reinterpret_cast<const unsigned char*>(bytes.data()),
               bytes.size()) != 0)
        options.refuse("is damaged, or is of a later version of meshopt");
    if (filter == "OCTAHEDRAL") meshopt_decodeFilterOct(decoded.data(), count, stride);
    if (filter == "QUATERNION") meshopt_decodeFilterQuat(decoded.data(), count, stride);
    if (filter == "EXPONENTIAL") meshopt_decodeFilterExp(decoded.data(), count, stride);
    return decoded;
}

DracoMesh::DracoMesh(std::string_view bytes, Json extension) : extension_(std::move(extension)) {
    draco::DecoderBuffer buffer;
    buffer.Init(bytes.data(), bytes.size());
    auto decoded = draco::Decoder().DecodeMeshFromBuffer(&buffer);
    if (!decoded.ok()) extension_.refuse("is damaged: " + decoded.status().error_msg_string());
    mesh_ = std::move(decoded).value();
}

DracoMesh::~DracoMesh() = default;

size_t DracoMesh::vertex_count() const {
    return mesh_->num_points();
}

std::vector<uint32_t> DracoMesh::indices() const {
    std::vector<uint32_t> indices;
    for (draco::FaceIndex face(0); face < mesh_->num_faces(); ++face)
        for (const draco::PointIndex& corner : mesh_->face(face))
            indices.push_back(corner.value());
    return indices;
}

std::vector<float> DracoMesh::values(const std::string& attribute, size_t width,
                                     bool is_normalised) {
    const Json id = extension_["attributes"][attribute];
    const int32_t number = mesh_->GetAttributeIdByUniqueId(static_cast<uint32_t>(id.whole()));
    if (number < 0) id.refuse("is not among the compressed attributes");
    draco::PointAttribute& stored = *mesh_->attribute(number);
    stored.set_normalized(is_normalised);

    std::vector<float> values(vertex_count() * width);
    for (draco::PointIndex point(0); point < mesh_->num_points(); ++point) {
        const draco::AttributeValueIndex index = stored.mapped_index(point);
        if (index.value() >= stored.size() ||
            !stored.ConvertValue(index, static_cast<int8_t>(width), &values[point.value() * width]))
            id.refuse("is damaged");
    }
    return values;
}

} // namespace models::gltf
