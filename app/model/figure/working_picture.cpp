// The Working panel: the lines of a step's derivation, set as large as its box allows.
#include "model/figure/working_picture.h"

#include <limits>

#include "model/draw/flow.h"
#include "model/figure/plots.h"
#include "model/text/numbers.h"

namespace cfscope {
namespace {

// The lengths below are in ems.
constexpr float kAsideType = 0.8F;
constexpr float kRowGap = Flow::kRowGap;
constexpr float kPartGap = 0.9F;
constexpr float kChainGap = 1.2F;
constexpr float kSpace = 0.35F;
/// The width of a remark such as "floor 31".
constexpr float kUsualRemark = 3.6F;
constexpr float kNarrowestPlot = 7;
constexpr float kWidestPlot = 15;
constexpr float kLowestPlot = 5.5F;
constexpr float kTallestPlot = 10;

/// How much of the working is shown, from most to least. Each value after All saves more room: it drops the remarks in
/// small type, shortens "z = a = b" where a is optional, writes fractions as a/b, or keeps only the results.
enum class Detail { All, NoAsides, NoOptional, OneLine, ResultsOnly };

/// Lays out one titled section of a working in a column of a given width. The section that asks whether the next term
/// is known has a table of z at the ends of the inputs' ranges, with a plot of the range beside it or, failing that,
/// under it.
class PartFigure {
 public:
  PartFigure(Canvas& canvas, const WorkedPart& part, float width, float em, Detail detail)
      : canvas_(canvas),
        part_(part),
        width_(width),
        em_(em),
        detail_(detail),
        above_(canvas, width, em),
        ends_(canvas, width, em),
        below_(canvas, width, em) {
    above_.addWords(part.title, {kAsideType * em, ColourRole::Muted, true});
    measureEnds();
    bool pastEnds = false;
    for (const WorkedLine& line : part.lines) {
      if (line.role == WorkedLine::Role::End) {
        pastEnds = true;
        addEnd(line);
      } else if (line.role == WorkedLine::Role::Legend) {
        const Type small{kAsideType * em, ColourRole::Muted};
        above_.moveTo(above_.x() + kChainGap * em);
        if (detail == Detail::All || canvas.richWidth(line.words, small) <= above_.room()) {
          above_.addWords(line.words, small);
        }
      } else if (line.role == WorkedLine::Role::Main || detail == Detail::All) {
        addLine(pastEnds ? below_ : above_, line);
      }
    }
  }

  bool broke() const { return above_.broke() || ends_.broke() || below_.broke(); }
  /// Returns whether the plot must be left out, if the part gets `spare` more height than it needs.
  bool lacksPlot(float spare) const { return hasPlot() && !plotFits() && spare < kLowestPlot * em_; }
  /// Returns how much of the height `spare` the part can use. Only a plot can use any.
  float usable(float spare) const {
    if (!hasPlot() || lacksPlot(spare)) return 0;
    return std::clamp(kTallestPlot * em_ - (plotFits() ? middleHeight() : 0), 0.F, std::max(spare, 0.F));
  }
  float height() const { return above_.height() + middleHeight() + below_.height(); }

  /// Draws the part. If the box is taller than needed, the plot grows to use some of the extra height.
  void draw(Drawing& drawing, const Box& box) const {
    Box rest = box;
    above_.draw({rest.x, rest.cutTop(above_.height()).y});
    const float spare = box.h - height() + kFitSlack / 2;
    Box plot = rest.cutTop(middleHeight() + usable(spare));
    const Box table = plotFits() ? plot.cutLeft(ends_.widest(), em_) : plot.cutTop(ends_.height());
    ends_.draw({table.x, table.y + (table.h - ends_.height()) / 2});
    if (hasPlot() && !lacksPlot(spare)) {
      plot.w = std::min(plot.w, kWidestPlot * em_);
      plot.cutBottom(kRowGap * em_);
      drawPlot(drawing, part_.plot, part_.colour, plot, std::max(kAsideType * em_, canvas_.smallestType));
    }
    below_.draw({rest.x, rest.y});
  }

 private:
  bool hasPlot() const { return !std::holds_alternative<std::monostate>(part_.plot); }
  bool plotFits() const {
    return hasPlot() && detail_ < Detail::OneLine && width_ - ends_.widest() >= (kNarrowestPlot + 1) * em_;
  }
  float middleHeight() const { return std::max(ends_.height(), plotFits() ? kLowestPlot * em_ : 0); }

  /// Splits a chain such as "z = a = b" into "z = a" and " = b", each paired with the remark that justifies it. An
  /// intermediate piece such as "= a" is left out if `detail_` asks for less detail.
  std::vector<std::pair<Math, RichText>> segmentsOf(const Chain& chain) const {
    std::vector<std::pair<Math, RichText>> spans;
    for (const Chain::Link& link : detail_ == Detail::ResultsOnly ? chain.resultOnly() : chain.links) {
      if (link.optional && detail_ >= Detail::NoOptional) continue;
      const Math value = detail_ >= Detail::OneLine ? link.value.withSlashes(0) : link.value;
      spans.emplace_back((spans.empty() ? chain.subject : Math()) + (" " + link.relation + " ") + value, link.note);
    }
    if (spans.empty()) spans.emplace_back(chain.subject, RichText());
    return spans;
  }

  Math wholeOf(const Chain& chain) const {
    Math whole;
    for (const auto& span : segmentsOf(chain)) whole = whole + span.first;
    return whole;
  }

  /// Adds a chain such as "z = a = b". If it is too long for the row, it breaks before a relation sign, and the new row
  /// is indented to line up with the first sign.
  void addChain(Flow& flow, const Chain& chain, Type type) {
    if (Typeset(canvas_, wholeOf(chain), type).extent().width > flow.room() && flow.x() > width_ / 3) flow.newRow();
    const float start = flow.x();
    const float indent = std::min(start + Typeset(canvas_, chain.subject, type).extent().width, width_ / 4);
    bool first = true;
    for (const auto& [math, note] : segmentsOf(chain)) {
      flow.add(math, type, std::exchange(first, false) ? 0 : indent);
      if (note.unstyled().empty() || detail_ >= Detail::NoOptional) continue;
      const Type small{kAsideType * em_, ColourRole::Muted};
      const bool beside = canvas_.richWidth(note, small) + kChainGap * em_ <= flow.room();
      if (!beside && detail_ != Detail::All) continue;
      flow.moveTo(flow.x() + kChainGap * em_);
      flow.addWords(note, small, indent + em_);
      flow.newRow(indent);
    }
  }

  void addLine(Flow& flow, const WorkedLine& line) {
    const Type type = line.role == WorkedLine::Role::Aside ? Type{kAsideType * em_, ColourRole::Muted} : Type{em_};
    flow.newRow();
    flow.addWords(line.words, type);
    for (const Chain& chain : line.chains) {
      if (flow.x() > 0) flow.moveTo(flow.x() + (&chain == line.chains.data() ? kSpace : kChainGap) * em_);
      addChain(flow, chain, type);
    }
  }

  Math placeOf(const WorkedLine& end) const {
    Math place;
    for (size_t i = 0; i + 1 < end.chains.size(); ++i) place = place + (i == 0 ? "" : ", ") + wholeOf(end.chains[i]);
    return place;
  }

  /// Sizes the table that evaluates z at the ends of the inputs' ranges. Its columns are the inputs' values, z at those
  /// values, and the floor of z.
  void measureEnds() {
    const auto isEnd = [](const WorkedLine& line) { return line.role == WorkedLine::Role::End; };
    corners_ = std::count_if(part_.lines.begin(), part_.lines.end(), isEnd) > 2;
    const auto widthOf = [&](const Math& math) { return Typeset(canvas_, math, endType()).extent().width; };
    for (const WorkedLine& end : part_.lines) {
      if (!isEnd(end)) continue;
      if (end.chains.size() > 1) places_ = std::max(places_, widthOf(placeOf(end)) + kChainGap * em_);
      values_ = std::max(values_, widthOf(wholeOf(end.chains.back())) + kSpace * em_);
    }
  }
  Type endType() const { return {corners_ ? kNoteScale * em_ : em_}; }

  void addEnd(const WorkedLine& line) {
    ends_.newRow();
    if (line.chains.size() > 1) ends_.add(placeOf(line), endType(), 0);
    ends_.moveTo(places_);
    addChain(ends_, line.chains.back(), endType());
    const Type small{kAsideType * em_, ColourRole::Muted};
    // A long remark starts further left, in the room that its row's short value leaves, so as not to widen the table.
    const float right = std::min(places_ + values_ + (kSpace + kUsualRemark) * em_, width_);
    const float column = std::min(places_ + values_ + kSpace * em_, right - canvas_.richWidth(line.words, small));
    ends_.moveTo(std::max(column, ends_.x() + kSpace * em_));
    ends_.addWords(line.words, small, std::min(places_, width_ / 4));
    canvas_.marks.insert(corners_ ? "corners" : "ends");
  }

  Canvas& canvas_;
  const WorkedPart& part_;
  float width_;
  float em_;
  Detail detail_;
  /// Whether the table of ends has the four corners of two inputs, and the widths of its first two columns.
  bool corners_ = false;
  float places_ = 0;
  float values_ = 0;
  Flow above_;
  Flow ends_;
  Flow below_;
};

/// One way to fit a working into a box. `spelling` says how far its numbers are shortened, as an index into
/// WorkingFigure::spellings_, and `em` is the font size.
struct Setting {
  size_t spelling = 0;
  float em = 0;
  Detail detail = Detail::All;
  /// The fraction of the width given to the first of two parts that stand side by side, or 1 if they are stacked.
  float split = 1;
};

class WorkingFigure {
 public:
  /// `spellings` holds versions of the same working, from the one with the longest numbers to the one with the
  /// shortest.
  WorkingFigure(std::vector<WorkedStep> spellings, size_t inputs) : spellings_(std::move(spellings)), inputs_(inputs) {}

  void draw(Drawing& drawing, Box box) {
    const std::array key{box.w, box.h, drawing.canvas.smallestType};
    if (std::exchange(settledFor_, key) != key) setting_ = settingFor(drawing, box);
    const std::vector<PartFigure> parts = partsOf(drawing.canvas, setting_, box.w);
    const float gap = kPartGap * setting_.em;
    const float width = box.w;
    const float spare = box.h - heightOf(parts, setting_);
    for (size_t i = 0; i < parts.size(); ++i) {
      const bool last = i + 1 == parts.size();
      const Box own = setting_.split < 1 ? box.cutLeft(widthOf(setting_, width, i), 2 * gap)
                                         : box.cutTop(parts[i].height() + parts[i].usable(spare), gap);
      parts[i].draw(drawing, own);
      if (last) break;
      const Point from = setting_.split < 1 ? Point{box.x - gap, box.y} : Point{box.x, box.y - 2 * gap / 3};
      drawing.canvas.line(from, setting_.split < 1 ? Point{from.x, box.bottom()} : Point{box.right(), from.y},
                          {ColourRole::Line});
    }
  }

  /// Returns the height that the working needs in full detail, which sets the size of an export.
  float heightAt(Canvas& canvas, float width, float em) const {
    const Setting setting{0, em};
    return heightOf(partsOf(canvas, setting, width), setting) + (kTallestPlot - kLowestPlot) * em / 2;
  }

 private:
  /// The cost of a layout that overflows its box, which outweighs any other.
  static constexpr float kTooHigh = 100;

  static float widthOf(const Setting& setting, float width, size_t part) {
    if (setting.split == 1) return width;
    return (width - 2 * kPartGap * setting.em) * (part == 0 ? setting.split : 1 - setting.split);
  }

  std::vector<PartFigure> partsOf(Canvas& canvas, const Setting& setting, float width) const {
    std::vector<PartFigure> parts;
    for (const WorkedPart& part : spellings_[setting.spelling].parts) {
      parts.emplace_back(canvas, part, widthOf(setting, width, parts.size()), setting.em, setting.detail);
    }
    return parts;
  }

  static float heightOf(const std::vector<PartFigure>& parts, const Setting& setting) {
    float height = setting.split < 1 ? 0 : -kPartGap * setting.em;
    for (const PartFigure& part : parts) {
      height = setting.split < 1 ? std::max(height, part.height()) : height + part.height() + kPartGap * setting.em;
    }
    return height - kRowGap * setting.em;
  }

  /// Chooses the font size, detail and arrangement that best fit the box. The first font size tried depends mainly on
  /// the box and the number of inputs, so that it seldom changes from step to step. To save room, it would rather
  /// shrink the font a little than drop a line, and rather drop a plot than split a formula over two lines.
  Setting settingFor(Drawing& drawing, const Box& box) const {
    constexpr std::array<float, 3> kSquareEms{330, 560, 700};
    constexpr float kFewLines = 250;
    constexpr float kWideShape = 1.9F;
    // The costs of rounding the numbers, of arranging the parts against the box's shape, and of moving their divider.
    constexpr float kRounded = 3.5F;
    constexpr float kTurned = 2.5F;
    constexpr float kShifted = 0.1F;
    const std::vector<WorkedPart>& parts = spellings_[0].parts;
    const float area = parts.size() == 1 && parts[0].lines.size() <= 4 ? kFewLines : kSquareEms.at(inputs_);
    const float usual = drawing.typeSize(std::sqrt(box.w * box.h / area), 16, 26);
    const float small = drawing.typeSize(0.8F * usual, 14, usual);
    const float least = drawing.typeSize(12, 12, small);
    std::vector<float> splits{1};
    if (parts.size() == 2) {
      const bool testFirst = parts[1].plot.index() == 0 && parts[0].plot.index() != 0;
      splits.insert(box.w > kWideShape * box.h ? splits.begin() : splits.end(),
                    {testFirst ? 0.56F : 0.44F, 0.5F, testFirst ? 0.42F : 0.58F, testFirst ? 0.66F : 0.34F});
    }
    const std::array<std::pair<float, Detail>, 10> steps{{{usual, Detail::All},
                                                          {(usual + small) / 2, Detail::All},
                                                          {small, Detail::All},
                                                          {small, Detail::NoAsides},
                                                          {small, Detail::NoOptional},
                                                          {(small + least) / 2, Detail::NoOptional},
                                                          {least, Detail::NoOptional},
                                                          {small, Detail::OneLine},
                                                          {least, Detail::OneLine},
                                                          {least, Detail::ResultsOnly}}};
    Setting best;
    float leastCost = std::numeric_limits<float>::max();
    for (size_t spelling = 0; spelling < spellings_.size(); ++spelling) {
      for (const float split : splits) {
        const float moved = (split < 1) != (splits[0] < 1) ? kTurned : (split == splits[0] ? 0 : kShifted);
        float loss = kRounded * static_cast<float>(spelling) + moved;
        if (loss >= leastCost) continue;
        // Laying out is slow, so skip the settings that cannot win. A fault that the smallest font has, a larger one
        // has too, unless it writes its fractions on one line.
        const float unavoidable = costOf(drawing.canvas, {spelling, std::floor(least), Detail::NoOptional, split}, box);
        for (const auto& [em, detail] : steps) {
          const Setting setting{spelling, std::floor(em), detail, split};
          const bool hopeless =
              detail < Detail::OneLine ? loss + unavoidable >= std::min(leastCost, kTooHigh) : loss >= leastCost;
          const float cost = hopeless ? leastCost : loss + costOf(drawing.canvas, setting, box);
          if (cost < leastCost) std::tie(leastCost, best) = std::pair(cost, setting);
          ++loss;
        }
      }
    }
    return best;
  }

  /// Returns a penalty for a layout's faults: overflowing the box, splitting a formula over lines or dropping a plot.
  /// In settingFor(), each move to the next smaller font or lower detail costs 1 on the same scale.
  float costOf(Canvas& canvas, const Setting& setting, const Box& box) const {
    constexpr float kNoPlot = 4.5F;
    constexpr float kBroken = 6;
    const std::vector<PartFigure> parts = partsOf(canvas, setting, box.w);
    const float over = heightOf(parts, setting) - box.h;
    float cost = over > kFitSlack ? kTooHigh + over : 0;
    for (const PartFigure& part : parts) {
      const float spare = setting.split < 1 ? box.h - part.height() : -over;
      cost += (part.broke() ? kBroken : 0) + (part.lacksPlot(spare) ? kNoPlot : 0);
    }
    return cost;
  }

  std::vector<WorkedStep> spellings_;
  size_t inputs_;
  /// The box size and smallest font size for which `setting_` was chosen. They stay the same through a step's
  /// animation, so the search is not repeated in every frame.
  std::array<float, 3> settledFor_{};
  Setting setting_;
};

}  // namespace

float workingHeight(Canvas& canvas, const WorkedPart& part, float width, float em) {
  return PartFigure(canvas, part, width, em, Detail::All).height();
}

void drawWorking(Canvas& canvas, const WorkedPart& part, const Box& box, float em) {
  Pointing nothing;
  Drawing drawing{canvas, nothing};
  PartFigure(canvas, part, box.w, em, Detail::All).draw(drawing, box);
}

Picture workingPicture(const MachineRecord& machine, const Scene& scene) {
  constexpr float kExportedWidth = 900;
  constexpr float kExportedType = 24;
  constexpr size_t kFewestDigits = 5;
  std::vector spellings{workingOf(machine, {.predicting = scene.predicting, .asking = scene.asking})};
  const std::string spoken = spellings[0].spoken();
  if (!allFitWhole(machine.state().matrix.cells, kFewestDigits) || machine.root) {
    spellings.push_back(workingOf(machine, {kFewestDigits, scene.predicting, scene.asking}));
  }
  const auto figure = std::make_shared<WorkingFigure>(std::move(spellings), machine.inputs.size());
  const float height = scene.page != nullptr ? figure->heightAt(*scene.page, kExportedWidth, kExportedType) : 0;
  return {[figure](Drawing& drawing, Box box) { figure->draw(drawing, box); }, {kExportedWidth, height}, spoken};
}

}  // namespace cfscope
