#include "values.h"

#include <cmath>

#include "diagnostics.h"
#include "value/arithmetic.h"
#include "value/dictionary.h"
#include "value/print.h"

namespace langrun::ztilde {
namespace {

std::string unescaped(std::string_view text) {
  std::string result;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::size_t escape =
        text[at] == '\\' ? std::string_view("\"\\nt").find(text[at + 1]) : std::string_view::npos;
    result += escape == std::string_view::npos ? text[at] : "\"\\\n\t"[escape];
    at += escape == std::string_view::npos ? 0 : 1;
  }
  return result;
}

Value mixed_number(std::string_view text, Budget& budget) {
  const std::size_t bar = text.find('_');
  const std::size_t slash = text.find('/');
  const Value fraction = divide(parse_integer(text.substr(bar + 1, slash - bar - 1), budget),
                                parse_integer(text.substr(slash + 1), budget), budget);
  return add(parse_integer(text.substr(0, bar), budget), fraction, budget);
}

bool is_same(const Value& left, const Value& right) {
  return left.is(right.tag()) && left.as_int() == right.as_int();
}

// Both give the same object back if nothing in it changes.
Value convert_sequence(const Value& value, TypeId to, const Types& types, Budget& budget) {
  if (to == basic::String && is_string(value)) return value;
  Value result = to == basic::String ? make_text("", budget) : make_sequence(length(value), budget);
  bool changed = to == basic::String || is_string(value);
  for (std::size_t at = 0; at < length(value); ++at) {
    const Value item = element(value, at);
    Value converted = convert(item, types[to].element, types, budget);
    changed = changed || !is_same(item, converted);
    push(result, std::move(converted));
  }
  return changed ? result : value;
}

Value convert_dictionary(const Value& value, const Type& to, const Types& types, Budget& budget) {
  Value result = make_dictionary(budget);
  bool changed = false;
  for (const Dictionary::Entry& entry : value.as<Dictionary>().entries) {
    const Value key = convert(entry.key, to.key, types, budget);
    const Value item = convert(entry.value, to.element, types, budget);
    changed = changed || !is_same(key, entry.key) || !is_same(item, entry.value);
    own_entry(result, key) = item;
  }
  return changed ? result : value;
}

}  // namespace

Value literal_value(const Expression& literal, const Source& source, Budget& budget) {
  const std::string_view text = source.text(literal.at);
  switch (literal.head) {
    case Head::Integer: return parse_integer(text, budget);
    case Head::Float: return Value::real(parse_float(text));
    case Head::Mixed: return mixed_number(text, budget);
    case Head::Character: return Value::character(static_cast<char32_t>(text[1]));
    case Head::String: return make_string(unescaped(text.substr(1, text.size() - 2)), budget);
    case Head::Truth: return Value::boolean(text == "T");
    case Head::Start: return Value::integer(0);
    case Head::End: return Value::integer(-1);
    default: return Value::null();
  }
}

void fail_value(const Value& found, const std::string& wanted) {
  fail(found.is(Tag::Null) ? errors::null_use.at({}, wanted)
                           : errors::wrong_value.at({}, wanted, brief(found)));
}

Value convert(const Value& value, TypeId to, const Types& types, Budget& budget) {
  if (value.is(Tag::Null) || to == basic::Top) return value;
  if (value.is_number() && to == basic::Float) return Value::real(to_float(value));
  if (value.is_number() && Types::is_number(to) &&
      (!value.is(Tag::Float) || std::isfinite(value.as_float()))) {
    return to == basic::Int ? truncate(value, budget) : to_exact(value, budget);
  }
  budget.check_time();
  const Type& type = types[to];
  if (type.shape == Shape::Sequence && value.is_sequence()) return convert_sequence(value, to, types, budget);
  if (type.shape == Shape::Dictionary && value.is(Tag::Dictionary))
    return convert_dictionary(value, type, types, budget);
  const bool is_that_record = value.is(Tag::Record) && value.as<Sequence>().shape == type.record;
  if (is_that_record || (to == basic::Bool && value.is(Tag::Bool)) ||
      (to == basic::Char && value.is(Tag::Char)))
    return value;
  fail_value(value, "`" + types.name(to) + "`");
}

}  // namespace langrun::ztilde
