// The rules that concern the whole program, and the warnings.
#pragma once

#include "call_graph.h"
#include "run/job.h"

namespace langrun::plm {

// Stops at the error that the course wants first.
Program load(Job& job);
void check(Job& job);
Diagnostic explain_divergence(const Program& program, const CallGraph& graph);

}  // namespace langrun::plm
