#pragma once

// What the judge says about common habits and mistakes. The texts and their conditions are in advice.json.

#include <optional>
#include <string>
#include <string_view>

#include "toolchain/starters/snippets.hpp"
#include "toolchain/table/language.hpp"

namespace judge::toolchain {

/// One of the table's "notes", after its place: "sol.c:7: `sum` is read before it is set...".
std::string note_text(std::string_view id, std::string_view place, std::string_view name = {});

/// One of the table's "output" hints, for which the caller has seen the evidence.
std::string output_hint_text(std::string_view id, const Fields& fields = {});

/// What is known about one failure of a program.
struct FailureLog {
    enum class Stage { compile, run };

    Stage stage = Stage::run;
    Style style = Style::program;
    std::string_view text;  // the compiler's messages, or the run's debug output
    bool may_quote = true;  // false for a hidden case
};

/// The hint of the first of the table's "failures" that fits.
std::optional<std::string> find_advice(const Source& source, const Language& language, const FailureLog& log);

}  // namespace judge::toolchain
