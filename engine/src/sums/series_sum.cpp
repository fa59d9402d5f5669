#include "sums/series_sum.h"

#include <algorithm>
#include <map>

#include "cfscope/error.h"
#include "sums/long_arithmetic.h"

namespace cfscope {
namespace {

int64_t lengthOf(const Affine& map) { return std::max(bitLength(map.offset), bitLength(map.slope)); }

/// The map becomes itself ∘ inner.
void append(Affine& map, const Affine& inner) {
  map.offset *= inner.den;
  map.offset <<= static_cast<mp_bitcnt_t>(inner.shift);
  mpz_addmul(map.offset.get_mpz_t(), map.slope.get_mpz_t(), inner.offset.get_mpz_t());
  map.slope *= inner.slope;
  map.den *= inner.den;
  map.shift += inner.shift;
}

/// y becomes its image, to `bits` places.
void applyTo(JobQueue& jobs, const Affine& map, const Later<Ball>& y, int64_t bits) {
  // The slope need be no longer than what it multiplies.
  const int64_t unused = std::max<int64_t>(bitLength(map.slope) - bitLength(y->reach()) - 8, 0);
  const Integer slope = shifted(map.slope, -unused);
  y->radius = abs(slope) * y->radius + (unused > 0 ? y->reach() + 1 : Integer(0));
  addProduct(jobs, y->mid, slope, std::exchange(y->mid, shifted(map.offset, y->bits - unused)));
  jobs.add([=, &jobs, den = map.den, shift = bits + unused - map.shift - y->bits] {
    jobs.add([=, mid = nearQuotient(jobs, shifted(y->mid, shift), den)] {
      *y = {std::move(*mid), shifted(y->radius, shift) / den + 4, bits};
    });
  });
}

/// Multiplies levels from the top down into runs, until the levels below no longer matter. Then applies
/// the runs from the bottom up, each only as precisely as it needs.
class Summation {
 public:
  Summation(JobQueue& jobs, AffineLevels levels, int64_t bits) : jobs_(jobs), levels_(std::move(levels)), bits_(bits) {}

  bool descend() {
    if (bound_) return false;
    if (!joinLastTwo()) addLeaf();
    return true;
  }

  bool ascend(const Later<Ball>& value) {
    if (bound_) *value = Ball::of(*std::exchange(bound_, std::nullopt), placesBelow(runs_.size()));
    applyTo(jobs_, runs_.back().map, value, placesBelow(runs_.size() - 1));
    runs_.pop_back();
    return !runs_.empty();
  }

 private:
  static constexpr int64_t kLeafBits = 1024;

  struct Run {
    Affine map;
    int64_t levels;
    /// Of this run and all above it together.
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

  /// Joins equal runs, as a binary counter carries, while the result is shorter than the precision needed there.
  bool joinLastTwo() {
    if (runs_.size() < 2) return false;
    Run& outer = runs_[runs_.size() - 2];
    const Run& inner = runs_.back();
    if (outer.levels != inner.levels || 2 * lengthOf(inner.map) > placesBelow(runs_.size() - 2)) return false;
    if (lengthOf(inner.map) < 4 * kLeafBits) {
      append(outer.map, inner.map);
    } else {
      appendByJobs(outer.map, inner.map, inner.levels);
    }
    outer.levels += inner.levels;
    outer.steepness = inner.steepness;
    runs_.pop_back();
    return true;
  }

  void appendByJobs(Affine& map, const Affine& inner, int64_t levels) {
    // Where the slopes are powers of the argument, as for exp, all runs of one length have the same.
    auto& [factor, square] = squares_[levels];
    if (map.slope == inner.slope && (!square || factor != map.slope)) {
      factor = map.slope;
      square = multiply(jobs_, factor, factor);
    }
    jobs_.add([&map, shift = inner.shift,
               slope = map.slope == inner.slope ? square : multiply(jobs_, map.slope, inner.slope),
               own = multiply(jobs_, map.offset, inner.den), added = multiply(jobs_, map.slope, inner.offset),
               den = multiply(jobs_, map.den, inner.den)] {
      map = {*slope, shifted(*own, shift) + *added, std::move(*den), map.shift + shift};
    });
  }

  /// The places needed of the level just below this many runs.
  int64_t placesBelow(size_t count) const {
    return count == 0 ? bits_ : std::max<int64_t>(bits_ + runs_[count - 1].steepness / kBit, 0) + 8;
  }

  JobQueue& jobs_;
  AffineLevels levels_;
  int64_t bits_;
  int64_t next_ = 1;
  Affine level_;
  int64_t leafLevels_ = 0;
  std::vector<Run> runs_;
  /// By the number of levels: the last slope that was squared, and its square.
  std::map<int64_t, std::pair<Integer, Later<Integer>>> squares_;
  /// Of the first level left out, once that is known.
  std::optional<Interval> bound_;
};

}  // namespace

Later<Ball> sumLevels(JobQueue& jobs, AffineLevels levels, int64_t bits) {
  const auto summation = std::make_shared<Summation>(jobs, std::move(levels), bits);
  auto value = later<Ball>();
  jobs.repeat([summation] { return summation->descend(); });
  jobs.repeat([summation, value] { return summation->ascend(value); });
  return value;
}

}  // namespace cfscope
