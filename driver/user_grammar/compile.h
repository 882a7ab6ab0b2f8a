// Has the ANTLR tool turn the --grammar files into tables, and remembers those by the grammar's content.
#pragma once

#include <memory>

#include "parsing/grammar.h"
#include "session.h"

namespace langrun {

// Shows the grammar's errors and warnings. After an error it throws UsageError.
std::unique_ptr<Grammar> compile_grammar(Session& session);

}  // namespace langrun
