// A TOML document as a plain tree in which everything remembers where it was written, so that
// files can be merged and still be blamed.
#pragma once

#include "core/base/problems.hpp"

namespace dio {

struct Node {
    enum class Kind { table, array, string, number, boolean, date };

    Kind kind = Kind::table;
    std::string key = {}; ///< Its name in the table that holds it.
    Place place = {};     ///< Of the key, if it has one.
    double number = 0;    ///< Also of a boolean.
    /// Of a string. A value from the command line has its spelling here whatever its kind, since
    /// it may turn out to be meant as a string.
    std::string text = {};
    std::vector<Node> items = {}; ///< Of an array or table, in the order written.

    const Node* find(std::string_view name) const;
    Node* find(std::string_view name);
    /// The string under `name`; empty if there is none.
    std::string string_at(std::string_view name) const;
    /// Adds a member to a table, in place of any with the same key.
    Node& put(Node member);
    void erase(std::string_view name);

    /// For messages: `the string "x"`, `a table`.
    std::string describe() const;
    /// The items of an array, or else itself.
    std::span<const Node> one_or_many() const {
        return kind == Kind::array ? std::span(items) : std::span(this, 1);
    }
};

} // namespace dio
