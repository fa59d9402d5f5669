// Euclid's algorithm on one end of the interval, by halves as in Schönhage's gcd and by words as in Lehmer's.
//
// One rule makes both sound. Call a step to the pair (a, b) safe by s bits if b and a − b are both at least 2^s. Steps
// on the leading m bits that are safe by m/2 + 1 have a matrix too small for the other p bits to undo them, so they are
// steps of the whole pair too, and safe there by p + m/2. The other end of the interval is just such a small change.
#include "fast/expansion.h"

#include <algorithm>
#include <array>
#include <limits>

#include "cfscope/error.h"
#include "fast/long_arithmetic.h"

namespace cfscope {
namespace {

constexpr int64_t kWordBits = 64;
/// A pair up to this long goes a word at a time.
constexpr int64_t kLehmerBits = 4096;

/// The 64 bits of a positive value from this place up.
uint64_t wordAt(const Integer& value, int64_t place) {
  uint64_t word = 0;
  for (int64_t at = -(place % GMP_NUMB_BITS); at < kWordBits; at += GMP_NUMB_BITS) {
    const uint64_t limb = mpz_getlimbn(value.get_mpz_t(), static_cast<mp_size_t>((place + at) / GMP_NUMB_BITS));
    word |= at < 0 ? limb >> -at : limb << at;
  }
  return word;
}

/// m⁻¹·(u, v), where m is the matrix of `count` steps, and so has the determinant ±1.
Task<Corner> inverseImage(const Matrix& m, size_t count, Integer u, Integer v) {
  (count % 2 == 0 ? v : u) *= -1;
  Corner image;
  image.top = co_await sumOfProducts(m.bottom(1), u, m.top(1), v);
  image.bottom = co_await sumOfProducts(m.bottom(0), -u, m.top(0), -v);
  co_return std::move(image);
}

/// Takes every step from a ≥ b that is safe by `margin` bits, until there are `limit` terms.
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
      // A part gives no step when the next term is longer than it.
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
  /// Takes (a, b) back to the first pair.
  Matrix steps;

 private:
  bool mayGoOn() const { return terms_.size() < limit_ && bitLength(b) > margin_ + 1; }

  /// Takes the steps that were found on all but the last `rest` bits.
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

  /// The steps that the leading word decides. Their matrix has entries under 2^31, which fit any `long`.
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

  /// (x, y) becomes (|w₀x ± w₁y|, |w₂x ± w₃y|), with no new memory.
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

/// Takes all but the last few terms of a finite tail that is at least 1.
Task<> takeMostTerms(Expansion& expansion, size_t limit) {
  Interval& tail = expansion.tail;
  // The ends nearly always differ by short numbers, so the second end comes almost free.
  const Corner gap{tail.hi.num - tail.lo.num, tail.hi.den - tail.lo.den};
  const Integer cross = co_await sumOfProducts(gap.top, tail.lo.den, -gap.bottom, tail.lo.num);
  // After steps that are safe by s bits, all within 4^s/den² of the low end has the same terms.
  const int64_t apart = bitLength(cross) + bitLength(tail.lo.den) - bitLength(tail.hi.den) + 3;
  Euclid low(tail.lo.num, tail.lo.den, cross == 0 ? 0 : std::max<int64_t>(apart, 0) / 2, expansion.terms, limit);
  co_await low.run();
  const Corner gapNow = co_await inverseImage(low.steps, low.count(), gap.top, gap.bottom);
  tail.lo = {low.a, low.b};
  tail.hi.num = low.a + gapNow.top;
  tail.hi.den = low.b + gapNow.bottom;
  // This alone proves the terms, however they were found.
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
