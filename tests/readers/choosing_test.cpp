// How readers are found, chosen and blamed.
#include "reading.hpp"
#include "support/scene_text.hpp"

namespace dio::test {
namespace {

using testing::HasSubstr;

const std::string grey_pgm = "P2 2 2 255 0 50 100 200";

Finished check_land(const std::string& file, const Words& environment = {}) {
    const Scratch folder;
    return diorama({"check", folder.write("scene.toml", entry("terrain", "color_map = '" + file +
                                                                             "'\nsize = [9, 9]"))},
                   environment);
}

TEST(Readers, AreListedWithTheirExtensionsAndLoadedOnlyForTheirFiles) {
    const Words telling{"CARELESS_TELLS=1"};
    const Finished listed = diorama({"plugins"}, telling);
    EXPECT_THAT(listed.out, testing::ContainsRegex("careless_reader +image: .oops\n"));
    EXPECT_THAT(listed.out, testing::ContainsRegex("exr_reader +image: .exr\n"));
    EXPECT_THAT(listed.err, testing::Not(HasSubstr("careless")));

    const Scratch folder;
    EXPECT_EQ(check_land(folder.write("a.pgm", grey_pgm), telling).err, "");
    EXPECT_EQ(check_land(folder.write("a.OOPS", "oops!"), telling).err,
              "the careless reader is loaded\n");
}

TEST(Readers, GoByContentWhereTheNameLies) {
    const Scratch folder;
    for (const char* name : {"a.exr", "a.jpg", "a.dat", "a"})
        EXPECT_EQ(bundled().readers().read("image", folder.write(name, grey_pgm)).width, 2) << name;
}

TEST(Readers, OneThatIsMissingOrBrokenIsNamed) {
    const Scratch folder;
    const std::string sky = folder.write("sky.exr", "v/1\x01 and so on");
    const auto refusal = [&](const char* cause) {
        const Catalog catalog({build_dir()}, {folder.path()});
        EXPECT_THAT([&] { catalog.readers().read("image", sky); },
                    testing::ThrowsMessage<InputError>(HasSubstr(cause)));
    };
    refusal("is an OpenEXR image, and needs the reader \"exr_reader\"");

    std::string library = read_file(bundled().readers().named("exr_reader")->file);
    library.replace(library.find("libOpenEXR"), 10, "libNoSuchX");
    folder.write("exr_reader.so", library);
    refusal("reader \"exr_reader\" cannot be loaded: libNoSuchX");
}

TEST(Readers, AreBlamedForTheirOwnMistakes) {
    const Scratch folder;
    for (const auto& [mistake, cause] :
         {std::pair{"n", "it made no image"}, {"s", "it gave no reason"}, {"c", "1 to 4 channels"}})
        expect_failure(check_land(folder.write("a.oops", std::string("oops") + mistake)), 2,
                       {"a.oops: reader \"careless_reader\" failed", cause});
}

TEST(Readers, NeedNoEntry) {
    expect_failure(run_on_scene("check", entry("exr_reader")), 2,
                   {"is a reader, which needs no entry"});
}

TEST(Validate, FindsAReaderThatReadsPastAFileThatIsCutShort) {
    const Scratch folder;
    const Finished finished =
        diorama({"validate", "careless_reader", "--sample", folder.write("a.oops", "oopst!")});
    EXPECT_EQ(finished.status, 1);
    EXPECT_THAT(finished.out, HasSubstr("cut to 5 bytes: it crashed"));
    expect_valid("image_reader", grey_pgm);
}

} // namespace
} // namespace dio::test
