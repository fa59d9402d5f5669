// Builds the tower for a continued fraction a₁/(b₁ + a₂/(b₂ + …)) whose entries aₖ and bₖ are expressions in k.
// Level n is x·aₙ/(bₙ + level n+1), where x collects any constant factors that are not known to be rational.
// With cₖ = x·aₖ₊₁/(bₖ·bₖ₊₁), that level equals x·aₙ/bₙ times 1/(1 + cₙ/(1 + cₙ₊₁/…)). So the convergence theorems that
// give a level its a-priori bound need only examine the cₖ.
#include <algorithm>

#include "cfscope/format.h"
#include "functions/series/finite.h"
#include "functions/series/hypergeometric.h"
#include "functions/series/series.h"
#include "plan/rationals.h"

namespace cfscope {
namespace {

/// One hypergeometric term divided by others, stored with its ratio term(j + 1)/term(j). Usually it is aₖ₊₁/(bₖ·bₖ₊₁),
/// which decides whether the fraction converges. If a or b is a sum, it uses one summand of each.
struct TermQuotient {
  Hypergeometric term;
  RationalFunction ratio;

  /// Returns an interval that contains the term at every index from j on. With no j, the interval holds for all
  /// sufficiently large indices.
  Interval range(std::optional<int64_t> j) const {
    const auto from = [&](const RationalFunction& f) { return j ? f.rangeFrom(toInteger(*j)) : f.rangeInTheEnd(); };
    Interval signs = from(term.rational);
    if (term.isRationalFunction() || signs.wholeLine()) return signs;
    Ratio size = Ratio::infinity();
    if (largestSize(from(ratio)) <= 1) {
      const bool vanishes = largestSize(Interval::point(ratio.limit())) < 1 || ratio.decay() > 0;
      if (j || vanishes) size = j ? largestSize(Interval::point(term.at(*j))) : Ratio(1, shifted(1, kFarBits));
    }
    const bool steady = term.base.exact > 0;
    return {steady && signs.lo.sign() >= 0 ? Ratio() : -size, steady && signs.hi.sign() <= 0 ? Ratio() : size};
  }

  /// Returns whether the term grows no faster than k². By the theorem of Seidel and Stern, a fraction with positive
  /// entries converges exactly when cₖ = aₖ₊₁/(bₖ·bₖ₊₁) grows that slowly.
  bool growsSlowly() const {
    const Ratio limit = ratio.limit();
    return limit < 1 || (limit == 1 && ratio.decay() >= -2);
  }

  /// If `term` tends to 0, range() may report any positive bound on its size for large enough j. It uses 2^−kFarBits.
  static constexpr int64_t kFarBits = 4096;
};

/// The summands of a numerator or denominator, each divided by the one that dominates for large k. For 2ᵏ − 1 these
/// `shares` are 1 and −2⁻ᵏ.
struct Followers {
  int remainder = 0;
  std::vector<TermQuotient> shares;

  /// Returns whether the shares are proven to have a bounded, positive total from index j on, so that the whole sum has
  /// the sign and rough size of its dominant summand. With no j, this need only hold for all large enough indices.
  bool keepSign(std::optional<int64_t> j) const {
    Ratio least;
    for (const TermQuotient& share : shares) {
      const Interval range = share.range(j);
      if (!range.finite()) return false;
      least = least + range.lo;
    }
    return least.sign() > 0;
  }
};

/// Gives towerOf the matrices and a-priori bounds for a(1)/(b(1) + a(2)/(b(2) + …)). The values of k are analysed in
/// `stride` separate classes: with a stride of 2, the odd k and the even k.
class FractionRules {
 public:
  FractionRules(Builder& builder, const Pattern& a, const Pattern& b, int stride)
      : origin_(builder.origin), stride_(stride) {
    for (int remainder = 0; remainder <= stride; ++remainder) {
      a_.push_back(hypergeometricTerms(builder, a, 1 + remainder, stride));
      b_.push_back(hypergeometricTerms(builder, b, 1 + remainder, stride));
      singleTerms_ = singleTerms_ && a_.back().size() == 1 && b_.back().size() == 1;
    }
    for (const auto* lists : {&a_, &b_}) {
      for (const TermList& list : *lists) {
        for (const Hypergeometric& term : list) {
          if (term.base.exact && !term.base.is(0) && (term.scale.exact || (singleTerms_ && stride == 1))) continue;
          throw noRule("a number that is not rational may only be a factor of all of a, or of all of b");
        }
      }
    }
  }

  /// Returns the constant y, not known to be rational, that multiplies every b(k), such as π in b(k) = πk. Returns 1 if
  /// there is none. The fraction equals y times the fraction with denominators b(k)/y and numerators a(k)/y².
  const Form& outer() const { return b_[0][0].scale; }
  /// Returns the input x that every level reads: u/y², where u and y are the constant factors of a(k) and of b(k) that
  /// are not known to be rational.
  Form argument(Builder& builder) const { return builder.quotient(a_[0][0].scale, builder.square(outer())); }
  /// Returns whether a(k) or b(k) has a factor that is not known to be rational, which the levels must read as an
  /// input.
  bool real() const { return !a_[0][0].scale.exact || !outer().exact; }

  /// The last k whose numerator is 0, if there is one. The first such k already fixes the value, but the levels up to
  /// the last must still be checked for division by zero.
  std::optional<Integer> end;

  void findEnd(Budget& budget) {
    const auto zerosOf = [&](const TermList& sum) {
      return sum.size() == 1 ? sum[0].rational.wholeZeros(budget) : std::vector<Integer>();
    };
    for (int remainder = 0; remainder < stride_; ++remainder) {
      std::vector<Integer> zeros = zerosOf(a_[remainder]);
      // If infinitely many numerators are 0, there is no last one for `end`. Use one that comes after the last
      // denominator that is 0, so that every level that could divide by zero is still checked.
      const bool forEver = !zeros.empty() && a_[remainder][0].rational.isZero();
      for (int other = 0; forEver && other < stride_; ++other) {
        for (const Integer& j : zerosOf(b_[other])) zeros.emplace_back(j + 1);
      }
      for (const Integer& j : zeros) end = std::max<Integer>(end.value_or(0), j * stride_ + remainder + 1);
    }
  }

  /// Computes the quotients aₖ₊₁/(bₖ·bₖ₊₁), from which an infinite fraction is proven to converge. With `byLeaders`, an
  /// a or b that is a sum is replaced by the summand that dominates for large k, as 2ᵏ does in 2ᵏ − 1.
  void findQuotients(Builder& builder, bool byLeaders) {
    const std::vector<TermList> a = byLeaders ? leadersOf(builder, a_) : a_;
    const std::vector<TermList> b = byLeaders ? leadersOf(builder, b_) : b_;
    for (int remainder = 0; remainder < stride_; ++remainder) {
      std::vector<TermQuotient>& all = quotients_.emplace_back();
      bool slow = true;
      for (const Hypergeometric& above : a[remainder + 1]) {
        const size_t start = all.size();
        for (const Hypergeometric& left : b[remainder]) {
          for (const Hypergeometric& right : b[remainder + 1]) {
            constexpr size_t kMostQuotients = 64;
            if (left.rational.isZero() || right.rational.isZero()) throw noRule("its denominators are 0");
            if (all.size() == kMostQuotients) throw noRule("it has too many unlike terms");
            const Hypergeometric term = productOf(builder, above, inverseOf(builder, productOf(builder, left, right)));
            all.push_back({term, term.ratio()});
          }
        }
        slow = slow && std::any_of(all.begin() + static_cast<ptrdiff_t>(start), all.end(),
                                   [](const TermQuotient& c) { return c.growsSlowly(); });
      }
      convergesIfPositive_ = convergesIfPositive_ || slow;
    }
    if (!real() && !converges({})) {
      throw noRule("no rule shows its entries to be positive in the end, or small enough for Worpitzky's theorem");
    }
  }

  Matrix matrix(int64_t n) const {
    const Ratio a = valueAt(a_, n);
    const Ratio b = valueAt(b_, n);
    if (real()) return {{0, a.num * b.den, 0, 0, 0, 0, a.den * b.den, a.den * b.num}};
    return levelOf(a, b);
  }

  bool converges(const Interval& x) const { return ruleFrom(std::nullopt, x) != Rule::None; }

  TailBound tail(int64_t n, const Interval& x) const {
    const Rule rule = ruleFrom(n, x);
    const Ratio b = valueAt(b_, n);
    if (rule == Rule::None || b.sign() == 0) return {};
    const Ratio a = valueAt(a_, n);
    Interval first = Interval::point(a / b);
    if (real()) first = productRange(first, x);
    const std::string from = "From k = " + std::to_string(n) + " on, ";
    if (rule == Rule::Positive) {
      return {productRange(first, {Ratio(), Ratio(1)}),
              from +
                  "each level adds to the denominator above it, so this level is between 0 and its own a/b (the rule "
                  "for positive entries)."};
    }
    return {productRange(first, {{2, 3}, Ratio(2)}),
            from +
                "no a is more than a quarter of the b above it times the b below it, so this level is between 2/3 and "
                "2 times its own a/b (Worpitzky's rule)."};
  }

 private:
  enum class Rule { None, Positive, Worpitzky };

  Error noRule(const std::string& why) const {
    return origin_.error(Error::Kind::Undecided, "fits no rule that bounds its tail: " + why);
  }

  /// Returns the least j ≥ 0 with 1 + remainder + stride·j ≥ k, or nothing if no k is given.
  std::optional<int64_t> indexFrom(std::optional<int64_t> k, int remainder) const {
    return k ? std::optional(std::max<int64_t>(*k - 1 - remainder + stride_ - 1, 0) / stride_) : std::nullopt;
  }

  /// Replaces each sum by the term that dominates it for large k, as 2ᵏ does in 2ᵏ − 1. Records the relative sizes of
  /// the terms in `followers_`. A sum with no dominant term is left as it is.
  std::vector<TermList> leadersOf(Builder& builder, std::vector<TermList> sums) {
    for (size_t remainder = 0; remainder < sums.size(); ++remainder) {
      for (const Hypergeometric& leader : TermList(sums[remainder])) {
        if (leader.rational.isZero()) continue;
        Followers followers{static_cast<int>(remainder), {}};
        for (const Hypergeometric& term : sums[remainder]) {
          const Hypergeometric share = productOf(builder, term, inverseOf(builder, leader));
          if (!share.rational.isZero()) followers.shares.push_back({share, share.ratio()});
        }
        if (!followers.keepSign(std::nullopt)) continue;
        followers_.push_back(std::move(followers));
        sums[remainder] = {leader};
        break;
      }
    }
    return sums;
  }

  Ratio valueAt(const std::vector<TermList>& lists, int64_t k) const {
    Ratio sum;
    for (const Hypergeometric& term : lists[(k - 1) % stride_]) sum = sum + term.at((k - 1) / stride_);
    return sum;
  }

  /// Returns the convergence theorem whose conditions hold at every index from k on, or Rule::None. With no k, they
  /// need only hold for all large enough indices. Throws if the fraction is proven to diverge.
  Rule ruleFrom(std::optional<int64_t> k, const Interval& argument) const {
    const Interval x = real() ? argument : Interval::point(Ratio(1));
    for (const Followers& followers : followers_) {
      if (!followers.keepSign(indexFrom(k, followers.remainder))) return Rule::None;
    }
    Interval c = Interval::zero();
    for (int remainder = 0; remainder < stride_; ++remainder) {
      for (const TermQuotient& part : quotients_[remainder]) {
        c = hull(c, part.range(indexFrom(k, remainder)));
      }
    }
    const bool positive = (c.lo.sign() >= 0 && x.lo.sign() >= 0) || (c.hi.sign() <= 0 && x.hi.sign() <= 0);
    if (positive && convergesIfPositive_) return Rule::Positive;
    if (singleTerms_ && c.finite() && largestSize(productRange(c, x)) <= Ratio(1, 4)) return Rule::Worpitzky;
    if (positive && singleTerms_ && stride_ == 1 && !x.containsZero()) {
      throw origin_.error(Error::Kind::Domain,
                          "diverges: its even and odd convergents stay apart, by the theorem of Seidel and Stern");
    }
    return Rule::None;
  }

  Origin origin_;
  int stride_;
  /// a_[r] and b_[r] are the numerator and denominator at k = 1 + r + stride·j, as functions of j. The index r runs up
  /// to and including `stride`, so that those at k + 1 are always found at r + 1.
  std::vector<TermList> a_;
  std::vector<TermList> b_;
  /// True if every element of `a_` and `b_` is a single term rather than a sum.
  bool singleTerms_ = true;
  std::vector<std::vector<TermQuotient>> quotients_;
  std::vector<Followers> followers_;
  bool convergesIfPositive_ = false;
};

FractionRules rulesFor(Builder& builder, const Pattern& a, const Pattern& b) {
  std::optional<FractionRules> rules;
  const auto find = [&](bool byLeaders) {
    forSomeStride(builder, [&](int stride) {
      rules.emplace(builder, a, b, stride).findEnd(builder.budget);
      if (!rules->end) rules->findQuotients(builder, byLeaders);
    });
  };
  // Try a(k) and b(k) whole first, and only if that fails cut them down to their dominant summands (2ᵏ for 2ᵏ − 1). The
  // second way could give different bounds and so different steps, and saved links refer to steps by number.
  try {
    find(false);
  } catch (const Error& error) {
    if (error.kind() != Error::Kind::Undecided) throw;
    find(true);
  }
  return std::move(rules).value();
}

Form endlessFraction(Builder& builder, FractionRules rules, const Pattern& a, const Pattern& b) {
  const Form outer = rules.outer();
  const auto argument = rules.real() ? std::optional(rules.argument(builder)) : std::nullopt;
  const Formula whole(Formula::Kind::Continued, {a.label, b.label});
  const Form value = builder.tower(towerOf("q", std::move(rules)), argument,
                                   "fraction " + a.identity(builder) + "over " + b.identity(builder),
                                   outer.is(1) ? whole : whole / outer.label);
  return outer.is(1) ? value : builder.product(outer, value);
}

/// Builds a finite continued fraction of `count` levels out of machines, for when its numerators or denominators have a
/// factor that is not known to be rational.
Form realLevels(Builder& b, const FractionRules& rules, int64_t count) {
  const Form x = rules.argument(b);
  Form tail = count == 0 ? b.product(b.constant(0), x) : b.constant(0);
  for (int64_t n = count; n >= 1; --n) {
    const Matrix level = rules.matrix(n).fixed(kX, Ratio(1));
    const auto entry = [&](const Integer& cell) { return b.constant(Ratio(cell, level.bottom(0)).reduced()); };
    tail = b.quotient(b.product(entry(level.top(1)), x), b.sum(entry(level.bottom(1)), tail));
  }
  return b.product(rules.outer(), tail);
}

}  // namespace

Form fractionOf(Builder& builder, const Pattern& a, const Pattern& b) {
  return endlessFraction(builder, rulesFor(builder, a, b), a, b);
}

Task<Form> typedFraction(Builder& builder, const Pattern& a, const Pattern& b) {
  constexpr int64_t kWorkPerFractionLevel = 400;
  FractionRules rules = rulesFor(builder, a, b);
  if (!rules.end) co_return endlessFraction(builder, std::move(rules), a, b);
  if (*rules.end > (rules.real() ? kMostRealLevels : kMostSteps)) {
    throw builder.origin.pastLimit("has a numerator of 0 at k = " + abbreviate(*rules.end) +
                                   ", which is too far to multiply out");
  }
  const int64_t count = toInt64(*rules.end) - 1;
  builder.budget.spend(kWorkPerFractionLevel * count);
  if (rules.real()) co_return realLevels(builder, rules, count);
  std::vector<Matrix> levels;
  for (int64_t n = 1; n <= count; ++n) {
    builder.loopBudget.spend(workOfProduct(levels.emplace_back(rules.matrix(n)).bits()));
    co_await Pause();
  }
  co_return co_await valueOfLevels(builder, levels);
}

}  // namespace cfscope
