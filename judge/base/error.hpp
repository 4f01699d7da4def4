#pragma once

#include <fmt/core.h>

#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

namespace judge {

/// An exception means that the judge cannot go on. A verdict is a value, never an exception.
class Error : public std::runtime_error {
public:
    template <typename... Args>
    explicit Error(fmt::format_string<Args...> format, Args&&... args)
        : std::runtime_error(fmt::format(format, std::forward<Args>(args)...)) {}
};

/// Bad usage or a bad file of the user's: exit status 2. The message names the file, the place and the cause.
class InputError : public Error {
public:
    using Error::Error;
};

/// A fault of the judge, the problem or the machine: exit status 3, and never charged to a submission.
class JudgeError : public Error {
public:
    using Error::Error;
};

/// The caller asked for the work to stop. It is no Error, so that no verdict or message is made from it.
class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "cancelled"; }
};

/// The text of the current `errno`.
std::string errno_text();

/// Throws a JudgeError of the form "cannot <action>: <errno text>".
[[noreturn]] void throw_errno(std::string_view action);

/// Calls `body`, and puts "<place>: " before the message of any error that it throws.
template <typename Body>
auto at_place(std::string_view place, Body&& body) -> decltype(body()) {
    try {
        return body();
    } catch (const InputError& error) {
        throw InputError("{}: {}", place, error.what());
    } catch (const JudgeError& error) {
        throw JudgeError("{}: {}", place, error.what());
    }
}

}  // namespace judge
