// The grammar rejects a wrong count or header token. These say which count, and which condition.
#include "diagnostics.h"
#include "grammar.h"
#include "parse.h"

namespace langrun::switchstat {
namespace {

struct Header {
  std::size_t dates = 0;

  bool has_separator = false;
};

// Reads the header up to an offset, or until it has seen enough dates.
Header survey(const SyntaxError& error, std::size_t end = std::string_view::npos,
              std::size_t enough = ~std::size_t{0}) {
  Header header;
  scan(grammar(), error.source.text().substr(0, end), [&](const Node& each) {
    header.dates += each.kind == token::DATE ? 1U : 0U;

    header.has_separator = each.kind == token::SEPARATOR;
    return !header.has_separator && header.dates < enough;
  });
  return header;
}

bool is_count_error(const SyntaxError& error) {
  return error.found.kind == end_of_file && error.rule == rule::instruction && error.seen.empty();
}

}  // namespace

std::optional<Diagnostic> explain(const SyntaxError& error) {
  const Node& found = error.found;
  if (is_count_error(error))
    return errors::instruction_count.at(found.span, counted(error.count(rule::instruction), "instruction"));
  if (error.expects("##")) {
    const Header header = survey(error);
    const bool looks_like_code =
        error.next.is("=") || found.is("#") || found.is("switch") || found.kind == end_of_file;
    if (!header.has_separator && looks_like_code) fail(errors::missing_separator.at(found.span));
    if (found.kind == token::DATE)
      return errors::date_count.at(found.span, header.dates).with_label("this is the third");
    if (found.kind == token::NEAR_MISS) return explain_near_miss(found);
  }
  if (found.kind == token::MINUS && error.expects("NUMBER")) {
    const Span operand = found.span.through(error.next.span);
    Diagnostic diagnostic = errors::unary_minus.at(found.span).with_help("subtract from zero, as in `0-x`");
    const bool is_simple = error.next.kind == token::NUMBER || error.next.kind == token::VAR;
    return is_simple ? diagnostic.with_fix(operand, fmt::format("(0-{})", error.next.text())) : diagnostic;
  }
  if (found.kind == token::PRINT && error.seen.empty()) return errors::print_outside_switch.at(found.span);
  return std::nullopt;
}

// How many instructions a broken one was meant to be is anyone's guess.
bool is_follow_on(const SyntaxError& error) {
  constexpr std::size_t most_dates = 2;
  if (error.found.kind == token::DATE && error.expects("##"))
    return survey(error, error.found.span.begin, most_dates + 1).dates > most_dates;
  return is_count_error(error) && error.broken_items[rule::instruction - first_rule] > 0;
}

}  // namespace langrun::switchstat
