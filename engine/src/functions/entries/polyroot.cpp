// polyroot(), a real root of a polynomial. Lagrange's method finds its terms one by one, and Newton's method on
// intervals finds its value to a given precision.
#include "cfscope/format.h"
#include "fast/ball.h"
#include "functions/series/rational_function.h"
#include "functions/table.h"
#include "plan/sources.h"

namespace cfscope {
namespace {

std::function<Fetch()> lagrangeTerms(const PolynomialRoot& start) {
  return [root = start, ended = false]() mutable {
    if (ended) return Fetch{Fetch::Kind::End};
    Budget budget = kPolynomialBudget;
    Integer term = root.floor(1, budget);
    // Producing a term turns the polynomial P(x) into P(x + term), which takes one Horner evaluation per degree. If the
    // term is long, charge that work to the budget in advance.
    if (bitLength(term) > 64) budget.spend(root.polynomial.degree() * root.polynomial.workAt(bitLength(term)) / 2);
    ended = root.compare(Ratio(term)) == 0;
    if (!ended) root.produce(term);
    const int64_t degree = root.polynomial.degree();
    return Fetch{Fetch::Kind::Term, std::move(term), std::nullopt, degree * degree * root.polynomial.bits() / 16};
  };
}

Task<Ball> hornerAt(const Polynomial& p, const Ball& x) {
  Ball value = Ball::whole(0, x.bits);
  for (int i = p.degree(); i >= 0; --i) {
    const Ball product = co_await multiply(value, x);
    value = product + Ball::whole(p[i], x.bits);
  }
  co_return value;
}

/// Bisects the interval that contains the root, and keeps the part in which the root lies.
void halveRange(PolynomialRoot& root) {
  const Interval size = absolute(root.range);
  const Scale least = std::max<Scale>(size.lo.scale(), 0);
  const int64_t binades = (size.hi.scale() - least) / kBit;
  // If the range spans many powers of two, bisect the exponent instead: 1 to 2¹⁰⁰ is split at 2⁵⁰.
  const Ratio byLength(root.range.hi.sign() > 0 ? shifted(1, least / kBit + binades / 2)
                                                : Integer(-shifted(1, least / kBit + binades / 2)));
  const Ratio middle = binades > 4 ? byLength : Ratio(midpointOf(root.range).reduced());
  const int side = root.compare(middle);
  if (side >= 0) root.range.lo = middle;
  if (side <= 0) root.range.hi = middle;
}

/// Narrows the root's range by one step of Newton's method on intervals. By the mean value theorem the root of P is
/// m − P(m)/P′(ξ), where m is the midpoint and ξ is some point of the range. If the step would barely narrow the range,
/// the range is bisected instead.
Task<> newtonStep(PolynomialRoot& root, int64_t places) {
  const Ball around = Ball::of(root.range, places);
  const Ball middle(around.mid, 0, places);
  const Ball slope = co_await hornerAt(root.polynomial.derivative(), around);
  if (abs(slope.mid) <= 8 * slope.radius) co_return halveRange(root);
  const Ball value = co_await hornerAt(root.polynomial, middle);
  const Ball step = co_await divide(value, slope, places);
  if (2 * step.radius >= around.radius) co_return halveRange(root);
  // Widening by one unit in the last place keeps the root strictly inside the new range.
  root.range = intersect(root.range, (middle - step).widened(1).interval());
}

Task<Interval> encloseRoot(const PolynomialRoot& start, int64_t bits) {
  PolynomialRoot root = start;
  const Integer lead = root.polynomial.leading();
  while (!root.range.isPoint()) {
    const int64_t have = -root.range.width() / kBit;
    const int64_t size = root.range.magnitude() / kBit;
    const int64_t wanted = std::max(bits - std::min<int64_t>(size, 0), bitLength(lead) + 2);
    if (have >= wanted) break;
    const int64_t guard = 64 + root.polynomial.degree() * (std::max<int64_t>(size, 0) + 1);
    const int64_t places = std::clamp<int64_t>(2 * have, 0, std::max(wanted, have + have / 8)) + guard;
    co_await newtonStep(root, places);
  }
  // A rational root is a multiple of 1/lead, where lead is the leading coefficient. The range is narrow enough to
  // contain at most one such multiple, so one exact test shows whether the root is rational.
  const Ratio candidate((root.range.lo * lead).ceil(), lead);
  co_return root.compare(candidate) == 0 ? Interval::point(Ratio(candidate.reduced())) : root.range;
}

std::string decimalText(const Integer& units, size_t places) {
  return settledDigits(Interval::point({units, power(10, static_cast<int64_t>(places))}), places).text;
}

/// Returns the text "lo, hi", where lo and hi are short decimals that enclose roots[index] and no other root.
std::string isolatingRangeText(const std::vector<PolynomialRoot>& roots, size_t index, Budget& budget) {
  for (size_t places = 0;; places += 1 + places / 4) {
    const Integer scale = power(10, static_cast<int64_t>(places));
    const Integer below = roots[index].floor(scale, budget);
    if (index > 0 && roots[index - 1].compare({below, scale}) >= 0) continue;
    if (index + 1 < roots.size() && roots[index + 1].compare({below + 1, scale}) <= 0) continue;
    return decimalText(below, places) + ", " + decimalText(below + 1, places);
  }
}

/// Returns a list of polyroot calls for an error message, one that selects each of the roots at `indices`.
std::string choicesAmong(const std::vector<PolynomialRoot>& roots, const std::vector<size_t>& indices, Budget& budget) {
  constexpr size_t kLongestList = 2000;
  std::string polynomial = roots[0].polynomial.text();
  if (polynomial.size() * indices.size() > kLongestList) polynomial = "…";
  std::string list;
  for (const size_t index : indices) {
    if (!list.empty()) list += index == indices.back() ? " or " : ", ";
    list += "polyroot(" + polynomial + ", " + isolatingRangeText(roots, index, budget) + ")";
  }
  return list;
}

Polynomial polynomialOf(Builder& b, const Pattern& pattern) {
  using Op = Pattern::Op;
  constexpr int kHighestDegree = 100;
  constexpr int64_t kMostBits = 1 << 17;
  const auto checked = [&](const RationalFunction& f, const Integer& times = 1) {
    int64_t bits = bitLength(f.den[0]);
    for (const Integer& coefficient : f.num.coefficients) bits += bitLength(coefficient);
    b.budget.spend((f.num.degree() + 8) * (bits / 16 + 200));
    if (f.num.degree() * times <= kHighestDegree && bits <= kMostBits) return f;
    throw Error(Error::Kind::Limit,
                "polyroot takes degrees up to " + std::to_string(kHighestDegree) +
                    ", and about 40,000 digits in all coefficients together.",
                b.origin.span);
  };
  const auto multiplyOut = [&](const Pattern::Instruction& step, const RationalFunction& left,
                               const RationalFunction& right) {
    const bool fixed = right.isPolynomialUpTo(0);
    if (step.op == Op::Variable) return RationalFunction::line(1, 0);
    if (step.op == Op::Constant && step.value->exact) return checked(RationalFunction(*step.value->exact));
    if (step.op == Op::Add) return checked(left + right);
    if (step.op == Op::Subtract || step.op == Op::Negate) return checked(left + RationalFunction(-1) * right);
    if (step.op == Op::Multiply) return checked(left * right);
    if (step.op == Op::Divide && fixed && !right.isZero()) return checked(left * right.inverse());
    if (step.op == Op::Power && fixed && right.den[0] == 1 && right.num[0] >= 0 && left.num.degree() > 0) {
      checked(left, right.num[0]);
      RationalFunction product(1);
      for (int i = 0; i < right.num[0]; ++i) product = checked(product * left);
      return product;
    }
    throw b.origin.notComputed(pattern.label.text() + " is not a polynomial in x with rational coefficients");
  };
  Polynomial polynomial = pattern.fold<RationalFunction>(multiplyOut).num;
  if (polynomial.degree() < 0) throw b.origin.undefined("the polynomial is 0, so every number is a root");
  return polynomial;
}

Task<Form> polyrootOf(Builder& b, Patterns arguments) {
  if (arguments.size() == 2) {
    throw Error(Error::Kind::Syntax, "polyroot takes both ends of a range or neither: polyroot(x^2-2, 1, 2).",
                b.origin.span);
  }
  Interval between;
  if (arguments.size() == 3) {
    const auto end = [&](size_t i) { return Ratio(arguments[i].rational().constant().exact.value()); };
    between = {end(1), end(2)};
    if (between.empty()) throw b.origin.undefined("the lower end of its range is above the upper end");
  }
  const std::vector<PolynomialRoot> roots = realRoots(polynomialOf(b, arguments[0]), b.budget);
  if (roots.empty()) throw b.origin.undefined("the polynomial has no real root");
  std::vector<size_t> all;
  std::vector<size_t> inside;
  for (size_t i = 0; i < roots.size(); ++i) {
    all.push_back(i);
    if (roots[i].compare(between.lo) >= 0 && roots[i].compare(between.hi) <= 0) inside.push_back(i);
  }
  if (inside.size() != 1) {
    const std::string count = inside.empty() ? "no real root" : std::to_string(inside.size()) + " real roots";
    throw Error(Error::Kind::Domain,
                arguments[0].label.text() + " has " + count + (between.finite() ? " in that range" : "") + ". Write " +
                    choicesAmong(roots, inside.empty() ? all : inside, b.budget) + ".",
                b.origin.span);
  }
  const auto root = std::make_shared<const PolynomialRoot>(roots[inside[0]]);
  const std::string polynomial = root->polynomial.text();
  // Find out first whether the root is rational. If it is not, its continued fraction cannot end, so a machine that
  // reads it need not allow for an end and can produce each term as soon as it is found.
  Interval rough;
  Job job;
  job.start(storing(encloseRoot(*root, 1), rough));
  // Estimate the length, in 64-bit words, of the numbers that the job works on. The budget is charged accordingly for
  // each slice of the job.
  const int64_t words = (root->polynomial.bits() + bitLength(root->polynomial.leading())) / 64 + 32;
  while (job.advance()) {
    b.budget.spend(words * std::min<int64_t>(words, 128) / 4);
    co_await Pause();
  }
  TermSource source{[root] { return lagrangeTerms(*root); }, kTerms, !rough.isPoint()};
  source.enclose = [root](int64_t bits) { return encloseRoot(*root, bits); };
  source.alone = "polyroot(" + polynomial +
                 (between.finite() ? ", " + toString(between.lo) + ", " + toString(between.hi) : "") + ")";
  source.root = root;
  co_return termsSource(b, std::move(source), b.origin.label, "root " + std::to_string(inside[0]) + " of " + polynomial,
                        std::nullopt, rough.isPoint() ? std::optional(rough.lo.reduced()) : std::nullopt);
}

Meaning exactPolyroot(Field& f, const Plan& plan, const std::string& text) {
  if (plan.exact) return {f.rational(*plan.exact)};
  const auto isRoot = [](const auto& node) { return node->terms && node->terms->root; };
  const auto source = std::find_if(plan.nodes.rbegin(), plan.nodes.rend(), isRoot);
  if (source == plan.nodes.rend()) throw OutOfReach();
  return {f.algebraic(f.numbers.polynomialRoot((*source)->terms->root->polynomial.coefficients, text))};
}

}  // namespace

Entries polyrootEntries() {
  return {{.spellings = {"polyroot"},
           .help = {Topic::Series, "A polynomial's one real root, or its one in a range"},
           .usage = "polyroot(x^3-2)  polyroot(x^2-2, 1, 2)",
           .example = "polyroot(x^3-2) or polyroot(x^2-2, 1, 2)",
           .arity = {1, 3},
           .bind = polyrootOf,
           .variable = "x",
           .notation = [](Formulas x) { return Formula(Formula::Kind::RootOf, x); },
           .exactOfPlan = exactPolyroot}};
}

}  // namespace cfscope
