// Any bytes, read as OBJ and as MTL, give a sound mesh or an InputError.
#include "mesh.hpp"
#include "obj/mtl.hpp"
#include "obj/obj.hpp"
#include "obj/triangle_count.hpp"
#include "scratch_file.hpp"

#include <diorama/error.hpp>
#include <diorama/text.hpp>

#include <cmath>
#include <cstdlib>

namespace {

void require(bool condition) {
    if (!condition) std::abort();
}

bool is_finite(glm::vec3 vector) {
    return std::isfinite(vector.x) && std::isfinite(vector.y) && std::isfinite(vector.z);
}

void read_as_obj(const std::string& text) {
    models::Warnings warnings;
    const std::string parts[] = {"sails"};
    const models::Mesh mesh =
        build_mesh(models::parse_obj(text, "fuzz.obj", parts, warnings), models::Up::z);
    require(!mesh.pieces.empty() && std::isfinite(mesh.radius));
    for (const models::Piece& piece : mesh.pieces)
        for (const uint32_t index : mesh.geometry.indices_of(piece.range))
            require(index < piece.range.vertex_count);
    for (const models::Vertex& vertex : mesh.geometry.vertices)
        require(is_finite(vertex.position) && is_finite(vertex.normal) &&
                is_finite({vertex.uv, 0}));
}

void read_as_mtl(const std::string& text) {
    models::Warnings warnings;
    for (const models::Material& material : models::parse_mtl(text, "fuzz.mtl", warnings))
        require(is_finite(material.color) && is_finite(material.specular) &&
                is_finite(material.emission) && material.roughness >= 0 &&
                material.roughness <= 1 && material.opacity >= 0 && material.opacity <= 1);
}

/// A triangle takes two bytes at the least.
void count_triangles(const std::string& text) {
    const std::filesystem::path file = write_input(text, ".obj");
    require(!models::has_more_triangles(file, text.size() / 2));
    std::filesystem::remove(file);
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    const std::string text = dio::to_utf8({data, data + size});
    count_triangles(text);
    try {
        read_as_mtl(text);
        read_as_obj(text);
    } catch (const dio::InputError&) {
        return 0; // A refusal is a right answer.
    }
    return 0;
}
