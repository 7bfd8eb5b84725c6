#include "progress_card.hpp"

#include <stb_easy_font.h>

#include <algorithm>
#include <array>
#include <vector>

namespace dio {

Grid<glm::u8vec4> draw_progress_card(const std::string& text, double share, int zoom) {
    constexpr glm::ivec2 size(240, 36);
    constexpr int margin = 8;
    constexpr glm::u8vec4 ink(214, 220, 230, 255), track(54, 62, 78, 255),
        filled(240, 176, 88, 255);

    Grid<glm::u8vec4> card(size * zoom);
    const auto fill = [&](glm::vec2 top_left, glm::vec2 bottom_right, glm::u8vec4 color) {
        const glm::ivec2 low =
            glm::clamp(glm::ivec2(top_left * static_cast<float>(zoom)), glm::ivec2(0), card.size);
        const glm::ivec2 high =
            glm::min(glm::ivec2(bottom_right * static_cast<float>(zoom)), card.size);
        for (int y = low.y; y < high.y; ++y)
            for (int x = low.x; x < high.x; ++x)
                card[{x, card.size.y - 1 - y}] = color;
    };
    fill({0, 0}, size, progress_backdrop);
    constexpr glm::vec2 bar(margin, size.y - margin - 3);
    fill(bar, size - margin, track);
    fill(bar, {margin + std::clamp(share, 0.0, 1.0) * (size.x - 2 * margin), size.y - margin},
         filled);

    // The font has only ASCII, and draws it as rectangles.
    struct Corner {
        glm::vec3 place;
        uint32_t color;
    };
    std::string letters = text.substr(0, 60);
    std::ranges::replace_if(
        letters, [](char letter) { return letter < ' ' || letter > '~'; }, '?');
    std::vector<std::array<Corner, 4>> strokes(16 * letters.size());
    strokes.resize(stb_easy_font_print(margin, margin, letters.data(), nullptr, strokes.data(),
                                       static_cast<int>(strokes.size() * sizeof strokes[0])));
    for (const auto& stroke : strokes)
        fill(stroke[0].place, stroke[2].place, ink);
    return card;
}

} // namespace dio
