#include "limits.hpp"
#include "obj/triangle_count.hpp"
#include "reading.hpp"
#include "support/picture.hpp"

#include <fmt/format.h>
#include <glm/geometric.hpp>

#include <cmath>
#include <numbers>

namespace models::test {
namespace {

using dio::test::gap;
using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class ObjFile : public ModelFolder {};

/// Two faces that meet along the Z axis, each `degrees` below the horizontal.
std::string roof(double degrees, const std::string& before_first, const std::string& between = "") {
    return fmt::format("v 0 0 0\nv 0 0 1\nv 1 {0} 0\nv -1 {0} 0\n{1}\nf 1 2 3\n{2}\nf 2 1 4\n",
                       -std::tan(degrees * std::numbers::pi / 180), before_first, between);
}

TEST_F(ObjFile, EverySpellingOfATriangleGivesTheSameMesh) {
    const std::string spellings[] = {
        "\xEF\xBB\xBF" + one_triangle,
        "v 0 0 0\r\nv 1 0 0\r\nv 0 1 0\r\nf 1 2 3\r\n",
        "v 0 0 0\rv 1 0 0\rv 0 1 0\rf 1 2 3",
        "  v\t0  0 0 # origin\n\nV +1. 0e0 -0\nv .0 1E0 0 1\nf 1 2 3 # face\n\x1A",
        "v 0,0 0,0 0,0\nv 1,0 0,0 0,0\nv 0, 1, 0\nf 1 2 3\n",
        "# from C:\\models\\\n" + three_vertices + "f 1 \\\n 2 3\n",
        three_vertices + "f -3 -2 -1\n",
        three_vertices + "f 1//0 2//0 3//0\n",
        three_vertices + "f 1// 2// 3//\n",
        three_vertices + "f 1/0/0 2/0/0 3/0/0\n",
        three_vertices + "vn -1.#IND nan -nan(ind)\nf 1//1 2//1 3//1\n",
        three_vertices + "vn 0 0 5\nf 1//1 2//1 3//-1\n",
        "f 1 2 3\n" + three_vertices,
        three_vertices + "v 9 9 9\nl 1 4\np 4\nf 1 2 3\nl 4 2 3\n"};
    for (const std::string& text : spellings) {
        SCOPED_TRACE(text);
        const ModelFile model = read(text);
        EXPECT_THAT(model.warnings, IsEmpty());
        EXPECT_EQ(model.mesh.middle, glm::dvec3(0.5, 0.5, 0));
        EXPECT_EQ(model.mesh.geometry.indices.size(), 3);
        EXPECT_DOUBLE_EQ(area_of(model.mesh), 0.5);
        for (const Vertex& vertex : model.mesh.geometry.vertices)
            EXPECT_EQ(vertex.normal, glm::vec3(0, 0, 1));
    }
}

TEST_F(ObjFile, Utf16IsReadInBothByteOrders) {
    std::string little = "\xFF\xFE";
    std::string big = "\xFE\xFF";
    for (const char letter : one_triangle) {
        little += {letter, '\0'};
        big += {'\0', letter};
    }
    EXPECT_DOUBLE_EQ(area_of(read(little).mesh), 0.5);
    EXPECT_DOUBLE_EQ(area_of(read(big).mesh), 0.5);
}

TEST_F(ObjFile, AConcaveQuadIsSplitAlongItsInsideDiagonal) {
    for (const char* face : {"1 2 3 4", "2 3 4 1", "3 4 1 2", "4 3 2 1"})
        EXPECT_DOUBLE_EQ(
            area_of(read(fmt::format("v 0 10 0\nv -1 -1 0\nv 0 0 0\nv 1 -1 0\nf {}", face)).mesh),
            10)
            << face;
}

TEST_F(ObjFile, ACombOfThousandsOfCornersKeepsItsArea) {
    constexpr int teeth = 1000;
    std::string text = fmt::format("v 0 0 -1\nv {} 0 -1\n", 2 * teeth);
    for (int x = 2 * teeth; x > 0; x -= 2)
        text += fmt::format("v {0} 0 5\nv {1} 0 5\nv {1} 0 0\nv {2} 0 0\n", x, x - 1, x - 2);
    text += "f";
    for (int corner = 1; corner <= 4 * teeth + 2; ++corner)
        text += fmt::format(" {}", corner);
    EXPECT_NEAR(area_of(read(text).mesh), 7 * teeth, 1e-6);
}

TEST_F(ObjFile, AHoleThatIsJoinedToTheOutlineStaysOpen) {
    const ModelFile model = read("v 0 0 0\nv 4 0 0\nv 4 4 0\nv 0 4 0\n"
                                 "v 1 1 0\nv 1 3 0\nv 3 3 0\nv 3 1 0\nf 1 2 3 4 1 5 6 7 8 5\n");
    EXPECT_DOUBLE_EQ(area_of(model.mesh), 12);
}

TEST_F(ObjFile, SmoothingGroupsDecideWhichFacesShareNormals) {
    const auto vertices = [this](const std::string& text) {
        return read(text).mesh.geometry.vertices.size();
    };
    EXPECT_EQ(vertices(roof(45, "s 1")), 4);
    EXPECT_EQ(vertices(roof(5, "s 1", "s 2")), 6);
    EXPECT_EQ(vertices(roof(5, "s off")), 6);
    EXPECT_EQ(vertices(roof(5, "")), 4);
    EXPECT_EQ(vertices(roof(45, "")), 6);
    EXPECT_LT(gap(read(roof(45, "s 1")).mesh.geometry.vertices[0].normal, {0, 1, 0}), 1e-6);
}

TEST_F(ObjFile, SurveyCoordinatesKeepTheirMillimetres) {
    const Mesh mesh =
        read("v 5000000 0 7000000\nv 5000000.002 0 7000000\nv 5000000 0.002 7000000\nf 1 2 3").mesh;
    EXPECT_NEAR(mesh.middle.x, 5000000.001, 1e-8);
    EXPECT_NEAR(area_of(mesh), 2e-6, 1e-10);
}

TEST_F(ObjFile, VertexColoursAreFractionsOrBytes) {
    for (const char* red : {"1 0 0", "255 0 0"}) {
        const ModelFile model = read(fmt::format("v 0 0 0 {}\nv 1 0 0\nv 0 1 0\nf 1 2 3", red));
        EXPECT_EQ(model.mesh.geometry.vertices[0].color, glm::u8vec4(255, 0, 0, 255));
        EXPECT_EQ(model.mesh.geometry.vertices[1].color, glm::u8vec4(255));
        EXPECT_EQ(first_material(model).color, glm::vec3(1));
    }
}

TEST_F(ObjFile, WithoutFacesItsLinesOrPointsAreKept) {
    const Mesh lines = read(three_vertices + "l 1 2 3\n").mesh;
    EXPECT_EQ(lines.pieces.at(0).topology, Topology::lines);
    EXPECT_THAT(lines.geometry.indices, ElementsAre(0, 1, 1, 2));
    const ModelFile cloud = read(three_vertices);
    EXPECT_EQ(cloud.mesh.pieces.at(0).topology, Topology::points);
    EXPECT_THAT(cloud.warnings, ElementsAre(HasSubstr("no faces")));
}

TEST_F(ObjFile, OnlyAClosedSurfaceMayHaveItsBackFacesCulled) {
    const std::string open = three_vertices + "v 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\n";
    EXPECT_FALSE(read(open).mesh.pieces.at(0).is_closed);
    EXPECT_TRUE(read(open + "f 2 3 4\n").mesh.pieces.at(0).is_closed);
    EXPECT_FALSE(read(open + "f 4 3 2\n").mesh.pieces.at(0).is_closed);
}

TEST_F(ObjFile, APartIsAnObjectOrAnyOfAFacesGroups) {
    const std::string text = three_vertices + "v 0 9 0\no mill\nf 1 2 3\ng wood sails\nf 1 2 4\n";
    const Mesh mesh = read(text, {"sails"}).mesh;
    ASSERT_EQ(mesh.pieces.size(), 2);
    EXPECT_EQ(mesh.pieces[1].part, 1);
    EXPECT_EQ(read(text, {"mill"}).mesh.pieces.size(), 1);
    EXPECT_THAT(refusal(text, {"sail"}), AllOf(HasSubstr("\"sail\""), HasSubstr("\"sails\"")));
}

TEST_F(ObjFile, AFaultInTheGeometryNamesItsLine) {
    const std::pair<const char*, const char*> faults[] = {{"f 1 2 4", "only 3"},
                                                          {"f 0 1 2", "no vertex 0"},
                                                          {"f 1 2 -4", "no vertex -4"},
                                                          {"f 1 2 x", "not a corner"},
                                                          {"f 1 2 3.5", "not a corner"},
                                                          {"f 1 2 4294967299", "not a corner"},
                                                          {"v 1 2", "three numbers"},

                                                          {"v 1.2.3 0 0", "three numbers"},
                                                          {"v 1e30 0 0", "from the origin"},
                                                          {"vt a b", "needs numbers"}};
    for (const auto& [line, cause] : faults)
        EXPECT_THAT(refusal(three_vertices + line + "\nf 1 2 -1\n"),
                    AllOf(HasSubstr("model.obj:4: "), HasSubstr(cause)));
}

TEST_F(ObjFile, ANumberThatTheLibraryWouldMisreadIsRefused) {
    for (const char* word : {"1e", "1e+", ".", "-", "1x", "0x10", "1e999", "1e99999999999"})
        EXPECT_THAT(refusal(fmt::format("{}v 1 {} 2\nf 1 2 4\n", three_vertices, word)),
                    AllOf(HasSubstr("model.obj:4: "), HasSubstr("three numbers")))
            << word;
}

TEST_F(ObjFile, ACornerThatEndsInASlashTakesNothingFromTheNext) {
    const ModelFile model = read(three_vertices + "vt 1 1\nvt 1 1\nvt 1 1\nf 1/ 2/\t3/\n");
    for (const Vertex& vertex : model.mesh.geometry.vertices)
        EXPECT_EQ(vertex.uv, glm::vec2(0));
}

TEST_F(ObjFile, AColourIsNotCountedAmongTheNormals) {
    const ModelFile model = read("v 0 0 0 1 0 0\nv 1 0 0\nv 0 1 0\nvn 0 0 1\nf 1//1 2//1 3//1\n");
    EXPECT_EQ(model.mesh.geometry.vertices[0].normal, glm::vec3(0, 0, 1));
}

TEST_F(ObjFile, ASeamInTheTextureOrTheMaterialIsNoCrease) {
    const std::string text = "v 0 0 0\nv 0 0 1\nv 1 -1 0\nv -1 -1 0\nvt 0 0\nvt 1 1\ns on\n"
                             "f 1/1 2/1 3/1\nusemtl None\nf 2/2 1/2 4/2\n";
    EXPECT_LT(gap(read(text).mesh.geometry.vertices[0].normal, {0, 1, 0}), 1e-6);
}

TEST_F(ObjFile, WhatIsSkippedGetsOneWarning) {
    EXPECT_THAT(read(one_triangle + "curv 0 1 1 2\ncurv 0 1 2 3\n").warnings,
                ElementsAre(AllOf(HasSubstr("model.obj:5"), HasSubstr("curv"))));
    EXPECT_THAT(read(three_vertices + "f 1/7/7 2/7/7 3/7/7\n").warnings,
                ElementsAre(HasSubstr("does not have")));
    EXPECT_THAT(read(one_triangle + "v nan nan nan\nv 1 2").warnings,
                ElementsAre(HasSubstr("model.obj:5")));
    EXPECT_THAT(read(one_triangle + "f 1 2").warnings, ElementsAre(HasSubstr("cut short")));
}

TEST_F(ObjFile, AnotherFormatIsRefused) {
    EXPECT_THAT(refusal(""), HasSubstr("Wavefront OBJ"));
    EXPECT_THAT(refusal("solid cube\nfacet normal 0 0 1\n"), HasSubstr("Wavefront OBJ"));
}

TEST_F(ObjFile, AFileBeyondTheSizeLimitIsRefusedUnread) {
    const std::string file = folder.write("huge.obj", one_triangle);
    std::filesystem::resize_file(file, max_model_bytes + 1);
    EXPECT_THAT([&] { read_model({file}, {}); },
                testing::ThrowsMessage<dio::InputError>(HasSubstr("limit of 2048 MiB")));
}

TEST_F(ObjFile, TooManyTrianglesAreRefusedBeforeParsing) {
    std::string face = "f";
    for (size_t corner = 0; corner < max_polygon_corners; ++corner)
        face += " 1";
    EXPECT_THAT(refusal(three_vertices + face + " 1\n"), HasSubstr("corners in one face"));

    std::string text = "v not parsed\n";
    for (size_t count = 0; count <= max_triangles; count += max_polygon_corners - 2)
        text += face + "\n";
    EXPECT_THAT(refusal(text), HasSubstr("limit of 20000000 triangles"));
}

TEST_F(ObjFile, TheQuickCountOfTrianglesIsExactAcrossBlocksAndLineEnds) {
    constexpr size_t repeats = 9000;
    for (const std::string end : {"\n", "\r\n", "\r"}) {
        std::string text;
        for (size_t index = 0; index < repeats; ++index)
            for (const char* line : {"f 1/1/1  2/2/2 3/3/3 4/4/4 5/5/5 ", "usemtl leaf of a fig",
                                     "f 1 2 3 # one of three", "v 1 2 3", "f 1 2"})
                text += line + end;
        const std::string file = folder.write("many.obj", text);
        EXPECT_TRUE(has_more_triangles(file, 4 * repeats - 1));
        EXPECT_FALSE(has_more_triangles(file, 4 * repeats));
    }
}

} // namespace
} // namespace models::test
