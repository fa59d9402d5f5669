// The error function and its complement.
#include "functions/series/series.h"
#include "functions/shared.h"
#include "plan/sources.h"

namespace cfscope {
namespace {

template <bool complement>
Outcome reduceErf(const Reduction& r) {
  // For the argument t, the Taylor series needs about e·t² levels before it gains any precision, while Laplace's
  // continued fraction needs about bits²/(17·t²) in all. The series is chosen when 16·t² is below the bits wanted.
  constexpr int kBitsPerSquare = 16;
  if (const auto refine = r.refineTo(Reduction::kRough)) return *refine;
  if (r.t.is(0)) return r.exactly(r.number(complement ? 1 : 0));
  Builder& b = r.builder;
  const Pattern k;
  const Form one = r.number(1);
  const Form rootOfPi = rootOf(b, piSource(b), 2);
  const Ratio least = absolute(r.bounds).lo;
  if (kBitsPerSquare * least * least < toInteger(r.bits)) {
    const Form series = sumOf(b, raised(b.negate(b.square(r.t)), k) / (factorialOf(k) * (2 * k + 1)), 0);
    const Form erf = b.product(b.sealed(b.quotient(b.product(r.number(2), r.t), rootOfPi)), series);
    return r.become(complement ? b.difference(one, erf) : erf, "The argument is small enough for the Taylor series");
  }
  const bool negative = r.bounds.hi.sign() < 0;
  const Form size = negative ? b.negate(r.t) : r.t;
  const Form bell = b.quotient(expOf(b, b.negate(b.square(size).named(r.t.label.power(Formula::of(2))))), rootOfPi);
  const Form beyond = b.quotient(bell, b.sum(size, fractionOf(b, k / 2, size)));
  const Form erfc = negative ? b.difference(r.number(2), beyond) : beyond;
  return r.become(complement ? erfc : b.difference(one, erfc),
                  "The argument is far from 0, where Laplace's fraction is quicker than the series");
}

template <bool complement>
constexpr Primitive kErf{.name = complement ? "erfc" : "erf", .reduce = reduceErf<complement>};

template <bool complement>
Form erfOf(Builder& b, Arguments x) {
  if (x[0].is(0)) return b.constant(complement ? 1 : 0);
  return b.apply(kErf<complement>, x[0]);
}

/// Uses erf(−x) = −erf(x), so that algebra can relate the values at x and −x.
Exact exactErf(Field& f, Operands x) {
  const int sign = f.sign(x[0]);
  return sign == 0 ? f.rational(0) : f.scaled(f.opaque("erf", {f.scaled(x[0], sign)}), sign);
}

Exact exactErfc(Field& f, Operands x) { return f.difference(f.rational(1), exactErf(f, x)); }

}  // namespace

Entries erfEntries() {
  const Help help{Topic::Special, "The error function, and 1 minus it"};
  return {{.spellings = {"erf"}, .help = help, .build = erfOf<false>, .exact = exactErf, .elementary = false},
          {.spellings = {"erfc"}, .help = help, .build = erfOf<true>, .exact = exactErfc, .elementary = false}};
}

}  // namespace cfscope
