// The exact value of a program that ends, in time polynomial in the program and its answer.
#pragma once

#include "call_graph.h"
#include "run/job.h"
#include "value/value.h"

namespace langrun::plm {

Value evaluate(const Program& program, const CallGraph& graph, Job& job);

// trace.cpp: shows the calls as the definition of the language makes them, for as long as that is practical.
void trace_calls(const Program& program, Job& job);

}  // namespace langrun::plm
