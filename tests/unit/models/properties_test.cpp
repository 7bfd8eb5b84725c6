#include "mesh.hpp"
#include "obj/ear_clipping.hpp"
#include "obj/mtl.hpp"
#include "obj/obj.hpp"

#include <diorama/error.hpp>

#include <fmt/format.h>
#include <glm/geometric.hpp>
#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <cmath>
#include <numbers>

namespace models::test {
namespace {

/// The same cases in every run.
template <class Property>
void expect_property(Property property) {
    rc::detail::TestParams params;
    params.seed = 1;
    params.maxSuccess = 200;
    const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata{}, params);
    std::ostringstream message;
    printResultMessage(result, message);
    EXPECT_TRUE(result.template is<rc::detail::SuccessResult>()) << message.str();
}

/// Lines of the given keywords, with words that are often right and sometimes not.
std::string any_statements(const std::vector<std::string>& keywords) {
    const std::vector<std::string> words{"1",   "2",   "3",    "-1",  "1", "2",    "0",  "0.5",
                                         "1,5", "1/1", "2//1", "nan", "#", "1e99", "\\", "-s"};
    std::string text;
    for (int line = *rc::gen::inRange(0, 8); line > 0; --line) {
        text += *rc::gen::elementOf(keywords);
        for (int word = *rc::gen::inRange(0, 6); word > 0; --word)
            text += " " + *rc::gen::elementOf(words);
        text += "\n";
    }
    return text;
}

TEST(ObjProperty, AnyStatementsGiveASoundMeshOrAnInputError) {
    expect_property([] {
        const std::string text =
            "v 0 0 0\nv 1 0 0\nv 0 1 0\n" +
            any_statements({"v", "vt", "vn", "f", "f", "l", "p", "s", "usemtl"});
        Warnings warnings;
        try {
            const Mesh mesh = build_mesh(parse_obj(text, "any.obj", {}, warnings), Up::y);
            for (const Piece& piece : mesh.pieces)
                for (const uint32_t index : mesh.geometry.indices_of(piece.range))
                    RC_ASSERT(index < piece.range.vertex_count);
            for (const Vertex& vertex : mesh.geometry.vertices)
                RC_ASSERT(std::abs(glm::length(vertex.normal) - 1) < 1e-4f);
        } catch (const dio::InputError& error) {
            RC_ASSERT(std::string_view(error.what()).starts_with("any.obj:"));
        }
    });
}

TEST(ObjProperty, CoordinatesSurviveEveryWayOfPrintingThem) {
    expect_property([] {
        const double x = *rc::gen::inRange(-2'000'000'000, 2'000'000'000) / 128.0;
        const std::string blank = *rc::gen::element<std::string>(" ", "\t", "  ", " \\\r\n");
        std::string word = *rc::gen::element(fmt::format("{:.7f}", x), fmt::format("{:+.16E}", x));
        if (*rc::gen::arbitrary<bool>()) word[word.find('.')] = ',';
        Warnings warnings;
        const std::string text = fmt::format("v{0}1{0}{1}{0}2", blank, word);
        const Primitive obj = parse_obj(text, "", {}, warnings).primitives.at(0);
        RC_ASSERT(glm::distance(obj.positions.at(0), {1, x, 2}) < 1e-7);
    });
}

TEST(ObjProperty, TheTrianglesOfAStarCoverItExactly) {
    expect_property([] {
        const int corners = *rc::gen::inRange(4, 80);
        const int axis = *rc::gen::inRange(0, 3);
        const double step = *rc::gen::element(-2, 2) * std::numbers::pi / corners;
        std::vector<glm::dvec3> outline(corners, glm::dvec3(0));
        for (int corner = 0; corner < corners; ++corner) {
            const int radius = *rc::gen::inRange(1, 20);
            outline[corner][axis] = radius * std::cos(step * corner);
            outline[corner][(axis + 1) % 3] = radius * std::sin(step * corner);
        }
        double uncovered = 0;
        for (int corner = 0; corner < corners; ++corner)
            uncovered += glm::length(glm::cross(outline[corner], outline[(corner + 1) % corners]));
        for (const auto [a, b, c] : clip_ears(outline))
            uncovered -= glm::length(glm::cross(outline[b] - outline[a], outline[c] - outline[a]));
        RC_ASSERT(std::abs(uncovered) < 1e-6);
    });
}

TEST(MtlProperty, AnyStatementsGiveAMaterialThatCanBeShaded) {
    expect_property([] {
        const std::string text =
            "newmtl it\n" + any_statements({"Kd", "Ks", "Ns", "Pr", "Pm", "d", "Tr", "map_Kd"});
        Warnings warnings;
        const Material material = parse_mtl(text, "any.mtl", warnings).at(0);
        for (const float share : {material.color.r, material.specular.g, material.opacity})
            RC_ASSERT(share >= 0 && share <= 1);
        RC_ASSERT(material.roughness >= 0 && material.roughness <= 1);
    });
}

} // namespace
} // namespace models::test
