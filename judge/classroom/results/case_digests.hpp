#pragma once

#include <string>

#include "problem/case_set.hpp"

namespace judge::classroom {

/// Covers the cases, their scoring and all that judges them on this machine.
std::string key_of_cases(const problem::CaseSet& cases);

/// Unlike the key, it leaves out compilers and the judge's build, in which two machines may differ.
std::string portable_digest(const problem::CaseSet& cases);

}  // namespace judge::classroom
