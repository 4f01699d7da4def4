#include "common/checking/wording.hpp"
#include "common/drawing/sections.hpp"
#include "common/generating/random_codes.hpp"
#include "common/generating/shrinking.hpp"

namespace huffman::prefix_conflict {

constexpr size_t max_count = 100'000;
constexpr size_t max_bits = 2'000'000;
constexpr size_t max_depth = 100;

std::string describe(const Words& words, size_t index) {
    return say({"word ", index, " (", excerpt(words[index]), ")"});
}

Finding check(const Json& input, const Json&, const Json& got) {
    const Words words = words_at(input, "codewords");
    if (got.is_null()) {
        const std::optional<Conflict> conflict = find_conflict(words);
        if (!conflict) return std::nullopt;
        const bool equal = words[conflict->prefix] == words[conflict->word];
        return Fault{say({"the answer is none, but ", describe(words, conflict->prefix),
                          equal ? " equals " : " is a prefix of ", describe(words, conflict->word)}),
                     "missed-conflict"};
    }
    for (const char* field : {"prefix", "word"}) {
        const auto index = got.at(field).get<Number>();
        if (index >= 0 && index < std::ssize(words)) continue;
        return Fault{
            say({field, " is ", index, ", but ",
                 words.empty() ? "the list is empty" : say({"the indexes are 0 to ", words.size() - 1})}),
            "no-such-index"};
    }
    const auto prefix = got.at("prefix").get<size_t>();
    const auto word = got.at("word").get<size_t>();
    if (prefix == word)
        return Fault{say({"prefix and word are both ", word, ", but they must differ"}), "same-index"};
    if (words[word].starts_with(words[prefix])) return std::nullopt;
    const std::string denial = say({describe(words, prefix), " is not a prefix of ", describe(words, word)});
    if (words[prefix].starts_with(words[word]))
        return Fault{denial + ": it is the other way round", "swapped"};
    if (find_conflict(words)) return Fault{denial, "not-a-prefix"};
    return Fault{denial + ", and no other pair conflicts", "false-conflict"};
}

/// The one conflict to plant in a prefix code, between its first word and its last.
enum class Planted { nothing, prefix_first, prefix_last, duplicate };

Json planted(Words words, Planted kind, Random& random) {
    if (kind != Planted::nothing && words.size() >= 2) {
        // Copying the shorter keeps the total within its limit.
        if (words.back().size() < words.front().size()) std::swap(words.front(), words.back());
        words.back() = words.front();
        if (kind != Planted::duplicate) words.back() += random_bits(draw_size(random, 1, 3), random);
        if (kind == Planted::prefix_last) std::swap(words.front(), words.back());
    }
    return object("codewords", words);
}

Planted any_conflict(Random& random) {
    return random.one_in(3) ? Planted::nothing : static_cast<Planted>(random.between(1, 3));
}

/// Leaves room for the bits that planting adds.
Words prefix_code(Shape shape, size_t size, Random& random) {
    const Numbers weights = shaped_weights(shape, within(size, 0, max_count), random);
    return random_codewords(flattened_lengths(weights, max_depth, max_bits - 3), random);
}

Json shuffled(Json input, Random& random) {
    random.shuffle(input["codewords"].get_ref<Json::array_t&>());
    return input;
}

Json shaped(Shape shape, size_t size, Random& random) {
    const Words words = prefix_code(shape, size, random);
    return shuffled(planted(words, any_conflict(random), random), random);
}

Json many_conflicts(size_t size, Random& random) {
    Words words(within(size, 0, max_count));
    const auto longest = static_cast<size_t>(bits_for(words.size()) + 2);
    for (std::string& word : words) word = random_bits(draw_size(random, 1, longest), random);
    return object("codewords", words);
}

Json mixed(size_t size, Random& random) {
    if (random.one_in(4)) return many_conflicts(size, random);
    return shaped(random.one_in(2) ? Shape::skewed : Shape::wide, size, random);
}

/// Words that share all but their last bits. From 100 words on, they take up nearly all the bits allowed.
Json long_words(size_t size, Planted kind, Random& random) {
    Words words = prefix_code(Shape::equal, size, random);
    const size_t spare = max_bits - 3 - static_cast<size_t>(sum(lengths_of(words)));
    const size_t shared = std::min(spare / std::max<size_t>(words.size(), 1), 200 * words.size());
    const std::string stem = random_bits(shared, random);
    for (std::string& word : words) word.insert(0, stem);
    return planted(words, kind, random);
}

void add_planted(Jury& jury, const char* name, Planted kind) {
    jury.profile(name, [=](size_t size, Random& random) {
        return planted(prefix_code(Shape::uniform, size, random), kind, random);
    });
}

/// Cuts out the bits that all the words start with, but for the last of them.
Words without_stem(Words words) {
    size_t shared = words[0].size();
    for (const std::string& word : words) {
        const auto difference = std::mismatch(word.begin(), word.end(), words[0].begin(), words[0].end());
        shared = std::min(shared, static_cast<size_t>(difference.first - word.begin()));
    }
    for (std::string& word : words) word.erase(0, std::max<size_t>(shared, 1) - 1);
    return words;
}

std::vector<Json> shrink(const Json& input) {
    const Words words = words_at(input, "codewords");
    if (words.empty()) return {};
    Offers offers(input);
    const auto offer = [&](const Words& kept) {
        if (!has_empty(kept) && !offers.full()) offers.add(object("codewords", kept));
    };
    if (const std::optional<Conflict> conflict = find_conflict(words)) {
        const size_t first = std::min(conflict->prefix, conflict->word);
        const size_t last = std::max(conflict->prefix, conflict->word);
        offer(without_stem({words[first], words[last]}));
        offer({words[first], words[last]});
    }
    offer(without_stem(words));
    // The same bit goes from every word, so that words which agree go on agreeing.
    const auto longest = static_cast<size_t>(largest(lengths_of(words)));
    for (size_t position = 0; position < std::min<size_t>(longest, 32) && !offers.full(); ++position) {
        Words shorter = words;
        for (std::string& word : shorter) {
            if (word.size() > std::max<size_t>(position, 1)) word.erase(position, 1);
        }
        offer(shorter);
    }
    return offers.take();
}

Document explain(const Json& input, const Json& expected) {
    const Words words = words_at(input, "codewords");
    Document document;
    if (words.empty()) {
        document.answer = "There are no words, so none conflict, and the answer is none.";
        return document;
    }
    document.heading("Sort the words");
    document.paragraph(
        {"In dictionary order, a word that starts any other also starts the next one. So only "
         "neighbours need comparing."});
    const Indexes order = alphabetical(words);
    Table table{{{"index", Align::right}, {"word"}, {"starts the next?"}}};
    table.fill(order.size(), most_steps, [&](size_t rank) {
        const std::string& word = words[order[rank]];
        const char* finding = rank + 1 == order.size()                   ? ""
                              : words[order[rank + 1]].starts_with(word) ? "yes"
                                                                         : "no";
        return cells({order[rank], excerpt(word, 40), finding});
    });
    document.table(std::move(table));
    document.heading("The tree");
    add_tree(document, CodeTree({}, words).root());

    std::optional<Conflict> conflict = find_conflict(words);
    if (!expected.is_null() && !check(input, expected, expected)) {
        conflict = {expected.at("prefix").get<size_t>(), expected.at("word").get<size_t>()};
    }
    document.answer =
        !conflict
            ? "No word starts another, so the answer is none."
            : say({"The answer is prefix ", conflict->prefix, ", word ", conflict->word, ": ",
                   describe(words, conflict->prefix), " starts ", describe(words, conflict->word), "."});
    return document;
}

Jury make_jury() {
    Jury jury;
    jury.check = check;
    jury.profile("random", mixed);
    add_shapes(jury, shaped);
    add_planted(jury, "no-conflict", Planted::nothing);
    add_planted(jury, "prefix-first", Planted::prefix_first);
    add_planted(jury, "prefix-last", Planted::prefix_last);
    add_planted(jury, "duplicates", Planted::duplicate);
    jury.profile("hidden-conflict", [](size_t size, Random& random) {
        return shuffled(planted(prefix_code(Shape::uniform, size, random), Planted::prefix_first, random),
                        random);
    });
    jury.profile("many-conflicts", many_conflicts);
    jury.profile("long-words",
                 [](size_t size, Random& random) { return long_words(size, Planted::nothing, random); });
    jury.profile("long-conflict",
                 [](size_t size, Random& random) { return long_words(size, Planted::prefix_last, random); });
    jury.shrink = shrink;
    set_explanation(jury, explain);
    return jury;
}

}  // namespace huffman::prefix_conflict

JUDGE_JURY("prefix-conflict", huffman::prefix_conflict::make_jury)
