// The names of statuses and schedules, and the message and status for each way in which a run can end.
#include "cfscope/options.h"

#include <algorithm>

namespace cfscope {

std::string_view nameOf(Status status) {
  constexpr std::array kNames{"exact", "proven", "approximate", "undecided", "error"};
  return kNames.at(static_cast<size_t>(status));
}

std::optional<Schedule> scheduleNamed(std::string_view name) {
  const auto found = std::find(kScheduleNames.begin(), kScheduleNames.end(), name);
  if (found == kScheduleNames.end()) return std::nullopt;
  return static_cast<Schedule>(found - kScheduleNames.begin());
}

Ending Ending::of(Cause cause) {
  switch (cause) {
    case Cause::Unsettled: return {cause, "The next term will not settle: the value cannot be told from a rational."};
    case Cause::InputRanOut: return {cause, "The input is known no further, and it decides nothing more."};
    case Cause::Budget: return {cause, "The budget of work ran out."};
    default: return {cause};
  }
}

Ending Ending::of(const Error& error) {
  const Cause cause = error.kind() == Error::Kind::Undecided ? Cause::Undecided : Cause::Error;
  return {cause, error.what(), error.span(), error.readings()};
}

Status Ending::status() const {
  switch (cause) {
    case Cause::Ended: return Status::Exact;
    case Cause::Undecided: return Status::Undecided;
    case Cause::Error: return Status::Error;
    default: return Status::Approximate;
  }
}

}  // namespace cfscope
