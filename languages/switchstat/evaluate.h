// Runs a program on exact integers.
#pragma once

#include "run/job.h"

namespace langrun::switchstat {

void run(Job& job);

}  // namespace langrun::switchstat
