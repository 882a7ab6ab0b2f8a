// From text to a Program.
#pragma once

#include "ast.h"
#include "parsing/syntax.h"

namespace langrun::tvl {

const Syntax& syntax();
Program parse(Job& job);

// syntax_errors.cpp
std::optional<Diagnostic> explain(const SyntaxError& error);

}  // namespace langrun::tvl
