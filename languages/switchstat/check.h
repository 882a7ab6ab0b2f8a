// Finds the reads of variables that no earlier instruction assigns.
#pragma once

#include "ast.h"
#include "run/job.h"

namespace langrun::switchstat {

Diagnostic unassigned_error(const Names& names, const Expression& read, const Source& source);
void check(Job& job);

}  // namespace langrun::switchstat
