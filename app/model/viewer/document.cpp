#include "model/viewer/document.h"

#include "model/text/text_file.h"

namespace cfscope {

namespace {

/// Returns the expression as one line, for the expression box, links and lessons. Simply joining several lines could
/// change their meaning, so for such a text this returns the parsed expression, written out in ASCII.
std::string lineOf(const Expression& expression) {
  const std::string_view text = trimmed(expression.text());
  return text.find_first_of("\r\n") == std::string_view::npos ? oneLine(expression.text()) : expression.plainReading();
}

}  // namespace

Document::Document() : typed(Place().expression) { startWhole(Expression(typed), {}); }

bool Document::request(PendingOpening opening) {
  compiling_.reset();
  error_.reset();
  refused_.clear();
  pending_ = std::move(opening);
  takeUpPending();
  return !error_;
}

void Document::takeUpPending() {
  if (pending_ && (std::visit([this](const auto& wanted) { return fulfil(wanted); }, *pending_) || error_)) {
    pending_.reset();
  }
}

std::optional<Expression> Document::compile(const std::string& text) {
  const auto deadline = std::chrono::steady_clock::now() + compilesAtOnce;
  if (!compiling_ || text != compilingText_) compiling_ = std::make_unique<Compilation>(text);
  compilingText_ = text;
  while (compiling_->advance()) {
    if (std::chrono::steady_clock::now() >= deadline) return std::nullopt;
  }
  try {
    return std::exchange(compiling_, nullptr)->finish();
  } catch (const Error& error) {
    refused_ = oneLine(text);
    error_ = TextError{refused_, Ending::of(error)};
    return std::nullopt;
  }
}

void Document::cancel() {
  pending_.reset();
  compiling_.reset();
  run().cancel();
}

bool Document::runs(const std::string& text) const { return trimmed(text) == trimmed(lineOf(asTyped())); }

bool Document::typedAhead() const {
  return !trimmed(typed).empty() && !runs(typed) && typed != refused_ && !compiling_;
}

const std::optional<Reading>& Document::preview() const {
  // A text longer than this gets no preview. It was probably pasted, and reading it could take more than a frame.
  constexpr size_t kLongestPreviewed = 1000;
  if (typed.size() > kLongestPreviewed || typed == lineOf(asTyped()) || (error_ && error_->text == typed)) {
    previewed_.clear();
    preview_.reset();
  } else if (std::exchange(previewed_, typed) != typed || typed.empty()) {
    try {
      preview_ = readingOf(typed);
    } catch (const Error&) {
      preview_ = Reading();
    }
  }
  return preview_;
}

void Document::startWhole(const Expression& expression, const Options& options, Facts facts) {
  algebra_ = std::make_unique<Proving>(expression, facts);
  simplified_ = false;
  start(whole_, asTyped(), options);
}

void Document::start(std::shared_ptr<Playback>& slot, const Expression& expression, const Options& options) {
  slot = std::make_shared<Playback>(expression, options);
  noteNewRun();
}

bool Document::work() {
  if (!compiling_ && algebra_->ready) return false;
  const bool more = compiling_ ? compiling_->advance() : algebra_->search.advance();
  if (!compiling_) algebra_->ready = !more;
  if (!more) takeUpPending();
  return true;
}

void Document::noteNewRun() {
  queries_ = std::make_unique<SideQueries>(run().expression(), run().options());
  openChains.clear();
  ++generation_;
}

bool Document::load(const std::string& text, const Options& options) {
  typed = oneLine(text);
  return request(NewText{text.find_first_of("\r\n") == std::string::npos ? typed : text, options});
}

bool Document::fulfil(const NewText& wanted) {
  const auto expression = compile(wanted.text);
  if (!expression) return false;
  opened_.reset();
  startWhole(*expression, wanted.options);
  // Show the expression in the box as lineOf() writes it, unless the user edited the box during compilation.
  if (typed == oneLine(wanted.text)) typed = lineOf(asTyped());
  return true;
}

bool Document::goTo(const Place& place) {
  typed = oneLine(place.expression);
  return request(place);
}

bool Document::fulfil(const Place& place) {
  if (const std::string text = oneLine(place.expression); lineOf(asTyped()) != text) {
    const auto expression = compile(text);
    if (!expression) return false;
    startWhole(*expression, place.options());
  }
  const bool otherFacts = place.facts == Facts::All ? algebra_->allowed != Facts::All : factsUsed() == Facts::All;
  if (place.exact && otherFacts) startWhole(asTyped(), place.options(), place.facts);
  if (place.exact && findings() == nullptr) return false;
  const std::optional<Expression> simpler = place.exact ? findings()->simplified : std::nullopt;
  if (std::exchange(simplified_, simpler.has_value()) != simpler.has_value() || whole_->options() != place.options()) {
    start(whole_, simpler.value_or(asTyped()), place.options());
  }
  if (place.opened.empty() && opened_) closeOpened();
  if (!place.opened.empty()) {
    const std::string text = oneLine(place.opened);
    const bool onShow = opened_ && lineOf(opened_->expression()) == text && opened_->options() == place.options();
    if (!onShow) {
      const auto expression = compile(text);
      if (!expression) return false;
      start(opened_, *expression, place.options());
    }
    outerStep_ = place.outerStep;
  }
  openChains = place.chains;
  run().seek(place.node, place.step, place.time, place.requests);
  return true;
}

Place Document::locate(Place place) const {
  const Playback& shown = run();
  place.expression = lineOf(asTyped());
  place.exact = simplified_;
  place.facts = simplified_ ? factsUsed() : Facts::Elementary;
  place.schedule = shown.options().schedule;
  place.reduce = shown.options().reduce;
  place.opened = opened_ ? opened_->expression().text() : "";
  place.outerStep = opened_ ? outerStep_ : 0;
  place.node = shown.node();
  place.step = shown.step();
  const bool later = shown.started() && shown.time() != shown.timeOf(place.node, place.step);
  place.time = later ? std::optional(shown.time()) : std::nullopt;
  place.requests = shown.moment().requests;
  place.chains = openChains;
  return place;
}

void Document::rerun(const Options& options) {
  const size_t terms = run().produceSteps(0).size();
  if (opened_) start(opened_, opened_->expression(), options);
  start(whole_, whole_->expression(), options);
  outerStep_ = 0;
  run().seekTerm(terms);
}

void Document::choose(NodeId node) {
  const std::string alone = run().info(node).alone;
  if (alone.empty()) return run().select(node);
  if (!opened_) outerStep_ = whole_->stepAt(0).value_or(0);
  request(OpenedSource{alone});
}

bool Document::fulfil(const OpenedSource& wanted) {
  const auto expression = compile(wanted.text);
  if (expression) start(opened_, *expression, whole_->options());
  return expression.has_value();
}

void Document::closeOpened() {
  if (!opened_) return;
  opened_.reset();
  noteNewRun();
  if (whole_->stepAt(0) != outerStep_) whole_->seek(0, outerStep_);
}

}  // namespace cfscope
