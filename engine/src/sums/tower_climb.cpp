#include "sums/tower_climb.h"

#include "cfscope/error.h"

namespace cfscope {

Later<Interval> climbTower(JobQueue& jobs, std::shared_ptr<const Series> series, const Interval& argument,
                           int64_t bits) {
  auto best = later<Interval>();
  jobs.repeat([=, series = std::move(series), rough = shortened(argument), depth = int64_t{8}, n = int64_t{0},
               below = Interval()]() mutable {
    if (n == 0) n = depth;
    const Matrix matrix = series->level(n);
    const Interval range = n == depth             ? Interval()
                           : matrix.inputs() == 2 ? rangeOf(matrix, argument, below)
                                                  : rangeOf(matrix, below);
    below = rounded(intersect(range, series->bound(n, rough)), bits + 16);
    if (below.empty()) {
      throw Error(Error::Kind::Domain, "The bounds of the series " + series->name + " contradict its levels.");
    }
    if (--n > 0) return true;
    // Go twice as deep for as long as that helps.
    const bool helped = below.width() < best->width() - kBit / 16;
    *best = intersect(*best, below);
    depth *= 2;
    return helped && best->width() > -bits * kBit && depth < 64 * bits;
  });
  return best;
}

}  // namespace cfscope
