#include "node.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace dio {

const Node* Node::find(std::string_view name) const {
    if (kind != Kind::table) return nullptr;
    const auto found = std::ranges::find(items, name, &Node::key);
    return found == items.end() ? nullptr : &*found;
}

Node* Node::find(std::string_view name) {
    return const_cast<Node*>(std::as_const(*this).find(name));
}

std::string Node::string_at(std::string_view name) const {
    const Node* member = find(name);
    return member != nullptr && member->kind == Kind::string ? member->text : "";
}

Node& Node::put(Node member) {
    if (Node* existing = find(member.key)) return *existing = std::move(member);
    return items.emplace_back(std::move(member));
}

void Node::erase(std::string_view name) {
    std::erase_if(items, [name](const Node& member) { return member.key == name; });
}

std::string Node::describe() const {
    switch (kind) {
    case Kind::table: return "a table";
    case Kind::array: return fmt::format("an array of {}", items.size());
    case Kind::string: return fmt::format("the string \"{}\"", text);
    case Kind::number: return fmt::format("the number {}", number);
    case Kind::boolean: return number != 0 ? "true" : "false";
    default: return "a date";
    }
}

} // namespace dio
