#pragma once

#include <optional>
#include <string_view>

#include "toolchain/sources/tokens.hpp"

namespace judge::toolchain {

/// The first token of the first use of `name` in the code of `text`. Comments and strings are not code, but
/// the expressions inside Python's f-strings and JavaScript's templates are. `name` may be several tokens.
std::optional<Token> find_name(std::string_view text, std::string_view name, const Syntax& syntax);

}  // namespace judge::toolchain
