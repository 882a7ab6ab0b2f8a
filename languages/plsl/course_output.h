// What CS 280 wants printed after the program's own output.
#pragma once

#include "language/course_mode.h"

namespace langrun::plsl {

extern const CourseMode course_mode;

}  // namespace langrun::plsl
