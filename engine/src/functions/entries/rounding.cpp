// The absolute value, the sign, floor, ceil, the fractional part and three ways of rounding.
#include "functions/shared.h"

namespace cfscope {
namespace {

Outcome reduceAbs(const Reduction& r) {
  if (r.signUnknown()) {
    if (const auto refine = r.refineTo(r.patience)) return *refine;
    return r.boundedBy({1, [](const Interval& x, Scale) { return absolute(x); }});
  }
  const bool negative = r.bounds.hi.sign() < 0;
  return r.become(negative ? r.builder.negate(r.t) : r.t, r.theSign());
}

Interval rangeOfAbs(const RangeQuery& query) { return absolute(query.x); }

constexpr Primitive kAbs{.name = "abs",
                         .reduce = reduceAbs,
                         .enclose = atOnce<rangeOfAbs>,
                         .cheap = true,
                         .notation = [](const Formula& x, int64_t) { return x.fenced("|"); }};

Domain signDomain(const Interval& x, int64_t /*n*/) {
  if (!x.containsZero() || (x.loOpen && x.lo.sign() == 0) || (x.hiOpen && x.hi.sign() == 0)) return {};
  return {Interval::zero(), Domain::Edge::Singular, "", "an argument cannot be told from 0, where it jumps"};
}

Outcome reduceSign(const Reduction& r) {
  if (r.t.is(0)) throw r.function.origin.undecided("an argument is 0, where it jumps");
  const Form sign = r.number(r.bounds.hi.sign() > 0 ? 1 : -1);
  return r.become(sign, "Every number within the argument's bounds has that sign");
}

constexpr Primitive kSign{.name = "sign", .domain = signDomain, .reduce = reduceSign, .cheap = true};

/// Returns the interval [n, n + 1) that contains x.lo. The argument must be proven to lie in it before its floor is
/// known. If all of x already has the same floor, returns the whole line, which demands nothing more.
Domain floorDomain(const Interval& x, int64_t /*n*/) {
  if (x.floor()) return {};
  const Integer below = x.lo.floor();
  return {{Ratio(below), Ratio(Integer(below + 1)), false, true},
          Domain::Edge::Singular,
          "",
          "its argument cannot be told from an integer, where it jumps"};
}

Outcome reduceFloor(const Reduction& r) {
  const Form value = r.number(Rational(r.bounds.lo.floor()));
  return r.become(value, "Every number within the argument's bounds has that floor");
}

Interval rangeOfFloor(const RangeQuery& query) { return Interval::point(Ratio(query.x.lo.floor())); }

constexpr Primitive kFloor{.name = "floor",
                           .domain = floorDomain,
                           .reduce = reduceFloor,
                           .enclose = atOnce<rangeOfFloor>,
                           .cheap = true,
                           .notation = [](const Formula& x, int64_t) { return x.fenced("⌊"); }};

Form floorOf(Builder& b, const Form& x) {
  return x.exact ? b.constant(Rational(Ratio(*x.exact).floor())) : b.apply(kFloor, x);
}

// roundeven and roundaway differ from round only at halves. Both equal ⌊(s + x)/2⌋ − ⌊(s − x)/2⌋. With s = 1/2 a half
// goes to the even neighbour, and with s = |x| + 1 it goes away from 0.

template <bool even>
Form roundedOf(Builder& b, Arguments x) {
  const Form shift = even ? b.constant(Rational(1, 2)) : b.sum(absOf(b, x[0]), b.constant(1));
  const auto half = [&](const Form& y) { return floorOf(b, b.quotient(b.sum(shift, y), b.constant(2))); };
  const Form up = half(x[0]);
  return b.difference(up, half(b.negate(x[0])));
}

template <bool even>
Pattern roundedPattern(Builder& b, Patterns x) {
  const Pattern shift = even ? Pattern(b.constant(Rational(1, 2))) : x[0].apply(Pattern::Op::Abs) + 1;
  return ((shift + x[0]) / 2).apply(Pattern::Op::Floor) - ((shift - x[0]) / 2).apply(Pattern::Op::Floor);
}

template <bool even>
Exact exactRounded(Field& f, Operands x) {
  const Exact shift = even ? f.rational(Rational(1, 2)) : f.plus(f.scaled(x[0], f.sign(x[0])), 1);
  const Exact up = f.floor(f.scaled(f.sum(shift, x[0]), Rational(1, 2)));
  return f.difference(up, f.floor(f.scaled(f.difference(shift, x[0]), Rational(1, 2))));
}

}  // namespace

Form absOf(Builder& builder, const Form& x) {
  return x.exact ? builder.constant(abs(*x.exact)) : builder.apply(kAbs, x);
}

Form signOf(Builder& builder, const Form& x) {
  return x.exact ? builder.constant(sgn(*x.exact)) : builder.apply(kSign, x);
}

Entries roundingEntries() {
  using Op = Pattern::Op;
  const Help help{Topic::Rounding, "Size and whole parts; round takes halves up"};
  constexpr std::string_view kBetweenJumps = "an enclosure of its argument lies between two jumps";
  return {
      {.spellings = {"abs"},
       .help = help,
       .build = [](Builder& b, Arguments x) { return absOf(b, x[0]); },
       .inPattern = patternOf<Op::Abs>,
       .notation = [](Formulas x) { return x[0].fenced("|"); },
       .exact = [](Field& f, Operands x) { return f.scaled(x[0], f.sign(x[0])); }},
      {.spellings = {"floor"},
       .help = help,
       .build = [](Builder& b, Arguments x) { return floorOf(b, x[0]); },
       .inPattern = patternOf<Op::Floor>,
       .notation = [](Formulas x) { return x[0].fenced("⌊"); },
       .exact = [](Field& f, Operands x) { return f.floor(x[0]); },
       .whyRational = kBetweenJumps},
      {.spellings = {"ceil", "ceiling"},
       .help = help,
       .build = [](Builder& b, Arguments x) { return b.negate(floorOf(b, b.negate(x[0]))); },
       .inPattern = patternOf<Op::Ceil>,
       .notation = [](Formulas x) { return x[0].fenced("⌈"); },
       .exact = [](Field& f, Operands x) { return f.scaled(f.floor(f.scaled(x[0], -1)), -1); },
       .whyRational = kBetweenJumps},
      {.spellings = {"round"},
       .help = help,
       .build = [](Builder& b, Arguments x) { return floorOf(b, b.sum(x[0], b.constant(Rational(1, 2)))); },
       .inPattern = [](Builder& b, Patterns x) { return patternOf<Op::Floor>(b, {x[0] + b.constant(Rational(1, 2))}); },
       .exact = [](Field& f, Operands x) { return f.floor(f.plus(x[0], Rational(1, 2))); },
       .whyRational = kBetweenJumps},
      {.spellings = {"roundeven"},
       .help = help,
       .build = roundedOf<true>,
       .inPattern = roundedPattern<true>,
       .exact = exactRounded<true>,
       .whyRational = kBetweenJumps},
      {.spellings = {"roundaway"},
       .help = help,
       .build = roundedOf<false>,
       .inPattern = roundedPattern<false>,
       .exact = exactRounded<false>,
       .whyRational = kBetweenJumps},
      {.spellings = {"frac"},
       .help = help,
       .build = [](Builder& b, Arguments x) { return b.difference(x[0], floorOf(b, x[0])); },
       .inPattern = [](Builder& b, Patterns x) { return x[0] - patternOf<Op::Floor>(b, x); },
       .exact = [](Field& f, Operands x) { return f.difference(x[0], f.floor(x[0])); }},
  };
}

}  // namespace cfscope
