// What the host makes of a plugin's declarations.
#include "core/runtime/plugin_type.hpp"
#include "core/scene/key_binding.hpp"
#include "library/input/keys.hpp"
#include "support/files.hpp"

#include <diorama/services/ground.h>
#include <gmock/gmock.h>

namespace dio {
namespace {

template <class Item>
PluginType described(dio_array dio_plugin::*array, const Item& item) {
    dio_plugin descriptor{.size = sizeof descriptor, .abi_version = DIO_ABI_VERSION};
    descriptor.*array = {&item, 1, sizeof item};
    return describe_plugin(&descriptor, "sample.so", {});
}

template <class Item>
std::string refusal(dio_array dio_plugin::*array, const Item& item) {
    try {
        described(array, item);
    } catch (const std::runtime_error& error) {
        return error.what();
    }
    return "";
}

TEST(Descriptor, AParametersNameIsLowerCaseWordsAndNotTheHosts) {
    for (const char* name : {"a", "wave_2", "x2_y", "diorama"})
        EXPECT_EQ(refusal(&dio_plugin::params, dio_param{name}), "");
    for (const char* name :
         {"", "Gain", "gAin", "2d", "_a", "a_", "a__b", "a-b", "dio_a", "name", "id", "enabled"})
        EXPECT_NE(refusal(&dio_plugin::params, dio_param{name}), "") << name;
}

TEST(Descriptor, BitsThatHaveNoMeaningYetAreRefused) {
    const auto run = [](void*, const dio_host*, const dio_view*) { return dio_status{DIO_OK}; };
    EXPECT_THAT(refusal(&dio_plugin::params, dio_param{.name = "a", .flags = 8}),
                testing::HasSubstr("unknown flag"));
    EXPECT_THAT(refusal(&dio_plugin::passes, dio_pass{.name = "a", .views = ~0U, .run = run}),
                testing::HasSubstr("unknown kind of view"));
    EXPECT_THAT(refusal(&dio_plugin::services, dio_service{"acme.a/1", "", 2}),
                testing::HasSubstr("unknown flag"));
}

constexpr dio_ground plain{sizeof plain, [](void*, double, double) { return 0.0; },
                           [](void*, const double*, uint32_t, dio_ground_sample*, uint32_t) {}};

TEST(Descriptor, AStandardServiceNeedsAllItsFunctions) {
    for (const dio_ground& table :
         {dio_ground{sizeof plain, plain.height}, dio_ground{0, plain.height, plain.sample},
          dio_ground{offsetof(dio_ground, sample), plain.height, plain.sample}})
        EXPECT_THAT(refusal(&dio_plugin::services, dio_service{DIO_SERVICE_GROUND, &table}),
                    testing::HasSubstr("all of its functions"));
}

TEST(Descriptor, APathsDefaultIsFoundBesideThePlugin) {
    const test::Scratch folder;
    const std::string file = folder.write("sample/noise.png", "");
    const dio_param param{.name = "a", .type = DIO_PATH, .text = "noise.png"};
    dio_plugin descriptor{.size = sizeof descriptor, .abi_version = DIO_ABI_VERSION};
    descriptor.params = {&param, 1, sizeof param};
    EXPECT_EQ(default_record(describe_plugin(&descriptor, folder / "sample.so", {}).params)
                  .values[1]
                  .text,
              file);
    EXPECT_THAT(refusal(&dio_plugin::params, param), testing::HasSubstr("names nothing"));
}

TEST(Descriptor, JobsMayCallTheGroundWhetherOrNotItsProviderSaysSo) {
    const auto serves_jobs = [](const char* name, uint64_t flags) {
        return described(&dio_plugin::services, dio_service{name, &plain, flags}).serves_jobs;
    };
    EXPECT_TRUE(serves_jobs(DIO_SERVICE_GROUND, 0));
    EXPECT_TRUE(serves_jobs("acme.tide/1", DIO_PROVIDER_ANY_THREAD));
    EXPECT_FALSE(serves_jobs("acme.tide/1", 0));
}

TEST(Descriptor, AHeldKeyWrapsOnlyWhatIsDeclaredCyclic) {
    const auto after_holding = [](uint32_t flags) {
        const PluginType type = described(
            &dio_plugin::params,
            dio_param{.name = "hour", .flags = flags, .value = {23}, .max = 24, .unit = "h"});
        std::vector<Section> sections{{"clock", type.params, default_record(type.params)}};
        const KeyBinding key{"k", KeyBinding::Action::change, {"clock.hour", sections}, {1}};
        hold_key(key, sections, 3);
        return sections[0].number("hour");
    };
    EXPECT_EQ(after_holding(DIO_PARAM_CYCLIC), 2);
    EXPECT_EQ(after_holding(0), 24);
}

} // namespace
} // namespace dio
