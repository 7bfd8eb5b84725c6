#include "key_reader.hpp"

#include "core/base/words.hpp"
#include "core/params/binding.hpp"

#include <fmt/format.h>

namespace dio {
namespace {

const std::vector<std::string>& key_names() {
    static const std::vector<std::string> names = split(
        "a b c d e f g h i j k l m n o p q r s t u v w x y z 0 1 2 3 4 5 6 7 8 9 "
        "f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 f11 f12 left right up down page_up page_down home end "
        "insert delete backspace enter tab space comma period minus equal slash semicolon "
        "left_bracket right_bracket");
    return names;
}

/// The member that names the action and its target, such as `toggle = "shadows.enabled"`.
const Node* find_action(const Node& table) {
    for (const char* name : {"toggle", "set", "change"})
        if (const Node* action = table.find(name)) return action;
    return nullptr;
}

KeyBinding read_key_binding(const std::string& key, const Node& table, ValuePath target,
                            std::span<const Section> sections, Problems& problems) {
    using enum KeyBinding::Action;
    const std::string& verb = find_action(table)->key;
    KeyBinding binding{key,
                       verb == "toggle" ? toggle
                       : verb == "set"  ? set
                                        : change,
                       std::move(target)};

    ParamSpec operand = binding.target.spec();
    const bool has_steps = operand.type == DIO_BOOL || operand.type == DIO_ENUM;
    operand.name = binding.action == change ? "per_second" : "value";
    operand.help = binding.action == change ? "how fast it changes" : "what the key sets";
    operand.required = binding.action != toggle || !has_steps;
    operand.value = {};
    if (binding.action == change) {
        if (has_steps || operand.type == DIO_INT)
            problems.add(table.place, binding.target.text() +
                                          " has no values in between; use `toggle` or `set`");
        if (operand.is_color()) operand.type = operand.type == DIO_COLOR ? DIO_VEC3 : DIO_VEC4;
        operand.min = operand.max = 0;
    }

    const std::array specs{ParamSpec{verb, "", DIO_STRING}, operand,
                           ParamSpec{"help", "", DIO_STRING}};
    const Record record = bind_record(table, specs, "keys." + key, problems);
    binding.value = record.values[1].numbers;
    binding.help = record.values[2].text;

    // A toggle goes back to the scene's own value, or to zero if the scene starts switched on.
    const bool names_value = record.values[1].is_set;
    if (binding.action == toggle && names_value && !binding.target.has_value(sections)) {
        binding.off.reset();
    } else if (binding.action == toggle && !has_steps) {
        const Numbers start = binding.target.get(sections);
        binding.off = start != binding.value ? start : binding.target.spec().constrain({});
        if (binding.off == binding.value)
            problems.add(table.place, binding.target.text() + " has that value already");
    } else if (binding.action == toggle && names_value) {
        binding.off = binding.target.get(sections);
    }
    return binding;
}

} // namespace

void read_key(const Node& node, const ReadTarget& read_target, Scene& scene, Problems& problems) {
    const std::string key = lower_case(node.key);
    if (std::ranges::count(key_names(), key) == 0)
        problems.add(node.place,
                     fmt::format("there is no key \"{}\"{}", key, suggest(key, key_names())));
    // One key may do several things.
    for (const Node& table : node.one_or_many()) {
        const Node* action = find_action(table);
        if (action == nullptr)
            problems.add(table.place, "a key needs toggle, set or change, as in "
                                      "{ toggle = \"camera.collide\" }");
        else if (auto target = read_target(*action))
            scene.keys.push_back(
                read_key_binding(key, table, *std::move(target), scene.sections, problems));
    }
}

} // namespace dio
