// Finds undeclared and unused variables.
#pragma once

#include "ast.h"
#include "run/job.h"

namespace langrun::tvl {

// Reports each undeclared variable that the statement mentions.
void check_names(const Program& program, const Statement& statement, Job& job);
void check(Job& job);

}  // namespace langrun::tvl
