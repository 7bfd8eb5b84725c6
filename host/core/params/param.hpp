// Parameters as the host holds them: their declarations and their values.
#pragma once

#include <diorama/params.h>

#include <array>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace dio {

using Numbers = std::array<double, 4>;

/// A dio_param that owns its strings.
struct ParamSpec {
    std::string name;
    std::string help;
    dio_type type = DIO_FLOAT;
    Numbers value{};
    double min = 0;
    double max = 0;
    std::string unit = {};
    std::vector<std::string> choices = {};
    std::string text = {};
    std::vector<ParamSpec> fields = {};
    bool required = false;
    bool optional = false;
    bool cyclic = false;
    std::vector<double> codes = {}; ///< Numbers that may stand for the choices.

    bool is_color() const { return type == DIO_COLOR || type == DIO_RGBA; }

    bool has_range() const { return min != 0 || max != 0; }
    /// The numbers in a value; 0 for a string, path or list.
    int components() const;
    /// Brings numbers within the range, and rounds those of whole-numbered types.
    Numbers constrain(Numbers numbers) const;
};

struct Value;
/// A value for each of a list of ParamSpecs, in their order.
struct Record {
    std::vector<Value> values;
    std::string place;
};

struct Value {
    Numbers numbers{};
    std::string text; ///< Of a string or path.
    std::vector<Record> records;
    bool is_set = false;
    std::string place;
};

/// The same settings, wherever they were written.
bool operator==(const Value& a, const Value& b);
bool operator==(const Record& a, const Record& b);

Record default_record(std::span<const ParamSpec> specs, const std::string& place = {});
std::optional<size_t> find_param(std::span<const ParamSpec> specs, std::string_view name);

/// In as few digits as tell it apart.
std::string describe_number(double number);

/// "0 to 1", with the unit if there is one; an enum's choices; empty if anything goes.
std::string describe_range(const ParamSpec& spec);

/// "float", "color", "list".
const char* type_name(dio_type type);

} // namespace dio
