// The syntax errors for which PLSL has better words than the grammar alone, or marks another line.
#include "diagnostics.h"
#include "grammar.h"
#include "parse.h"

namespace langrun::plsl {

std::optional<Diagnostic> explain(const SyntaxError& error) {
  const Node& found = error.found;
  const Node& previous = error.previous;
  if (found.kind == token::FOR && error.next.kind == token::ID) return errors::no_for.at(found.span);
  if (found.is(".") && previous.span.end == found.span.begin && previous.kind == token::INTEGER_LITERAL) {
    return errors::real_literal.at(found.span)
        .with_help("write a digit after the point")
        .with_fix(found.span, ".0");
  }
  if (found.kind == token::ELSE && previous.is(";")) {
    return errors::semicolon_before_else.at(found.span)
        .with_related(previous.span, "this ends the whole statement")
        .with_help("remove the `;`")
        .with_fix(previous.span, "");
  }
  const bool is_grammatical =
      error.plain.code == shared::syntax_error.code || error.plain.code == shared::missing_token.code;
  if (!is_grammatical) return std::nullopt;
  const bool starts_line = error.source.line_of(previous.span) != error.source.line_of(found.span);
  if (error.expects(";") && (starts_line || error.plain.code == shared::missing_token.code)) {
    return shared::missing_token.at(previous.span, ";")
        .with_label("it belongs after this")
        .with_fix(previous.span.after(), ";");
  }
  if (found.kind == end_of_file && error.expects("END"))
    return errors::missing_end.at(found.span).with_help("write `END`");
  if (found.kind == token::BEGIN && (previous.kind == token::THEN || previous.kind == token::ELSE))
    return errors::no_block.at(found.span);
  return std::nullopt;
}

// Where BEGIN is missing, every statement reads as a broken declaration.
bool is_follow_on(const SyntaxError& error) {
  if (error.found.is(":=") && error.rule == rule::declaration)
    return error.broken_items[rule::declaration - first_rule] > 0;
  return error.expects("BEGIN") && (error.found.kind == token::WRITELN || error.found.kind == token::IF ||
                                    error.found.kind == token::END);
}

}  // namespace langrun::plsl
