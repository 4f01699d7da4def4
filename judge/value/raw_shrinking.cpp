#include <algorithm>

#include "base/strings.hpp"
#include "value/descent.hpp"
#include "value/numbers.hpp"

namespace judge::value {
namespace {

// A number this near the start of a text, or of the line or word being cut, may count what follows it.
constexpr std::size_t possible_counts = 3;

std::vector<Span> word_spans(const std::string& text, std::size_t from, std::size_t to) {
    std::vector<Span> words;
    for (std::size_t at = from; at < to; ++at) {
        if (is_space(text[at])) continue;
        if (at == from || is_space(text[at - 1])) words.push_back({at, 0});
        ++words.back().count;
    }
    return words;
}

/// Each with its line break.
std::vector<Span> line_spans(const std::string& text) {
    std::vector<Span> lines;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (at == 0 || text[at - 1] == '\n') lines.push_back({at, 0});
        ++lines.back().count;
    }
    return lines;
}

class RawShrinker {
public:
    explicit RawShrinker(Descent& descent) : descent_(descent) {}

    void run() {
        shorten([&] { return line_spans(text()); });
        for (std::size_t line = 0; !descent_.is_spent() && line < line_spans(text()).size(); ++line)
            shorten([&] { return words_of_line(line); });
        for (std::size_t word = 0; !descent_.is_spent() && word < words().size(); ++word) simplify(word);
    }

private:
    const std::string& text() const { return descent_.best().text(); }
    std::vector<Span> words() const { return word_spans(text(), 0, text().size()); }
    std::optional<std::int64_t> number_at(Span word) const {
        return parse_int(std::string_view(text()).substr(word.first, word.count));
    }

    /// Each with the space before it.
    std::vector<Span> words_of_line(std::size_t index) const {
        const std::vector<Span> lines = line_spans(text());
        if (index >= lines.size()) return {};
        std::vector<Span> found =
            word_spans(text(), lines[index].first, lines[index].first + lines[index].count);
        for (std::size_t i = 1; i < found.size(); ++i) found[i] = {found[i].first - 1, found[i].count + 1};
        return found;
    }

    /// Each character starts a piece.
    std::vector<Span> characters_of_word(std::size_t index) const {
        const std::vector<Span> all = words();
        std::vector<Span> found;
        for (std::size_t i = 0; index < all.size() && i < all[index].count; ++i) {
            const std::size_t at = all[index].first + i;
            if (found.empty() || (text()[at] & 0xC0) != 0x80) found.push_back({at, 0});
            ++found.back().count;
        }
        return found;
    }

    void shorten(const std::function<std::vector<Span>()>& pieces) {
        descent_.shorten([&] { return pieces().size(); }, [&](Span span) { return cut(pieces(), span); });
    }

    /// Takes pieces out, as they are and then with each number that may have counted them.
    bool cut(const std::vector<Span>& pieces, Span span) {
        const std::size_t from = pieces[span.first].first;
        const Span last = pieces[span.first + span.count - 1];
        std::string rest = std::string(text()).erase(from, last.first + last.count - from);
        if (span.first == 0 && from < rest.size() && rest[from] == ' ') rest.erase(from, 1);
        std::vector<Value> candidates{Value(rest)};
        const std::vector<Span> before = word_spans(text(), 0, from);
        const std::size_t own = word_spans(text(), 0, pieces[0].first).size();
        for (std::size_t i = 0; i < before.size(); ++i) {
            const bool is_near = i < possible_counts || (i + possible_counts >= own && i <= own);
            const auto count = is_near ? number_at(before[i]) : std::nullopt;
            const auto lost = static_cast<std::int64_t>(span.count);
            if (!count || *count < lost) continue;
            candidates.emplace_back(
                std::string(rest).replace(before[i].first, before[i].count, std::to_string(*count - lost)));
        }
        return descent_.attempt_any(std::move(candidates));
    }

    void simplify(std::size_t index) {
        const std::optional<std::int64_t> number = number_at(words()[index]);
        if (!number) return shorten([&] { return characters_of_word(index); });
        descent_.lower(*number, 0, [&](std::int64_t lower) {
            const Span word = words()[index];
            return descent_.attempt(
                Value(std::string(text()).replace(word.first, word.count, std::to_string(lower))));
        });
    }

    Descent& descent_;
};

}  // namespace

void shrink_raw_text(Descent& descent) {
    RawShrinker(descent).run();
}

}  // namespace judge::value
