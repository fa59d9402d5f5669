// The factorial and the binomial coefficient.
#include "functions/table.h"
#include "plan/exact.h"

namespace cfscope {
namespace {

Form exactFactorialOf(Builder& b, const Form& x) {
  const auto value = exactFactorial(wholeArgument(b, x, 0, std::nullopt, x.label.text));
  if (!value) throw b.origin.tooLarge();
  return b.constant(*value);
}

Form binomialOf(Builder& b, Arguments x) {
  const Form rest = exactFactorialOf(b, b.difference(x[0], x[1]));
  return b.quotient(exactFactorialOf(b, x[0]), b.product(exactFactorialOf(b, x[1]), rest));
}

Pattern binomialPattern(Builder& b, Patterns x) {
  const auto of = [&](const Pattern& n) { return patternOf<Pattern::Op::Factorial>(b, {n}); };
  return of(x[0]) / (of(x[1]) * of(x[0] - x[1]));
}

}  // namespace

Entries factorialEntries() {
  const std::string help = "For whole numbers";
  return {
      {.spellings = {"factorial"},
       .topic = Topic::Rounding,
       .help = help,
       .usage = "n!",
       .example = "5!",
       .build = [](Builder& b, Arguments x) { return exactFactorialOf(b, x[0]); },
       .inPattern = patternOf<Pattern::Op::Factorial>,
       .notation = [](Labels x) { return Label(x[0].within(Label::Binding::Atom) + "!", Label::Binding::Power); }},
      {.spellings = {"binomial"},
       .topic = Topic::Rounding,
       .help = help,
       .usage = "binomial(n,m)",
       .example = "binomial(6, 2)",
       .fewestArguments = 2,
       .mostArguments = 2,
       .build = binomialOf,
       .inPattern = binomialPattern},
  };
}

}  // namespace cfscope
