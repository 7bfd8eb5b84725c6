#include "reading.hpp"

namespace models::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

using FoundObj = ModelFolder;

TEST_F(FoundObj, FacesWithAVertexThatIsNotANumberAreLeftOut) {
    for (const char* word : {"nan", "-1.#IND", "inf"}) {
        const ModelFile model = read(one_triangle + "v 0 0 " + word + "\nf 1 2 4\nf 4 3 2 1\n");
        EXPECT_EQ(model.mesh.triangles(), 1) << word;
        EXPECT_THAT(model.warnings,
                    ElementsAre(testing::AllOf(HasSubstr("model.obj:5"), HasSubstr("2 faces"))));
    }
}

TEST_F(FoundObj, ZBrushColoursGoToTheVerticesInTurn) {
    const ModelFile model =
        read(three_vertices + "#MRGB ffff00000000ff00\n#MRGB ff0000ff\nf 1 2 3");
    EXPECT_THAT(model.mesh.geometry.vertices,
                ElementsAre(testing::Field(&Vertex::color, glm::u8vec4(255, 0, 0, 255)),
                            testing::Field(&Vertex::color, glm::u8vec4(0, 255, 0, 255)),
                            testing::Field(&Vertex::color, glm::u8vec4(0, 0, 255, 255))));
    EXPECT_THAT(read(one_triangle + "#MRGB ffff00zz").warnings,
                ElementsAre(HasSubstr("model.obj:5")));
}

TEST_F(FoundObj, OnlyFacesThatAreBackToBackHaveOneSide) {
    const std::string square = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\n";
    const Mesh mesh =
        read(square + square + "v 0 0 5\nf 1 2 3 4\nf 1 2 9\nf 2 9 1\nf 6 5 8 7").mesh;
    ASSERT_EQ(mesh.pieces.size(), 2);
    EXPECT_EQ(mesh.pieces[0].style.sides, Sides::unknown);
    EXPECT_EQ(mesh.pieces[0].range.index_count, 6);
    EXPECT_EQ(mesh.pieces[1].style.sides, Sides::one);
    EXPECT_EQ(mesh.pieces[1].range.index_count, 12);
}

} // namespace
} // namespace models::test
