#include "model/viewer/modes/stepping.h"

#include "model/view/formulas.h"
#include "model/viewer/viewer.h"

namespace cfscope {

bool FreeStepping::canGo(Travel way) const {
  const RunLog& run = viewer_.document.run();
  if (way == Travel::Back) return run.seeking() || run.step() > viewer_.rules().firstStep;
  return !run.atLastStep() && run.step() < viewer_.rules().lastStep;
}

void FreeStepping::go(Travel way) {
  if (canGo(way)) viewer_.move(way == Travel::Forward ? &Playback::stepOver : &Playback::back);
}

bool FreeStepping::play() {
  if (!canGo(Travel::Forward)) return false;
  viewer_.document.run().stepOver();
  return true;
}

bool Following::active() const {
  const RunLog& run = viewer_.document.run();
  const Follow follow = viewer_.display.arrangement().follow;
  // In Gosper's schedule machines pass on no bounds, so the top machine may wait for ever for an input's term and take
  // no step. Stepping through the requests between machines still shows the ones below it at work.
  const bool inNetworks = follow == Follow::InNetworks || run.termsOnly();
  return run.node() == 0 && (follow == Follow::Yes || (inNetworks && isNetwork(run)));
}

bool Following::canGo(Travel way) const {
  const RunLog& run = viewer_.document.run();
  const bool pastStart = run.started() && run.moment() > Moment{run.timeOf(0, 0), 0};
  const bool waits = run.termsOnly() && !run.ending() && run.step() < viewer_.rules().lastStep;
  return inner().canGo(way) || (way == Travel::Forward && waits) ||
         (way == Travel::Back && pastStart && !viewer_.rules().hidesDetours);
}

void Following::go(Travel way) {
  if (canGo(way)) viewer_.move([&](Playback& run) { stepOnMap(run, viewer_.document.openChains, way); });
}

bool Following::play() {
  if (!canGo(Travel::Forward)) return false;
  stepOnMap(viewer_.document.run(), viewer_.document.openChains, Travel::Forward);
  return true;
}

Rules Following::rules() const {
  Rules rules = inner().rules();
  rules.following = true;
  return rules;
}

void stepOnMap(Playback& run, const OpenChains& open, Travel way) {
  run.walk(way == Travel::Forward, [wiring = std::make_shared<Wiring>(run, open, run.node())](
                                       const RunLog& log, Moment moment) { return showsOnMap(log, *wiring, moment); });
}

}  // namespace cfscope
