// The expression in the box and the run that is on show.
#pragma once

#include <chrono>
#include <memory>
#include <variant>

#include "cfscope/algebra.h"
#include "model/lesson/place.h"
#include "model/run/side_queries.h"

namespace cfscope {

class Document {
 public:
  Document();

  /// What is in the box, which may be ahead of the run or mistyped.
  std::string typed;

  /// Whether the text is that of the run.
  bool runs(const std::string& text) const;
  /// Whether the box holds a text that has been neither run nor refused.
  bool typedAhead() const;

  /// How `typed` would be read, while it is ahead of the run and not yet refused. Empty if it cannot be read so far.
  const std::optional<Reading>& preview() const;

  /// Starts a run of the text. If it is faulty, the text and the last good run both stay. Here and in goTo(), a
  /// text that is slow to compile is left to work(), and counts as good until then.
  bool load(const std::string& text, const Options& options);
  /// Nearly every text takes far less, and is on show in the same frame.
  std::chrono::milliseconds compilesAtOnce{200};
  /// Keeps the work already done if the place is in the same run.
  bool goTo(const Place& place);
  /// Fills in the run's part of a place.
  Place locate(Place place) const;
  /// Runs again with other options, up to the same term.
  void rerun(const Options& options);

  /// The expression in the box, even while its simplified form is run.
  const Expression& asTyped() const { return algebra_->expression; }
  /// What algebra proves of it. Null until work() has found that.
  const Findings* findings() const { return algebra_->ready ? &algebra_->search.findings() : nullptr; }
  Facts factsUsed() const { return algebra_->search.findings().beyondElementary ? Facts::All : Facts::Elementary; }
  bool simplified() const { return simplified_; }
  /// A slice of the compiling or the algebra. False once it is done.
  bool work();
  /// Whether the place that was asked for is still to be reached.
  bool seeking() const { return pending_ || run().seeking(); }
  bool compiling() const { return compiling_ != nullptr; }
  /// Gives up that place.
  void cancel();

  /// A machine is selected, and a source that has a machine of its own is opened.
  void choose(NodeId node);
  void closeOpened();
  bool hasOpened() const { return opened_ != nullptr; }

  Playback& run() { return opened_ ? *opened_ : *whole_; }
  const Playback& run() const { return opened_ ? *opened_ : *whole_; }
  /// For a learner, whose inputs come from it.
  std::shared_ptr<Playback> sharedRun() { return opened_ ? opened_ : whole_; }
  const Playback& wholeRun() const { return *whole_; }
  /// Of the run on show.
  SideQueries& queries() { return *queries_; }
  const SideQueries& queries() const { return *queries_; }
  OpenChains openChains;
  /// Changes when another run comes on show.
  uint64_t generation() const { return generation_; }
  /// Changes whenever the run on show does, or its cursor, or what has been found beside it.
  using Revision = std::array<uint64_t, 3>;
  Revision revision() const { return {generation_, run().revision(), queries_->revision()}; }

  struct TextError {
    std::string text;
    Ending ending;
  };
  const std::optional<TextError>& error() const { return error_; }
  void dismissError() { error_.reset(); }

 private:
  struct Proving {
    Proving(const Expression& typed, Facts facts) : expression(typed), search(typed, {}, facts), allowed(facts) {}
    Expression expression;
    Algebra search;
    Facts allowed;
    bool ready = false;
  };

  /// What the user has asked for, and that waits for the compiler or for algebra.
  struct NewText {
    std::string text;
    Options options;
  };
  struct OpenedSource {
    std::string text;
  };
  using PendingOpening = std::variant<NewText, Place, OpenedSource>;

  /// Drops any request before it, and takes this one as far as it can go. False if its text is faulty.
  bool request(PendingOpening opening);
  void takeUpPending();
  /// Each is false while it has to wait.
  bool fulfil(const NewText& wanted);
  bool fulfil(const Place& place);
  bool fulfil(const OpenedSource& wanted);
  /// Nothing if the text is faulty, or is still being compiled.
  std::optional<Expression> compile(const std::string& text);
  void startWhole(const Expression& expression, const Options& options, Facts facts = Facts::All);
  void start(std::shared_ptr<Playback>& slot, const Expression& expression, const Options& options);
  void noteNewRun();

  std::unique_ptr<Proving> algebra_;
  bool simplified_ = false;
  std::optional<PendingOpening> pending_;
  std::unique_ptr<Compilation> compiling_;
  std::string compilingText_;
  std::unique_ptr<SideQueries> queries_;
  std::shared_ptr<Playback> whole_;
  std::shared_ptr<Playback> opened_;
  size_t outerStep_ = 0;
  std::optional<TextError> error_;
  std::string refused_;
  mutable std::string previewed_;
  mutable std::optional<Reading> preview_;
  uint64_t generation_ = 0;
};

}  // namespace cfscope
