// A real root of a polynomial: its terms by Lagrange's method, and its value by Newton's.
#include "cfscope/format.h"
#include "functions/series/rational_function.h"
#include "functions/table.h"
#include "plan/sources.h"
#include "sums/queued_ball.h"

namespace cfscope {
namespace {

std::function<Fetch()> lagrangeTerms(const PolynomialRoot& start) {
  return [root = start, ended = false]() mutable {
    if (ended) return Fetch{Fetch::Kind::End, 0, std::nullopt};
    Allowance allowance;
    Integer term = root.floor(1, allowance);
    // Horner's table has a row for each degree.
    if (bitLength(term) > 64) allowance.spend(root.polynomial.degree() * root.polynomial.workAt(bitLength(term)) / 2);
    ended = root.compare(Ratio(term)) == 0;
    if (!ended) root.produce(term);
    const int64_t degree = root.polynomial.degree();
    return Fetch{Fetch::Kind::Term, std::move(term), std::nullopt, degree * degree * root.polynomial.bits() / 16};
  };
}

QueuedBall hornerAt(JobQueue& jobs, const Polynomial& p, const Ball& x) {
  QueuedBall value(jobs, Ball{0, 0, x.bits});
  for (int i = p.degree(); i >= 0; --i) {
    value = (value * QueuedBall(jobs, x)).map([c = p[i]](const Ball& so) {
      return so + Ball{shifted(c, so.bits), 0, so.bits};
    });
  }
  return value;
}

void halveRange(PolynomialRoot& root) {
  const Interval size = absolute(root.range);
  const Scale least = std::max<Scale>(size.lo.scale(), 0);
  const int64_t binades = (size.hi.scale() - least) / kBit;
  // Over many powers of two it is their number that is halved.
  const Ratio byLength(root.range.hi.sign() > 0 ? shifted(1, least / kBit + binades / 2)
                                                : Integer(-shifted(1, least / kBit + binades / 2)));
  const Ratio middle = binades > 4 ? byLength : Ratio(midpointOf(root.range).reduced());
  const int side = root.compare(middle);
  if (side >= 0) root.range.lo = middle;
  if (side <= 0) root.range.hi = middle;
}

/// By the mean value theorem the root is m − P(m)/P′(ξ), for some ξ in its range. Where that says little, signs decide.
void newtonStep(JobQueue& jobs, const Later<PolynomialRoot>& root, int64_t places) {
  const Ball around = Ball::of(root->range, places);
  const Ball middle{around.mid, 0, places};
  const QueuedBall slope = hornerAt(jobs, root->polynomial.derivative(), around);
  jobs.add([=, &jobs] {
    if (abs(slope->mid) <= 8 * slope->radius) return halveRange(*root);
    const QueuedBall nearer = QueuedBall(jobs, middle) - hornerAt(jobs, root->polynomial, middle).over(slope, places);
    jobs.add([=] {
      if (2 * nearer->radius >= around.radius) return halveRange(*root);
      // One unit more keeps the root strictly inside.
      root->range = intersect(root->range, nearer->widened(1).interval());
    });
  });
}

Later<Interval> encloseRoot(JobQueue& jobs, const PolynomialRoot& start, int64_t bits) {
  const auto root = later(start);
  const Integer lead = start.polynomial.leading();
  auto value = later<Interval>();
  jobs.repeat([=, &jobs] {
    const Interval& range = root->range;
    const int64_t have = -range.width() / kBit;
    const int64_t size = range.magnitude() / kBit;
    const int64_t wanted = std::max(bits - std::min<int64_t>(size, 0), bitLength(lead) + 2);
    if (!range.isPoint() && have < wanted) {
      const int64_t guard = 64 + start.polynomial.degree() * (std::max<int64_t>(size, 0) + 1);
      newtonStep(jobs, root, std::clamp<int64_t>(2 * have, 0, std::max(wanted, have + have / 8)) + guard);
      return true;
    }
    // A rational root is a multiple of 1/lead, and by now the range holds at most one of those.
    const Ratio candidate(ceilDivide(range.lo.num * lead, range.lo.den), lead);
    *value = root->compare(candidate) == 0 ? Interval::point(Ratio(candidate.reduced())) : range;
    return false;
  });
  return value;
}

std::string decimalText(const Integer& units, size_t places) {
  return settledDigits(Interval::point({units, power(10, static_cast<int64_t>(places))}), places).text;
}

/// Short decimals, as "lo, hi", with this root between them and no other.
std::string pickOf(const std::vector<PolynomialRoot>& roots, size_t index, Allowance& allowance) {
  for (size_t places = 0;; places += 1 + places / 4) {
    const Integer scale = power(10, static_cast<int64_t>(places));
    const Integer below = roots[index].floor(scale, allowance);
    if (index > 0 && roots[index - 1].compare({below, scale}) >= 0) continue;
    if (index + 1 < roots.size() && roots[index + 1].compare({below + 1, scale}) <= 0) continue;
    return decimalText(below, places) + ", " + decimalText(below + 1, places);
  }
}

std::string choicesAmong(const std::vector<PolynomialRoot>& roots, const std::vector<size_t>& indices,
                         Allowance& allowance) {
  constexpr size_t kLongestList = 2000;
  std::string polynomial = roots[0].polynomial.text();
  if (polynomial.size() * indices.size() > kLongestList) polynomial = "…";
  std::string list;
  for (const size_t index : indices) {
    list += (list.empty()              ? ""
             : index == indices.back() ? " or "
                                       : ", ") +
            ("polyroot(" + polynomial + ", " + pickOf(roots, index, allowance) + ")");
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
    b.allowance.spend((f.num.degree() + 8) * (bits / 16 + 200));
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

Form polyrootOf(Builder& b, Patterns arguments) {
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
  const std::vector<PolynomialRoot> roots = realRoots(polynomialOf(b, arguments[0]), b.allowance);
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
                    choicesAmong(roots, inside.empty() ? all : inside, b.allowance) + ".",
                b.origin.span);
  }
  const auto root = std::make_shared<const PolynomialRoot>(roots[inside[0]]);
  const std::string polynomial = root->polynomial.text();
  // An irrational root is known to go on for ever, so each term can be produced as soon as it is found.
  JobQueue jobs;
  const Later<Interval> rough = encloseRoot(jobs, *root, 1);
  // No number in those jobs is much longer than this.
  const int64_t words = (root->polynomial.bits() + bitLength(root->polynomial.leading())) / 64 + 32;
  while (jobs.runOne()) b.allowance.spend(words * std::min<int64_t>(words, 128) / 4);
  TermSource source{[root] { return lagrangeTerms(*root); }, kTerms, !rough->isPoint()};
  source.enclose = [root](JobQueue& jobs, int64_t bits) { return encloseRoot(jobs, *root, bits); };
  source.alone = "polyroot(" + polynomial +
                 (between.finite() ? ", " + toString(between.lo) + ", " + toString(between.hi) : "") + ")";
  source.root = root;
  return termsSource(b, std::move(source), b.origin.label, "root " + std::to_string(inside[0]) + " of " + polynomial,
                     std::nullopt, rough->isPoint() ? std::optional(rough->lo.reduced()) : std::nullopt);
}

}  // namespace

Entries polyrootEntries() {
  return {{.spellings = {"polyroot"},
           .topic = Topic::Series,
           .help = "A polynomial's one real root, or its one in a range",
           .usage = "polyroot(x^3-2)  polyroot(x^2-2, 1, 2)",
           .example = "polyroot(x^3-2) or polyroot(x^2-2, 1, 2)",
           .mostArguments = 3,
           .bind = polyrootOf,
           .variable = "x",
           .notation = [](Formulas x) { return Formula(Formula::Kind::RootOf, x); }}};
}

}  // namespace cfscope
