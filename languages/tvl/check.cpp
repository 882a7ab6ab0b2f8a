#include "check.h"

#include <algorithm>

#include "diagnostics.h"
#include "parse.h"

namespace langrun::tvl {
namespace {

void check_name(const Program& program, const Use& use, Job& job) {
  if (program.names.declaration(use.variable)) return;
  const std::string_view name = program.names.text(use.variable);
  Diagnostic error = errors::undeclared.at(use.span, name);
  const std::string upper = to_upper(name);
  if (std::ranges::count(all_truths, upper, name_of) > 0) return job.report(error.with_fix(use.span, upper));
  job.report(program.names.suggest(error.with_help("add it to the `DECLARATION SECTION`"), job.source));
}

}  // namespace

void check_names(const Program& program, const Statement& statement, Job& job) {
  if (statement.form != Statement::Form::Output) check_name(program, statement.target, job);
  for (const Step& step : program.expression(statement)) {
    if (step.op == Step::Op::Variable) check_name(program, step.use, job);
  }
}

void check(Job& job) {
  const Program program = parse(job);
  if (!program.knows_declarations) return;
  for (const Statement& statement : program.statements) check_names(program, statement, job);
  program.names.report_unused(errors::unused, job.diagnostics);
}

}  // namespace langrun::tvl
