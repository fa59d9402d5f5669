#include "stride/tower.h"

#include <algorithm>

#include "plan/slope.h"

namespace cfscope {
namespace {

/// Rounds outward to `places` bits after the point. Short ends stay exact.
Interval roundedAt(const Interval& value, int64_t places) {
  if (!value.finite()) return value;
  // Rounding counts significant bits from no lower than the smallest size that a value may have.
  const int64_t leading = std::max(value.magnitude() / kBit, -kMaxBits);
  return rounded(value, std::max<int64_t>(places + leading, 0) + 16);
}

/// Goes down a tower and up again, in three stages:
///
/// 1. Down: levels with one input are multiplied exactly into blocks, and a level with two is a block by itself.
/// 2. Up roughly, from the bound below the last block. That shows whether to go deeper, and how steeply the value
///    follows each block.
/// 3. Up once more, with as many places at each block as its steepness calls for.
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
      // One more climb is not worth a few more levels.
      if (cutOff && depth <= depth_ + depth_ / 32) break;
      depth_ = depth;
      while (next_ <= depth_) co_await addBlock();
      rough = co_await climbRoughly();
    }
    cutOff = cutOff && !isDeepEnough(rough);
    if (rough.value.finite()) rough.value = co_await climbFinely(std::max(goalFor(rough.value), rough.tailWidth));
    co_return TowerValue{rough.value, depth_, cutOff};
  }

 private:
  struct Block {
    Matrix matrix;
    /// Of its first level.
    Interval bound;
    /// How much it widens what lies below it.
    Scale slope = 0;
  };
  struct RoughValue {
    Interval value;
    /// How much of its width is due to the levels left out.
    Scale tailWidth = kInfiniteScale;
    /// Some level may be infinite, and going deeper will not change that.
    bool atPole = false;
  };

  static constexpr int64_t kLeafBits = 1024;

  /// A few levels multiplied together, or one that has two inputs.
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

  /// Leaves are joined in pairs, as a binary counter carries.
  Task<> addBlock() {
    // Longer blocks would make pieces that outlast a frame.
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

  Task<RoughValue> climbRoughly() {
    // Over a wide argument no depth narrows a level, so a pole that is still there this far down will stay.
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

  Task<Interval> climbFinely(Scale width) {
    // The blocks share the width, and the slopes above each one scale its share.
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

  /// The width that is wanted of a value near this one.
  Scale goalFor(const Interval& value) const {
    const Scale small = value.containsZero() ? 0 : std::min<Scale>(value.magnitude(), 0);
    return std::max(small - bits_ * kBit, argument_.width() - 32 * kBit);
  }

  bool isDeepEnough(const RoughValue& rough) const {
    return rough.value.finite() ? rough.tailWidth <= goalFor(rough.value) : rough.atPole;
  }

  static Scale gainOf(const RoughValue& rough) { return std::max(-rough.tailWidth, kBit); }

  /// As many more levels as those so far suggest, but at most three times as many.
  int64_t nextDepth(const RoughValue& rough) const {
    constexpr int64_t kFirstDepth = 8;
    if (!rough.value.finite()) return std::max(2 * depth_, kFirstDepth);
    const int64_t more = depth_ * (rough.tailWidth - goalFor(rough.value)) / gainOf(rough) + 2;
    return depth_ + std::clamp(more, depth_ / 16, 3 * depth_);
  }

  /// How long the numbers will be at that depth.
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

  /// The limits are what takes a second or so for a slow series, and tens of seconds for a long argument.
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
  /// The first level that is in no block yet.
  int64_t next_ = 1;
  std::vector<Block> blocks_;
  int64_t heldBits_ = 0;
  int64_t roughBits_ = 64;
  /// How many more places the argument needs than a level does.
  int64_t argumentBits_ = 0;
};

}  // namespace

Task<TowerValue> encloseTower(const PlanNode& level, const Interval& argument, int64_t bits, const Rational& share) {
  TowerEncloser encloser(level, argument, bits, share);
  co_return co_await encloser.enclose();
}

}  // namespace cfscope
