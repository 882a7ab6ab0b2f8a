// Writes a report in the format that --format names.
#pragma once

#include "report/report.h"
#include "session.h"

namespace langrun {

void write_report(Session& session, const Report& report);

}  // namespace langrun
