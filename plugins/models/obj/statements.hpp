// The syntax that OBJ and MTL share: a keyword and its words, one statement a line.
#pragma once

#include "text_file.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace models {

/// Steps through UTF-8 text. tinyobjloader tells no line numbers, joins no continued lines, and
/// reads a comment after a statement as more of it.
class Statements {
public:
    /// `file` names the text in messages.
    Statements(std::string text, std::string file)
        : text_(std::move(text)), file_(std::move(file)) {}

    /// False at the end of the text.
    bool next();

    /// In lower case.
    std::string_view keyword() const { return keyword_; }
    /// All after the keyword, without surrounding spaces or a comment. It has no other blanks.
    std::string_view rest() const;
    /// The same for a name, which may hold spaces and a '#', as in "Material #25".
    std::string_view name() const;

    size_t line() const { return line_; }
    /// "FILE:LINE".
    std::string place() const { return place(line_); }
    std::string place(size_t line) const { return file_ + ':' + std::to_string(line); }

private:
    std::string_view take_line();

    std::string text_;
    std::string file_;
    size_t taken_ = 0;
    size_t lines_taken_ = 0;
    size_t line_ = 0;
    std::string joined_;
    std::string keyword_;
    std::string_view words_;
};

/// Removes the first word from `text` and returns it; empty if there is none.
std::string_view take_word(std::string_view& text);

/// Removes up to `most` words from the start of `text` that are spelt as numbers, and counts them.
/// tinyobjloader reads "x" as 0 and "1.2.3" as 1.2, and says nothing.
int skip_numbers(std::string_view& text, int most);

/// Makes a comma a decimal point, or a space where it ends a word. tinyobjloader reads "0,5" as 0.
void mend_commas(std::string& numbers);

} // namespace models
