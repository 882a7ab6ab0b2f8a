// Finds, without running, the mismatched types and the reads of unassigned variables.
#pragma once

#include "run/job.h"

namespace langrun::plsl {

void check(Job& job);

}  // namespace langrun::plsl
