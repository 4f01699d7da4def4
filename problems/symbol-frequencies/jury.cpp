#include "common/drawing/sections.hpp"
#include "common/generating/shrinking.hpp"
#include "common/generating/texts.hpp"

namespace huffman::symbol_frequencies {

Document explain(const Json& input, const Json&) {
    const std::string& text = string_at(input, "text");
    Document document;
    if (text.empty()) {
        document.answer = "The text is empty, so it has no symbols, and the answer is an empty map.";
        return document;
    }
    const Tally tally = tally_of(text);
    document.heading("Count each symbol, and divide by the length");
    Table table{
        {{"symbol"}, {"count", Align::right}, {"percent", Align::right}, {"", Align::bar}}, {}, Chart::fan};
    const Indexes order = heaviest_first(tally.counts);
    for (const size_t index : order) {
        const Number count = tally.counts[index];
        const double share = 100 * static_cast<double>(count) / static_cast<double>(text.size());
        table.rows.push_back(cells({quoted_symbol(tally.symbols[index]), count, decimal(share),
                                    bar(count, tally.counts[order[0]])}));
    }
    const Words commonest = table.rows[0];
    document.table(std::move(table));
    document.answer =
        say({"The text has ", counted(text.size(), "character"), ", so the share of ", commonest[0],
             " is 100 x ", commonest[1], " / ", text.size(), " = ", commonest[2], " percent."});
    return document;
}

Jury make_jury() {
    Jury jury;
    add_text_profiles<0>(jury);
    jury.shrink = shrink_text;
    set_explanation(jury, explain);
    return jury;
}

}  // namespace huffman::symbol_frequencies

JUDGE_JURY("symbol-frequencies", huffman::symbol_frequencies::make_jury)
