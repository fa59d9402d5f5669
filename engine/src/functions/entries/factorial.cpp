// The factorial and the binomial coefficient.
#include "functions/shared.h"
#include "plan/rationals.h"

namespace cfscope {
namespace {

Form exactFactorialOf(Builder& b, const Form& x) {
  if (x.exact && isWhole(*x.exact) && *x.exact < 0) throw b.origin.undefined("a negative integer has no factorial");
  const std::string instead = "Write gamma(" + (x.label + Formula::of(1)).text() + ")";
  const auto value = exactFactorial(wholeArgument(b, x, 0, std::nullopt, "the argument", instead));
  if (!value) throw b.origin.tooLarge();
  return b.constant(*value);
}

/// Returns binomial(n, m) = n(n − 1)…(n − m + 1)/m!, for any real n and a whole m.
Form binomialOf(Builder& b, Arguments x) {
  const Form& n = x[0];
  const bool natural = n.exact && isWhole(*n.exact) && *n.exact >= 0;
  if (natural && x[1].exact && isWhole(*x[1].exact) && *x[1].exact < 0) return b.constant(0);
  const Integer m = wholeArgument(b, x[1], 0, std::nullopt, "the lower number", "Write the quotient out with gamma");
  if (m == 0) return b.power(n, 0);
  if (!n.exact) {
    const Form top = risingProduct(b, b.difference(n, b.constant(Rational(m - 1))), m);
    return b.quotient(top, b.constant(Rational(factorial(m))));
  }
  const auto value = exactBinomial(*n.exact, m);
  b.origin.sized = isWhole(*n.exact);
  if (!value) throw b.origin.beyond();
  // Charge the budget for computing the binomial coefficient. It costs about this many multiplications of numbers as
  // long as the result.
  constexpr int64_t kProductsOfItsLength = 40;
  b.loopBudget.spend(kProductsOfItsLength * workOfProduct(bitsOf(*value)));
  return b.constant(*value);
}

}  // namespace

Entries factorialEntries() {
  const Help help{Topic::Rounding, "For whole numbers"};
  return {
      {.spellings = {"factorial"},
       .help = help,
       .usage = "n!",
       .example = "5!",
       .build = [](Builder& b, Arguments x) { return exactFactorialOf(b, x[0]); },
       .inPattern = patternOf<Pattern::Op::Factorial>,
       .notation = [](Formulas x) { return x[0].factorial(); },
       .arithmetic = true},
      {.spellings = {"binomial"},
       .help = help,
       .usage = "binomial(n,m)",
       .example = "binomial(6, 2)",
       .arity = {2},
       .build = binomialOf,
       .inPattern = [](Builder& b, Patterns x) { return x[0].apply(Pattern::Op::Binomial, &x[1], b.origin.span); }},
  };
}

}  // namespace cfscope
