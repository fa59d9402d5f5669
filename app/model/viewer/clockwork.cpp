#include "model/viewer/clockwork.h"

#include <algorithm>

namespace cfscope {

void Player::start() {
  playing_ = true;
  next_ = ViewerClock::now();
}

void Player::changeSpeed(int notches) {
  const auto notch = std::lower_bound(kSpeeds.begin(), kSpeeds.end(), settings_.speed) - kSpeeds.begin() + notches;
  settings_.speed = kSpeeds.at(std::clamp<ptrdiff_t>(notch, 0, kSpeeds.size() - 1));
  next_ = ViewerClock::now();
}

void Player::tick() {
  // Time the next step from when the last one was due, to keep an even pace. But never catch up by more than 40 ms, or
  // a slow step would be followed by a burst of quick ones.
  next_ = std::max(next_, ViewerClock::now() - std::chrono::milliseconds(40)) +
          std::chrono::microseconds(60'000'000 / settings_.speed);
}

void Notices::tell(std::string text, bool error) {
  current = Notice{std::move(text), error, ViewerClock::now() + std::chrono::seconds(4)};
}

bool Notices::expire() {
  if (!current || current->error || ViewerClock::now() <= current->until) return false;
  current.reset();
  return true;
}

}  // namespace cfscope
