#include "parse.h"

#include <algorithm>

#include "diagnostics.h"
#include "grammar.h"

namespace langrun::tvl {
namespace {

using Op = Step::Op;

Use use_of(Program& program, const Node& name) { return {program.names.use(name.text()), name.span}; }

void lower_expression(Program& program, const Node& node) {
  if (node.kind == token::ID) {
    program.steps.push_back({Op::Variable, {}, use_of(program, node)});
  } else if (node.is_token()) {
    program.steps.push_back({Op::Constant, *std::ranges::find(all_truths, node.text(), name_of)});
  } else if (node.kind == rule::primary || node.kind == rule::factor) {
    lower_expression(program, node[1]);
    if (node.kind == rule::factor) program.steps.push_back({Op::Not});
  } else {
    for (std::size_t at = 0; at < node.size; at += 2) {
      lower_expression(program, node[at]);
      if (at > 0) program.steps.push_back({node.kind == rule::conjunction ? Op::And : Op::Or});
    }
  }
}

std::string_view without_quotes(std::string_view message) {
  const std::size_t quote = first_code_point(message).size;
  return message.substr(quote, message.size() - 2 * quote);
}

void lower_statement(Program& program, const Node& node) {
  using Form = Statement::Form;
  Statement statement{node[0].is("INPUT")    ? Form::Input
                      : node[0].is("OUTPUT") ? Form::Output
                                             : Form::Assign,
                      node.span};
  if (statement.form != Form::Assign) statement.message = without_quotes(node[1].text());
  if (statement.form != Form::Output) {
    const Node& target = node[statement.form == Form::Input ? 2 : 0];
    statement.target = {program.names.intern(target.text()), target.span};
  }
  statement.begin = static_cast<std::uint32_t>(program.steps.size());
  if (statement.form != Form::Input) lower_expression(program, node[2]);
  statement.end = static_cast<std::uint32_t>(program.steps.size());
  program.statements.push_back(statement);
}

}  // namespace

const Syntax& syntax() {
  static const Syntax syntax{
      .grammar = grammar(),
      .items = {{rule::heading, {";"}, {"DECLARATION"}},
                {rule::declarations, {";"}, {"INITIALIZATION", "MAIN"}},
                {rule::initialization, {";"}, {"MAIN", "INPUT", "OUTPUT"}},
                {rule::statement, {";"}}},
      .folded = {rule::disjunction, rule::conjunction, rule::factor, rule::primary, rule::value},
      .phrases = {{rule::statement, "a statement"},
                  {rule::disjunction, "an expression"},
                  {rule::conjunction, "an expression"},
                  {rule::factor, "an expression"},
                  {rule::primary, "an expression"},
                  {token::MESSAGE, "a message in single quotes"}},
      .habits = {{"\"", "'", "a message stands between single quotes"},
                 {":=", "="},
                 {"==", "", "there is no comparison, only `AND`, `OR` and `NOT`"},
                 {"&&", " AND "},
                 {"||", " OR "},
                 {"&", " AND "},
                 {"|", " OR "},
                 {"!", "NOT "},
                 {"//", "--"},
                 {"#", "--"}},
      .explain = explain};
  return syntax;
}

Program parse(Job& job) {
  Program program;
  langrun::parse(syntax(), job, [&](const Node& node) {
    if (node.kind == rule::declarations) {
      program.knows_declarations = node.size > 0;
      for (const Node& each : node) {
        if (each.kind == token::ID)
          program.names.declare(each.text(), each.span, errors::declared_twice, job.diagnostics);
      }
    } else if ((node.kind == rule::statement || node.kind == rule::initialization) && !node.broken) {
      lower_statement(program, node);
    }
  });
  return program;
}

}  // namespace langrun::tvl
