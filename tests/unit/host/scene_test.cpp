// Merging, pass order, tracks, keys and saving. The properties' seed is fixed in
// tests/CMakeLists.txt.
#include "app/edit/changes.hpp"
#include "app/edit/history.hpp"
#include "app/save/scene_writer.hpp"
#include "app/save/toml_writer.hpp"
#include "core/params/toml_reader.hpp"
#include "core/scene/merge.hpp"
#include "core/scene/scene_reader.hpp"
#include "library/input/key_reader.hpp"
#include "library/input/keys.hpp"
#include "support/files.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>

namespace dio {
namespace {

/// For each id, its keys and their values.
using Entries = std::map<int, std::map<int, int>>;

Entries any_entries() {
    const auto small = rc::gen::inRange(0, 6);
    return *rc::gen::resize(5, rc::gen::container<Entries>(
                                   rc::gen::resize(100, small),
                                   rc::gen::container<std::map<int, int>>(
                                       rc::gen::resize(100, small), rc::gen::arbitrary<int>())));
}

Node as_document(const Entries& entries) {
    std::string text = "plugin = [\n";
    for (const auto& [id, values] : entries) {
        text += "{ name = 'p', id = 'e" + std::to_string(id) + "'";
        for (const auto& [key, value] : values)
            text += ", k" + std::to_string(key) + " = " + std::to_string(value);
        text += " },\n";
    }
    return parse_toml(text + "]", "test.toml");
}

RC_GTEST_PROP(Merge, KeepsTheBasesOrderAndGivesTheOverlayTheLastWord, ()) {
    const Entries base = any_entries();
    const Entries overlay = any_entries();
    Entries expected = base;
    std::vector<int> order;
    for (const auto& [id, values] : base)
        order.push_back(id);
    for (const auto& [id, values] : overlay) {
        if (!base.contains(id)) order.push_back(id);
        expected[id];
        for (const auto& [key, value] : values)
            expected[id][key] = value;
    }

    Node merged = as_document(base);
    merge_scene(merged, as_document(overlay));
    const std::vector<Node>& entries = merged.find("plugin")->items;
    RC_ASSERT(entries.size() == order.size());
    for (size_t index = 0; index < order.size(); ++index) {
        RC_ASSERT(entry_id(entries[index]) == "e" + std::to_string(order[index]));
        RC_ASSERT(entries[index].items.size() == 2 + expected[order[index]].size());
        for (const auto& pair : expected[order[index]])
            RC_ASSERT(entries[index].find("k" + std::to_string(pair.first))->number == pair.second);
    }
}

RC_GTEST_PROP(PassOrder, IsByStageThenByTheRulesThenByTheFileAndDropsOnlyWhatIsDisabled, ()) {
    std::vector<PassSpec> specs;
    for (const int stage : *rc::gen::container<std::vector<int>>(rc::gen::inRange(1, 9)))
        specs.push_back({"p" + std::to_string(specs.size()), static_cast<dio_stage>(stage)});
    std::vector<ScenePass> passes;
    PassRules rules;
    for (const PassSpec& spec : specs) {
        passes.push_back({"e", &spec});
        const int fate = *rc::gen::resize(100, rc::gen::inRange(0, 5));
        if (fate == 0) rules.order.insert(rules.order.begin(), passes.back().name());
        if (fate == 1) rules.disable.push_back(passes.back().name());
    }

    const std::vector<ScenePass> ordered = order_passes(passes, rules);
    RC_ASSERT(ordered.size() == passes.size() - rules.disable.size());
    const auto rank = [&](const ScenePass& pass) {
        return std::tuple(pass.spec->stage,
                          std::ranges::find(rules.order, pass.name()) - rules.order.begin(),
                          pass.spec);
    };
    for (size_t index = 0; index < ordered.size(); ++index) {
        RC_ASSERT(std::ranges::count(rules.disable, ordered[index].name()) == 0);
        if (index > 0) RC_ASSERT(bool{rank(ordered[index - 1]) < rank(ordered[index])});
    }
}

RC_GTEST_PROP(Track, PassesThroughItsKeysAndNeverOvershoots, ()) {
    std::vector<TrackKey> keys;
    for (const int value :
         *rc::gen::nonEmpty(rc::gen::container<std::vector<int>>(rc::gen::inRange(-99, 99))))
        keys.push_back({(keys.empty() ? 0 : keys.back().at) + *rc::gen::inRange(1, 20),
                        {static_cast<double>(value)}});
    for (size_t index = 0; index < keys.size(); ++index) {
        const TrackKey& from = keys[index];
        const TrackKey& to = keys[std::min(index + 1, keys.size() - 1)];
        RC_ASSERT(interpolate(keys, from.at)[0] == from.value[0]);
        for (const double share : {0.1, 0.5, 0.9}) {
            const double value = interpolate(keys, from.at + share * (to.at - from.at))[0];
            RC_ASSERT((value - from.value[0]) * (value - to.value[0]) <= 1e-9);
        }
    }
}

TEST(Track, HasNoKinkAtAKey) {
    const std::vector<TrackKey> keys{{0, {0}}, {1, {5}}, {4, {6}}};
    const auto slope = [&](double from) {
        return (interpolate(keys, from + 1e-6)[0] - interpolate(keys, from)[0]) / 1e-6;
    };
    EXPECT_NEAR(slope(1 - 1e-6), slope(1), 1e-4);
    EXPECT_GT(slope(1), 0.3);
}

RC_GTEST_PROP(TomlString, SurvivesQuoting, ()) {
    const auto text = *rc::gen::container<std::string>(rc::gen::inRange<char>(1, 127));
    RC_ASSERT(parse_toml("a = " + quote_toml(text), "test.toml").string_at("a") == text);
}

class LoadedScene : public testing::Test {
protected:
    Scene load(const std::string& name, const std::string& text,
               const std::vector<std::string>& overrides = {}) {
        return load_scene(
            {.scene = folder.write(name, text), .overrides = overrides, .read_key = read_key},
            catalog_, log_);
    }

    test::Scratch folder;

private:
    Catalog catalog_{{test::build_dir()}, {test::build_dir() / "tests/plugins"}};
    Log log_;
};

TEST_F(LoadedScene, KeysToggleSetAndChangeWithinTheRange) {
    Scene scene = load("a.toml", R"(
        plugin = [{ name = "echo", level = 4 }]
        [keys]
        a = { toggle = "echo.flag" }
        b = { toggle = "echo.mood" }
        c = { toggle = "echo.level", value = 9 }
        d = { set = "echo.count", value = 1 }
        e = { change = "echo.level", per_second = 40 }
        f = { change = "echo.point.z", per_second = -2 })");
    const Section& echo = scene["echo"];
    for (const KeyBinding& key : scene.keys)
        press_key(key, scene.sections);
    EXPECT_EQ((Numbers{echo.number("flag"), echo.number("mood"), echo.number("level")}),
              (Numbers{1, 1, 9}));
    for (const KeyBinding& key : scene.keys)
        press_key(key, scene.sections);
    EXPECT_EQ((Numbers{echo.number("flag"), echo.number("mood"), echo.number("level")}),
              (Numbers{0, 0, 4}));
    EXPECT_EQ(echo.integer("count"), 1);

    for (const KeyBinding& key : scene.keys)
        hold_key(key, scene.sections, 0.5);
    EXPECT_EQ(echo.number("level"), 24);
    EXPECT_EQ(echo["point"].numbers, (Numbers{0, 0, -1}));
    for (const KeyBinding& key : scene.keys)
        hold_key(key, scene.sections, 60);
    EXPECT_EQ(echo.number("level"), 100);
}

TEST_F(LoadedScene, AToggleLeavesAnOptionalParameterWithoutAValueAgain) {
    Scene scene = load("a.toml", "keys.a = { toggle = 'views.depth', value = 0 }");
    for (const bool is_set : {true, false, true}) {
        press_key(scene.keys.at(0), scene.sections);
        EXPECT_EQ(scene["views"]["depth"].is_set, is_set);
    }
}

TEST_F(LoadedScene, SettingAComponentEndsTheTracksOfItAndItsVector) {
    for (const char* change : {"camera.position.y=50", "camera.position[1]=50"}) {
        Scene scene = load("a.toml", R"(
            camera.position = [1, 2, 3]
            track = [{ target = "camera.position.y", keys = [{ at = 0, value = 8 }] },
                     { target = "camera.position", keys = [{ at = 0, value = [7, 7, 7] }] }])",
                           {change});
        scene.play(0);
        EXPECT_EQ(scene["camera"]["position"].numbers, (Numbers{1, 50, 3})) << change;
    }
}

TEST_F(LoadedScene, IsSavedAsJustItsChangesAndLoadsBackTheSame) {
    const Scene original = load("a \"b\".toml", R"(
        plugin = [{ name = "echo", count = 5, item = [{ weight = 1 }] }, { name = "wash" }, { name = "mist" }])");
    Scene changed = original;
    changed.set("scene.seed", {12});
    changed.set("camera.position", {1e6 + 0.1, 2, 3});
    changed.set("camera.look_at", {0, 1.0 / 3, 0});
    changed.set("echo.item[0].weight", {2.5});
    changed.set("wash.enabled", {0});
    changed.pass_rules.disable = {"echo.sky"};
    std::swap(changed.entries()[0], changed.entries()[1]);

    const std::string text = write_scene(&original, changed, folder.path());
    EXPECT_EQ(text.find("count"), std::string::npos) << text;
    EXPECT_EQ(text.find("name = \"mist\""), std::string::npos) << text;
    const Scene saved = load("saved.toml", text);
    for (size_t index = 0; index < changed.sections.size(); ++index) {
        EXPECT_EQ(saved.sections[index].id, changed.sections[index].id);
        EXPECT_TRUE(saved.sections[index].record == changed.sections[index].record) << text;
    }
    EXPECT_EQ(saved.pass_rules, changed.pass_rules);
}

const std::string animated_items = R"(
    plugin = [{ name = "echo", item = [{ weight = 1 }, { weight = 2 }, { weight = 3 }] }, { name = "wash" }]
    track = [{ target = "echo.item[1].weight", keys = [{ at = 0, value = 4 }] },
             { target = "echo.item[2].weight", keys = [{ at = 1, value = 5 }, { at = 2, value = 6 }] }]
    [keys]
    a = { toggle = "echo.item[2].weight", value = 0 }
    b = [{ toggle = "wash.enabled" }, { change = "camera.fov", per_second = -3, help = "in" }])";

TEST_F(LoadedScene, WithThingsRemovedIsSavedWholeWithTheTracksAndKeysThatAreLeft) {
    const Scene original = load("a.toml", animated_items);
    Scene changed = original;
    remove_thing(changed, {"echo", find_param(changed["echo"].specs, "item"), 1});
    remove_thing(changed, {"wash"});
    press_key(changed.keys.front(), changed.sections);

    const std::string text = write_scene(&original, changed, folder.path());
    EXPECT_EQ(text.find("extends"), std::string::npos);
    Scene saved = load("saved.toml", text);
    ASSERT_EQ(saved.entries().size(), 1U);
    EXPECT_TRUE(saved["echo"].record == changed["echo"].record) << text;
    ASSERT_EQ(saved.tracks.size(), 1U);
    EXPECT_EQ(saved.tracks[0].target.text(), "echo.item[1].weight");
    EXPECT_TRUE(have_same_tracks(saved, changed));

    // The toggle was on, and still goes back.
    ASSERT_EQ(saved.keys.size(), 2U);
    press_key(saved.keys.front(), saved.sections);
    EXPECT_EQ(saved.keys.front().target.get(saved.sections)[0], 3);
}

TEST_F(LoadedScene, ThatWasSavedIsKnownUntilItIsEditedByHand) {
    const std::string text = write_scene(nullptr, load("a.toml", animated_items), folder.path());
    EXPECT_TRUE(is_as_saved(folder.write("saved.toml", text)));
    EXPECT_FALSE(is_as_saved(folder.write("saved.toml", "# Mine\n" + text)));
    EXPECT_FALSE(is_as_saved(folder / "a.toml"));
}

TEST_F(LoadedScene, IsUndoneStepByStepAndTheCameraStaysWhereItIs) {
    const Scene original = load("a.toml", animated_items);
    Scene scene = original;
    History history(scene);
    scene.set("camera.position", {1, 2, 3});
    EXPECT_FALSE(history.commit(scene));
    set_key(scene, "camera.fov", 3);
    EXPECT_TRUE(history.commit(scene));
    remove_thing(scene, {"echo"});

    history.undo(scene);
    EXPECT_EQ(scene.tracks.size(), 3U);
    EXPECT_TRUE(scene["echo"].record == original["echo"].record);
    history.undo(scene);
    EXPECT_TRUE(have_same_tracks(scene, original));
    EXPECT_FALSE(history.can_undo());
    EXPECT_EQ(scene["camera"].vector("position"), glm::dvec3(1, 2, 3));
    history.redo(scene);
    history.redo(scene);
    EXPECT_EQ(scene.entries().size(), 1U);
}

} // namespace
} // namespace dio
