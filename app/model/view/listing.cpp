#include "model/view/listing.h"

#include <algorithm>

#include "model/text/numbers.h"

namespace cfscope {
namespace {

class ListingWriter {
 public:
  explicit ListingWriter(const MachineRecord& machine) : machine_(machine) {}

  std::vector<ListingLine> write() {
    if (machine_.root) return lagrange();
    const bool fixedPoint = machine_.log.start().fixedPoint;
    add(0, machine_.level > 0 ? "start from the a-priori bound" : "start from the matrix", {Op::Start});
    if (machine_.level > 0) lines_.back().value = RichText(text(machine_.log.start().prior), ColourRole::Bound, false);
    add(0, "repeat", {});
    test(fixedPoint ? "while the fixed point has one floor k" : "while the range has one floor k");
    if (fixedPoint) {
      const Side own = machine_.log.start().inputs.size() - 1;
      add(2, verb("ingest", own) + " k as " + colouredLetter(own), {own == kX ? Op::IngestX : Op::IngestY});
    }
    const Base base = machine_.log.start().base;
    add(2,
        RichText("produce", ColourRole::Output) +
            (base == kTerms ? " k: subtract, flip" : " k: subtract, × " + std::to_string(base)),
        {Op::Produce});
    if (machine_.passesBounds) add(1, RichText("pass on", ColourRole::Bound) + " the range as a bound", {Op::Narrow});
    for (Side side = 0; side < machine_.inputs.size(); ++side) {
      add(1, readOf(side),
          side == kX ? std::vector{Op::IngestX, Op::BoundX, Op::EndX} : std::vector{Op::IngestY, Op::BoundY, Op::EndY});
    }
    add(0, "until nothing is left", {Op::End});
    return std::move(lines_);
  }

 private:
  std::vector<ListingLine> lagrange() {
    add(0, "start from the polynomial P", {Op::Start});
    add(0, "repeat", {});
    add(1, verb("find", kX) + " the k with the root from k to k + 1", {Op::IngestX});
    add(1, RichText("produce", ColourRole::Output) + " k: P(x) becomes xⁿ·P(k + 1/x)", {Op::Produce});
    add(0, "until P(k) is 0", {Op::EndX, Op::End});
    return std::move(lines_);
  }

  static RichText verb(const char* word, Side side) { return {word, colourRoleOf(side)}; }
  static std::string text(const Interval& bound) { return bound.wholeLine() ? "anything" : fromTo(bound, 7); }

  RichText readOf(Side side) const {
    if (!machine_.passesBounds) return verb("ingest", side) + " the next term of " + colouredLetter(side);
    const bool below = machine_.level > 0 && side + 1 == machine_.inputs.size();
    return verb("read", side) + " " + colouredLetter(side) + (below ? ", the level below" : ": a term or a bound");
  }

  /// Adds the line of pseudocode that tests the range for a term. Beside it goes the range from before this step, since
  /// the present range would give away the next step.
  void test(const char* line) {
    add(1, line, {});
    if (machine_.step == 0) return;
    lines_.back().value = RichText(text(machine_.stateAt(machine_.step - 1).roughRange()), ColourRole::Muted);
  }

  void add(int indent, RichText words, const std::vector<Op>& ops) {
    constexpr size_t kRecentSteps = 32;
    ListingLine& line = lines_.emplace_back();
    line.indent = indent;
    line.text = std::move(words);
    for (size_t back = 0; back <= std::min(machine_.step, kRecentSteps) && !line.step; ++back) {
      const Event& event = machine_.event(machine_.step - back);
      if (std::count(ops.begin(), ops.end(), event.op) == 0) continue;
      line.step = event.step;
      line.current = back == 0;
      line.colour = colourRoleOf(event.op);
      if (!line.current) continue;
      if (event.bound) line.value = RichText(text(*event.bound), ColourRole::Bound);
      if (isIngest(event.op) || event.op == Op::Produce) line.value = RichText(sized(event.term, 9), line.colour);
      if (isInputEnd(event.op)) line.value = RichText("ended", line.colour);
    }
  }

  const MachineRecord& machine_;
  std::vector<ListingLine> lines_;
};

}  // namespace

std::vector<ListingLine> listingOf(const MachineRecord& machine) { return ListingWriter(machine).write(); }

}  // namespace cfscope
