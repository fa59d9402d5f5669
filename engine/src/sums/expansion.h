// From an interval to the terms that all its members share.
#pragma once

#include "cfscope/terms.h"
#include "sums/job_queue.h"

namespace cfscope {

struct Expansion {
  /// What follows the terms: the point ∞ if the fraction ended.
  Interval tail;
  Terms terms = {};
  /// Takes the tail back to the interval that was expanded.
  Matrix convergents = {};

  /// The plain way: takes the next term, if the tail decides one.
  bool takeTerm();
};

/// The same as takeTerm() until it fails or there are `limit` terms, in about the time of one gcd. The
/// expansion is read when its turn comes, and must stay in place until the jobs have run.
void expand(JobQueue& jobs, Expansion& expansion, size_t limit);

}  // namespace cfscope
