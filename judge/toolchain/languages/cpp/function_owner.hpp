#pragma once

#include <string>
#include <string_view>

#include "toolchain/sources/tokens.hpp"

namespace judge::toolchain {

/// The namespace or class through which a C++ function is called.
struct FunctionOwner {
    std::string name;  // "::outer::Solution"; empty for the global namespace
    bool is_class = false;
};

/// `definition` is the index of the function's name. For a method of a base class, it gives the class that
/// completes or overrides it.
FunctionOwner find_function_owner(const Tokens& tokens, std::size_t definition);

}  // namespace judge::toolchain
