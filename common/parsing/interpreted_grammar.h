// A grammar that was not compiled in: ANTLR's interpreters run it from the tool's `.interp` files.
#pragma once

#include <memory>
#include <string>

#include "parsing/grammar.h"

namespace langrun {

// Throws UsageError if the files are not what this ANTLR runtime reads.
std::unique_ptr<Grammar> load_grammar(const std::string& lexer_file, const std::string& parser_file);

}  // namespace langrun
