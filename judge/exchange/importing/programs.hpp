#pragma once

// A package's validators and included files.

#include <string>
#include <vector>

#include "exchange/importing/metadata.hpp"
#include "toolchain/toolchain.hpp"

namespace judge::exchange {

/// Gives `.C` and `.py3` files the extensions that the judge knows their languages by.
void use_known_extensions(std::vector<toolchain::SourceFile>& files);

/// Throws InputError, with the cause alone, unless the files are in one language that the judge has.
const toolchain::Language& language_of_program(const std::vector<toolchain::SourceFile>& files,
                                               const toolchain::LanguageTable& languages);

/// Copies them into the draft and builds them. An input validator that cannot be used is skipped with a note;
/// such an output validator is an InputError.
void import_validators(const Package& package, const Metadata& metadata, toolchain::Toolchain& toolchain,
                       Draft& draft);

/// Also drops the draft's languages that the judge does not have, and throws InputError if none is left.
void import_included_files(const Package& package, const toolchain::LanguageTable& languages, Draft& draft);

}  // namespace judge::exchange
