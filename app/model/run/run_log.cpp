#include "model/run/run_log.h"

#include <algorithm>

namespace cfscope {

const Event* RunLog::upcoming() const {
  return started() && step() + 1 < stepCount(node_) ? &event(node_, step() + 1) : nullptr;
}

bool RunLog::lookingAhead() const {
  return !ending_ && started() && upcoming() == nullptr && ((node_ == 0 && !termsOnly()) || eventCount() < horizon_);
}

std::optional<Ending> RunLog::ending() const {
  if (termsOnly() && moment_.time + 1 < eventCount() && ending_ && ending_->status() == Status::Approximate) {
    return std::nullopt;
  }
  return stepCount(0) > 0 && moment_.time < timeOf(0, stepCount(0) - 1) ? std::nullopt : ending_;
}

bool RunLog::networkKnown() const {
  constexpr size_t kEventsToFindNetwork = 20'000;
  return topHasDecided_ || ending_ || eventCount() >= (termsOnly() ? kEventsToWaitForTerm : kEventsToFindNetwork);
}

std::optional<size_t> RunLog::stepAt(NodeId node, size_t time) const {
  if (stepCount(node) == 0 || tracks_[node].times[0] > time) return std::nullopt;
  const auto& times = tracks_[node].times;
  return std::upper_bound(times.begin(), times.end(), time) - times.begin() - 1;
}

std::span<const Integer> RunLog::termsRead(NodeId node) const {
  const auto& times = tracks_.at(node).readTimes;
  return std::span(*tracks_[node].terms).first(std::upper_bound(times.begin(), times.end(), time()) - times.begin());
}

size_t RunLog::requestsAfter(size_t time) const {
  size_t count = 0;
  if (time + 1 >= eventCount()) return count;
  for (std::optional next = entries_[time + 1].request; next && *next > entries_[time].request;
       next = requests_[*next].parent) {
    ++count;
  }
  return count;
}

/// The requests made between two events have consecutive numbers, and the later event records the last of them. So an
/// earlier one is found by counting back from that.
uint32_t RunLog::requestAt(Moment moment) const {
  if (moment.requests == 0) return entries_.at(moment.time).request;
  return entries_.at(moment.time + 1).request - static_cast<uint32_t>(requestsAfter(moment.time) - moment.requests);
}

bool RunLog::answers(size_t time) const {
  if (time + 1 >= eventCount()) return true;
  std::optional next = entries_[time + 1].request;
  while (next && *next > entries_[time].request) next = requests_[*next].parent;
  return next != entries_[time].request;
}

}  // namespace cfscope
