#include "guesses.hpp"
#include "reading.hpp"

namespace models::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

constexpr glm::vec3 pure_red{1, 0, 0};

class MtlFile : public ModelFolder {
protected:
    /// A triangle of one material with these statements.
    ModelFile read_with(const std::string& statements) const {
        folder.write("looks.mtl", "newmtl it\n" + statements);
        return read("mtllib looks.mtl\nusemtl it\n" + one_triangle);
    }

    Material material(const std::string& statements) const {
        const ModelFile model = read_with(statements);
        EXPECT_THAT(model.warnings, IsEmpty());
        return first_material(model);
    }

    void expect_red(const std::string& header) const {
        const ModelFile model = read(header + "\n" + one_triangle);
        EXPECT_EQ(first_material(model).color, pure_red) << header;
        EXPECT_THAT(model.warnings, IsEmpty());
    }
};

TEST_F(MtlFile, AByteOrderMarkLosesNoMaterial) {
    folder.write("a.mtl", "\xEF\xBB\xBFnewmtl red\r\nKd 1 0 0\r\n");
    expect_red("\xEF\xBB\xBFmtllib a.mtl\nusemtl red");
}

TEST_F(MtlFile, NamesMayHoldSpacesAndHashes) {
    folder.write("my model.mtl", "newmtl red\nKd 0 1 0\nnewmtl red brick \nKd 1 0 0\n"
                                 "newmtl Material #1\nKd 0 0 1\nnewmtl Material #2\nKd 1 0 0\n");
    expect_red("mtllib my model.mtl\nusemtl red brick");
    expect_red("mtllib \"my model.mtl\"\nusemtl Material #2 # the second");
}

TEST_F(MtlFile, OneLineMayNameSeveralLibraries) {
    folder.write("a.mtl", "newmtl green\nKd 0 1 0\n");
    folder.write("b c.mtl", "newmtl red\nKd 1 0 0\n");
    expect_red("mtllib a.mtl b c.mtl\nusemtl red");
}

TEST_F(MtlFile, NamesMatchAcrossCaseAndEncoding) {
    folder.write("Caf\xC3\xA9.MTL", "NEWMTL Gr\xC3\xBCn\nkd 1 0 0\n");
    expect_red("usemtl gr\xFCn\nmtllib .\\caf\xE9.mtl");
    expect_red("mtllib Cafe\xCC\x81.MTL\nusemtl\xC2\xA0Gru\xCC\x88n");
}

TEST_F(MtlFile, ALibraryNamedLikeTheModelStandsInForAMissingOne) {
    folder.write("model.mtl", "newmtl red\nKd 1 0 0\n");
    expect_red("usemtl red");
    const ModelFile model = read("mtllib old name.mtl\nusemtl red\n" + one_triangle);
    EXPECT_EQ(first_material(model).color, pure_red);
    EXPECT_THAT(model.warnings, ElementsAre(HasSubstr("\"model.mtl\" is used instead")));
}

TEST_F(MtlFile, AMissingLibraryIsOneWarningAndANeutralMaterial) {
    const ModelFile model =
        read("mtllib gone.mtl\nusemtl a\n" + one_triangle + "usemtl b\nf 1 2 3");
    EXPECT_THAT(model.warnings,
                ElementsAre(AllOf(HasSubstr("model.obj:1"), HasSubstr("gone.mtl"))));
    EXPECT_EQ(first_material(model).color, neutral_color);
}

TEST_F(MtlFile, AnUnknownMaterialIsNamed) {
    folder.write("a.mtl", "newmtl red\n");
    EXPECT_THAT(read("mtllib a.mtl\nusemtl blue\n" + one_triangle).warnings,
                ElementsAre(AllOf(HasSubstr("model.obj:2"), HasSubstr("\"blue\""))));
}

TEST_F(MtlFile, AMissingTextureIsOneWarningAndANeutralColour) {
    const ModelFile model = read_with("map_Kd gone.png\nmap_Ks gone.png\n");
    EXPECT_THAT(model.warnings,
                ElementsAre(AllOf(HasSubstr("looks.mtl:2"), HasSubstr("gone.png"))));
    EXPECT_FALSE(first_material(model).maps[color_map]);
    EXPECT_EQ(first_material(model).color, neutral_color);
}

TEST_F(MtlFile, TexturesAreFoundWhereverTheArtistKeptThem) {
    const auto found = [this](const std::string& name) {
        return material("map_Kd " + name).maps[color_map].file;
    };
    const std::string beside = std::filesystem::canonical(folder.write("old wall.png", ""));
    const std::string below = std::filesystem::canonical(folder.write("Textures/Roof.PNG", ""));
    EXPECT_EQ(found("old wall.png"), beside);
    EXPECT_EQ(found("C:\\Users\\Ann\\My Art\\OLD WALL.png"), beside);
    EXPECT_EQ(found("/home/ann/old_wall.png"), beside);
    EXPECT_EQ(found(".\\\\textures\\\\roof.png"), below);
    EXPECT_EQ(found("D:\\work\\roof.png"), below);
    EXPECT_EQ(found(below), below);
}

TEST_F(MtlFile, DissolveWinsOverTransparency) {
    EXPECT_FLOAT_EQ(material("Tr 0.25").opacity, 0.75f);
    EXPECT_FLOAT_EQ(material("d 0.5\nTr 1").opacity, 0.5f);
    EXPECT_FLOAT_EQ(material("Tr 1\nd -halo 0.5").opacity, 0.5f);
}

TEST_F(MtlFile, ALoneTr1IsOpaqueWithAWarning) {
    const ModelFile model = read_with("Tr 1.000000\n");
    EXPECT_EQ(first_material(model).opacity, 1);
    EXPECT_THAT(model.warnings, ElementsAre(AllOf(HasSubstr("looks.mtl:2"), HasSubstr("Tr 1"))));
}

TEST_F(MtlFile, ATextureShowsAtFullColourUnlessKdTintsIt) {
    folder.write("a.png", "");
    EXPECT_EQ(material("map_Kd a.png").color, glm::vec3(1));
    EXPECT_EQ(material("Kd 0 0 0\nmap_Kd a.png").color, glm::vec3(1));
    EXPECT_EQ(material("map_Kd a.png\nKd 1 0 0").color, pure_red);
    EXPECT_EQ(material("Ns 5").color, neutral_color);
}

TEST_F(MtlFile, AColourMayBeOneNumberOrHaveDecimalCommas) {
    EXPECT_EQ(material("Kd 0.5").color, glm::vec3(0.5));
    EXPECT_EQ(material("Kd 0,5 0,25 1,0").color, glm::vec3(0.5, 0.25, 1));
    EXPECT_THAT(read_with("Kd spectral red.rfl").warnings, ElementsAre(HasSubstr("looks.mtl:2")));
}

TEST_F(MtlFile, MapOptionsMayBeShortOrFollowTheName) {
    folder.write("a b.png", "");
    const Map color = material("map_Kd -cc on -s 2 3 -clamp on -o 0.5 a b.png").maps[color_map];
    EXPECT_EQ(color.scale, glm::vec2(2, 3));
    EXPECT_EQ(color.offset, glm::vec2(0.5, 0));
    EXPECT_EQ(color.wrap, (std::array{Wrap::clamp, Wrap::clamp}));
    const Map bump = material("map_Bump -imfchan g -mm 0.25 2 a b.png -bm 0.5").maps[bump_map];
    EXPECT_EQ(bump.channel, 'g');
    EXPECT_EQ(glm::vec3(bump.base, bump.gain, bump.bump_strength), glm::vec3(0.25, 2, 0.5));
}

TEST_F(MtlFile, AMapThatIsNamedAgainStartsWithoutOptions) {
    folder.write("a,b.png", "");
    EXPECT_EQ(material("map_Kd -s 0,5, 2, a,b.png").maps[color_map].scale, glm::vec2(0.5, 2));
    EXPECT_EQ(material("map_Kd -s 2 2 a,b.png\nmap_Kd a,b.png").maps[color_map].scale,
              glm::vec2(1));
}

TEST_F(MtlFile, KsIsAReflectanceOnlyWhereThatIsPlausible) {
    EXPECT_EQ(material("Ks 0.03 0.03 0.03").specular, glm::vec3(0.03f));
    EXPECT_NEAR(material("Ks 0.5 0.5 0.5").specular.r, 0.05, 0.011);
    EXPECT_NEAR(material("Ks 1 1 1").specular.r, 0.05, 0.011);
    EXPECT_NEAR(material("Ks 0 0.25 0").specular.r, 0.05, 0.011);
    EXPECT_EQ(material("Ks 1 1 1\nillum 1").specular, glm::vec3(0));
    EXPECT_EQ(material("Kd 0.5 0.3 0.1\nKs 0.75 0.5 0.125\nNs 90").specular,
              glm::vec3(0.75, 0.5, 0.125));
}

TEST_F(MtlFile, DissolveOfZeroIsBelievedOnlyOfAPlainMaterialAmongVisibleOnes) {
    folder.write("a.png", "");
    EXPECT_EQ(first_material(read_with("d 0")).opacity, 1);
    EXPECT_THAT(read_with("d 0").warnings, ElementsAre(HasSubstr("looks.mtl:2")));
    EXPECT_EQ(first_material(read_with("d 0\nmap_Kd a.png\nnewmtl other\nd 1")).opacity, 1);
    EXPECT_EQ(first_material(read_with("d 0\nnewmtl other\nd 1")).opacity, 0);
}

TEST_F(MtlFile, BlendersKeywordsHoldRoughnessAndMetalness) {
    folder.write("a.png", "");
    const auto exported = [this](const std::string& statements) {
        folder.write("b.mtl", "# Blender 4.2 MTL File: 'None'\nnewmtl it\n" + statements);
        return first_material(read("mtllib b.mtl\nusemtl it\n" + one_triangle));
    };
    EXPECT_FLOAT_EQ(exported("Ns 250").roughness, 0.5f);
    EXPECT_FLOAT_EQ(exported("Ka 0.75 0.75 0.75\nillum 3").metallic, 0.75f);
    const Material mapped = exported("Ns 250\nmap_Ns a.png\nmap_refl a.png");
    EXPECT_TRUE(mapped.maps[roughness_map] && mapped.maps[metallic_map] &&
                !mapped.maps[shininess_map]);
    EXPECT_EQ(glm::vec2(mapped.roughness, mapped.metallic), glm::vec2(1));
    EXPECT_TRUE(material("map_Ns a.png").maps[shininess_map]);
}

TEST_F(MtlFile, PhysicalKeywordsAndTheirMapsAreRead) {
    folder.write("a.png", "");
    const Material plain = material("Pr 0.25\nPm 0.5\nPc 1\nPcr 0.125\nPs 0.75");
    EXPECT_EQ(glm::vec4(plain.roughness, plain.metallic, plain.coat, plain.coat_roughness),
              glm::vec4(0.25, 0.5, 1, 0.125));
    EXPECT_EQ(plain.sheen, glm::vec3(0.75));
    const Material mapped = material("map_Pr a.png\nPm 0\nmap_Pm a.png");
    EXPECT_TRUE(mapped.maps[roughness_map] && mapped.maps[metallic_map]);
    EXPECT_EQ(glm::vec2(mapped.roughness, mapped.metallic), glm::vec2(1));
}

TEST_F(MtlFile, ATextureOfTheSameNameInAnotherFormatStandsIn) {
    folder.write("wall.PNG", "");
    const ModelFile model = read_with("map_Kd wall.dds");
    EXPECT_THAT(first_material(model).maps[color_map].file, testing::EndsWith("wall.PNG"));
    EXPECT_THAT(model.warnings, ElementsAre(AllOf(HasSubstr("wall.dds"), HasSubstr("wall.PNG"))));
}

TEST(Guesses, ASailIsAWholeWord) {
    for (const char* name : {"sail", "Sails.001", "sail_main", "CanvasRed"})
        EXPECT_TRUE(is_named_as_sail({.name = name})) << name;
    for (const char* name : {"sailor_skin", "Sailboat", "canvass"})
        EXPECT_FALSE(is_named_as_sail({.name = name})) << name;
}

} // namespace
} // namespace models::test
