// Scenes and command lines that were written for 1.0 go on working.
#include "core/base/words.hpp"
#include "core/params/toml_reader.hpp"
#include "frozen.hpp"
#include "support/process.hpp"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <map>
#include <set>

namespace dio::test {
namespace {

using Json = nlohmann::json;

Words frozen_scenes() {
    Words names;
    for (const auto& file : std::filesystem::directory_iterator(frozen("scenes")))
        if (file.path().extension() == ".toml") names.push_back(file.path().stem());
    return names;
}

std::string scene_file(const std::string& name) {
    return frozen("scenes/" + name + ".toml");
}

class FrozenScene : public testing::TestWithParam<std::string> {};

TEST_P(FrozenScene, RendersWithoutAWarning) {
    const Scratch folder;
    const Finished finished = diorama({"render", scene_file(GetParam()), "-o",
                                       folder / "picture.png", "--size=32x18", "--quality=low"});
    EXPECT_EQ(finished.status, 0);
    EXPECT_EQ(finished.err, "");
}

INSTANTIATE_TEST_SUITE_P(Of1_0, FrozenScene, testing::ValuesIn(frozen_scenes()),
                         [](const auto& scene) { return scene.param; });

/// The rule for each key, by a name such as "camera.fov" or "water.wave.shape".
using Rules = std::map<std::string, Json>;

void add_rules(const Json& table, const std::string& prefix, Rules& rules) {
    if (!table.contains("properties")) return;
    for (const auto& [key, rule] : table.at("properties").items()) {
        rules[prefix + key] = rule;
        add_rules(rule.contains("items") ? rule.at("items") : rule, prefix + key + ".", rules);
    }
}

Rules rules_of(const std::string& text) {
    const Json schema = Json::parse(text);
    Rules rules;
    add_rules(schema, "", rules);
    add_rules(schema.at("definitions").at("action"), "keys.", rules);
    for (Json entry : schema.at("properties").at("plugin").at("items").at("allOf")) {
        entry["then"]["properties"].erase("id"); // It is "plugin.id".
        const std::string plugin = entry["if"]["properties"]["name"]["const"];
        add_rules(entry["then"], plugin + ".", rules);
    }
    return rules;
}

/// The keys that a scene sets, by the names that Rules have, and its strings in quotes.
void add_uses(const Node& node, const std::string& name, std::set<std::string>& uses) {
    uses.insert({name, '"' + node.text + '"'});
    for (const Node& item : node.items) {
        if (name == "plugin" && item.kind == Node::Kind::table)
            add_uses(item, item.string_at("name"), uses);
        if (item.key.empty() || (name == "keys" && !item.items.empty()))
            add_uses(item, name, uses);
        else
            add_uses(item, name.empty() ? item.key : name + "." + item.key, uses);
    }
}

TEST(FrozenScenes, SetEveryKeyAndNameEveryPassOf1_0) {
    std::set<std::string> uses;
    for (const std::string& scene : frozen_scenes())
        add_uses(parse_toml(read_file(scene_file(scene)), scene), "", uses);
    const Rules rules = rules_of(read_file(frozen("schema.json")));
    EXPECT_GT(rules.size(), 200U);
    for (const auto& [key, rule] : rules)
        EXPECT_TRUE(uses.contains(key)) << key;

    const std::string reference = read_file(source_dir() / "docs/abi.md");
    for (const std::string& pass : split(read_file(frozen("passes.txt")), "\n")) {
        EXPECT_TRUE(uses.contains('"' + pass + '"')) << pass;
        EXPECT_NE(reference.find('`' + pass + '`'), std::string::npos) << pass;
    }
}

void expect_no_stricter(const Json& now, const Json& then) {
    if (!then.is_object()) return;
    EXPECT_EQ(now.value("type", Json()), then.value("type", Json()));
    for (const char* limit : {"minimum", "minItems"})
        EXPECT_LE(now.value(limit, -HUGE_VAL), then.value(limit, -HUGE_VAL));
    for (const char* limit : {"maximum", "maxItems"})
        EXPECT_GE(now.value(limit, HUGE_VAL), then.value(limit, HUGE_VAL));
    EXPECT_THAT(now.value("enum", Words()), testing::IsSupersetOf(then.value("enum", Words())));
    EXPECT_THAT(now.value("required", Words()),
                testing::IsSubsetOf(then.value("required", Words())));
    if (then.contains("items")) expect_no_stricter(now.at("items"), then.at("items"));
}

TEST(FrozenSchema, EveryKeyStillTakesEveryValueThatItTook) {
    const Rules now = rules_of(diorama({"plugins", "--schema"}).out);
    for (const auto& [key, rule] : rules_of(read_file(frozen("schema.json")))) {
        SCOPED_TRACE(key);
        ASSERT_TRUE(now.contains(key));
        expect_no_stricter(now.at(key), rule);
    }
}

// Each line is a command, and then the arguments, flags and choices that its help must name.
TEST(FrozenCommands, KeepEveryFlagAndChoice) {
    for (const std::string& line : split(read_file(frozen("commands.txt")), "\n")) {
        const Words words = split(line);
        const Finished help = diorama({words.front(), "--help"});
        EXPECT_EQ(help.status, 0);
        EXPECT_THAT(split(help.out, " \n,;|{}[]"), testing::IsSupersetOf(words));
    }
}

} // namespace
} // namespace dio::test
