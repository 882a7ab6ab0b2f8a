// Parses and runs one statement at a time.
#pragma once

#include "run/job.h"

namespace langrun::plsl {

void run(Job& job);

}  // namespace langrun::plsl
