#include "model/view/stream_view.h"

#include <algorithm>

#include "model/text/numbers.h"
#include "model/view/formulas.h"
#include "model/view/tail.h"

namespace cfscope {
namespace {

using Fate = StreamView::Item::Fate;

/// The search for a wire's terms and bounds goes back at most this many steps.
constexpr size_t kStepsListed = 2000;

StreamView::Item itemOf(const Event& event, Base base) {
  constexpr size_t kDigits = 12;
  if (event.op == Op::End || isInputEnd(event.op)) return {base == kTerms ? "∞" : "0", "end", ColourRole::Muted};
  if (!event.bound) {
    const std::string term = sized(event.term, kDigits);
    const std::string next = fitsWhole(event.term, kDigits - 1) ? inFull(event.term + 1) : term + " + 1";
    return {"[" + term + ", " + next + ")", unitOf(base) + " " + term, ColourRole::Output};
  }
  const Interval& bound = *event.bound;
  if (bound.wholeLine()) return {"(−∞, ∞)", "bound"};
  const auto [lo, hi] = endsOf(bound, 13);
  return {"[" + lo + ", " + (bound.hi.finite() ? hi : "∞") + (bound.hiOpen ? ")" : "]"), "bound"};
}

/// Returns the machine's latest events for which `wanted` is true, oldest first. It returns up to `most` + 1, so that
/// the caller can tell whether there are more than `most`.
std::vector<const Event*> latest(const RunLog& run, NodeId node, size_t most, const std::function<bool(Op)>& wanted) {
  std::vector<const Event*> events;
  const size_t last = run.stepAt(node).value_or(0);
  for (size_t step = last; step > 0 && step + kStepsListed > last && events.size() <= most; --step) {
    if (wanted(run.event(node, step).op)) events.push_back(&run.event(node, step));
  }
  std::reverse(events.begin(), events.end());
  return events;
}

bool handsOver(Op op) { return op == Op::Produce || op == Op::Narrow || op == Op::End; }

/// Marks each term or bound on the wire that the reader has skipped or not yet read. A reader takes every term in turn,
/// but skips a bound if a newer one is there.
void markFates(std::vector<StreamView::Item>& items, const std::vector<const Event*>& given, const RunLog& run,
               Wire wire, Side side) {
  const InputState reader = run.stateAt(wire.reader, run.stepAt(wire.reader).value_or(0)).inputs[side];
  const auto read = latest(run, wire.reader, kStepsListed, [&](Op op) { return isBound(op) && sideOf(op) == side; });
  for (size_t i = 0; i < given.size(); ++i) {
    const Event& event = *given[i];
    bool taken = reader.ended;
    if (event.op == Op::Produce) taken = run.logOf(wire.input).produced(event.step).size() <= reader.ingested;
    if (event.bound) {
      taken = std::any_of(read.begin(), read.end(), [&](const Event* own) { return own->bound == event.bound; });
    }
    if (!taken) items[i].fate = event.bound && i + 1 < given.size() ? Fate::Skipped : Fate::Waiting;
  }
}

}  // namespace

std::optional<Wire> wireOnShow(const RunLog& run, const std::optional<Wire>& chosen) {
  if (chosen && run.stepCount(chosen->reader) > 0) {
    const std::vector<NodeId>& inputs = run.info(chosen->reader).inputs;
    if (std::count(inputs.begin(), inputs.end(), chosen->input) > 0) return chosen;
  }
  const std::vector<NodeId>& inputs = run.info(run.node()).inputs;
  const auto machine = std::find_if(inputs.rbegin(), inputs.rend(),
                                    [&](NodeId input) { return run.info(input).role != NodeInfo::Role::Source; });
  if (!run.started() || machine == inputs.rend()) return std::nullopt;
  return Wire{*machine, run.node()};
}

StreamView streamView(const RunLog& run, const std::optional<Wire>& wire, size_t mostItems) {
  const NodeId giver = wire ? wire->input : run.node();
  StreamView view{"What " + (isNetwork(run) ? colouredName(run, giver) : "the machine") + " has given" +
                      (wire ? " " + colouredName(run, wire->reader) : ""),
                  {}};
  std::vector<const Event*> events = latest(run, giver, mostItems, handsOver);
  Base base = run.info(giver).start.base;
  Side side = kX;
  const bool fromSource = run.info(giver).role == NodeInfo::Role::Source;
  if (wire) {
    const NodeInfo& reader = run.info(wire->reader);
    side = reader.inputs[kX] == giver ? kX : kY;
    base = reader.start.inputs[side].base;
    // A source has no steps of its own, so find what it has given among the steps of its reader.
    if (fromSource) events = latest(run, wire->reader, mostItems, [&](Op op) { return sideOf(op) == side; });
  }
  view.earlier = events.size() > mostItems;
  if (view.earlier) events.erase(events.begin());
  for (const Event* event : events) view.items.push_back(itemOf(*event, base));
  if (wire && !fromSource) markFates(view.items, events, run, *wire, side);
  return view;
}

std::string StreamView::spoken() const {
  std::string text = heading.unstyled() + (items.empty() ? ": nothing yet" : ":") + (earlier ? " …," : "");
  for (const Item& item : items) {
    text += (&item == items.data() ? " " : ", ") + item.kind + " " + item.interval;
    if (item.fate != Fate::Read) text += item.fate == Fate::Skipped ? " skipped" : " not read yet";
  }
  return text;
}

}  // namespace cfscope
