#pragma once

#include "toolchain/sources/source.hpp"
#include "toolchain/table/language.hpp"
#include "value/type.hpp"

namespace judge::toolchain {

// Each throws InputError where the style is not to be had.
void require_style(const value::Signature& signature, Style style);
void require_style(const Language& language, Style style);

}  // namespace judge::toolchain
