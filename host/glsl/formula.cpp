#include "formula.hpp"

#include <diorama/error.hpp>

#include <fmt/format.h>
#include <muParser.h>

#include <algorithm>
#include <cmath>

namespace dio {

struct Formula::Parser : mu::Parser {
    std::string text;
    std::vector<double> numbers; ///< One for each parameter, and then the view's size.

    template <class Work>
    auto explained(Work work) {
        try {
            return work();
        } catch (const mu::ParserError& error) {
            throw InputError(fmt::format(
                "\"{:.80}\" is no formula of parameters, view_width and view_height: {}", text,
                error.GetMsg()));
        }
    }
};

Formula::Formula(const std::string& text, std::span<const ParamSpec> specs)
    : parser_(std::make_shared<Parser>()) {
    Parser& parser = *parser_;
    parser.text = text;
    parser.numbers.resize(specs.size() + 2);
    parser.explained([&] {
        parser.DefineFun(
            "floor", +[](double value) { return std::floor(value); });
        parser.DefineFun(
            "ceil", +[](double value) { return std::ceil(value); });
        parser.DefineFun(
            "round", +[](double value) { return std::round(value); });
        parser.DefineFun(
            "pow", +[](double base, double power) { return std::pow(base, power); });
        for (size_t index = 0; index < specs.size(); ++index)
            if (specs[index].components() == 1)
                parser.DefineVar(specs[index].name, &parser.numbers[index]);
        parser.DefineVar("view_width", &parser.numbers[specs.size()]);
        parser.DefineVar("view_height", &parser.numbers.back());
        parser.SetExpr(text);
    });
}

int Formula::value(const Record& values, glm::ivec2 view) {
    std::vector<double>& numbers = parser_->numbers;
    for (size_t index = 0; index < values.values.size(); ++index)
        numbers[index] = values.values[index].numbers[0];
    numbers.end()[-2] = view.x;
    numbers.back() = view.y;
    const double result = parser_->explained([this] { return parser_->Eval(); });
    return result > 0 ? static_cast<int>(std::min<double>(result, INT32_MAX)) : 0;
}

} // namespace dio
