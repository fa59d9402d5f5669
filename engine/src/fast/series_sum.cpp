#include "fast/series_sum.h"

#include <algorithm>
#include <map>

#include "cfscope/error.h"
#include "fast/long_arithmetic.h"

namespace cfscope {
namespace {

int64_t lengthOf(const Affine& map) { return std::max(bitLength(map.offset), bitLength(map.slope)); }

/// Replaces `map` with the composition y ↦ map(inner(y)).
void append(Affine& map, const Affine& inner) {
  map.offset *= inner.den;
  map.offset <<= static_cast<mp_bitcnt_t>(inner.shift);
  mpz_addmul(map.offset.get_mpz_t(), map.slope.get_mpz_t(), inner.offset.get_mpz_t());
  map.slope *= inner.slope;
  map.den *= inner.den;
  map.shift += inner.shift;
}

/// Remembers the last square that was computed: value = factor². Composing two maps y ↦ ay + b multiplies their factors
/// a. In a series such as exp, a is a power of the argument that depends only on how many levels the map covers, so the
/// same square is needed again and again.
struct Square {
  Integer factor;
  Integer value;
};

Task<> appendInSlices(Affine& map, const Affine& inner, Square& square) {
  const Integer own = co_await multiply(map.offset, inner.den);
  const Integer added = co_await multiply(map.slope, inner.offset);
  map.offset = shifted(own, inner.shift) + added;
  map.den = co_await multiply(map.den, inner.den);
  map.shift += inner.shift;
  if (map.slope != inner.slope) {
    map.slope = co_await multiply(map.slope, inner.slope);
    co_return;
  }
  if (std::exchange(square.factor, map.slope) != map.slope) square.value = co_await multiply(map.slope, map.slope);
  map.slope = square.value;
}

/// Encloses map(y) to `bits` binary places.
Task<Ball> imageUnder(const Affine& map, const Ball& y, int64_t bits) {
  // If the multiplier `map.slope` has more bits than y, drop its low bits: y is not precise enough for them to matter.
  const int64_t unused = std::max<int64_t>(bitLength(map.slope) - bitLength(y.reach()) - 8, 0);
  const Integer slope = shifted(map.slope, -unused);
  const Integer spread = abs(slope) * y.radius + (unused > 0 ? y.reach() + 1 : Integer(0));
  const int64_t shift = bits + unused - map.shift - y.bits;
  const Integer product = co_await multiply(slope, y.mid);
  Integer mid = co_await nearQuotient(shifted(product + shifted(map.offset, y.bits - unused), shift), map.den);
  co_return Ball(std::move(mid), shifted(spread, shift) / map.den + 4, bits);
}

/// Sums a series in two stages. First it composes levels, from level 1 down, into "runs" of consecutive levels, until
/// the levels below no longer affect the result. Then it applies the runs from the bottom up, each only as precisely as
/// the result needs.
class Summation {
 public:
  Summation(const AffineLevels& levels, int64_t bits) : levels_(levels), bits_(bits) {}

  Task<Ball> sum() {
    while (!bound_) {
      while (lastTwoShouldJoin()) co_await joinLastTwo();
      addLeaf();
      co_await Pause();
    }
    Ball value = Ball::of(*bound_, placesBelow(runs_.size()));
    for (; !runs_.empty(); runs_.pop_back()) {
      value = co_await imageUnder(runs_.back().map, value, placesBelow(runs_.size() - 1));
    }
    co_return std::move(value);
  }

 private:
  static constexpr int64_t kLeafBits = 1024;

  struct Run {
    Affine map;
    int64_t levels;
    /// The logarithm of the factor by which an error just below these levels is multiplied on its way up to level 1.
    Scale steepness;
  };

  void addLeaf() {
    Run leaf{{}, 0, runs_.empty() ? 0 : runs_.back().steepness};
    Affine& map = leaf.map;
    const auto enough = [&] {
      const int64_t slope = bitLength(map.slope) - bitLength(map.den) - map.shift;
      if (map.slope == 0 || leaf.steepness + slope * kBit < -bits_ * kBit) return true;
      return runs_.empty() ? lengthOf(map) >= kLeafBits : leaf.levels >= leafLevels_;
    };
    levels_.write(next_++, map);
    for (leaf.levels = 1; !enough(); ++leaf.levels) {
      levels_.write(next_++, level_);
      append(map, level_);
    }
    if (runs_.empty()) leafLevels_ = leaf.levels;
    const int64_t twos = twosIn(map.den);
    map.den >>= static_cast<mp_bitcnt_t>(twos);
    map.shift += twos;
    leaf.steepness += scaleOf(map.slope) - scaleOf(map.den) - map.shift * kBit;
    if (leaf.steepness <= -bits_ * kBit) {
      Interval bound = levels_.bound(next_);
      ensure(bound.finite(), "a series has no bound");
      if (leaf.steepness + bound.width() < -bits_ * kBit) bound_ = std::move(bound);
    }
    runs_.push_back(std::move(leaf));
  }

  /// Returns true if the last two runs (groups of consecutive levels) have equally many levels, and composing them
  /// would not give numbers with more bits than their value needs. Joining only equal runs keeps the multiplications
  /// balanced.
  bool lastTwoShouldJoin() const {
    return runs_.size() >= 2 && runs_[runs_.size() - 2].levels == runs_.back().levels &&
           2 * lengthOf(runs_.back().map) <= placesBelow(runs_.size() - 2);
  }

  Task<> joinLastTwo() {
    Run& outer = runs_[runs_.size() - 2];
    const Run& inner = runs_.back();
    if (lengthOf(inner.map) < 4 * kLeafBits) {
      append(outer.map, inner.map);
    } else {
      co_await appendInSlices(outer.map, inner.map, squares_[inner.levels]);
    }
    outer.levels += inner.levels;
    outer.steepness = inner.steepness;
    runs_.pop_back();
  }

  /// Returns how many binary places are needed in the value that feeds the first `count` runs (groups of levels).
  int64_t placesBelow(size_t count) const {
    return count == 0 ? bits_ : std::max<int64_t>(bits_ + runs_[count - 1].steepness / kBit, 0) + 8;
  }

  const AffineLevels& levels_;
  int64_t bits_;
  int64_t next_ = 1;
  Affine level_;
  int64_t leafLevels_ = 0;
  std::vector<Run> runs_;
  /// Saves repeating a multiplication when two runs of levels with the same multiplier are joined. It maps a run's
  /// number of levels to the last multiplier that was squared for such a run, and its square.
  std::map<int64_t, Square> squares_;
  /// The a-priori bound of the first level that is left out. It is set once enough levels have been taken.
  std::optional<Interval> bound_;
};

}  // namespace

Task<Ball> sumLevels(const AffineLevels& levels, int64_t bits) {
  Summation summation(levels, bits);
  co_return co_await summation.sum();
}

}  // namespace cfscope
