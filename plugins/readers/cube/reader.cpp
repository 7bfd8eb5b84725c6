// Colour tables in the .cube format, as an image of square slices from the top down: red runs
// across each, green down it, and blue from slice to slice.
#include <diorama/grid.hpp>
#include <diorama/reader.hpp>
#include <diorama/text.hpp>

#include <fmt/format.h>
#include <glm/vec3.hpp>

#include <algorithm>
#include <charconv>
#include <sstream>

namespace cube {
namespace {

constexpr int longest_side = 256;
constexpr int longest_curve = 65536;

/// A table of three dimensions, or a curve for each channel.
struct Table {
    int size = 0;
    bool is_curve = false;
    glm::vec3 low{0};
    glm::vec3 high{1};
    std::vector<glm::vec3> colors;

    size_t whole_count() const { return is_curve ? size : size_t{1} * size * size * size; }

    glm::vec3 at(glm::vec3 color) const {
        const glm::vec3 place =
            glm::clamp((color - low) / (high - low), 0.0f, 1.0f) * static_cast<float>(size - 1);
        const glm::ivec3 first = glm::min(glm::ivec3(place), size - 2);
        glm::vec3 sum(0);
        for (int corner = 0; corner < 8; ++corner) {
            const glm::ivec3 step(corner & 1, corner >> 1 & 1, corner >> 2);
            const glm::ivec3 cell = first + step;
            const glm::vec3 weights = 1.0f - glm::abs(place - glm::vec3(cell));
            sum += weights.x * weights.y * weights.z *
                   (is_curve ? glm::vec3(colors[cell.r].r, colors[cell.g].g, colors[cell.b].b)
                             : colors[(cell.b * size + cell.g) * size + cell.r]);
        }
        return sum;
    }
};

std::vector<float> numbers_in(std::istringstream& words, size_t count) {
    std::vector<float> numbers;
    for (std::string word; words >> word;) {
        const char* end = word.data() + word.size();
        const auto [stop, error] =
            std::from_chars(word.data() + (word[0] == '+' ? 1 : 0), end, numbers.emplace_back());
        if (stop != end || error != std::errc() || !std::isfinite(numbers.back()))
            throw dio::InputError(fmt::format("\"{:.30}\" is not a number", word));
    }
    if (numbers.size() != count)
        throw dio::InputError(
            fmt::format("there are {} numbers where {} belong", numbers.size(), count));
    return numbers;
}

void read_line(const std::string& line, Table& table) {
    std::istringstream words(line.substr(0, line.find('#')));
    const auto triple = [&] {
        const std::vector<float> numbers = numbers_in(words, 3);
        return glm::vec3(numbers[0], numbers[1], numbers[2]);
    };
    std::string key;
    if (!(words >> key) || key == "TITLE") return;
    if (key == "LUT_1D_SIZE" || key == "LUT_3D_SIZE") {
        if (table.size != 0)
            throw dio::InputError(
                "a second table follows the first; export one of three dimensions alone");
        table.is_curve = key == "LUT_1D_SIZE";
        const float size = numbers_in(words, 1)[0];
        const int most = table.is_curve ? longest_curve : longest_side;
        if (size < 2 || size > static_cast<float>(most))
            throw dio::InputError(fmt::format("{} is from 2 to {}", key, most));
        table.size = static_cast<int>(size);
    } else if (key == "DOMAIN_MIN" || key == "DOMAIN_MAX") {
        (key == "DOMAIN_MIN" ? table.low : table.high) = triple();
    } else if (key == "LUT_1D_INPUT_RANGE" || key == "LUT_3D_INPUT_RANGE") {
        const std::vector<float> range = numbers_in(words, 2);
        table.low = glm::vec3(range[0]);
        table.high = glm::vec3(range[1]);
    } else {
        words.clear();
        words.seekg(0);
        table.colors.push_back(triple());
        if (table.colors.size() > table.whole_count())
            throw dio::InputError(
                "there are more colours than its LUT_3D_SIZE or LUT_1D_SIZE says");
    }
}

bool recognises(std::string_view bytes) {
    const std::string start = dio::to_utf8(std::string(bytes.substr(0, 16384)));
    return start.find("LUT_3D_SIZE") != std::string::npos ||
           start.find("LUT_1D_SIZE") != std::string::npos;
}

void read(const dio::Reading& file) {
    std::string text = dio::to_utf8(std::string(file.bytes()));
    std::istringstream lines(text);
    const char line_end = text.find('\n') == std::string::npos ? '\r' : '\n';
    Table table;
    int number = 0;
    try {
        for (std::string line; ++number, std::getline(lines, line, line_end);)
            read_line(line, table);
    } catch (const dio::InputError& error) {
        throw dio::InputError(fmt::format("in line {}, {}", number, error.what()));
    }
    if (table.size == 0 || table.colors.size() != table.whole_count())
        throw dio::InputError(fmt::format("is cut short: it has {} of {} colours",
                                          table.colors.size(), table.whole_count()));
    if (glm::min(table.low, table.high) != table.low || table.low.r == table.high.r ||
        table.low.g == table.high.g || table.low.b == table.high.b)
        throw dio::InputError("has a DOMAIN_MAX that is not above its DOMAIN_MIN");

    const int side = table.is_curve ? std::min(table.size, 65) : table.size;
    float* sample = file.make_image<float>(side, int64_t{side} * side, 3).data();
    dio::for_each_cell({side, side * side}, [&](glm::ivec2 cell) {
        const int slice = cell.y / side;
        const glm::vec3 color =
            table.at(glm::vec3(cell.x, cell.y % side, slice) / static_cast<float>(side - 1));
        sample = std::copy_n(&color.r, 3, sample);
    });
}

} // namespace
} // namespace cube

DIO_IMAGE_READER("Colour tables", ".cube", cube::recognises, cube::read)
