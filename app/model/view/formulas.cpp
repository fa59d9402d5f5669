#include "model/view/formulas.h"

#include <algorithm>
#include <cctype>

#include "cfscope/utf8.h"
#include "model/text/numbers.h"

namespace cfscope {
namespace {

constexpr size_t kLongestName = 14;

bool isLetter(char byte) { return std::isalpha(static_cast<unsigned char>(byte)) != 0; }
bool isCompound(const std::string& text) {
  return !text.starts_with('[') && (text.find_first_of(" /") != std::string::npos || text.starts_with("−"));
}

/// Puts a value for a word. It gets brackets where it needs them, and "sin t" becomes "sin(1)".
std::string replaced(const std::string& text, const std::string& word, const std::string& value) {
  std::string result;
  size_t done = 0;
  for (size_t at = text.find(word); at != std::string::npos; at = text.find(word, at + word.size())) {
    const size_t end = at + word.size();
    const char before = at == 0 ? ' ' : text[at - 1];
    const char after = end == text.size() ? ' ' : text[end];
    if (isLetter(before) || isLetter(after)) continue;
    const bool called =
        at >= 2 && before == ' ' && isLetter(text[at - 2]) && text.find(" = ") == end && text.find(' ') + 1 == at;
    const bool alone = before == '(' && (after == ')' || after == ',' || after == ' ');
    const bool crowded = std::isdigit(static_cast<unsigned char>(before)) != 0 && !isLetter(value[0]);
    result += text.substr(done, at - done - (called ? 1 : 0));
    result += called || crowded || (isCompound(value) && !alone) ? "(" + value + ")" : value;
    done = end;
  }
  return result + text.substr(done);
}

/// One row of a matrix in x and y.
std::string sizedPolynomial(const Matrix& matrix, bool top, size_t digits) {
  std::string sum;
  for (size_t column = 0; column < matrix.columns(); ++column) {
    const Integer& cell = top ? matrix.top(column) : matrix.bottom(column);
    if (cell == 0) continue;
    const std::string letters = std::array{"xy", "x", "y", ""}.at(matrix.inputs() == 2 ? column : 2 * column + 1);
    const std::string size = abs(cell) == 1 && !letters.empty() ? "" : sized(abs(cell), digits);
    sum += sum.empty() ? (cell < 0 ? "−" : "") : cell < 0 ? " − " : " + ";
    sum.append(size).append(!letters.empty() && size.find('e') != std::string::npos ? "·" : "").append(letters);
  }
  return sum.empty() ? "0" : sum;
}

/// Sets a text in x and y with these in their places, and a dot where two things would run together.
Math withInputs(const std::string& text, std::span<const Math> inputs, Fractions fractions) {
  std::string slotted;
  for (const char byte : text) {
    const Side side = byte == 'x' ? kX : kY;
    if ((byte != 'x' && byte != 'y') || side >= inputs.size()) {
      slotted += byte;
      continue;
    }
    const std::string name = inputs[side].plain();
    const char before = slotted.empty() ? ' ' : slotted.back();
    if (before == kSlots[kX] && inputs[kX].plain() == name) {
      slotted += "²";
      continue;
    }
    const bool afterName = before == kSlots[kX] && name != "y";
    const bool afterDigit = before >= '0' && before <= '9' && (name == "e" || (!isLetter(name[0]) && name != "π"));
    slotted += std::string(afterName || afterDigit ? "·" : "") + kSlots.at(side);
  }
  return mathOf(slotted, fractions, inputs);
}

Math operandFor(const std::string& name, Ink ink) {
  return mathOf(isCompound(name) ? "(" + name + ")" : name, Fractions::Inline).inked(ink);
}

/// The nearest node at or under this one that passes the test.
template <typename Test>
std::optional<NodeId> findBelow(const Playback& run, NodeId node, Test test) {
  constexpr size_t kMostNodes = 40;
  std::vector<NodeId> queue{node};
  for (size_t i = 0; i < std::min(queue.size(), kMostNodes); ++i) {
    const NodeInfo& info = run.info(queue[i]);
    if (test(info)) return queue[i];
    queue.insert(queue.end(), info.inputs.begin(), info.inputs.end());
  }
  return std::nullopt;
}

/// An identity calls a tower by its series' letter, which another tower of the run may have taken.
std::string withTowerNames(const Playback& run, NodeId node, std::string identity) {
  // By way of marks, so that one new name is not taken for another's old one.
  std::map<std::string, std::string> marks;
  std::set<std::string> letters;
  while (const auto tower = findBelow(
             run, node, [&](const NodeInfo& below) { return below.level == 1 && letters.count(below.series) == 0; })) {
    const std::string mark = "\x03" + std::to_string(letters.size()) + "\x03";
    letters.insert(run.info(*tower).series);
    identity = replaced(identity, run.info(*tower).series + subscript(1), mark);
    marks[mark] = nameOf(run, *tower);
  }
  for (const auto& [mark, name] : marks) {
    for (size_t at = 0; (at = identity.find(mark)) != std::string::npos;) {
      // On the Map a level is a number, and an argument in brackets after it would read as a factor.
      const size_t open = at + mark.size();
      const size_t close = identity.find(')', open);
      const bool called = identity[open] == '(' && identity.find('(', open + 1) > close;
      identity.replace(at, called ? close + 1 - at : mark.size(), name);
    }
  }
  return identity;
}

/// A level is (p + q·y)/(r + s·y) in the level y below it, where each letter is a·x + b in the argument.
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
  static std::string text(const Linear& top, const Linear& bottom = {0, 1}) {
    return formula({{top[0], top[1], bottom[0], bottom[1]}}, 12);
  }
};

/// lead + factor·rest, without the parts that are 0 or 1.
Math sumOf(const std::string& lead, std::string factor, Math rest, bool tight, const Math& argument) {
  const auto set = [&](const std::string& text) { return withInputs(text, {&argument, 1}, Fractions::Stacked); };
  const bool sum = factor.find(' ') != std::string::npos && !factor.starts_with('(');
  const bool minus = !sum && factor.starts_with("−");
  if (minus) factor.erase(0, std::string("−").size());
  Math math = lead == "0" ? Math(minus ? "−" : "") : set(lead) + (minus ? " − " : " + ");
  if (factor != "1") math = math + (sum ? bracketed(set(factor)) : set(factor)) + " · ";
  return math + (tight || (factor == "1" && !minus) ? std::move(rest) : bracketed(std::move(rest)));
}

}  // namespace

std::string nameOf(const Playback& run, NodeId node) {
  const std::string name = run.names().of(node);
  return name.empty() ? elide(run.info(node).label, kLongestName) : name;
}

Ink inkOf(const Playback& run, NodeId node) {
  return node == 0 ? Ink::Output : run.names().isLevel(node) ? Ink::Y : Ink::X;
}

bool isNetwork(const Playback& run) {
  const NodeInfo& top = run.info(0);
  const auto isMachine = [&](NodeId node) {
    return run.info(node).role != NodeInfo::Role::Source || !run.info(node).consulted.empty();
  };
  return top.role == NodeInfo::Role::Function || std::any_of(top.inputs.begin(), top.inputs.end(), isMachine) ||
         std::any_of(top.consulted.begin(), top.consulted.end(), isMachine);
}

Math formulaOf(const Matrix& matrix, std::span<const Math> inputs, Fractions fractions, size_t digits) {
  std::string text = formula(matrix, digits);
  if (text.find("…") != std::string::npos) {
    text = "(" + sizedPolynomial(matrix, true, digits) + ")/(" + sizedPolynomial(matrix, false, digits) + ")";
  }
  if (const size_t close = text.find(')'); text.starts_with("(−x + ") && text.find_first_of("xy", 5) > close) {
    const size_t rest = text.find('+') + 2;
    text = "(" + text.substr(rest, close - rest) + " − x" + text.substr(close);
  }
  return withInputs(text, inputs, fractions);
}

Math tailFraction(const Matrix& matrix, size_t digits) {
  const std::array tails{Math("x", Ink::X, true), Math("y", Ink::Y, true)};
  const auto row = [&](bool top) { return withInputs(sizedPolynomial(matrix, top, digits), tails, Fractions::Inline); };
  return fractionOf(row(true), row(false));
}

Math definitionOf(const Playback& run, NodeId node) {
  const NodeInfo& info = run.info(node);
  std::vector<Math> inputs;
  inputs.reserve(info.inputs.size());
  for (const NodeId input : info.inputs) inputs.push_back(operandFor(nameOf(run, input), inkOf(run, input)));
  if (info.start.fixedPoint && !inputs.empty()) return {Math::Kind::Root, {inputs[0]}};
  if (info.start.fixedPoint) return mathOf(info.label, Fractions::Inline);
  return (info.start.base == kTerms ? Math() : Math("digits of ")) +
         formulaOf(info.start.matrix, inputs, Fractions::Inline);
}

ReductionText reductionOf(const Playback& run, NodeId node) {
  constexpr size_t kLongestArgument = 24;
  const NodeInfo& info = run.info(node);
  std::string argument = info.argument;
  if (decodeUtf8(argument).size() > kLongestArgument) {
    argument = info.consulted.empty() ? elide(argument, kLongestArgument) : nameOf(run, info.consulted[0]);
  }
  const auto put = [&](const std::string& text, const std::string& value) {
    return value.empty() ? text : replaced(text, "t", value);
  };
  const std::string_view clause = ", where ";
  const size_t split = std::min(info.reduction.find(clause), info.reduction.size());
  ReductionText reduction{put(info.reduction.substr(0, split), argument), "", info.reason};

  // A letter that stands for a machine gives way to that machine's name, and a rule for the levels to the series.
  const std::string where = info.reduction.substr(std::min(split + clause.size(), info.reduction.size()));
  if (const size_t equals = where.find(" = "); equals != std::string::npos && where.find("ₙ") == std::string::npos) {
    const std::string value = put(where.substr(equals + 3), info.argument);
    const auto machine = findBelow(run, node, [&](const NodeInfo& below) { return below.label == value; });
    const std::string name = machine ? nameOf(run, *machine) : where.substr(0, equals);
    reduction.identity = replaced(reduction.identity, where.substr(0, equals), name);
    reduction.where = name + put(where.substr(equals), argument);
  }
  reduction.identity = withTowerNames(run, node, reduction.identity);
  if (const std::string lead = "Here t = " + info.argument; info.reason.starts_with(lead)) {
    const std::string rest = info.reason.substr(lead.size());
    reduction.reason = "The argument " + std::string(rest.starts_with(' ') ? "" : "is ") + argument + rest;
  }
  return reduction;
}

std::string seriesArgumentOf(const Playback& run, NodeId first) {
  const NodeInfo& info = run.info(first);
  return info.inputs.size() == 2 ? nameOf(run, info.inputs[kX]) : run.names().towerOf(first).argumentLetter;
}

Math levelFormula(const Playback& run, NodeId first, size_t level) {
  const std::vector<Matrix>& levels = run.info(first).firstLevels;
  if (level > levels.size()) return {};
  const std::array inputs{
      operandFor(seriesArgumentOf(run, first), Ink::X),
      Math(run.names().towerOf(first).letter + subscript(static_cast<int64_t>(level) + 1), Ink::Y, true)};
  return formulaOf(levels[level - 1], std::span(inputs).last(levels[level - 1].inputs()), Fractions::Inline);
}

Math nestedSeries(const Playback& run, NodeId first, size_t levels, size_t braces, size_t lit) {
  const std::vector<Matrix>& matrices = run.info(first).firstLevels;
  const Math argument = operandFor(seriesArgumentOf(run, first), Ink::X);
  const auto nameAt = [&](size_t level) {
    return run.names().towerOf(first).letter + subscript(static_cast<int64_t>(level));
  };
  levels = std::min(levels, matrices.size());
  Math nest(nameAt(levels + 1), Ink::Y, true);
  bool tight = true;
  for (size_t level = levels; level > 0; --level) {
    const LevelShape shape(matrices[level - 1]);
    const auto text = LevelShape::text;
    const LevelShape::Linear zero{0, 0};
    const LevelShape::Linear one{0, 1};
    if (shape.s == zero) {
      nest = sumOf(text(shape.p, shape.r), text(shape.q, shape.r), nest, tight, argument);
      if (level < braces || (braces > 0 && level == std::max(braces, std::min(lit, levels)))) {
        nest = Math(Math::Kind::Brace, {nest},
                    {nameAt(level),
                     level == lit ? Ink::Bound
                     : level == 1 ? inkOf(run, first)
                                  : Ink::Y,
                     level == lit});
      }
    } else if (shape.q == zero || (shape.q[0] == 0 && shape.s[0] == 0)) {
      // Dividing out leaves the level below in the denominator alone: q/s + (p − qr/s)/(r + s·y).
      const bool proper = shape.q == zero;
      const LevelShape::Linear rest{shape.p[0] * shape.s[1] - shape.q[1] * shape.r[0],
                                    shape.p[1] * shape.s[1] - shape.q[1] * shape.r[1]};
      const Math top = withInputs(proper ? text(shape.p, one) : text(rest, shape.s), {&argument, 1}, Fractions::Inline);
      const Math bottom = sumOf(text(shape.r, one), text(shape.s, one), nest, tight, argument);
      nest = sumOf(proper ? "0" : text(shape.q, shape.s), "1",
                   fractionOf(level == lit ? top.inked(Ink::Bound) : top, bottom), true, argument);
    } else {
      // The level below would be written twice, so it is only named.
      nest = levelFormula(run, first, level);
    }
    tight = false;
  }
  return nest;
}

}  // namespace cfscope
