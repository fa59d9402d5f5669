#include "model/view/run_narration.h"

#include "model/text/numbers.h"
#include "model/view/map_view.h"
#include "model/view/tail.h"

namespace cfscope {
namespace {

RichText between(const Interval& value) { return describeBound(value, ColourRole::Bound, 5); }

Interval valueNow(const RunLog& run, NodeId node) {
  const auto step = run.stepAt(node);
  return step ? valueAt(run, node, *step) : Interval();
}

/// Returns a sentence on why the top machine has not produced its next term yet. If that is because its range is too
/// wide, the sentence starts with `lead`.
RichText doubtOf(const RunLog& run, const std::string& lead) {
  const MachineState state = run.stateAt(0, run.stepAt(0).value_or(0));
  const Verdict verdict = verdictOn(state);
  if (awaitsMatrix(verdict)) return describeMatrixRange(state, verdict);
  const Interval& range = verdict.range();
  const std::string term = state.produced == 0 ? "whole part" : "next " + unitOf(state.base) + " in the list above";
  if (const auto& floor = verdict.term) {
    return "Its " + term + " is already known to be " + abbreviate(*floor, 20) +
           ", but it finishes this round of reading first.";
  }
  return lead + ": its " + term + " could be " + (range.lo.finite() ? floorsOf(range) : "anything") + ".";
}

Narration tellRequest(const RunLog& run, const LoggedRequest& request, const LoggedRequest& outer) {
  const std::string asker = nameOf(run, outer.node);
  RichText what = valueNow(run, request.node).finite() ? "one more term or bound" : "a first bound on its value";
  if (run.termsOnly()) {
    return {colouredName(run, outer.node) + " asks " + colouredName(run, request.node) + " for a term, and waits.",
            "In Gosper's original a machine can hand over nothing else."};
  }
  if (request.width != kInfiniteScale) {
    what = "a bound no wider than " + RichText(widthText(request.width), ColourRole::Bound);
  }
  const Interval known = valueNow(run, outer.node);
  RichText why = asker + " is computed from " + nameOf(run, request.node) + ", and has no bound without it.";
  if (known.finite() && outer.node == 0) {
    why = doubtOf(run, asker + " is not sharp enough yet");
  } else if (known.finite() && outer.width != kInfiniteScale) {
    why = asker + " has a bound of width " + widthText(known) + " but was asked for " + widthText(outer.width) +
          ", so it needs sharper inputs.";
  } else if (known.finite()) {
    why = asker + " must read more before it can give more.";
  }
  if (!run.stepAt(outer.node)) why = asker + " looks at its argument before it starts.";
  return {colouredName(run, outer.node) + " asks " + colouredName(run, request.node) + " for " + what + ".", why};
}

Narration tellAnswer(const RunLog& run, const LoggedRequest& request, NodeId asker) {
  const NodeInfo& info = run.info(request.node);
  const Event& event = run.eventAt(run.time());
  const Interval value = valueNow(run, request.node);
  const std::string name = nameOf(run, request.node);
  const RichText lead =
      colouredName(run, request.node) + " passes " +
      (event.op == Op::Produce ? "the term " + RichText(abbreviate(event.term, 20), ColourRole::Output) : "a bound") +
      (info.level > 1 ? " up to " : " to ") + colouredName(run, asker);
  if (!value.finite()) return {colouredName(run, request.node) + " has no bound to pass up yet.", "It must read more."};
  std::string detail = name + " now has a bound of width " + widthText(value) + ".";
  if (info.level > 0 && event.step <= 1 && !info.inputs.empty()) {
    detail = "This a-priori bound holds whatever the levels below are. It is enough, so " +
             nameOf(run, info.inputs.back()) + " can wait.";
    if (!info.rule.empty()) detail = info.rule;
  } else if (request.width != kInfiniteScale) {
    detail = nameOf(run, asker) + " had asked for a width of " + widthText(request.width) + ", and gets " +
             widthText(value) + ".";
  }
  return {lead + ": " + name + " is " + between(value) + ".", detail};
}

/// Describes a step in which a lower machine has read from an input, while the machine `reader` still waits for it.
Narration tellWaiting(const RunLog& run, const Event& event, NodeId reader) {
  const Verdict verdict = verdictOn(run.stateAt(event.node, event.step));
  RichText doubt = " and has no term yet";
  if (verdict.range().finite()) doubt = ", and its next term could be " + floorsOf(verdict.range());
  if (verdict.term) doubt = ", and will soon give a term";
  return {colouredName(run, event.node) + " reads on" + doubt + ". " + colouredName(run, reader) + " waits.",
          nameOf(run, event.node) + " has taken " + countOf(event.step, "step") + ", and knows that it is " +
              between(valueNow(run, event.node)) + "."};
}

/// Describes a step for the Map panel. It leaves out the arithmetic, which refers to numbers in the grid that the Map
/// does not show.
Narration tellWithoutGrid(const RunLog& run, const Event& event) {
  Narration narration = narrate(recordOf(run, event.node, event.step));
  const NodeInfo& info = run.info(event.node);
  const bool startsFromMatrix = event.op == Op::Start && info.identity.empty() && info.level == 0;
  if (startsFromMatrix || event.op == Op::Produce || isIngest(event.op) || isInputEnd(event.op)) narration.detail = {};
  return narration;
}

}  // namespace

Narration narrateProgress(const RunLog& run) {
  return {"Still working: this machine has taken " + countOf(run.stepCount(run.node()), "step") +
              " so far, and all machines together " + withCommas(run.eventCount()) + ".",
          "Esc stops here. Far ahead finds terms without taking steps, which is much quicker."};
}

Narration narrate(const RunLog& run, bool worked) {
  const auto ending = run.ending();
  if (!run.started()) {
    if (ending) return {RichText(ending->message, ColourRole::Error, false), "The top machine never starts."};
    return {"The function first looks at its argument, to choose its machines.",
            run.seeking() ? "Working…" : "Step forward to continue."};
  }
  Narration narration = worked ? headlineOf(recordOf(run)) : narrate(recordOf(run));
  if (!run.atLastStep() || run.event(run.node(), run.step()).op == Op::End) return narration;
  if (run.termsOnly() && !ending) {
    narration.detail = "This machine waits, and has no further step in sight. Press M to see whom it waits for.";
  } else if (run.node() != 0) {
    narration.detail = "Nothing asks this machine for more, for now. Step out to go on.";
  } else if (ending) {
    narration.outlook = {};
    narration.detail =
        RichText(ending->message, ending->status() == Status::Approximate ? ColourRole::Bound : ColourRole::Error);
  }
  return narration;
}

Narration narrateOnMap(const RunLog& run) {
  if (!run.started() || run.ending()) return narrate(run);
  const LoggedRequest& request = run.request(run.requestAt(run.moment()));
  const Event& event = run.eventAt(run.time());
  if (request.parent) {
    const LoggedRequest& outer = run.request(*request.parent);
    if (run.moment().requests > 0) return tellRequest(run, request, outer);
    if (run.termsOnly() && sideOf(event.op)) return tellWaiting(run, event, outer.node);
    if (run.answers(run.time()) && event.op != Op::Start) return tellAnswer(run, request, outer.node);
  }
  const Interval value = valueNow(run, 0);
  if (event.node != 0 || event.op == Op::Start || event.op == Op::End || !value.finite()) {
    return tellWithoutGrid(run, event);
  }
  const RichText is = colouredName(run, 0) + " is " + between(value);
  if (event.op == Op::Produce) {
    const std::string unit = unitOf(run.info(0).start.base);
    return {is + ", and its matrix proves the " + unit + " " +
                RichText(abbreviate(event.term, 20), ColourRole::Output) + ".",
            "Every number in that range has the same " + unit + "s up to this one."};
  }
  if (const auto side = sideOf(event.op)) {
    const std::vector<NodeId>& inputs = run.info(0).inputs;
    if (!isIngest(event.op) || *side >= inputs.size()) return tellWithoutGrid(run, event);
    return {colouredName(run, 0) + " ingests " + RichText(abbreviate(event.term, 20), ColourRole::X) + " from " +
                colouredName(run, inputs[*side]) + ".",
            "Now " + is + "."};
  }
  return {is + (event.reason == Reason::APriori ? ", whatever the levels below it are." : "."),
          doubtOf(run, "That is not narrow enough")};
}

}  // namespace cfscope
