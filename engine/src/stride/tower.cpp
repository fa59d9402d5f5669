#include "stride/tower.h"

#include <algorithm>

#include "plan/slope.h"

namespace cfscope {
namespace {

/// Rounds the interval outward to at least `places` bits after the binary point. Ends with few digits stay exact.
Interval roundedAt(const Interval& value, int64_t places) {
  if (!value.finite()) return value;
  // Convert places after the point to the significant bits that rounded() takes. Like rounded(), treat a value below
  // 2^−kMaxBits as if it were that large.
  const int64_t leading = std::max(value.magnitude() / kBit, -kMaxBits);
  return rounded(value, std::max<int64_t>(places + leading, 0) + 16);
}

/// Encloses the value of a tower in three stages. The first two repeat until there are enough levels.
///
/// 1. Going down from level 1, levels with one input are multiplied exactly into "blocks". A level with two inputs is
///    a block by itself.
/// 2. The blocks are evaluated from the bottom up at low precision, starting from the a-priori bound of the next level.
///    That shows whether more levels are needed, and how much each block magnifies an error below it.
/// 3. The blocks are evaluated from the bottom up once more, each to as many places as the result needs of it.
class TowerEncloser {
 public:
  TowerEncloser(const PlanNode& level, const Interval& argument, int64_t bits, Rational share)
      : level_(level), argument_(argument), rough_(shortened(argument)), bits_(bits), share_(std::move(share)) {
    if (argument.isPoint()) argument_ = Interval::point(Ratio(argument.lo.reduced()));
  }

  Task<TowerValue> enclose() {
    RoughValue rough;
    bool cutOff = false;
    while (!cutOff && !isDeepEnough(rough)) {
      const int64_t wanted = nextDepth(rough);
      if (!rough.value.finite()) roughBits_ = std::min(2 * roughBits_, std::max(bits_, roughBits_));
      const int64_t depth = depth_ == 0 ? wanted : deepestAffordable(wanted, rough);
      cutOff = depth < wanted;
      // If the budget allows only a few more levels, stop: they would gain too little to repay another evaluation.
      if (cutOff && depth <= depth_ + depth_ / 32) break;
      depth_ = depth;
      while (next_ <= depth_) co_await addBlock();
      rough = co_await evaluateRoughly();
    }
    cutOff = cutOff && !isDeepEnough(rough);
    if (rough.value.finite()) rough.value = co_await evaluatePrecisely(std::max(goalFor(rough.value), rough.tailWidth));
    co_return TowerValue{rough.value, depth_, cutOff};
  }

 private:
  struct Block {
    Matrix matrix;
    /// The a-priori bound of the first of the consecutive levels that `matrix` combines.
    Interval bound;
    /// The logarithm of the factor by which `matrix` multiplies the width of the interval that it gets from the next
    /// level.
    Scale slope = 0;
  };
  struct RoughValue {
    Interval value;
    /// The logarithm of how much of the width of `value` comes from cutting the endless tower off at a finite depth.
    Scale tailWidth = kInfiniteScale;
    /// True if some level may be infinite, and taking more levels will not rule that out.
    bool atPole = false;
  };

  static constexpr int64_t kLeafBits = 1024;

  /// Multiplies the matrices of the next one-input levels until the entries have about kLeafBits bits, and returns the
  /// product. If the next level has two inputs, returns its matrix alone.
  Matrix nextLeaf(bool mayHaveTwoInputs) {
    const auto nextLevel = [&] {
      Matrix matrix = levelAt(level_, next_++, argument_);
      if (matrix.inputs() == 2 && !mayHaveTwoInputs) {
        throw level_.origin.undefined("its levels do not all have the same inputs");
      }
      mayHaveTwoInputs = false;
      return matrix;
    };
    Matrix leaf = nextLevel();
    while (leaf.inputs() == 1 && next_ <= depth_ && leaf.bits() < kLeafBits) leaf = compose(leaf, nextLevel());
    return leaf;
  }

  /// Multiplies the next levels into one matrix, called a block. It starts from short products (nextLeaf), and joins
  /// them in pairs, then pairs of pairs and so on, so that each multiplication has operands of about equal length.
  Task<> addBlock() {
    // A limit on the bits in a product of levels. With longer ones, a slice of work would outlast a frame on the
    // screen.
    constexpr int64_t kLongBlockBits = 32768;
    const int64_t longest = std::clamp(bits_, 2 * kLeafBits, std::max(kLongBlockBits, bits_ / 4));
    const int64_t first = next_;
    std::vector<Matrix> products;
    int64_t bits = 0;
    bool last = false;
    for (int64_t leaves = 1; !last; ++leaves) {
      products.push_back(nextLeaf(products.empty()));
      bits += products.back().bits();
      last = next_ > depth_ || bits >= longest || products.back().inputs() == 2;
      for (int64_t carry = leaves; products.size() > 1 && (last || carry % 2 == 0); carry /= 2) {
        products.end()[-2] = compose(products.end()[-2], products.back());
        products.pop_back();
        co_await Pause();
      }
    }
    blocks_.push_back({std::move(products[0]), boundAt(level_, first, rough_)});
    heldBits_ += bits;
  }

  Interval within(const Block& block, const Interval& range) const {
    Interval value = intersect(range, block.bound);
    if (value.empty()) throw level_.origin.undefined("the bounds of its series contradict its levels");
    return value;
  }

  /// Evaluates the blocks (products of consecutive levels) from the deepest up to level 1, at low precision. Records
  /// how much each block magnifies an error in the level below it.
  Task<RoughValue> evaluateRoughly() {
    // If the argument is a wide interval, more levels do not narrow a level's range. So if a denominator may still be
    // zero with this many levels, stop expecting more levels to rule that out.
    constexpr int64_t kDeep = 4096;
    const Interval argument = rounded(argument_, roughBits_);
    RoughValue below{boundAt(level_, next_, rough_)};
    below.tailWidth = below.value.width();
    for (auto block = blocks_.rbegin(); block != blocks_.rend(); ++block) {
      const bool two = block->matrix.inputs() == 2;
      const Interval& y = below.value;
      const Interval& x = two ? argument : y;
      const Interval range = rangeOf(block->matrix, x, y);
      if (range.finite()) {
        block->slope = std::max(slopeOf(block->matrix, two ? kY : kX, x, y), -4 * bits_ * kBit);
        below.tailWidth = std::min(below.tailWidth + block->slope, block->bound.width());
        if (two) argumentBits_ = std::max(argumentBits_, slopeOf(block->matrix, kX, x, y) / kBit);
      } else {
        if (y.finite()) below.atPole = y.width() < -bits_ / 2 * kBit || (two && depth_ > kDeep);
        block->slope = 0;
        below.tailWidth = block->bound.width();
      }
      below.value = within(*block, rounded(range, roughBits_));
      co_await Pause();
    }
    co_return below;
  }

  /// Evaluates the blocks (products of consecutive levels) from the deepest up to level 1, precisely enough that
  /// rounding adds only about `width` to the result.
  Task<Interval> evaluatePrecisely(Scale width) {
    // Each block's rounding may add an equal share of `width`. The blocks above it magnify that error, so its share is
    // divided by their magnifications (`slope`). These are logarithms, so dividing is subtracting.
    Scale share = width - scaleOf(toInteger(std::ssize(blocks_)));
    for (const Block& block : blocks_) share -= block.slope;
    Interval below = boundAt(level_, next_, rough_);
    for (auto block = blocks_.rbegin(); block != blocks_.rend(); ++block) {
      share += block->slope;
      const int64_t places = -share / kBit;
      const Interval x = block->matrix.inputs() == 2 ? roundedAt(argument_, places + argumentBits_) : below;
      below = within(*block, roundedAt(rangeOf(block->matrix, x, below), places));
      co_await Pause();
    }
    co_return below;
  }

  /// Returns the width to aim for when the tower's value lies in this interval. It is 2^−bits_, scaled down with a
  /// value below 1, but never far below the argument's own width, which limits what more levels can gain.
  Scale goalFor(const Interval& value) const {
    const Scale small = value.containsZero() ? 0 : std::min<Scale>(value.magnitude(), 0);
    return std::max(small - bits_ * kBit, argument_.width() - 32 * kBit);
  }

  bool isDeepEnough(const RoughValue& rough) const {
    return rough.value.finite() ? rough.tailWidth <= goalFor(rough.value) : rough.atPole;
  }

  static Scale gainOf(const RoughValue& rough) { return std::max(-rough.tailWidth, kBit); }

  /// Returns the depth to try next. It extrapolates from the precision that the levels so far have given, but adds at
  /// most three times as many levels as there are.
  int64_t nextDepth(const RoughValue& rough) const {
    constexpr int64_t kFirstDepth = 8;
    if (!rough.value.finite()) return std::max(2 * depth_, kFirstDepth);
    const int64_t more = depth_ * (rough.tailWidth - goalFor(rough.value)) / gainOf(rough) + 2;
    return depth_ + std::clamp(more, depth_ / 16, 3 * depth_);
  }

  /// Estimates how many binary places the numbers will have if the tower is taken to this depth.
  int64_t placesAt(int64_t depth, const RoughValue& rough) const {
    return rough.value.finite() ? std::min(-goalFor(rough.value), gainOf(rough) * depth / depth_) / kBit : roughBits_;
  }

  int64_t deepestAffordable(int64_t wanted, const RoughValue& rough) const {
    if (affordable(wanted, placesAt(wanted, rough))) return wanted;
    int64_t depth = depth_;
    for (int64_t tooDeep = wanted; tooDeep - depth > 1;) {
      const int64_t middle = (depth + tooDeep) / 2;
      (affordable(middle, placesAt(middle, rough)) ? depth : tooDeep) = middle;
    }
    return depth;
  }

  /// Returns true if the budget allows this many levels at this many places. The limits amount to about a second for a
  /// slowly converging series, and to tens of seconds for an argument with many digits.
  bool affordable(int64_t depth, int64_t places) const {
    constexpr int64_t kLevels = 1 << 19;
    constexpr int64_t kLevelsPerBit = 8;
    constexpr int64_t kHeldBits = 1 << 29;
    constexpr int64_t kWordProducts = 1 << 27;
    constexpr int kOverhead = 600;
    const auto allows = [&](const Integer& need, int64_t limit) { return need <= toInteger(limit) * share_; };
    if (!allows(toInteger(depth), kLevels + kLevelsPerBit * bits_) || heldBits_ / depth_ > kHeldBits / depth) {
      return false;
    }
    const Integer words = toInteger(places / 64 + 1);
    return blocks_[0].matrix.inputs() == 1 ||
           allows(toInteger(depth) * (kOverhead + words * sqrt(words)), kWordProducts);
  }

  const PlanNode& level_;
  Interval argument_;
  Interval rough_;
  int64_t bits_;
  Rational share_;

  int64_t depth_ = 0;
  /// The number of the first level that is not yet in a block.
  int64_t next_ = 1;
  std::vector<Block> blocks_;
  int64_t heldBits_ = 0;
  int64_t roughBits_ = 64;
  /// How many more binary places the argument needs than a level's value does.
  int64_t argumentBits_ = 0;
};

}  // namespace

Task<TowerValue> encloseTower(const PlanNode& level, const Interval& argument, int64_t bits, const Rational& share) {
  TowerEncloser encloser(level, argument, bits, share);
  co_return co_await encloser.enclose();
}

}  // namespace cfscope
