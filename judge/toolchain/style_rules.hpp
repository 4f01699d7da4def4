#pragma once

#include "toolchain/language.hpp"
#include "toolchain/source.hpp"
#include "value/type.hpp"

namespace judge::toolchain {

// Each throws InputError where the style is not to be had.
void require_style(const value::Signature& signature, Style style);
void require_style(const Language& language, Style style);

}  // namespace judge::toolchain
