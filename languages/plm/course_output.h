// What a run prints, on its own and as CS259 wants it.
#pragma once

#include "language/course_mode.h"

namespace langrun::plm {

void run(Job& job);
extern const CourseMode course_mode;

}  // namespace langrun::plm
