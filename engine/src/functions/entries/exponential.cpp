// The exponential function and the logarithms.
#include "fast/elementary.h"
#include "functions/series/series.h"
#include "functions/shared.h"
#include "plan/rationals.h"
#include "plan/sources.h"

namespace cfscope {
namespace {

Rational halves(const Integer& count) { return Ratio(count, 2).reduced(); }

/// Returns e^(count/2), built from the known continued fractions of e and √e.
Form powerOfE(Builder& b, const Integer& count) {
  if (count < 0) return b.quotient(b.constant(1), powerOfE(b, -count));
  if (count == 1) return sqrtESource(b);
  const Form whole = b.power(eSource(b), toInt64(count / 2));
  return count % 2 == 0 ? whole : b.product(whole, sqrtESource(b));
}

Domain expDomain(const Interval& /*x*/, int64_t /*n*/) {
  // Beyond ±kMaxBits·log 2, the value of exp would need more than kMaxBits bits.
  const Ratio largest(toInteger(kMaxBits * 693 / 1000));
  return {{-largest, largest}, Domain::Edge::SizeLimit};
}

Form expTower(Builder& b, const Form& x) { return b.tower({expSeries()}, x, "exp", Formula::call("exp", {x.label})); }

Outcome reduceExp(const Reduction& r) {
  Builder& b = r.builder;
  if (const auto refine = r.refineTo(Reduction::kRough)) return *refine;
  if (r.t.is(0)) return r.exactly(r.number(1));
  const Ratio middle = midpointOf(r.bounds);
  const Integer count = 2 * middle.num / middle.den;
  if (count == 0 || r.within(Ratio(1))) {
    Reduced direct = r.become(expTower(b, r.t), "The argument is small enough for the series as it is");
    direct.levels = "yₙ = 1 + t·yₙ₊₁/n";
    return direct;
  }
  const Form known = powerOfE(b, count);
  const Form rest = r.moved(r.number(halves(abs(count))), count < 0);
  if (rest.is(0)) return r.become(known, "The argument is a multiple of 1/2, so known fractions are enough");
  return r.become(b.product(b.sealed(known), expTower(b, rest).named(Formula::call("exp", {rest.label}))),
                  "Known fractions give the first factor, and the series the rest");
}

PaperForm expInPaper() {
  return {{Ratio(), Ratio::infinity()}, "an argument that is not negative", [](const Reduction& r) {
            return expTower(r.builder, r.t);
          }};
}

constexpr Primitive kExp{
    .name = "exp", .domain = expDomain, .reduce = reduceExp, .enclose = rangeOfExp, .inPaper = expInPaper};

Domain logDomain(const Interval& /*x*/ = {}, int64_t /*n*/ = 0) {
  return {{Ratio(), Ratio::infinity(), true},
          Domain::Edge::Singular,
          "not positive",
          "the argument of a logarithm cannot be told from zero"};
}

/// Returns log(t/unit), where t is the argument, as 2u·Σ u²ᵏ/(2k + 1) with u = (t − unit)/(t + unit).
Form logOfRatio(const Reduction& r, const Form& unit) {
  Builder& b = r.builder;
  const Form u = b.lettered(b.quotient(b.difference(r.t, unit), b.sum(r.t, unit)), "u");
  const Formula twoK = Formula::symbol("k").times(2);
  const Form series =
      b.tower({logSeries()}, b.square(u), "log", sumFrom(0, u.label.power(twoK) / (twoK + Formula::of(1))));
  return b.product(b.product(r.number(2), u), series);
}

Outcome reduceLog(const Reduction& r) {
  // This is 2·log 2. Multiplying log₂ t by it gives the c with t = (√e)ᶜ, so that the argument t can be brought near 1
  // by dividing it by a whole power of √e.
  const Ratio rootsOfEPerBit(13863, 10000);
  Builder& b = r.builder;
  if (const auto refine = r.refineTo(r.bounds.lo.scale() + Reduction::kRough)) return *refine;
  if (r.t.is(1)) return r.exactly(r.number(0));
  Integer count = (toInteger(midpointOf(r.bounds).scale()) * rootsOfEPerBit / toInteger(kBit)).nearest();
  if (abs(count) <= 1) count = 0;
  const Form unit = count == 0 ? r.number(1) : b.sealed(powerOfE(b, count));
  return r.become(
      b.sum(r.number(halves(count)), logOfRatio(r, unit)),
      count == 0 ? "The argument is near 1, where the series is quick"
                 : "Dividing the argument by " + unit.label.text() + " brings it near 1, where the series is quick");
}

PaperForm logInPaper() {
  return {logDomain().values, "a positive argument", [](const Reduction& r) { return logOfRatio(r, r.number(1)); },
          Ratio(1)};
}

constexpr Primitive kLog{
    .name = "log", .domain = logDomain, .reduce = reduceLog, .enclose = rangeOfLog, .inPaper = logInPaper};

Form checkedLog(Builder& b, const Form& x) {
  restrict(b, x, logDomain());
  return logOf(b, x);
}

Form logInBase(Builder& b, const Form& x, const Form& base) {
  const Form top = checkedLog(b, x);
  const Form bottom = checkedLog(b, base);
  if (base.is(1)) throw b.origin.undefined("the base is 1");
  const auto exact = x.exact && base.exact ? exactLog(*x.exact, *base.exact) : std::nullopt;
  return exact ? b.constant(*exact) : b.quotient(top, bottom);
}

Exact exactLogInBase(Field& f, const Exact& x, const Exact& base) {
  const Exact bottom = exactly::log(f, base);
  return exactly::quotient(f, exactly::log(f, x), bottom, "its base is 1");
}

}  // namespace

bool isE(const Builder& builder, const Form& form) {
  const auto& source = form.bare ? builder.plan()[form.inputs[0]].terms : nullptr;
  return source && source->isE;
}

Form expOf(Builder& builder, const Form& x) {
  if (x.exact && abs(*x.exact) > toInteger(kMaxBits)) throw builder.origin.beyond(sgn(*x.exact));
  return x.is(0) ? builder.constant(1) : builder.apply(kExp, x);
}

Form logOf(Builder& builder, const Form& x) {
  if (x.exact && *x.exact <= 0) throw builder.origin.undefined(builder.origin.outside);
  if (isE(builder, x)) return builder.constant(1);
  return x.is(1) ? builder.constant(0) : builder.apply(kLog, x);
}

Task<Interval> rangeOfExp(const RangeQuery& query) {
  return rangeOfRising(query, expAt,
                       [](const Interval&, const Interval& atLow) { return exponentAbove(atLow.hi) + 1; });
}

Task<Interval> rangeOfLog(const RangeQuery& query) {
  const SlopeBound slope = [](const Interval& x, const Interval&) { return exponentAbove(1 / x.lo); };
  const bool steep = (query.x.hi - query.x.lo).scale() > query.x.lo.scale() + kNarrowArgument;
  return rangeOfRising(query, logAt, steep ? nullptr : slope);
}

Entries exponentialEntries() {
  const Help help{Topic::Powers, "Exponential and logarithms"};
  return {
      {.spellings = {"exp"},
       .help = help,
       .build =
           [](Builder& b, Arguments x) {
             b.origin.sized = true;
             return expOf(b, x[0]);
           },
       .inPattern =
           [](Builder& b, Patterns x) {
             return Pattern(eSource(b), b.origin.span).apply(Pattern::Op::Power, x.data(), b.origin.span);
           },
       .exact = [](Field& f, Operands x) { return f.exp(x[0]); }},
      {.spellings = {"ln"},
       .help = help,
       .build = [](Builder& b, Arguments x) { return checkedLog(b, x[0]); },
       .exact = [](Field& f, Operands x) { return exactly::log(f, x[0]); }},
      {.spellings = {"log"},
       .help = help,
       .usage = "log  log(x,b)",
       .example = "log(2) or log(8, 2)",
       .arity = {1, 2},
       .build = [](Builder& b, Arguments x) { return x.size() == 1 ? checkedLog(b, x[0]) : logInBase(b, x[0], x[1]); },
       .exact = [](Field& f,
                   Operands x) { return x.size() == 1 ? exactly::log(f, x[0]) : exactLogInBase(f, x[0], x[1]); }},
      {.spellings = {"log2", "lb"},
       .help = help,
       .build = [](Builder& b, Arguments x) { return logInBase(b, x[0], b.constant(2)); },
       .exact = [](Field& f, Operands x) { return exactLogInBase(f, x[0], f.rational(2)); }},
      {.spellings = {"log10"},
       .help = help,
       .build = [](Builder& b, Arguments x) { return logInBase(b, x[0], b.constant(10)); },
       .exact = [](Field& f, Operands x) { return exactLogInBase(f, x[0], f.rational(10)); }},
  };
}

}  // namespace cfscope
