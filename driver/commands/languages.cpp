#include "commands/commands.h"
#include "report_output.h"

namespace langrun {

ExitCode run_languages(Session& session) {
  Table table{"languages",
              "",
              {{"name", "Name"}, {"extension", "Extension"}, {"title", "Language"}, {"course", "Course"}}};
  for (const Language* each : session.languages) {
    table.rows.push_back({{std::string(each->name)},
                          {std::string(each->extension)},
                          {std::string(each->title)},
                          {std::string(each->course)}});
  }
  write_report(session, {.tables = {table}});
  return ExitCode::Accepted;
}

}  // namespace langrun
