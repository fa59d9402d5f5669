#include "model/view/formulas.h"

#include <algorithm>

#include "cfscope/utf8.h"
#include "model/text/numbers.h"

namespace cfscope {
namespace {

constexpr size_t kLongestName = 14;
constexpr size_t kLongestArgument = 24;
/// The most digits that a coefficient in an equation may have. A longer one would have to be rounded, which would make
/// the equation false.
constexpr size_t kLongestCoefficient = 10;

size_t lengthOf(const Formula& formula) { return decodeUtf8(formula.text()).size(); }

bool isShort(const Matrix& matrix) { return allFitWhole(matrix.cells, kLongestCoefficient); }

Formula inInputs(const Matrix& matrix, std::vector<Formula> inputs) {
  inputs.resize(matrix.inputs());
  return FormulaWriter{std::move(inputs), abbreviatedTo(kLongestArgument), Formula::Kind::Times}.of(matrix);
}

Formula argumentOf(const RunLog& run, NodeId first, Letters letters) {
  const NodeInfo& info = run.info(first);
  if (info.towerArgument.empty()) return {};
  if (letters == Letters::WrittenOut) return tinted(valueFormula(info.towerArgument, kLongestArgument), ColourRole::X);
  return info.inputs.size() == 2 ? symbolOf(run, info.inputs[kX])
                                 : tinted(run.names().of(info.towerArgument), ColourRole::X);
}

/// Rewrites a function's identity, such as exp t = e·exp(t − 1), for display. Each placeholder in it becomes the letter
/// that the run gave its value, or that value written out. `where` collects an equation that defines each letter used.
class Naming {
 public:
  Naming(const RunLog& run, std::optional<NodeId> node, std::optional<NodeId> open, Letters letters)
      : run_(run), node_(node), open_(open), letters_(letters) {}

  Formula put(const Formula& formula) {
    return formula.withLetters([&](const Formula& letter) { return nameFor(letter); });
  }

  void define(const Formula& name, const Formula& value) {
    if (name.text() != value.text() && defined_.insert(name.text()).second) where.push_back(equation(name, value));
  }

  std::vector<Math> where;

 private:
  Formula nameFor(const Formula& letter) {
    const Formula& value = letter.parts()[0];
    if (open_ && letter.key() == run_.info(*open_).tower.key()) return symbolOf(run_, *open_);
    if (letters_ == Letters::WrittenOut || !node_) return valueFormula(value);
    const NodeInfo& info = run_.info(*node_);
    const Formula& t = info.identity.bindings[0];
    if (letter.key() == t.key() && letter.name() == t.name()) {
      if (lengthOf(t) <= kLongestArgument || info.consulted.empty() || !hasName(run_, info.consulted[0])) {
        return valueFormula(t, kLongestArgument);
      }
      define(symbolOf(run_, info.consulted[0]), valueFormula(t));
      return symbolOf(run_, info.consulted[0]);
    }
    const std::vector<Formula>& own = info.identity.bindings;
    const auto same = [&](const Formula& other) { return other.key() == letter.key(); };
    if (std::none_of(own.begin() + 1, own.end(), same)) return valueFormula(value);
    Formula name = tinted(run_.names().of(letter), ColourRole::X);
    define(name, put(value));
    return name;
  }

  const RunLog& run_;
  std::optional<NodeId> node_;
  std::optional<NodeId> open_;
  Letters letters_;
  std::set<std::string> defined_;
};

/// A level's matrix in the form (p + q·y)/(r + s·y), where y is the level below. Each of p, q, r and s is a·x + b in
/// the series' argument x, and is stored as {a, b}.
struct LevelShape {
  using Linear = std::array<Integer, 2>;
  Linear p, q, r, s;

  explicit LevelShape(const Matrix& m) {
    const bool two = m.inputs() == 2;
    const auto at = [&](size_t row, size_t column) {
      const size_t first = row * m.columns() + column;
      return two ? Linear{m.cells[first], m.cells[first + 2]} : Linear{0, m.cells[first]};
    };
    q = at(0, 0), p = at(0, 1), s = at(1, 0), r = at(1, 1);
  }
};

/// Returns lead + factor·rest, leaving out a lead of 0 and a factor of 1. `tight` says that `rest` needs no brackets.
Math leadPlus(const Formula& lead, Formula factor, Math rest, bool tight) {
  const bool minus = factor.kind() == Formula::Kind::Negate;
  if (minus) factor = Formula(factor.parts()[0]);
  const bool one = factor.text() == "1";
  Math math = minus ? "−" : "";
  if (lead.text() != "0") math = mathOf(lead) + (minus ? " − " : " + ");
  if (!one) math = math + ((factor * factor).needsBrackets(0) ? bracketed(mathOf(factor)) : mathOf(factor)) + " · ";
  return math + (tight || (one && !minus) ? std::move(rest) : bracketed(std::move(rest)));
}

}  // namespace

ColourRole colourRoleOf(const RunLog& run, NodeId node) {
  if (node == 0) return ColourRole::Output;
  return run.names().isLevel(node) ? ColourRole::Y : ColourRole::X;
}

bool hasName(const RunLog& run, NodeId node) { return !run.names().of(node, run.info(node)).empty(); }

Formula symbolOf(const RunLog& run, NodeId node) {
  const Formula name = run.names().of(node, run.info(node));
  return tinted(name.empty() ? valueFormula(run.info(node).formula, kLongestName) : name, colourRoleOf(run, node));
}

bool isNetwork(const RunLog& run) {
  const NodeInfo& top = run.info(0);
  const auto isMachine = [&](NodeId node) {
    return run.info(node).role != NodeInfo::Role::Source || !run.info(node).consulted.empty();
  };
  return top.role == NodeInfo::Role::Function || std::any_of(top.inputs.begin(), top.inputs.end(), isMachine) ||
         std::any_of(top.consulted.begin(), top.consulted.end(), isMachine);
}

Formula valueFormula(const Formula& formula, size_t maxCharacters) {
  return lengthOf(formula) <= maxCharacters ? formula.expanded() : formula.cutTo(maxCharacters);
}

Math definitionOf(const RunLog& run, NodeId node, Letters letters) {
  const NodeInfo& info = run.info(node);
  const Formula name = symbolOf(run, node);
  std::vector<Formula> inputs;
  inputs.reserve(info.inputs.size());
  for (const NodeId input : info.inputs) inputs.push_back(symbolOf(run, input));
  if (info.level > 0 && !isShort(info.start.matrix)) {
    const std::string first = withCommas(static_cast<size_t>(info.firstTerm));
    const std::string terms = info.lastTerm > info.firstTerm
                                  ? ": terms " + first + " to " + withCommas(static_cast<size_t>(info.lastTerm))
                                  : ": term " + first;
    return mathOf(name) + terms + ", then " + mathOf(inputs.back());
  }
  if (info.level > 0 && inputs.size() == 2) inputs[kX] = argumentOf(run, run.names().towerOf(node).first, letters);
  if (info.level == 0 && (letters == Letters::WrittenOut || inputs.empty() || !isShort(info.start.matrix))) {
    return equation(name, valueFormula(info.formula));
  }
  if (info.start.fixedPoint) return equation(name, inputs[0].root());
  return equation(name, inInputs(info.start.matrix, inputs)) + (info.start.base == kTerms ? "" : ", as digits");
}

ReductionMath reductionOf(const RunLog& run, std::optional<NodeId> node, std::optional<NodeId> open, Letters letters) {
  Naming naming(run, node, open, letters);
  Math line;
  if (node) {
    const Identity& identity = run.info(*node).identity;
    const Formula function = naming.put(identity.function);
    const Formula value = naming.put(identity.value);
    line = function.empty() ? mathOf(value, Fractions::Inline) : equation(function, value);
    // Start the line with the machine's name, to show which box of the Map holds the function's value.
    if (!function.empty() && value.text() != nameOf(run, *node)) line = mathOf(symbolOf(run, *node)) + " = " + line;
  } else if (open) {
    line = equation(valueFormula(run.info(*open).formula), symbolOf(run, *open));
  }
  if (open && letters == Letters::Named && !run.info(*open).towerArgument.empty()) {
    const Formula value = run.info(*open).towerArgument.parts()[0];
    const Formula named = naming.put(value);
    naming.define(argumentOf(run, *open, letters),
                  lengthOf(named) <= 2 * kLongestArgument ? named : valueFormula(value));
  }
  return {line, naming.where};
}

SeriesMath::SeriesMath(const RunLog& run, NodeId first, Letters letters)
    : levels_(run.info(first).firstLevels),
      letter_(run.names().towerOf(first).letter),
      colour_(colourRoleOf(run, first)),
      argument_(argumentOf(run, first, letters)) {}

Formula SeriesMath::name(size_t level) const {
  return tinted(Formula::symbol(letter_, static_cast<int64_t>(level)), level == 1 ? colour_ : ColourRole::Y);
}

Formula SeriesMath::level(size_t number) const {
  const Matrix& matrix = levels_.at(number - 1);
  return inInputs(matrix,
                  matrix.inputs() == 2 ? std::vector{argument_, name(number + 1)} : std::vector{name(number + 1)});
}

/// Returns the formula of one level, with `below` written in the place of the next level.
Math SeriesMath::around(size_t level, Math below, bool tight, bool lit) const {
  using Linear = LevelShape::Linear;
  const auto over = [&](const Linear& top, const Linear& bottom = {0, 1}) {
    return inInputs({{top[0], top[1], bottom[0], bottom[1]}}, {argument_});
  };
  const LevelShape shape(levels_[level - 1]);
  const Linear zero{0, 0};
  if (shape.s == zero) return leadPlus(over(shape.p, shape.r), over(shape.q, shape.r), std::move(below), tight);
  const bool proper = shape.q == zero;
  // To nest the levels, the next level y must appear only once in this one's formula. If it is in both numerator and
  // denominator, and division cannot remove it from the numerator, stop nesting and write its name instead of `below`.
  if (!proper && (shape.q[0] != 0 || shape.s[0] != 0)) return mathOf(this->level(level), Fractions::Inline);
  // Rewrite (p + q·y)/(r + s·y) as q/s + (p − qr/s)/(r + s·y), so that the next level y appears only once.
  const Linear rest{shape.p[0] * shape.s[1] - shape.q[1] * shape.r[0],
                    shape.p[1] * shape.s[1] - shape.q[1] * shape.r[1]};
  const Formula above = proper ? over(shape.p) : over(rest, shape.s);
  Math top = mathOf(lit ? tinted(above, ColourRole::Bound) : above, Fractions::Inline);
  if (above.kind() != Formula::Kind::Number) top = grouped(std::move(top));
  const Math bottom = leadPlus(over(shape.r), over(shape.s), std::move(below), tight);
  return leadPlus(proper ? Formula::of(0) : over(shape.q, shape.s), Formula::of(1), fractionOf(top, grouped(bottom)),
                  true);
}

Math SeriesMath::nested(size_t levels, size_t braces, size_t lit) const {
  levels = std::min(levels, size());
  Math nest = mathOf(name(levels + 1));
  for (size_t level = levels; level > 0; --level) {
    nest = around(level, std::move(nest), level == levels, level == lit);
    const bool named = level < braces || (braces > 0 && level == std::max(braces, std::min(lit, levels)));
    if (!named || LevelShape(levels_[level - 1]).s != LevelShape::Linear{0, 0}) continue;
    const ColourRole colour = level == 1 ? colour_ : ColourRole::Y;
    nest =
        Math(Math::Kind::Brace, {nest}, {name(level).text(), level == lit ? ColourRole::Bound : colour, level == lit});
  }
  return nest;
}

}  // namespace cfscope
