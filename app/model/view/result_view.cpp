#include "model/view/result_view.h"

#include "model/text/numbers.h"
#include "model/text/report.h"
#include "model/view/tail.h"
#include "model/view/walls.h"

namespace cfscope {
namespace {

constexpr size_t kFirstTerms = 3;
constexpr size_t kLatestTerms = 60;
constexpr size_t kMostPlaces = 16;
constexpr size_t kLongestFraction = 9;

std::string termText(const Integer& term, size_t digits) {
  const std::string text = sized(term, digits);
  return text.find('e') == std::string::npos ? text : "≈" + text;
}

void describeValue(ResultView& view, const MachineState& state, const Interval& range) {
  const Interval value = state.valueOf(range);
  if (!value.finite()) return;
  const bool huge = value.magnitude() > 80 * kBit;
  const bool tiny = value.magnitude() < -40 * kBit && !value.containsZero();
  if (huge || tiny) {
    const auto [lo, hi] = roughEndsOf(value);
    view.decimals = roughly(value).value_or(lo + " … " + hi);
  } else {
    const size_t places =
        kMostPlaces - std::min<size_t>(decimalDigits(std::max<Scale>(value.magnitude(), 0)), kMostPlaces - 2);
    const std::string settled = settledDigits(value, places).text;
    const Scale width = state.produced < 100 ? value.width() : kZeroScale;
    const auto enough = static_cast<size_t>(std::clamp<Scale>(3 - decimalDigits(width), 3, 7));
    if (range.isPoint() && endsWithin(value.lo, places)) {
      view.decimals = decimal(value.lo, places, false);
    } else if (settled.find('.') != std::string::npos && !(value.containsZero() && value.lo.sign() < 0)) {
      view.decimals = withTrueMinus(settled) + "…";
    } else if (value.magnitude() > kLargeValue && width < 0) {
      view.decimals = "≈ " + sized(value.hi.floor(), 24);
    } else {
      view.decimals = decimal(value.lo, enough, false) + " … " + decimal(value.hi, enough, true);
    }
  }
  view.width = range.isPoint() ? "exactly known" : "known to within " + Walls(state).distanceText(range.lo, range.hi);
  view.enclosure = view.width;
  if (value.bits() > 256) return;
  const std::string lo = abbreviate(value.lo, kLongestFraction);
  const std::string ends =
      range.isPoint() ? "exactly " + lo : "between " + lo + " and " + abbreviate(value.hi, kLongestFraction);
  if (ends.find("…") == std::string::npos) view.enclosure = ends;
}

/// Adds notes on a next term that is not proven yet. If the tail's range has closed in on an integer or on ∞, the value
/// may be rational and the run may have stalled. Usually it has not, so that is reported only if `stalls` is set.
void describeOpenTerm(ResultView& view, const MachineState& state, const Interval& range, bool stalls) {
  if (awaitsMatrix(verdictOn(state))) {
    view.note =
        RichText("the digits use an a-priori bound; the matrix has not proven the next term", ColourRole::Muted, false);
  }
  const auto likely = likelyTerm(range);
  const bool mayEnd = state.produced > 0 && !range.hi.finite() && range.lo.finite() && range.lo.scale() > 20 * kBit;
  if (!likely && !mayEnd) return;
  view.status = Status::Approximate;
  if (!stalls) return;
  const Ratio guess = likely ? Ratio(*likely) : range.hi;
  const bool lowIsFarther = mayEnd || guess - range.lo > range.hi - guess;
  if (likely) view.open = termText(*likely, 20) + "?";
  view.stalled = true;
  const Walls walls(state);
  const std::string near = walls.distanceText(guess, lowIsFarther ? range.lo : range.hi) + " of " +
                           legible(walls.valueAt(guess), 2 * kLongestFraction + 1);
  view.note = RichText("a stall, not proven by the machines: within " + near, ColourRole::Bound, false);
}

void listTerms(ResultView& view, const RunLog& run, const std::optional<Period>& period) {
  const auto steps = provingSteps(run);
  view.termCount = steps.size();
  for (size_t i = 0; i < steps.size(); ++i) {
    if (i == kFirstTerms && steps.size() > kFirstTerms + kLatestTerms) i = steps.size() - kLatestTerms;
    view.terms.push_back({termText(run.event(0, steps[i]).term, 20), termText(run.event(0, steps[i]).term, 7), i,
                          steps[i], period && i >= period->start && i < period->start + period->length});
  }
  if (!steps.empty()) view.status = Status::Proven;
}

/// Writes at most `most` of the first terms as a nested fraction, to show what the list of terms means.
RichText spelledOut(const std::vector<ResultView::Term>& terms, size_t most) {
  if (terms.empty()) return "the terms a, b, … of a + 1/(b + …)";
  const size_t count = std::min(terms.size(), most);
  RichText text = "that is, ";
  for (size_t i = 0; i < count; ++i) {
    text += RichText(i == 0 ? "" : " + 1/(") + RichText(terms[i].shortText, ColourRole::Output);
  }
  return text + " + 1/…" + std::string(count - 1, ')');
}

void describeState(ResultView& view, const RunLog& run, const MachineState& state, bool stalls) {
  const Interval range = roundedForDisplay(state.roughRange());
  describeValue(view, state, range);
  if (run.mayBeUndefined()) {
    if (!view.decimals.empty()) view.enclosure = view.width = "if it is defined";
    return;
  }
  const bool unsettled = run.ending() && run.ending()->cause == Ending::Cause::Unsettled;
  // At a step that produces a term, say nothing yet about the term after it.
  if (run.event(0, run.stepAt(0).value_or(0)).op == Op::Produce) return;
  if (integerInside(range)) view.open = floorsOf(range);
  if (!run.info(0).readsTermByTerm()) describeOpenTerm(view, state, range, stalls || unsettled);
}

void describeUnreduced(ResultView& view, const RunLog& run) {
  std::string note = "exp, log, cos and arcsin run by the paper's series alone.";
  for (NodeId node = run.nodeCount(); node-- > 0;) {
    if (!run.info(node).outsidePaper.empty()) note = run.info(node).outsidePaper;
  }
  addSentence(view.readingNotes, note);
}

void describeEnding(ResultView& view, const Ending& ending) {
  view.status = ending.status();
  view.message = ending.message;
  if (view.status == Status::Error || view.status == Status::Undecided) {
    view.note = RichText(ending.message, ColourRole::Error, false);
  }
  if (!view.note.spans.empty()) return;
  view.note = view.status == Status::Exact ? RichText("exact", ColourRole::Output, false)
                                           : RichText(ending.message, ColourRole::Bound, false);
}

}  // namespace

Math termList(std::span<const Integer> terms, bool goesOn) {
  constexpr size_t kMost = 12;
  Math list = "[";
  for (size_t i = 0; i < terms.size(); ++i) {
    const bool skip = i == 1 && terms.size() > kMost;
    if (skip) i = terms.size() - (kMost - 1);
    list = list + (skip ? "…, " : "") + Math(termText(terms[i], 20), ColourRole::Output, true);
    if (i + 1 < terms.size() || goesOn) list = list + (i == 0 ? "; " : ", ");
  }
  return list + (goesOn ? "…]" : "]");
}

std::span<const uint32_t> provingSteps(const RunLog& run) {
  return run.mayBeUndefined() ? std::span<const uint32_t>() : run.produceSteps(0);
}

std::span<const Integer> termsSoFar(const RunLog& run) {
  return run.logOf(0).produced(run.mayBeUndefined() ? 0 : run.stepAt(0).value_or(0));
}

ResultView resultView(const RunLog& run, bool stalls) {
  ResultView view;
  view.reading = run.expression().formula();
  for (const std::string& note : run.expression().notes()) addSentence(view.readingNotes, note);
  if (run.termsOnly()) {
    addSentence(view.readingNotes, "This is Gosper's original: machines pass on terms and nothing else.");
  }
  if (!run.options().reduce) describeUnreduced(view, run);
  const NodeInfo& top = run.info(0);
  const auto step = run.stepAt(0);
  const std::optional<Period> period = step >= top.periodStep && !run.mayBeUndefined() ? top.period : std::nullopt;
  listTerms(view, run, period);
  view.spelledOut = {spelledOut(view.terms, 3), spelledOut(view.terms, 2)};
  if (step) describeState(view, run, run.stateAt(0, *step), stalls);
  if (period) {
    view.note = RichText("repeats: " + elide(formatPeriodic(termsSoFar(run), *period), 70), ColourRole::Output, false);
  }
  if (const auto ending = run.ending()) describeEnding(view, *ending);
  for (const std::string& assumption : step ? run.assumptions() : std::vector<std::string>()) {
    addSentence(view.message, assumption);
    std::string note = view.note.unstyled();
    const size_t before = note.size();
    addSentence(note, assumption);
    view.note += RichText(note.substr(before), ColourRole::Bound, false);
  }
  return view;
}

std::string ResultView::spoken() const {
  std::string text = reading.text() + ": " + (termCount == 0 ? "no term yet" : countOf(termCount, "proven term"));
  for (size_t i = 0; i < terms.size(); ++i) {
    text += i == 0 ? ": " : ", ";
    if (i > 0 && terms[i].index != terms[i - 1].index + 1) text += "and later ";
    text += terms[i].text;
  }
  for (const std::string& part :
       {open.empty() ? "" : "Next: " + open, note.unstyled(), decimals, enclosure, readingNotes}) {
    addItem(text, ". ", part);
  }
  return text;
}

std::vector<RichText> describeFraction(const Result& result, const Request& request) {
  const RichText lead("The " + approximationText(request, true), ColourRole::Muted, false);
  if (!result.fraction) {
    const RichText why(" is not known. " + messageOf(result), ColourRole::Muted, false);
    return {lead + why, lead + RichText(" is not known.", ColourRole::Muted, false), "Not known."};
  }
  const Ratio fraction(*result.fraction);
  const auto answer = [&](size_t digits) {
    return RichText(abbreviate(fraction.num, digits) + "/" + abbreviate(fraction.den, digits), ColourRole::Output);
  };
  constexpr size_t kDigitsOfALine = 80;
  const RichText said = lead + RichText(" is ", ColourRole::Muted, false) + answer(kDigitsOfALine);
  const RichText brief(request.maxDenominator ? "Closest: " : "Simplest: ", ColourRole::Muted, false);
  const RichText terms(" = " + elide(formatTerms(termsOf(fraction), false), 60), ColourRole::Muted, false);
  return {said + terms, said, brief + answer(kDigitsOfALine), brief + answer(12)};
}

}  // namespace cfscope
