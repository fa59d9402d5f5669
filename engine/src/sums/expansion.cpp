// Euclid's algorithm on one end of the interval, by halves as in Schönhage's gcd and by words as in Lehmer's.
//
// One rule makes both sound. Call a step to the pair (a, b) safe by s bits if b and a − b are both at least 2^s. Steps
// on the leading m bits that are safe by m/2 + 1 have a matrix too small for the other p bits to undo them, so they are
// steps of the whole pair too, and safe there by p + m/2. The other end of the interval is just such a small change.
#include "sums/expansion.h"

#include <algorithm>
#include <array>
#include <limits>

#include "cfscope/error.h"
#include "sums/long_arithmetic.h"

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

/// (x, y) += ±m⁻¹·(u, v), where m is the matrix of `count` steps.
void addInverseImage(JobQueue& jobs, Integer& x, Integer& y, const Matrix& m, size_t count, Integer u, Integer v) {
  (count % 2 == 0 ? v : u) *= -1;
  addProduct(jobs, x, m.bottom(1), u);
  addProduct(jobs, x, m.top(1), v);
  addProduct(jobs, y, m.bottom(0), -u);
  addProduct(jobs, y, m.top(0), -v);
}

/// Takes every step from a ≥ b that is safe by `margin` bits, until there are `limit` terms.
class Euclid : public std::enable_shared_from_this<Euclid> {
 public:
  Euclid(Integer first, Integer second, int64_t margin, Terms& terms, size_t limit)
      : a(std::move(first)),
        b(std::move(second)),
        margin_(margin),
        terms_(terms),
        start_(terms.size()),
        limit_(limit) {}

  void run(JobQueue& jobs) {
    jobs.repeat([self = shared_from_this(), &jobs, half = bitLength(a) / 2 + 1] { return self->takePart(jobs, half); });
  }
  size_t count() const { return terms_.size() - start_; }

  Integer a;
  Integer b;
  /// Takes (a, b) back to the first pair.
  Matrix steps;

 private:
  bool mayGoOn() const { return terms_.size() < limit_ && bitLength(b) > margin_ + 1; }

  bool takePart(JobQueue& jobs, int64_t mostBits) {
    if (!mayGoOn()) return false;
    if (std::exchange(stalled_, false)) return takeStep();
    const int64_t length = bitLength(a);
    const int64_t bits = std::min({mostBits, length, 2 * (length - margin_)});
    if (length <= kLehmerBits || bits <= 2 * kWordBits) {
      while (mayGoOn() && (takeWord() || takeStep())) {
      }
      return false;
    }
    const int64_t rest = length - bits;
    const auto part = std::make_shared<Euclid>(shifted(a, -rest), shifted(b, -rest), bits / 2 + 1, terms_, limit_);
    part->run(jobs);
    jobs.add([this, &jobs, part, rest] { follow(jobs, *part, rest); });
    return true;
  }

  /// Takes the steps that were found on all but the last `rest` bits.
  void follow(JobQueue& jobs, Euclid& part, int64_t rest) {
    stalled_ = part.count() == 0;
    if (stalled_) return;
    Integer aLow = lowBits(std::exchange(a, shifted(part.a, rest)), rest);
    Integer bLow = lowBits(std::exchange(b, shifted(part.b, rest)), rest);
    addInverseImage(jobs, a, b, part.steps, part.count(), std::move(aLow), std::move(bLow));
    if (part.count() == count()) {
      steps = std::move(part.steps);
    } else {
      jobs.add([this, both = compose(jobs, steps, part.steps)] { steps = std::move(*both); });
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
  /// The last part gave no step, as when the next term is longer than it.
  bool stalled_ = false;
  Integer spare_;
};

/// Takes all but the last few terms of a finite tail that is at least 1.
void takeMostTerms(JobQueue& jobs, Expansion& expansion, size_t limit) {
  Interval& tail = expansion.tail;
  // The ends nearly always differ by short numbers, so the second end comes almost free.
  const auto gap = later(Corner{tail.hi.num - tail.lo.num, tail.hi.den - tail.lo.den});
  const auto cross = later<Integer>();
  addProduct(jobs, *cross, gap->top, tail.lo.den);
  addProduct(jobs, *cross, -gap->bottom, tail.lo.num);
  jobs.add([=, &jobs, &expansion, &tail] {
    // After steps that are safe by s bits, all within 4^s/den² of the low end has the same terms.
    const int64_t margin =
        *cross == 0 ? 0
                    : std::max<int64_t>(bitLength(*cross) + bitLength(tail.lo.den) - bitLength(tail.hi.den) + 3, 0) / 2;
    const auto low = std::make_shared<Euclid>(tail.lo.num, tail.lo.den, margin, expansion.terms, limit);
    low->run(jobs);
    jobs.add([=, &jobs, &expansion, &tail] {
      tail.lo = tail.hi = {low->a, low->b};
      addInverseImage(jobs, tail.hi.num, tail.hi.den, low->steps, low->count(), gap->top, gap->bottom);
      jobs.add([=, &expansion, &tail, all = compose(jobs, expansion.convergents, low->steps)] {
        // This alone proves the terms, however they were found.
        const auto above1 = [](const Ratio& end) { return end.num > end.den && end.den > 0; };
        ensure(low->count() == 0 || (above1(tail.lo) && above1(tail.hi)), "an end has other terms");
        expansion.convergents = std::move(*all);
        if (low->count() % 2 == 0) return;
        std::swap(tail.lo, tail.hi);
        std::swap(tail.loOpen, tail.hiOpen);
      });
    });
  });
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

void expand(JobQueue& jobs, Expansion& expansion, size_t limit) {
  jobs.add([&jobs, &expansion, limit] {
    const auto takeOne = [&expansion, limit] { return expansion.terms.size() < limit && expansion.takeTerm(); };
    if (!takeOne()) return;
    if (expansion.tail.finite()) takeMostTerms(jobs, expansion, limit);
    jobs.repeat(takeOne);
  });
}

void extractTerms(Interval& tail, Terms& terms, size_t limit) {
  Expansion expansion{std::move(tail), std::move(terms)};
  JobQueue jobs;
  expand(jobs, expansion, limit);
  jobs.runAll();
  tail = std::move(expansion.tail);
  terms = std::move(expansion.terms);
}

bool extractSomeTerms(Interval& tail, Terms& terms, size_t limit) {
  const size_t before = terms.size();
  extractTerms(tail, terms, std::min(limit, before + std::max<size_t>(static_cast<size_t>(tail.bits() / 32), 2048)));
  return terms.size() > before;
}

Terms termsOf(const Ratio& value) { return simplestIn(Interval::point(value)); }

Terms simplestIn(const Interval& interval) {
  if (interval.contains(Ratio())) return {0};
  if (interval.hi.sign() < 0 && interval.contains(Ratio(interval.hi.floor()))) return {interval.hi.floor()};
  Interval tail = interval.closed();
  Terms terms;
  extractTerms(tail, terms, std::numeric_limits<size_t>::max());
  if (tail.hi.finite()) terms.push_back(tail.lo.ceil());
  return terms;
}

}  // namespace cfscope
