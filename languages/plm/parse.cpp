#include "parse.h"

#include "diagnostics.h"
#include "grammar.h"

namespace langrun::plm {
namespace {

class Lowering {
 public:
  Lowering(Program& program, Job& job) : program_(program), job_(job) {}

  void definition(const Node& node) {
    const bool is_main = node[2].kind == token::MAIN;
    owner_ = node[2];
    parameter_ = is_main ? nullptr : &node[4];
    const std::optional<NameId> id = declare();
    Function function{is_main ? Span{} : node[4].span, size()};
    expression(node[is_main ? 6 : 8]);
    function.end = size();
    program_.functions.resize(program_.names.size());
    if (id) program_.functions[*id] = function;
  }

  // Keeps the name of a broken definition, so that its callers are not blamed as well.
  void salvage(const Node& node) {
    std::size_t words = 0;
    for (const Node& each : node) {
      if (each.kind == token::SPACE || each.is("\t")) continue;
      if (each.is("{") || ++words > 2) return;
      owner_ = each;
      if (words == 2 && node[0].is("DEF") && (each.kind == token::NAME || each.kind == token::MAIN)) {
        declare();
      } else if (is_letter(each.text()[0]) && !each.is("DEF")) {
        program_.names.define(program_.repaired_names.emplace_back(to_upper(each.text())), each.span);
      }
    }
  }

 private:
  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(program_.steps.size()); }

  std::optional<NameId> declare() {
    return program_.names.declare(owner_.text(), owner_.span, errors::duplicate, job_.diagnostics);
  }

  void expression(const Node& node) {
    if (node.kind == token::NUMBER) {
      program_.steps.push_back({Op::Number, 0, node.span});
    } else if (node.kind == token::PARAMETER) {
      if (parameter_ == nullptr || node.text() != parameter_->text()) report_foreign(node);
      program_.steps.push_back({Op::Parameter, 0, node.span});
    } else if (node.kind == rule::atom) {
      expression(node[2]);
      program_.steps.push_back({Op::Call, program_.names.intern(node[0].text()), node[0].span});
    } else {
      for (std::size_t at = 0; at < node.size; at += 2) expression(node[at]);
      program_.steps.push_back(
          {node.kind == rule::sum ? Op::Add : Op::Multiply, (node.size + 1) / 2, node.span});
    }
  }

  void report_foreign(const Node& use) {
    Diagnostic error = errors::foreign_parameter.at(use.span, use.text(), owner_.text());
    if (parameter_ == nullptr) {
      error.with_label("`MAIN` has no parameter");
    } else {
      error.with_related(parameter_->span, "this is its parameter")
          .with_fix(use.span, std::string(parameter_->text()));
    }
    job_.report(error);
  }

  Program& program_;
  Job& job_;
  Node owner_;
  const Node* parameter_ = nullptr;
};

}  // namespace

const Syntax& syntax() {
  static const Syntax syntax{.grammar = grammar(),
                             .items = {{rule::definition, {"\n"}}},
                             .folded = {rule::sum, rule::product, rule::atom},
                             .explain = explain,
                             .is_follow_on = is_follow_on};
  return syntax;
}

Program parse(Job& job, Until until) {
  Program program;
  program.names.intern("MAIN");
  Lowering lowering(program, job);
  langrun::parse(syntax(), job, [&](const Node& node) {
    if (node.kind == rule::definition) node.broken ? lowering.salvage(node) : lowering.definition(node);
    if (until == Until::FirstError) job.diagnostics.stop_if_errors();
  });
  program.functions.resize(program.names.size());
  return program;
}

}  // namespace langrun::plm
