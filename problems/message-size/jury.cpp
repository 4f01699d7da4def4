#include "common/drawing/sections.hpp"
#include "common/generating/shrinking.hpp"
#include "common/generating/texts.hpp"

namespace huffman::message_size {

Document explain(const Json& input, const Json&) {
    const Tally tally = tally_of(string_at(input, "text"));
    Document document;
    add_counts(document, tally);
    document.paragraph(
        {"Each codeword is sent once for every occurrence, and once more in the table. So a symbol's "
         "weight is its count plus 1."});
    Alphabet alphabet{tally.symbols, tally.counts};
    for (Number& weight : alphabet.weights) ++weight;
    const Numbers best = lengths_of(add_huffman_run(document, alphabet, {}, "weight", "bits"));

    const Number width = bits_for(best.size());
    const Numbers fixed(best.size(), width);
    const auto table_bits = [](const Numbers& lengths) { return 8 * std::ssize(lengths) + sum(lengths); };
    const auto total = [&](const Numbers& lengths) {
        return cost_of(tally.counts, lengths) + table_bits(lengths);
    };
    const auto row = [&](const std::string& name, const Numbers& lengths) {
        return cells({name, cost_of(tally.counts, lengths), table_bits(lengths), total(lengths)});
    };
    const Number plain = 8 * sum(tally.counts);
    document.heading("Add the table: 8 bits and the codeword for each symbol");
    document.table({{{"code"}, {"message", Align::right}, {"table", Align::right}, {"total", Align::right}},
                    {cells({"plain, 8 bits each", plain, 0, plain}),
                     row(say({"fixed, ", counted(static_cast<size_t>(width), "bit"), " each"}), fixed),
                     row("huffman", best)}});
    if (const Number other = total(optimal_lengths(tally.counts)); other > total(best)) {
        document.paragraph(
            {"The best code for the message alone would come to ", other, " bits with its table."});
    }
    document.answer = say(
        {"The sizes in bits are: plain ", plain, ", fixed ", total(fixed), ", huffman ", total(best), "."});
    return document;
}

Jury make_jury() {
    Jury jury;
    add_text_profiles<1>(jury);
    jury.shrink = shrink_text;
    set_explanation(jury, explain);
    return jury;
}

}  // namespace huffman::message_size

JUDGE_JURY("message-size", huffman::message_size::make_jury)
