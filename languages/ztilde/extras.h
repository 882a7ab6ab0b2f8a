// The optional parts of the language interface, each in the file of its name.
#pragma once

#include "language/generator.h"
#include "language/profile.h"
#include "run/job.h"

namespace langrun::ztilde {

Generator generator();
Profile profile();

}  // namespace langrun::ztilde
