// The Document holds the text in the expression box and the run that is on show. It compiles new texts, and runs
// algebra on them, a slice at a time.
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

  /// The text in the expression box. It may not have been run yet, and it may be invalid.
  std::string typed;

  /// Returns whether `text` is the expression that is being run.
  bool runs(const std::string& text) const;
  /// Returns whether the box holds a new text: one that is not running, not being compiled, and not already rejected.
  bool typedAhead() const;

  /// Returns how `typed` would be read, for the preview while the user types. The Reading is empty if the text cannot
  /// be parsed yet. Returns nothing if the text is already running, has its error on show, or is very long.
  const std::optional<Reading>& preview() const;

  /// Starts a run of the text. If the text is invalid, returns false and leaves both the text in the box and the
  /// previous run on show. If it is slow to compile, returns true and leaves the rest to work(), as goTo() also does.
  bool load(const std::string& text, const Options& options);
  /// How long compiling may block the caller. If it takes longer, work() finishes it between frames. Nearly every
  /// expression needs far less time, and so appears in the very next frame.
  std::chrono::milliseconds compilesAtOnce{200};
  /// Shows the given place, and reuses the current run if the place is in it. Returns false if an
  /// expression is invalid.
  bool goTo(const Place& place);
  /// Returns `place` with the fields that describe the run filled in: the expression, the options and the cursor.
  Place locate(Place place) const;
  /// Restarts the run with other options, and advances it until it has produced as many terms as before.
  void rerun(const Options& options);

  /// Returns the expression as the user gave it, even while the run is of its simplified form.
  const Expression& asTyped() const { return algebra_->expression; }
  /// Returns what algebra proves about the expression, or null until work() has finished the algebra.
  const Findings* findings() const { return algebra_->ready ? &algebra_->search.findings() : nullptr; }
  Facts factsUsed() const { return algebra_->search.findings().beyondElementary ? Facts::All : Facts::Elementary; }
  bool simplified() const { return simplified_; }
  /// Does one slice of compiling, or else of algebra. Returns false if there was nothing left to do.
  bool work();
  /// Returns whether the text or the step that was asked for is still being computed.
  bool seeking() const { return pending_ || run().seeking(); }
  bool compiling() const { return compiling_ != nullptr; }
  /// Stops computing the text or the step that was asked for.
  void cancel();

  /// Selects a machine. If the node is a source with a machine of its own, such as π, opens a separate run of that
  /// source instead, until closeOpened() is called.
  void choose(NodeId node);
  void closeOpened();
  bool hasOpened() const { return opened_ != nullptr; }

  Playback& run() { return opened_ ? *opened_ : *whole_; }
  const Playback& run() const { return opened_ ? *opened_ : *whole_; }
  /// Returns the run on show with shared ownership, for a learner's Attempt, which reads its inputs from the run.
  std::shared_ptr<Playback> sharedRun() { return opened_ ? opened_ : whole_; }
  const Playback& wholeRun() const { return *whole_; }
  /// Returns the background computations on the expression, such as finding a best fraction or the terms that the run
  /// has not reached yet.
  SideQueries& queries() { return *queries_; }
  const SideQueries& queries() const { return *queries_; }
  OpenChains openChains;
  /// Returns a number that changes whenever a different run is put on show.
  uint64_t generation() const { return generation_; }
  /// A value that changes whenever the run on show is replaced or moves to another step, or one of the background
  /// computations in queries() finishes.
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

  /// The user can ask to see a new expression (NewText), a saved point of a run (Place), or the machine inside a source
  /// such as π (OpenedSource). What they asked for stays in `pending_` while it waits for compiling or for algebra.
  struct NewText {
    std::string text;
    Options options;
  };
  struct OpenedSource {
    std::string text;
  };
  using PendingOpening = std::variant<NewText, Place, OpenedSource>;

  /// Starts to open `opening`, in place of anything that is still waiting to open. What cannot be done at once is left
  /// to work(). Returns false if its expression is invalid.
  bool request(PendingOpening opening);
  void takeUpPending();
  /// Each overload tries to put its argument on show. It returns false if that must wait for compiling or for algebra,
  /// or if the expression is invalid.
  bool fulfil(const NewText& wanted);
  bool fulfil(const Place& place);
  bool fulfil(const OpenedSource& wanted);
  /// Compiles for at most `compilesAtOnce`. Returns nothing if the text needs longer, or if it is invalid, in which
  /// case `error_` is set.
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
  /// `whole_` is the run of the whole expression. `opened_` is set while the user looks inside a source such as π, and
  /// is the run of that source's own machine. `outerStep_` is the step of `whole_` to return to afterwards.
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
