// Holds the PLM evaluator against one that makes every call.
#include <gmpxx.h>
#include <rapidcheck.h>

#include "property/below.h"
#include "support/run.h"

namespace langrun::tests {
namespace {

struct Term {
  enum class Form { Number, Parameter, Call, Sum, Product } form;
  std::size_t number = 0;
  std::vector<Term> parts{};
};
using Form = Term::Form;

// Calls mostly go to later functions, so that most programs end.
Term random_term(Form form, std::size_t owner, std::size_t functions, int depth) {
  Term term{form};
  if (form == Form::Sum || form == Form::Product) {
    for (std::size_t left = 1 + below(form == Form::Sum ? 3 : 2); left > 0; --left) {
      const Form atom = depth > 0 && owner + 1 < functions && below(2) == 0 ? Form::Call
                        : owner > 0 && below(3) > 0                         ? Form::Parameter
                                                                            : Form::Number;
      term.parts.push_back(random_term(form == Form::Sum ? Form::Product : atom, owner, functions, depth));
    }
  } else if (form == Form::Call) {
    term.number = below(60) == 0 ? 1 + below(functions - 1) : std::min(owner + 1 + below(2), functions - 1);
    term.parts.push_back(random_term(Form::Sum, owner, functions, depth - 1));
  } else {
    term.number = below(4);
  }
  return term;
}

std::string text_of(const Term& term) {
  if (term.form == Form::Number) return std::to_string(term.number);
  if (term.form == Form::Parameter) return "x";
  if (term.form == Form::Call) return function_name(term.number) + "(" + text_of(term.parts[0]) + ")";
  std::vector<std::string> parts;
  for (const Term& part : term.parts) parts.push_back(text_of(part));
  return joined(parts, term.form == Form::Sum ? "+" : "*");
}

struct StepByStep {
  struct Diverges {};
  struct TooLong {};

  // With no conditionals, more open calls than there are functions means that one of them never returns.
  mpz_class value(const Term& term, const mpz_class& argument, std::size_t open_calls) {
    if (open_calls > bodies.size()) throw Diverges();
    if (++steps > 50'000 || mpz_size(argument.get_mpz_t()) > 100) throw TooLong();
    if (term.form == Form::Number) return term.number;
    if (term.form == Form::Parameter) return argument;
    if (term.form == Form::Call)
      return value(bodies[term.number], value(term.parts[0], argument, open_calls), open_calls + 1);
    mpz_class result = term.form == Form::Sum ? 0 : 1;
    for (const Term& part : term.parts) {
      const mpz_class each = value(part, argument, open_calls);
      result = term.form == Form::Sum ? mpz_class(result + each) : mpz_class(result * each);
    }
    return result;
  }

  std::vector<Term> bodies;
  std::size_t steps = 0;
};

TEST(PlmProperty, EvaluatorAgreesWithMakingEveryCall) {
  EXPECT_TRUE(rc::check([] {
    const std::size_t functions = 1 + below(9);
    StepByStep model;
    std::string program;
    for (std::size_t at = 0; at < functions; ++at) {
      model.bodies.push_back(random_term(Form::Sum, at, functions, 1 + static_cast<int>(below(2))));
      program += fmt::format("DEF {} {{ {} }} ;\n", at == 0 ? "MAIN" : function_name(at) + " x",
                             text_of(model.bodies.back()));
    }
    std::string expected = "DIVERGENCE";
    try {
      expected = model.value(model.bodies[0], 0, 0).get_str();
    } catch (const StepByStep::TooLong&) {
      RC_DISCARD();
    } catch (const StepByStep::Diverges&) {
    }
    RC_LOG() << program;
    // No value on the way may trip a limit that the answer itself is within.
    RC_ASSERT(exec("plm", program, {"--max-digits", std::to_string(expected.size())}).out == expected + "\n");
  }));
}

}  // namespace
}  // namespace langrun::tests
