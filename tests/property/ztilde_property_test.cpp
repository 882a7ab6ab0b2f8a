// Holds Z-tilde's arithmetic against GMP, and its aggregates against vectors that really are copied.
#include <gmpxx.h>
#include <rapidcheck.h>

#include "property/below.h"
#include "support/run.h"

namespace langrun::tests {
namespace {

mpz_class near_a_boundary() {
  const mpz_class size =
      (mpz_class(1) << *rc::gen::element(0U, 31U, 32U, 62U, 63U, 63U, 64U)) + static_cast<long>(below(5)) - 2;
  return below(2) == 0 ? size : mpz_class(-size);
}

TEST(ZtildeProperty, ArithmeticAgreesWithGmpAcross64Bits) {
  EXPECT_TRUE(rc::check([] {
    const mpz_class a = near_a_boundary();
    const mpz_class b = near_a_boundary();
    RC_PRE(sgn(b) != 0);
    mpq_class ratio(a, b);
    ratio.canonicalize();
    const std::string body =
        "print [a + @, a - @, a * @, -a, a ^ 3]; q := a / @; print q; print a / @; print a + @ - @ in {a: 0};"
        "if (a < @) then print 1; else if (a = @) then print 2; else print 3; fi fi";
    const std::string expected =
        fmt::format("[{}, {}, {}, {}, {}]\n{}\n{}\nT\n{}\n", mpz_class(a + b).get_str(),
                    mpz_class(a - b).get_str(), mpz_class(a * b).get_str(), mpz_class(-a).get_str(),
                    mpz_class(a * a * a).get_str(), mpz_class(a / b).get_str(), ratio.get_str(),
                    a < b    ? 1
                    : a == b ? 2
                             : 3);
    // A variable, a literal and a literal in a loop are each compiled in their own way.
    const std::string program =
        fmt::format("main {{ a : int := {}; b : int := {}; q : int; {} {} loop {} break; pool }};",
                    a.get_str(), b.get_str(), replaced(body, "@", "b"), replaced(body, "@", b.get_str()),
                    replaced(body, "@", b.get_str()));
    RC_ASSERT(exec("ztilde", program).out == repeated(expected, 3));
  }));
}

using Row = std::vector<std::size_t>;
using Grid = std::vector<Row>;

std::string text_of(std::size_t number) { return std::to_string(number); }
template <class Item>
std::string text_of(const std::vector<Item>& items) {
  std::vector<std::string> parts;
  parts.reserve(items.size());
  for (const Item& item : items) parts.push_back(text_of(item));
  return "[" + joined(parts, ", ") + "]";
}

// Changes the model, and gives the statement that does the same.
std::string random_change(Grid& to, const Grid& from, std::size_t fresh) {
  const Grid source = from;  // NOLINT(performance-unnecessary-copy-initialization): `from` may be `to`
  const std::size_t row = below(to.size());
  const std::size_t other = below(source.size());
  switch (below(8)) {
    case 0: to = source; return "TO := FROM;";
    case 1: to[row] = source[other]; return fmt::format("TO[{}] := FROM[{}];", row, other);
    case 2: to[row].back() = fresh; return fmt::format("TO[{}][-1] := {};", row, fresh);
    case 3: to[row].push_back(fresh); return fmt::format("TO[{0}] := TO[{0}] :: [{1}];", row, fresh);
    case 4: to.push_back(source[other]); return fmt::format("TO := TO :: [FROM[{}]];", other);
    case 5:
      to = source;
      to[0][0] = fresh;
      return fmt::format("TO := ?T?marked(FROM, {});", fresh);
    case 6: to = {source[other], to[row]}; return fmt::format("TO := FROM[{0}:{0}] :: TO[{1}];", other, row);
    default: to[row] = source.back(); return fmt::format("TO[{0}:{0}] := FROM[-1:];", row);
  }
}

TEST(ZtildeProperty, AggregatesBehaveAsCopies) {
  EXPECT_TRUE(rc::check([] {
    const std::vector<std::string> places{"a", "b", "g", "r.held", "d['k']"};
    std::vector<Grid> model(places.size(), {{0}});
    std::string program =
        "alias seq<seq<int>> grid; tdef box { held : grid }; g : grid := [[0]];\n"
        "fdef marked(m : grid, n : int) { m[0][0] := n; return m; } : grid;\n"
        "main { a : grid := g; b : grid := a; r : box := a; d : dict<char, grid> := {'k': a};\n";
    for (std::size_t step = 1 + below(25); step > 0; --step) {
      const std::size_t to = below(places.size());
      const std::size_t from = below(places.size());
      program += replaced(replaced(random_change(model[to], model[from], step), "TO", places[to]), "FROM",
                          places[from]) +
                 '\n';
    }
    RC_LOG() << program;
    RC_ASSERT(exec("ztilde", program + "print [" + joined(places, ", ") + "]; };").out ==
              text_of(model) + "\n");
  }));
}

}  // namespace
}  // namespace langrun::tests
