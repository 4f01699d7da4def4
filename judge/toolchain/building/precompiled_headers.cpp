#include "toolchain/building/precompiled_headers.hpp"

#include <algorithm>
#include <vector>

#include "base/files.hpp"
#include "base/strings.hpp"
#include "toolchain/table/language_settings.hpp"

namespace judge::toolchain {
namespace {

constexpr char whole_library[] = "bits/stdc++.h";
constexpr std::size_t remembered_sets = 32;

bool is_standard_header(std::string_view name) {
    static const Words c_headers = {"assert.h", "ctype.h",  "limits.h", "math.h", "stdint.h",
                                    "stdio.h",  "stdlib.h", "string.h", "time.h", whole_library};
    static const Words cpp_headers = split_words(
        "algorithm any array atomic bit bitset cassert cctype cfloat charconv chrono cinttypes climits cmath "
        "compare complex concepts cstddef cstdint cstdio cstdlib cstring ctime deque exception forward_list "
        "fstream functional initializer_list iomanip ios iostream istream iterator limits list map memory "
        "mutex numbers numeric optional ostream queue random ranges regex set span sstream stack stdexcept "
        "string string_view thread tuple type_traits unordered_map unordered_set utility valarray variant "
        "vector");
    return has_word(cpp_headers, name) || has_word(c_headers, name);
}

/// Moves past `word` and the blanks before it.
bool skip_word(std::string_view& text, std::string_view word) {
    const std::size_t start = std::min(text.find_first_not_of(" \t"), text.size());
    if (!text.substr(start).starts_with(word)) return false;
    text.remove_prefix(start + word.size());
    return true;
}

/// False at anything that only the compiler can be trusted with, such as a spliced line.
bool skip_comments(std::string_view& text) {
    while (true) {
        while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
        if (!text.starts_with("//") && !text.starts_with("/*")) return true;
        const std::string_view closing = text[1] == '/' ? "\n" : "*/";
        const std::size_t end = text.find(closing, 2);
        if (end == std::string_view::npos) return false;
        for (const std::string_view line : split(text.substr(0, end), '\n')) {
            if (trim_end(line).ends_with('\\') || line.find('\r') != std::string_view::npos) return false;
        }
        text.remove_prefix(end + closing.size());
    }
}

std::string header_line(const HeaderSet& headers) {
    return join({headers.begin(), headers.end()}, " ");
}

std::string include_lines(const HeaderSet& headers) {
    std::string text;
    for (const std::string& header : headers) text += "#include <" + header + ">\n";
    return text;
}

bool covers(const HeaderSet& whole, const HeaderSet& part) {
    return std::includes(whole.begin(), whole.end(), part.begin(), part.end());
}

/// A list of header sets in the cache, newest first.
class HeaderLog {
public:
    HeaderLog(Cache& cache, std::string key) : cache_(cache), key_(std::move(key)) {
        const std::string text = cache_.get("header-sets", key_).value_or("");
        for (const std::string_view line : split_lines(text)) {
            const Words names = split_words(line);
            sets_.emplace_back(names.begin(), names.end());
        }
    }

    const std::vector<HeaderSet>& sets() const { return sets_; }
    bool has(const HeaderSet& headers) const {
        return std::find(sets_.begin(), sets_.end(), headers) != sets_.end();
    }

    void add(const HeaderSet& headers) {
        std::string text = header_line(headers) + '\n';
        for (std::size_t i = 0; i < sets_.size() && i + 1 < remembered_sets; ++i)
            text += header_line(sets_[i]) + '\n';
        cache_.put("header-sets", key_, text);
    }

private:
    Cache& cache_;
    std::string key_;
    std::vector<HeaderSet> sets_;
};

/// All of `wanted` for someone who is editing one file; else what it shares with much of a class.
HeaderSet worth_precompiling(const HeaderSet& wanted, const HeaderLog& asked) {
    const std::vector<HeaderSet>& earlier = asked.sets();
    const auto repeats = std::count(earlier.begin(), earlier.end(), wanted);
    if (repeats >= 2 || (repeats == 1 && (earlier.front() == wanted || wanted.contains(whole_library))))
        return wanted;
    HeaderSet best;
    for (const HeaderSet& other : earlier) {
        HeaderSet common;
        std::set_intersection(wanted.begin(), wanted.end(), other.begin(), other.end(),
                              std::inserter(common, common.end()));
        const auto users = static_cast<std::size_t>(std::count_if(
            earlier.begin(), earlier.end(), [&](const HeaderSet& each) { return covers(each, common); }));
        if (common.size() > best.size() && users >= 3 && 2 * users >= earlier.size())
            best = std::move(common);
    }
    return best;
}

}  // namespace

HeaderSet leading_headers(std::string_view text) {
    HeaderSet headers;
    while (skip_comments(text) && skip_word(text, "#") && skip_word(text, "include") &&
           skip_word(text, "<")) {
        const std::string_view name = text.substr(0, text.find('>'));
        if (name.size() == text.size() || !is_standard_header(name)) break;
        headers.emplace(name);
        text.remove_prefix(name.size() + 1);
    }
    return headers.contains(whole_library) ? HeaderSet{whole_library} : headers;
}

std::optional<PrecompiledHeader> PrecompiledHeaders::find_or_make(const std::string& compiler_key,
                                                                  const HeaderSet& wanted,
                                                                  const Precompile& precompile) {
    const auto key_of_set = [&](const HeaderSet& headers) { return compiler_key + header_line(headers); };
    const auto stored = [&](const HeaderSet& headers) -> std::optional<PrecompiledHeader> {
        const auto file = cache_.find_file("headers", key_of_set(headers));
        return file ? std::optional(PrecompiledHeader{include_lines(headers), *file}) : std::nullopt;
    };
    if (wanted.empty()) return std::nullopt;
    if (auto exact = stored(wanted)) return exact;

    std::unique_lock lock(mutex_);
    HeaderLog asked(cache_, compiler_key + " asked");
    asked.add(wanted);
    std::optional<PrecompiledHeader> best;
    std::size_t best_size = 0;
    const HeaderLog made(cache_, compiler_key + " made");
    for (const HeaderSet& headers : made.sets()) {
        if (headers.size() <= best_size || !covers(wanted, headers)) continue;
        if (auto found = stored(headers)) {
            best = std::move(found);
            best_size = headers.size();
        }
    }
    const HeaderSet worthwhile = worth_precompiling(wanted, asked);
    if (worthwhile.size() <= best_size || HeaderLog(cache_, compiler_key + " failed").has(worthwhile) ||
        !in_the_making_.insert(key_of_set(worthwhile)).second) {
        return best;
    }
    lock.unlock();
    precompile(include_lines(worthwhile),
               [&](const fs::path& file) { cache_.put_file("headers", key_of_set(worthwhile), file); });
    lock.lock();
    in_the_making_.erase(key_of_set(worthwhile));
    auto fresh = stored(worthwhile);
    HeaderLog(cache_, compiler_key + (fresh ? " made" : " failed")).add(worthwhile);
    return fresh ? fresh : best;
}

void PrecompiledHeaders::discard(const PrecompiledHeader& header) {
    remove_tree(header.file);
}

}  // namespace judge::toolchain
