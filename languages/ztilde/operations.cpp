#include "operations.h"

#include <cmath>

#include "diagnostics.h"
#include "value/arithmetic.h"
#include "value/dictionary.h"
#include "value/print.h"
#include "values.h"

namespace langrun::ztilde {
namespace {

const Value& required(const Value& value, bool fits, const char* wanted) {
  if (!fits) fail_value(value, wanted);
  return value;
}
const Value& number(const Value& value) { return required(value, value.is_number(), "a number"); }
const Value& sequence(const Value& value) { return required(value, value.is_sequence(), "a sequence"); }
const Value& dictionary(const Value& value) {
  return required(value, value.is(Tag::Dictionary), "a dictionary");
}
const Value& record(const Value& value) { return required(value, value.is(Tag::Record), "a record"); }
bool truth(const Value& value) { return required(value, value.is(Tag::Bool), "a `bool`").as_int() != 0; }
Value immediate(Register bits) { return Value::integer(static_cast<std::int32_t>(bits)); }

std::partial_ordering order(const Value& left, const Value& right) {
  if (!left.is(Tag::Char)) return compare(number(left), number(right));
  return left.as_int() <=> required(right, right.is(Tag::Char), "a character").as_int();
}

// Counted from the start. One too large for 64 bits is merely far out of range.
std::int64_t position(const Value& index, std::size_t size) {
  if (!required(index, index.is_integer(), "an `int`").is(Tag::Int))
    return std::numeric_limits<std::int64_t>::max();
  return index.as_int() < 0 ? index.as_int() + static_cast<std::int64_t>(size) : index.as_int();
}

std::size_t index_in(const Value& whole, const Value& index) {
  const std::size_t size = length(sequence(whole));
  const auto at = static_cast<std::size_t>(position(index, size));
  if (at >= size) fail(errors::out_of_range.at({}, "the index " + brief(index), size));
  return at;
}

// Without its end.
std::pair<std::size_t, std::size_t> range_in(const Value& whole, const Value* bounds) {
  const std::size_t size = length(sequence(whole));
  const std::int64_t first = position(bounds[0], size);
  const std::int64_t last = position(bounds[1], size);
  if (first < 0 || last >= static_cast<std::int64_t>(size) || last < first - 1) {
    fail(errors::out_of_range.at({}, fmt::format("the slice {}:{}", brief(bounds[0]), brief(bounds[1])),
                                 size));
  }
  return {first, last + 1};
}

const Value& entry_of(const Value& whole, const Value& key) {
  const Value* found = look_up(dictionary(whole), key);
  if (found == nullptr) fail(errors::missing_key.at({}, brief(key)));
  return *found;
}

Value length_of(const Value& whole) {
  return Value::integer(static_cast<std::int64_t>(
      whole.is(Tag::Dictionary) ? whole.as<Dictionary>().entries.size() : length(sequence(whole))));
}

const Record& shape_of(const Value& whole) {
  return static_cast<const Record&>(*record(whole).as<Sequence>().shape);
}

std::size_t field_named(const Value& whole, const Value& name) {
  const std::string_view text = name.as<Text>().bytes;
  const Record& shape = shape_of(whole);
  if (!shape.numbers.contains(text)) fail(errors::unknown_field.at({}, shape.name, text));
  return shape.numbers.at(text);
}

// A change made through a `top` can leave any record where the types promise a certain one.
std::size_t field_numbered(const Value& whole, std::size_t field) {
  required(whole, field < shape_of(whole).fields.size(), "another record");
  return field;
}

}  // namespace

bool Operations::holds(const Instruction& jump, const Value* registers) const {
  const Value& left = registers[jump.b];
  switch (jump.op) {
    case Op::Equal:
    case Op::JumpIfEqual: return equal(left, registers[jump.c], budget_);
    case Op::Less:
    case Op::JumpIfLess: return std::is_lt(order(left, registers[jump.c]));
    case Op::LessEqual:
    case Op::JumpIfLessEqual: return std::is_lteq(order(left, registers[jump.c]));
    case Op::JumpIfEqualImmediate: return equal(left, immediate(jump.c), budget_);
    case Op::JumpIfLessImmediate: return std::is_lt(order(left, immediate(jump.c)));
    default: return truth(left);
  }
}

Value Operations::raise(const Value& base, const Value& exponent, bool of_integers) {
  if (of_integers && std::is_lt(compare(exponent, Value()))) {
    fail(errors::bad_power.at({}, "`int ^ int` needs an exponent that is not negative")
             .with_help("make the base a `rat` or a `float`"));
  }
  const bool is_fraction =
      exponent.is(Tag::Rational) ||
      (exponent.is(Tag::Float) && std::trunc(exponent.as_float()) != exponent.as_float());
  if (is_fraction && std::is_lt(compare(base, Value())))
    fail(errors::bad_power.at({}, "a negative number has no fractional power"));
  return power(base, exponent, budget_);
}

bool Operations::contains(const Value& whole, const Value& part) const {
  if (whole.is(Tag::Dictionary)) return look_up(whole, part) != nullptr;
  if (is_string(sequence(whole)) && is_string(part)) return has_substring(whole, part, budget_);
  budget_.check_time();
  for (std::size_t at = 0; at < length(whole); ++at) {
    if (equal(element(whole, at), part, budget_)) return true;
  }
  return false;
}

// A string in a `top` can be given any element, and is then an ordinary sequence.
void Operations::admit(Value& whole, const Value& item) {
  if (!is_string(whole) || item.is(Tag::Char) || item.is(Tag::Null)) return;
  own_items(whole);
  whole.as<Sequence>().is_string = false;
}

void Operations::grow(Value& whole, const Value& more, bool is_element) {
  sequence(whole);
  if (is_element) {
    admit(whole, more);
    return push(whole, more);
  }
  budget_.check_time();
  const std::size_t count = length(sequence(more));
  for (std::size_t at = 0; is_string(whole) && !is_string(more) && at < count; ++at)
    admit(whole, element(more, at));
  append(whole, more);
}

Value Operations::prepended(const Value& item, const Value& whole) {
  Value result = slice(sequence(whole), 0, 0);
  grow(result, item, true);
  grow(result, whole, false);
  return result;
}

Value Operations::compute(const Instruction& instruction, Value* registers) {
  const auto [op, flag, a, b, c] = instruction;
  const Value* r = registers;
  switch (op) {
    case Op::Add:
    case Op::AddFloat: return add(number(r[b]), number(r[c]), budget_);
    case Op::Subtract:
    case Op::SubtractFloat: return subtract(number(r[b]), number(r[c]), budget_);
    case Op::Multiply:
    case Op::MultiplyFloat: return multiply(number(r[b]), number(r[c]), budget_);
    case Op::AddImmediate: return add(number(r[b]), immediate(c), budget_);
    case Op::Quotient:
      if (r[b].is_integer() && r[c].is_integer()) return quotient(r[b], r[c], budget_);
      return ztilde::convert(divide(number(r[b]), number(r[c]), budget_), basic::Int, types_, budget_);
    case Op::Divide: return divide(number(r[b]), number(r[c]), budget_);
    case Op::Power: return raise(number(r[b]), number(r[c]), flag);
    case Op::Negate: return negate(number(r[b]), budget_);
    case Op::Not: return Value::boolean(!truth(r[b]));
    case Op::Convert: return ztilde::convert(r[b], c, types_, budget_);
    case Op::Equal: return Value::boolean(holds(instruction, r) == flag);
    case Op::In: return Value::boolean(contains(r[c], r[b]));
    case Op::Length: return length_of(r[b]);
    case Op::GetItem:
      return r[b].is(Tag::Dictionary) ? entry_of(r[b], r[c]) : element(r[b], index_in(r[b], r[c]));
    case Op::GetKey: return entry_of(r[b], r[c]);
    case Op::GetField: return element(r[b], field_numbered(r[b], c));
    case Op::GetNamed:
      return !r[b].is(Tag::Record) && r[c].as<Text>().bytes == "len" ? length_of(r[b])
                                                                     : element(r[b], field_named(r[b], r[c]));
    case Op::GetSlice: {
      const auto [begin, end] = range_in(r[b], r + c);
      return slice(r[b], begin, end);
    }
    case Op::NewSequence: return flag ? make_text("", budget_) : make_sequence(b, budget_);
    case Op::NewDictionary: return make_dictionary(budget_);
    case Op::NewRecord: {
      Value result = make_record(*types_[c].record, budget_);
      for (Value& field : std::span(registers + b, types_[c].record->types.size()))
        result.as<Sequence>().items.push_back(std::move(field));
      return result;
    }
    case Op::Prepend: return prepended(r[b], r[c]);
    case Op::Join: return prepended(r[a], r[b]);
    case Op::Read: return read_value(c, types_, job_);
    default: return Value::boolean(holds(instruction, r));
  }
}

void Operations::execute(const Instruction& instruction, Value* registers) {
  switch (instruction.op) {
    case Op::Push:
    case Op::Append:
      return grow(registers[instruction.a], registers[instruction.b], instruction.op == Op::Push);
    case Op::Trace: return trace(instruction, registers);
    case Op::Print: print(registers[instruction.a], job_.out, budget_); return job_.out.write("\n");
    case Op::Join:
      if (const Value& more = registers[instruction.b]; registers[instruction.a].is_sequence()) {
        return grow(registers[instruction.a], more, !more.is_sequence());
      }
      [[fallthrough]];
    default: registers[instruction.a] = compute(instruction, registers);
  }
}

Value& Operations::enter(const Instruction& instruction, Value& whole, const Value* registers) {
  if (instruction.op == Op::IntoField) {
    const std::size_t field = field_numbered(whole, instruction.b);
    return own_items(whole)[field];
  }
  const Value& key = registers[instruction.b];
  if (instruction.op == Op::IntoKey || (instruction.op == Op::IntoItem && whole.is(Tag::Dictionary))) {
    entry_of(whole, key);
    return own_entry(whole, key);
  }
  const std::size_t at = instruction.op == Op::IntoNamed ? field_named(whole, key) : index_in(whole, key);
  return own_items(whole)[at];
}

void Operations::store(const Instruction& instruction, Value& whole, const Value* registers) {
  // Copies, since either may be a part of what is about to change, or all of it.
  const Value value = registers[instruction.c];
  if (instruction.op == Op::SetField) return set_element(whole, field_numbered(whole, instruction.b), value);
  const Value key = registers[instruction.b];
  if (instruction.op == Op::SetNamed) {
    const std::size_t field = field_named(whole, key);
    set_element(whole, field, ztilde::convert(value, shape_of(whole).types[field], types_, budget_));
  } else if (instruction.op == Op::SetSlice) {
    const auto [begin, end] = range_in(whole, registers + instruction.b);
    Value result = slice(whole, 0, begin);
    grow(result, value, false);
    grow(result, slice(whole, end, length(whole)), false);
    whole = result;
  } else if (instruction.op == Op::SetKey || whole.is(Tag::Dictionary)) {
    dictionary(whole);
    own_entry(whole, key) = value;
  } else {
    const std::size_t at = index_in(whole, key);
    admit(whole, value);
    set_element(whole, at, value);
  }
}

void Operations::trace(const Instruction& instruction, const Value* registers) {
  const auto& [before, after] = bytecode_.trace_texts[instruction.c];
  std::vector<std::string> values;
  for (const Value& value : std::span(registers + instruction.a, instruction.b))
    values.push_back(brief(value));
  job_.trace->step(bytecode_.spans[static_cast<std::size_t>(&instruction - bytecode_.code.data())],
                   before + joined(values, ", ") + after);
}

}  // namespace langrun::ztilde
