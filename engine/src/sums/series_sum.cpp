#include "sums/series_sum.h"

#include <algorithm>

#include "cfscope/error.h"

namespace cfscope {
namespace {

/// A run of levels as one map y ↦ (slope·y + offset)/(den·2^shift).
struct Run {
  Integer slope = 1;
  Integer offset = 0;
  Integer den = 1;
  int64_t shift = 0;
  int height = 0;

  /// Becomes this ∘ inner.
  void append(const Run& inner) {
    offset *= inner.den;
    offset <<= static_cast<mp_bitcnt_t>(inner.shift);
    mpz_addmul(offset.get_mpz_t(), slope.get_mpz_t(), inner.offset.get_mpz_t());
    slope *= inner.slope;
    den *= inner.den;
    shift += inner.shift;
  }
  int64_t bits() const { return std::max(bitLength(slope), bitLength(den)); }
  Scale steepness() const { return scaleOf(slope) - scaleOf(den) - shift * kBit; }

  Ball apply(const Ball& y, int64_t bits) const {
    Ball sum{slope * y.mid + shifted(offset, y.bits), abs(slope) * y.radius, bits};
    return sum.times(1, den, shift + y.bits - bits);
  }
};

/// Multiplies levels from the top down into blocks about as long as the precision, until the levels
/// below no longer matter. Then applies the blocks from the bottom up, each only as precisely as it needs.
class Summation {
 public:
  Summation(Series series, const Ratio& argument, int64_t bits)
      : series_(std::move(series)),
        argument_(argument),
        roughArgument_(rounded(Interval::point(argument), 16)),
        bits_(bits) {}

  bool descend() {
    const size_t size = tree_.size();
    const bool closing = bound_ || treeBits_ >= std::clamp(bits_, kLeafBits, std::max(kLongBlockBits, bits_ / 4));
    if (size >= 2 && (closing || tree_[size - 2].height == tree_.back().height)) {
      tree_[size - 2].append(tree_.back());
      ++tree_[size - 2].height;
      tree_.pop_back();
    } else if (closing) {
      blocks_.push_back({std::move(tree_.back()), steepness_});
      tree_.clear();
      treeBits_ = 0;
      return !bound_;
    } else {
      addLeaf();
    }
    return true;
  }

  bool ascend(Ball& value) {
    if (bound_) value = Ball::of(*std::exchange(bound_, std::nullopt), placesBelow(blocks_.size()));
    value = blocks_.back().run.apply(value, placesBelow(blocks_.size() - 1));
    blocks_.pop_back();
    return !blocks_.empty();
  }

 private:
  static constexpr int64_t kLeafBits = 1024;
  /// Longer blocks would make jobs that outlast a frame.
  static constexpr int64_t kLongBlockBits = 32768;

  Run level(int64_t n) const {
    Matrix matrix = series_.matrix(n);
    if (matrix.inputs() == 2) matrix = matrix.fixed(kX, argument_);
    ensure(matrix.bottom(0) == 0 && matrix.bottom(1) > 0, "a level is not affine");
    const auto twos = mpz_scan1(matrix.bottom(1).get_mpz_t(), 0);
    matrix.cells[3] >>= twos;
    return {std::move(matrix.cells[0]), std::move(matrix.cells[1]), std::move(matrix.cells[3]),
            static_cast<int64_t>(twos)};
  }

  void addLeaf() {
    Run leaf = level(next_++);
    while (leaf.bits() + leaf.shift < kLeafBits &&
           steepness_ + (bitLength(leaf.slope) - bitLength(leaf.den) - leaf.shift) * kBit > -bits_ * kBit) {
      if (leaf.slope == 0) break;
      leaf.append(level(next_++));
    }
    steepness_ += leaf.steepness();
    treeBits_ += leaf.bits();
    tree_.push_back(std::move(leaf));
    if (steepness_ > -bits_ * kBit) return;
    Interval bound = series_.bound(next_, roughArgument_);
    ensure(bound.finite(), "a series has no bound");
    if (steepness_ + bound.width() < -bits_ * kBit) bound_ = std::move(bound);
  }

  /// The places needed of the level just below this many blocks.
  int64_t placesBelow(size_t count) const {
    return count == 0 ? bits_ : std::max<int64_t>(bits_ + blocks_[count - 1].steepness / kBit, 0) + 8;
  }

  struct Block {
    Run run;
    /// Of this block and all above it together.
    Scale steepness;
  };

  Series series_;
  Ratio argument_;
  Interval roughArgument_;
  int64_t bits_;
  int64_t next_ = 1;
  Scale steepness_ = 0;
  /// The finished subtrees of the block being built, tallest first.
  std::vector<Run> tree_;
  int64_t treeBits_ = 0;
  std::vector<Block> blocks_;
  /// Of the first level left out, once that is known.
  std::optional<Interval> bound_;
};

}  // namespace

Later<Ball> sumSeries(JobQueue& jobs, Series series, const Ratio& argument, int64_t bits) {
  const auto summation = std::make_shared<Summation>(std::move(series), argument, bits);
  auto value = later<Ball>();
  jobs.repeat([summation] { return summation->descend(); });
  jobs.repeat([summation, value] { return summation->ascend(*value); });
  return value;
}

}  // namespace cfscope
