#include "commands/commands.h"

namespace langrun {

ExitCode run_exec(Session& session) {
  const Language& language = session.language_for(session.path());
  OpenProgram program(session, session.path());
  Trace trace(program.job().source, session.out, session.err, session.options.trace_limit);
  if (session.options.trace) program.job().trace = &trace;
  program.perform(language.run);
  trace.finish();
  return program.finish();
}

}  // namespace langrun
