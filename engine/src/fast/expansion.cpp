// Expands an interval by running Euclid's algorithm on its lower end. Long numbers are split in half recursively, as in
// Schönhage's half-gcd, and shorter ones go a machine word at a time, as in Lehmer's gcd.
//
// Both find steps from the leading bits alone, and one rule makes that sound. Call a step that leads to the pair (a, b)
// "safe by s bits" if b and a − b are both at least 2^s. Suppose that steps found on the leading m bits are safe by
// m/2 + 1 bits. Their matrix is then too small for the remaining p bits to change them, so they are steps of the whole
// pair too, and are safe there by p + m/2 bits. The upper end of the interval is a small change to the lower end, so
// the same rule shows which steps the two ends share.
#include "fast/expansion.h"

#include <algorithm>
#include <array>
#include <limits>

#include "cfscope/error.h"
#include "fast/long_arithmetic.h"

namespace cfscope {
namespace {

constexpr int64_t kWordBits = 64;
/// Numbers of up to this many bits are handled a machine word at a time (Lehmer), instead of being split in half.
constexpr int64_t kLehmerBits = 4096;

/// Returns the 64 bits of a positive value that start at bit `place`, counting from the lowest bit.
uint64_t wordAt(const Integer& value, int64_t place) {
  uint64_t word = 0;
  for (int64_t at = -(place % GMP_NUMB_BITS); at < kWordBits; at += GMP_NUMB_BITS) {
    const uint64_t limb = mpz_getlimbn(value.get_mpz_t(), static_cast<mp_size_t>((place + at) / GMP_NUMB_BITS));
    word |= at < 0 ? limb >> -at : limb << at;
  }
  return word;
}

/// Returns the vector m⁻¹·(u, v). m is the matrix of `count` Euclidean steps, so its determinant is (−1)^count and no
/// division is needed.
Task<Corner> inverseImage(const Matrix& m, size_t count, Integer u, Integer v) {
  (count % 2 == 0 ? v : u) *= -1;
  Corner image;
  image.top = co_await sumOfProducts(m.bottom(1), u, m.top(1), v);
  image.bottom = co_await sumOfProducts(m.bottom(0), -u, m.top(0), -v);
  co_return std::move(image);
}

/// Runs Euclid's algorithm on a ≥ b, and appends the quotients to `terms`. It stops when `terms` holds `limit` of them,
/// or before a step that would leave b or a − b below 2^margin.
class Euclid {
 public:
  Euclid(Integer first, Integer second, int64_t margin, Terms& terms, size_t limit)
      : a(std::move(first)),
        b(std::move(second)),
        margin_(margin),
        terms_(terms),
        start_(terms.size()),
        limit_(limit) {}

  Task<> run() {
    const int64_t half = bitLength(a) / 2 + 1;
    while (mayGoOn()) {
      const int64_t length = bitLength(a);
      const int64_t leading = std::min({half, length, 2 * (length - margin_)});
      if (length <= kLehmerBits || leading <= 2 * kWordBits) break;
      Euclid part(shifted(a, leading - length), shifted(b, leading - length), leading / 2 + 1, terms_, limit_);
      co_await part.run();
      // `part` ran Euclid's algorithm on just the leading bits of a and b. It finds no quotient if the next one has
      // more bits than it was given, and then one division of the whole numbers is needed.
      if (part.count() > 0) {
        co_await follow(part, length - leading);
      } else if (!takeStep()) {
        co_return;
      }
    }
    while (mayGoOn() && (takeWord() || takeStep())) {
    }
  }
  size_t count() const { return terms_.size() - start_; }

  Integer a;
  Integer b;
  /// The matrix of the steps taken so far. It maps the current (a, b) back to the starting pair.
  Matrix steps;

 private:
  bool mayGoOn() const { return terms_.size() < limit_ && bitLength(b) > margin_ + 1; }

  /// `part` has run Euclid's algorithm on a and b without their lowest `rest` bits. Applies its steps to the full a and
  /// b.
  Task<> follow(Euclid& part, int64_t rest) {
    const Corner low = co_await inverseImage(part.steps, part.count(), lowBits(a, rest), lowBits(b, rest));
    a = shifted(part.a, rest) + low.top;
    b = shifted(part.b, rest) + low.bottom;
    if (part.count() == count()) {
      steps = std::move(part.steps);
    } else {
      steps = co_await composeInSlices(steps, part.steps);
    }
  }

  bool takeStep() {
    Integer term;
    mpz_tdiv_qr(term.get_mpz_t(), spare_.get_mpz_t(), a.get_mpz_t(), b.get_mpz_t());
    if (bitLength(spare_) <= margin_ || bitLength(b - spare_) <= margin_) return false;
    a.swap(b);
    b.swap(spare_);
    steps.ingest(kX, term);
    terms_.push_back(std::move(term));
    return true;
  }

  /// Takes all the steps of Euclid's algorithm on (a, b) that their leading 64 bits decide, and returns false if there
  /// are none. The matrix of those steps has entries under 2^31, which fit a `long` on every platform.
  bool takeWord() {
    const int64_t rest = std::max<int64_t>(bitLength(a) - kWordBits, 0);
    const uint64_t least = uint64_t{1} << std::max((bitLength(a) - rest) / 2 + 1, margin_ - rest + 1);
    std::array<unsigned long, 4> m{1, 0, 0, 1};
    for (uint64_t x = wordAt(a, rest), y = wordAt(b, rest); y >= least && terms_.size() < limit_;) {
      const uint64_t remainder = x % y;
      if (remainder < least || y - remainder < least) break;
      const auto term = static_cast<unsigned long>(x / y);
      x = std::exchange(y, remainder);
      m = {m[0] * term + m[1], m[0], m[2] * term + m[3], m[2]};
      terms_.emplace_back(term);
    }
    if (m[1] == 0) return false;
    mix(a, b, {m[3], m[1], m[2], m[0]}, mpz_submul_ui);
    mix(steps.cells[0], steps.cells[1], {m[0], m[2], m[1], m[3]}, mpz_addmul_ui);
    mix(steps.cells[2], steps.cells[3], {m[0], m[2], m[1], m[3]}, mpz_addmul_ui);
    return true;
  }

  /// Replaces (x, y) with (|w₀x ± w₁y|, |w₂x ± w₃y|), where `join` adds or subtracts. It reuses their memory.
  void mix(Integer& x, Integer& y, const std::array<unsigned long, 4>& w, decltype(mpz_addmul_ui)* join) {
    spare_ = x * w[0];
    join(spare_.get_mpz_t(), y.get_mpz_t(), w[1]);
    y *= w[3];
    join(y.get_mpz_t(), x.get_mpz_t(), w[2]);
    x.swap(spare_);
    x = abs(x);
    y = abs(y);
  }

  int64_t margin_;
  Terms& terms_;
  size_t start_;
  size_t limit_;
  Integer spare_;
};

/// Takes all but the last few of the terms that every number in `expansion.tail` shares. Requires a finite tail ≥ 1.
Task<> takeMostTerms(Expansion& expansion, size_t limit) {
  Interval& tail = expansion.tail;
  // The numerators of the interval's two ends nearly always differ by a small number, and so do the denominators. So
  // Euclid's algorithm runs on the lower end only, and the upper end is recovered cheaply from these differences.
  const Corner gap{tail.hi.num - tail.lo.num, tail.hi.den - tail.lo.den};
  const Integer cross = co_await sumOfProducts(gap.top, tail.lo.den, -gap.bottom, tail.lo.num);
  // Stop Euclid's algorithm early enough that its terms hold for the upper end too. While its pair (a, b) has b and a −
  // b at least 2^s, every number within 4^s/den² of the lower end has the same terms, so choose s to fit the width.
  const int64_t apart = bitLength(cross) + bitLength(tail.lo.den) - bitLength(tail.hi.den) + 3;
  Euclid low(tail.lo.num, tail.lo.den, cross == 0 ? 0 : std::max<int64_t>(apart, 0) / 2, expansion.terms, limit);
  co_await low.run();
  const Corner gapNow = co_await inverseImage(low.steps, low.count(), gap.top, gap.bottom);
  tail.lo = {low.a, low.b};
  tail.hi.num = low.a + gapNow.top;
  tail.hi.den = low.b + gapNow.bottom;
  // If both ends of the new tail are above 1, the terms are right for the whole interval, however they were found.
  const auto above1 = [](const Ratio& end) { return end.num > end.den && end.den > 0; };
  ensure(low.count() == 0 || (above1(tail.lo) && above1(tail.hi)), "an end has other terms");
  if (low.count() % 2 != 0) {
    std::swap(tail.lo, tail.hi);
    std::swap(tail.loOpen, tail.hiOpen);
  }
  expansion.convergents = co_await composeInSlices(expansion.convergents, low.steps);
}

}  // namespace

bool Expansion::takeTerm() {
  auto term = tail.floor();
  if (!term) return false;
  for (Ratio* end : {&tail.lo, &tail.hi}) {
    mpz_submul(end->num.get_mpz_t(), term->get_mpz_t(), end->den.get_mpz_t());
    end->num.swap(end->den);
    if (!end->finite()) end->num = 1;
  }
  std::swap(tail.lo, tail.hi);
  std::swap(tail.loOpen, tail.hiOpen);
  convergents.ingest(kX, *term);
  terms.push_back(std::move(*term));
  return true;
}

Task<> expand(Expansion& expansion, size_t limit) {
  if (expansion.terms.size() >= limit || !expansion.takeTerm()) co_return;
  if (expansion.tail.finite()) co_await takeMostTerms(expansion, limit);
  while (expansion.terms.size() < limit && expansion.takeTerm()) co_await Pause();
}

Task<Rational> lowestTerms(const Ratio& value) {
  const int64_t grain = co_await Grain();
  if (std::min(bitLength(value.num), bitLength(value.den)) <= grain / kGrainsPerGcd) co_return value.reduced();
  Expansion expansion{Interval::point(value)};
  co_await expand(expansion, std::numeric_limits<size_t>::max());
  co_return Rational(expansion.convergents.top(0), expansion.convergents.bottom(0));
}

void extractTerms(Interval& tail, Terms& terms, size_t limit) {
  Expansion expansion{std::move(tail), std::move(terms)};
  Job().finish(expand(expansion, limit));
  tail = std::move(expansion.tail);
  terms = std::move(expansion.terms);
}

Terms termsOf(const Ratio& value) { return simplestIn(Interval::point(value)); }

Terms simplestIn(const Interval& interval) {
  if (interval.containsZero()) return {0};
  if (interval.hi.sign() < 0 && interval.contains(Ratio(interval.hi.floor()))) return {interval.hi.floor()};
  Interval tail = interval.closed();
  Terms terms;
  extractTerms(tail, terms, std::numeric_limits<size_t>::max());
  if (tail.hi.finite()) terms.push_back(tail.lo.ceil());
  return terms;
}

}  // namespace cfscope
