// COMP207P asks for a parser only, and for the line and column of the first error.
#pragma once

#include "language/course_mode.h"

namespace langrun::ztilde {

extern const CourseMode course_mode;

}  // namespace langrun::ztilde
