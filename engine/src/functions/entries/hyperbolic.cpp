// The hyperbolic functions and their inverses, all by way of exp and log.
#include "functions/shared.h"

namespace cfscope {
namespace {

/// (eˣ + sign·e⁻ˣ)/2
template <int sign>
Form sinhOrCosh(Builder& b, Arguments x) {
  if (x[0].exact && abs(*x[0].exact) > toInteger(kMaxBits)) {
    b.origin.sized = true;
    throw b.origin.beyond();
  }
  const Form growth = expOf(b, x[0]);
  return b.quotient(b.sum(growth, b.quotient(b.constant(sign), growth)), b.constant(2));
}

/// (e²ˣ − sign)/(e²ˣ + sign)
template <int sign>
Form tanhOrCoth(Builder& b, Arguments x) {
  const Form growth = expOf(b, b.product(b.constant(2), x[0]));
  const Form below = b.difference(growth, b.constant(1));
  const Form above = b.sum(growth, b.constant(1));
  return sign > 0 ? b.quotient(below, above) : b.quotient(above, below);
}

/// Over a wide interval x and √(x² + 1) seem able to cancel, so each end is taken alone.
Later<Interval> rangeOfAsinh(JobQueue& jobs, const RangeQuery& query) {
  const auto at = [&](const Ratio& x) {
    const Interval root = rootOf(Interval::point({x.num * x.num + x.den * x.den, x.den * x.den}), 2, query.bits);
    auto value = rangeOfLog(jobs, {rangeOf({{x.den, abs(x.num), 0, x.den}}, root), {}, 0, query.bits});
    if (x.sign() < 0) jobs.add([value] { *value = -*value; });
    return value;
  };
  auto range = at(query.x.lo);
  jobs.add([range, atHigh = at(query.x.hi)] { range->hi = atHigh->hi; });
  return range;
}

constexpr Primitive kAsinh{.name = "asinh", .enclose = rangeOfAsinh};

Form asinhOf(Builder& b, Arguments arguments) {
  const Form& x = arguments[0];
  // For a large negative x the sum would nearly cancel.
  if (x.exact && *x.exact < 0) return b.negate(asinhOf(b, {b.negate(x)}));
  const Form value = logOf(b, b.sum(x, rootOf(b, b.sum(b.square(x), b.constant(1)), 2)));
  return x.exact ? value : b.withFallback(value, kAsinh, {x});
}

Form acoshOf(Builder& b, Arguments x) {
  restrict(b, x[0],
           {{Ratio(1), Ratio::infinity()}, Domain::Edge::Continuous, "below 1", "1 and is assumed not to be below it"});
  return logOf(b, b.sum(x[0], rootOf(b, b.difference(b.square(x[0]), b.constant(1)), 2)));
}

Form atanhOf(Builder& b, Arguments x) {
  restrict(b, x[0], {{Ratio(-1), Ratio(1), true, true}, Domain::Edge::Singular, "not strictly between −1 and 1"});
  const Form one = b.constant(1);
  return b.quotient(logOf(b, b.quotient(b.sum(one, x[0]), b.difference(one, x[0]))), b.constant(2));
}

}  // namespace

Entries hyperbolicEntries() {
  const auto entry = [](std::vector<std::string> spellings, Form (*build)(Builder&, Arguments)) {
    return Function{
        .spellings = std::move(spellings), .topic = Topic::Hyperbolic, .help = "Hyperbolic functions", .build = build};
  };
  return {
      entry({"sinh"}, sinhOrCosh<-1>),
      entry({"cosh"}, sinhOrCosh<1>),
      entry({"tanh"}, tanhOrCoth<1>),
      entry({"coth"}, tanhOrCoth<-1>),
      entry({"asinh", "arcsinh", "arsinh"}, asinhOf),
      entry({"acosh", "arccosh", "arcosh"}, acoshOf),
      entry({"atanh", "arctanh", "artanh"}, atanhOf),
  };
}

}  // namespace cfscope
