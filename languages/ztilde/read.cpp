// `read`: a line is parsed by the language's own grammar, and must then be nothing but a literal.
#include "diagnostics.h"
#include "parse.h"
#include "value/arithmetic.h"
#include "value/dictionary.h"
#include "values.h"

namespace langrun::ztilde {
namespace {

class Reader {
 public:
  Reader(const Source& line, TypeId type, const Types& types, Budget& budget)
      : line_(line), type_(type), types_(types), budget_(budget) {}

  [[noreturn]] void refuse() const { fail(errors::bad_line.at({}, line_.text(), types_.name(type_))); }

  Value whole(const Expression& answer) {
    const Record* record = types_[type_].record;
    if (record == nullptr) return typed(answer, type_);
    const std::span<const Expression> fields =
        answer.head == Head::Record ? answer.operands : std::span(&answer, 1);
    if (fields.size() != record->types.size()) refuse();
    Value result = make_record(*record, budget_);
    for (std::size_t at = 0; at < fields.size(); ++at) push(result, typed(fields[at], record->types[at]));
    return result;
  }

 private:
  // A conversion that loses something, as of 2.5 to an `int`, means that the literal is of another type.
  Value typed(const Expression& literal, TypeId type) {
    const Value value = untyped(literal);
    Value converted = convert(value, type, types_, budget_);
    if (!equal(value, converted, budget_) || (value.is(Tag::Null) && type != basic::Top) ||
        (value.is(Tag::Float) && type == basic::Int))
      refuse();
    return converted;
  }

  Value untyped(const Expression& literal) {
    Value value = head(literal);
    for (const Step& step : literal.steps) {
      if (step.action == Action::Negate && value.is_number() && &step == literal.steps.data()) {
        value = negate(value, budget_);
      } else if (step.action == Action::Divide && literal.head == Head::Integer &&
                 step.operands[0].is_only(Head::Integer) && &step == &literal.steps.back()) {
        value = divide(value, head(step.operands[0]), budget_);
      } else {
        refuse();
      }
    }
    return value;
  }

  Value head(const Expression& literal) {
    if (is_scalar_literal(literal.head)) return literal_value(literal, line_, budget_);
    if (literal.head != Head::Sequence && literal.head != Head::Dictionary) refuse();
    const std::vector<Expression>& parts = literal.operands;
    Value result =
        literal.head == Head::Sequence ? make_sequence(parts.size(), budget_) : make_dictionary(budget_);
    for (std::size_t at = 0; at < parts.size(); ++at) {
      const Value item = untyped(parts[at]);
      if (literal.head == Head::Sequence) {
        push(result, item);
      } else {
        own_entry(result, item) = untyped(parts[++at]);
      }
    }
    return result;
  }

  const Source& line_;
  TypeId type_;
  const Types& types_;
  Budget& budget_;
};

}  // namespace

Value read_value(TypeId type, const Types& types, Job& job) {
  job.out.flush();
  const std::optional<std::string> text = job.in.read_line(job.budget);
  if (!text) fail(shared::end_of_input.at({}));
  if (type == basic::String) return make_string(*text, job.budget);
  if (type == basic::Char && count_code_points(*text) == 1)
    return Value::character(first_code_point(*text).value);
  if (type == basic::Char || text->find('\0') != std::string::npos)
    fail(errors::bad_line.at({}, std::string_view(*text), types.name(type)));

  const Source line("", *text);
  Job parsing{line, job.budget, job.in, job.out, job.err};
  Reader reader(line, type, types, job.budget);
  if (const std::optional<Expression> answer = parse_answer(parsing)) {
    Value value;
    parsing.guard([&] { value = reader.whole(*answer); });
    if (parsing.diagnostics.errors() == 0) return value;
  }
  if (parsing.diagnostics.exit_code() != ExitCode::Limit) reader.refuse();
  Diagnostic limit = parsing.diagnostics.all().back();
  limit.span.reset();  // it is a place in the line, and not in the program
  fail(limit);
}

}  // namespace langrun::ztilde
