#include "stride/tower.h"

#include <algorithm>

#include "plan/slope.h"

namespace cfscope {
namespace {

/// Rounds outward to `places` bits after the point. Short ends stay exact.
Interval roundedAt(const Interval& value, int64_t places) {
  return value.finite() ? rounded(value, std::max<int64_t>(places + value.magnitude() / kBit, 0) + 16) : value;
}

/// Levels with one input are multiplied exactly into blocks. Rough climbs from the last block's bound find how
/// deep to go, and how steeply the value follows each block. One fine climb then gives each the places that it needs.
class Climber {
 public:
  Climber(const PlanNode& level, const Interval& argument, int64_t bits, Rational share)
      : level_(level), argument_(argument), rough_(shortened(argument)), bits_(bits), share_(std::move(share)) {
    if (argument.isPoint()) argument_ = Interval::point(Ratio(argument.lo.reduced()));
  }

  bool advance(Climb& result) {
    if (next_ <= depth_ || !tree_.empty()) {
      descend();
    } else if (above_ > 0) {
      ascend();
    } else if (fine_) {
      result = {std::move(below_), depth_, cutOff_};
      return false;
    } else {
      judge();
    }
    return true;
  }

 private:
  struct Block {
    Matrix matrix;
    /// Of its first level.
    Interval bound;
    Scale slope = 0;
    /// What its own value needs in the fine climb.
    int64_t places = 0;
  };
  struct Subtree {
    Matrix matrix;
    int height = 0;
  };

  /// Over a wide argument no depth narrows a level, so a pole that is still there this far down will stay.
  static constexpr int64_t kDeep = 4096;
  static constexpr int64_t kLeafBits = 1024;
  /// Longer blocks would make jobs that outlast a frame.
  static constexpr int64_t kLongBlockBits = 32768;

  void descend() {
    const size_t size = tree_.size();
    const bool closing =
        next_ > depth_ || treeBits_ >= std::clamp(bits_, 2 * kLeafBits, std::max(kLongBlockBits, bits_ / 4));
    if (size >= 2 && (closing || tree_[size - 2].height == tree_.back().height)) {
      tree_[size - 2] = {compose(tree_[size - 2].matrix, tree_.back().matrix), tree_[size - 2].height + 1};
      tree_.pop_back();
    } else if (size == 1 && (closing || tree_[0].matrix.inputs() == 2)) {
      blocks_.push_back({std::move(tree_[0].matrix), boundAt(level_, std::exchange(first_, next_), rough_)});
      tree_.clear();
      heldBits_ += std::exchange(treeBits_, 0);
      if (next_ > depth_) startClimb();
    } else {
      Matrix leaf = levelAt(level_, next_++, argument_);
      while (leaf.inputs() == 1 && next_ <= depth_ && leaf.bits() < kLeafBits) {
        const Matrix more = levelAt(level_, next_++, argument_);
        if (more.inputs() == 2) throw level_.origin.undefined("its levels do not all have the same inputs");
        leaf = compose(leaf, more);
      }
      treeBits_ += leaf.bits();
      tree_.push_back({std::move(leaf)});
    }
  }

  void startClimb() {
    above_ = blocks_.size();
    below_ = boundAt(level_, next_, rough_);
    tail_ = below_.width();
    atPole_ = false;
  }

  void ascend() {
    Block& block = blocks_[--above_];
    const bool two = block.matrix.inputs() == 2;
    const auto round = [&](const Interval& value) {
      return fine_ ? roundedAt(value, block.places) : rounded(value, roughBits_);
    };
    const Interval x = !two    ? below_
                       : fine_ ? roundedAt(argument_, block.places + argumentBits_)
                               : rounded(argument_, roughBits_);
    const Interval range = rangeOf(block.matrix, x, below_);
    if (!fine_) {
      if (below_.finite() && !range.finite()) atPole_ = below_.width() < -bits_ / 2 * kBit || (two && depth_ > kDeep);
      block.slope = range.finite() ? std::max(slopeOf(block.matrix, two ? kY : kX, x, below_), -4 * bits_ * kBit) : 0;
      tail_ = std::min(range.finite() ? tail_ + block.slope : kInfiniteScale, block.bound.width());
      if (two && range.finite()) argumentBits_ = std::max(argumentBits_, slopeOf(block.matrix, kX, x, below_) / kBit);
    }
    below_ = intersect(round(range), block.bound);
    if (below_.empty()) throw level_.origin.undefined("the bounds of its series contradict its levels");
  }

  /// After a rough climb: go deeper, or make the fine one.
  void judge() {
    constexpr int64_t kFirstDepth = 8;
    const bool finite = below_.finite();
    const Scale small = finite && !below_.contains(Ratio()) ? std::min<Scale>(below_.magnitude(), 0) : 0;
    const Scale goal = std::max(small - bits_ * kBit, argument_.width() - 32 * kBit);
    if (finite ? tail_ > goal : !atPole_) {
      // As many more levels as those so far suggest, but at most three times as many.
      const Scale gained = std::max(-tail_, kBit);
      const int64_t more = finite ? std::clamp(depth_ * (tail_ - goal) / gained + 2, depth_ / 16, 3 * depth_) : depth_;
      if (!finite) roughBits_ = std::min(2 * roughBits_, std::max(bits_, roughBits_));
      cutOff_ =
          depth_ > 0 &&
          !affordable(depth_ + more, finite ? std::min(-goal, gained * (depth_ + more) / depth_) / kBit : roughBits_);
      if (!cutOff_) {
        depth_ = std::max(depth_ + more, kFirstDepth);
        return;
      }
    }
    fine_ = true;
    if (!finite) return;
    Scale needed = std::max(goal, tail_) - scaleOf(toInteger(static_cast<int64_t>(blocks_.size())));
    for (Block& block : blocks_) {
      block.places = -needed / kBit;
      needed -= block.slope;
    }
    startClimb();
  }

  /// The limits are what takes a second or so for a slow series, and tens of seconds for a long argument.
  bool affordable(int64_t depth, int64_t places) const {
    constexpr int64_t kLevels = 1 << 19;
    constexpr int64_t kLevelsPerBit = 8;
    constexpr int64_t kHeldBits = 1 << 29;
    constexpr int64_t kWordProducts = 1 << 27;
    constexpr int kOverhead = 600;
    const auto within = [&](const Integer& need, int64_t limit) { return need <= toInteger(limit) * share_; };
    if (!within(toInteger(depth), kLevels + kLevelsPerBit * bits_) || heldBits_ / depth_ > kHeldBits / depth) {
      return false;
    }
    const Integer words = toInteger(places / 64 + 1);
    return blocks_[0].matrix.inputs() == 1 ||
           within(toInteger(depth) * (kOverhead + words * sqrt(words)), kWordProducts);
  }

  const PlanNode& level_;
  Interval argument_;
  Interval rough_;
  int64_t bits_;
  Rational share_;

  int64_t depth_ = 0;
  /// The first level of the block being built, and the next one to be taken.
  int64_t first_ = 1;
  int64_t next_ = 1;
  /// Its finished subtrees, tallest first.
  std::vector<Subtree> tree_;
  int64_t treeBits_ = 0;
  std::vector<Block> blocks_;
  int64_t heldBits_ = 0;

  /// How many blocks a climb has still to pass, what it knows of the last one, and how much of that
  /// width is due to the levels left out.
  size_t above_ = 0;
  Interval below_;
  Scale tail_ = kInfiniteScale;
  int64_t roughBits_ = 64;
  /// How many more places the argument needs than a level does.
  int64_t argumentBits_ = 0;
  /// A level is as narrow as this pass should make it, and the one above may still be infinite.
  bool atPole_ = false;
  bool fine_ = false;
  bool cutOff_ = false;
};

}  // namespace

Later<Climb> climbTower(JobQueue& jobs, const PlanNode& level, const Interval& argument, int64_t bits,
                        const Rational& share) {
  auto result = later<Climb>();
  jobs.repeat([result, climber = std::make_shared<Climber>(level, argument, bits, share)] {
    return climber->advance(*result);
  });
  return result;
}

}  // namespace cfscope
