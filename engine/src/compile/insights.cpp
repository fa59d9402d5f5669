// Adds notes for the user about the numbers that were typed, such as "This is 1/3 rounded" for 0.333333. It looks only
// at the syntax tree, and runs no machine.
#include "compile/compiler.h"

#include <algorithm>

#include "cfscope/format.h"
#include "functions/table.h"
#include "language/parser.h"

namespace cfscope {
namespace {

constexpr int64_t kLongestLookedAt = 4096;

/// Returns the value of a node made only of short typed numbers and a little +, − and /, which is how the ends of a
/// range are usually written. Returns nothing for any other node.
std::optional<Rational> writtenValue(const Syntax& syntax, size_t index, int depth = 0) {
  using Kind = SyntaxNode::Kind;
  const SyntaxNode& node = syntax[index];
  if (node.kind == Kind::Number) {
    const bool isShort = !node.numeral->unknown && Ratio(node.numeral->value).bits() < kLongestLookedAt;
    return isShort ? std::optional(node.numeral->value) : std::nullopt;
  }
  if (node.children.empty() || depth > 3) return std::nullopt;
  const auto a = writtenValue(syntax, node.children[0], depth + 1);
  const auto b = writtenValue(syntax, node.children.back(), depth + 1);
  if (!a || !b) return std::nullopt;
  switch (node.kind) {
    case Kind::Negate: return -*a;
    case Kind::Add: return *a + *b;
    case Kind::Subtract: return *a - *b;
    case Kind::Divide: return *b == 0 ? std::nullopt : std::optional<Rational>(*a / *b);
    default: return std::nullopt;
  }
}

std::string fractionText(const Rational& value) { return elide(value.get_str(), 60); }

void noteRange(const Syntax& syntax, const SyntaxNode& range, Remarks& remarks) {
  const auto one = writtenValue(syntax, range.children[0]);
  const auto other = writtenValue(syntax, range.children[1]);
  if (!one || !other || *one == *other) return;
  const Interval ends{Ratio(std::min(*one, *other)), Ratio(std::max(*one, *other))};
  remarks.note("The simplest fraction in this range is " + fractionText(valueOf(simplestIn(ends))) + ".");
}

/// Adds a note if a decimal looks like a simple fraction, rounded. Some fraction whose denominator has about n/2 digits
/// fits any n places by chance, so only a far simpler fraction is worth a note.
void noteRounding(const Numeral& numeral, const std::string& sign, Remarks& remarks) {
  constexpr int kTelling = 100;
  const size_t point = numeral.spelling.find_first_not_of("0123456789");
  const bool decimal = point != std::string::npos && point == numeral.spelling.find_last_not_of("0123456789") &&
                       numeral.spelling[point] == '.';
  if (!decimal || numeral.spelling.size() > kLongestLookedAt / 4) return;
  const Integer unit = power(10, static_cast<int64_t>(numeral.spelling.size() - point - 1));
  const Rational half(1, 2 * unit);
  const Rational simplest =
      valueOf(simplestIn({Ratio(Rational(numeral.value - half)), Ratio(Rational(numeral.value + half))}));
  const Rational off = abs(simplest - numeral.value);
  if (off == 0 || off == half || kTelling * simplest.get_den() * simplest.get_den() > unit) return;
  const std::string fraction = sign + fractionText(simplest);
  remarks.note("This is " + fraction + " rounded, but is read as exact. For the fraction, write " + fraction + ".");
}

/// If the list ends in a repeating stretch that covers more than half of it, as [1;2,2,2,…] does, adds a note that
/// shows how to type it as periodic, with the shortest such period.
void noteRepeats(const Terms& terms, Remarks& remarks) {
  constexpr size_t kFewestRepeating = 3;
  for (size_t length = 1; 2 * length <= terms.size() && terms.size() < kLongestLookedAt; ++length) {
    size_t start = terms.size() - length;
    while (start > 0 && terms[start - 1] == terms[start - 1 + length]) --start;
    const size_t repeating = terms.size() - start;
    if (repeating < std::max({2 * length, kFewestRepeating, terms.size() / 2 + 1})) continue;
    const Period period{std::max<size_t>(start, 1), length};
    remarks.note("The dots stand for terms that are not known. If these repeat for ever, write " +
                 elide(formatPeriodic(terms, period), 200) + ".");
    return;
  }
}

void noteTerms(const Syntax& syntax, const SyntaxNode& list, Remarks& remarks) {
  Terms terms;
  for (const size_t child : list.children) {
    const auto term = writtenValue(syntax, child);
    if (!term || term->get_den() != 1) return;
    terms.push_back(term->get_num());
  }
  if (list.goesOn) return noteRepeats(terms, remarks);
  if (terms.size() < 2) return;
  int64_t bits = 0;
  for (const Integer& term : terms) bits += bitLength(term) + 1;
  if (bits < kLongestLookedAt && convergentsOf(terms).bottom(0) != 0) {
    remarks.note("Its value is " + abbreviate(Ratio(valueOf(terms)), 60) + ".");
  }
  const Integer& before = terms[terms.size() - 2];
  if (terms.back() != 1) return;
  remarks.note("The last terms " + elide(before.get_str(), 24) + ", 1 are folded into " +
               elide(Integer(before + 1).get_str(), 24) +
               ", which is the same. If the list goes on, end it with dots.");
}

/// Returns true if an angle of this size was probably meant in degrees: it is a common angle such as 30, 72 or 135. If
/// the call is the whole expression (`alone`), any size from 11 to 90 counts too.
bool looksLikeDegrees(const Rational& size, bool alone) {
  if (size < 11 || size > 360) return false;
  const auto divides = [&](int unit) { return size.get_den() == 1 && size.get_num() % unit == 0; };
  return divides(15) || divides(18) || (size < 90 && (alone || divides(5)));
}

/// Adds a note to a call that is probably not what the user meant, such as sin(30) or sum(1, 2, 3).
void noteCall(const Syntax& syntax, const SyntaxNode& call, Remarks& remarks) {
  const SyntaxNode& argument = syntax[call.children[0]];
  const bool number = argument.kind == SyntaxNode::Kind::Number ||
                      (argument.kind == SyntaxNode::Kind::Negate && syntax[argument.children[0]].children.empty());
  const auto value = number ? writtenValue(syntax, call.children[0]) : std::nullopt;
  const Function* entry = findFunction(call.name);
  if (!value || entry == nullptr) return;
  if (entry->takesAngle && looksLikeDegrees(abs(*value), &call == &syntax.back())) {
    remarks.note("The angle is read in radians. For degrees, write " + call.name + "(" +
                 elide(asciiText(syntax, call.children[0]), 40) + "°).");
  } else if (entry->indexedArguments == 1 && !remarks.respelled) {
    remarks.note(
        "The first number is read as the term, and the others as limits for k. To add or multiply a list of numbers, "
        "write + or * between them.");
  }
}

/// Adds a note that writes out the formula of a matrix(…) call, since many books order the coefficients differently,
/// with the constant before the coefficient of x.
void noteMachine(const Syntax& syntax, const SyntaxNode& call, Remarks& remarks) {
  const size_t cells = call.children.size() / 5 * 4;
  if (call.children.size() % 5 != 0) return;
  Matrix matrix;
  matrix.cells.clear();
  for (size_t i = 0; i < cells; ++i) {
    const auto cell = writtenValue(syntax, call.children[i]);
    if (!cell || cell->get_den() != 1) return;
    matrix.cells.push_back(cell->get_num());
  }
  std::string inputs = "x = " + elide(asciiText(syntax, call.children[cells]), 40);
  if (cells == 8) inputs += " and y = " + elide(asciiText(syntax, call.children[cells + 1]), 40);
  remarks.note("The matrix stands for " + formula(matrix) + ", with " + inputs + ".");
}

void noteInsights(const Syntax& syntax, Remarks& remarks) {
  using Kind = SyntaxNode::Kind;
  for (const SyntaxNode& node : syntax) {
    if (node.kind == Kind::Call) noteCall(syntax, node, remarks);
    if (node.kind == Kind::Call && node.name == "matrix" && !remarks.full()) noteMachine(syntax, node, remarks);
  }
  const bool negated = syntax.back().kind == Kind::Negate;
  const SyntaxNode& whole = negated ? syntax[syntax.back().children[0]] : syntax.back();
  if (whole.kind == Kind::Number) noteRounding(*whole.numeral, negated ? "-" : "", remarks);
  if (negated) return;
  if (whole.kind == Kind::Call && whole.name == "bounds") noteRange(syntax, whole, remarks);
  if (whole.kind == Kind::Fraction && whole.periodLength == 0) noteTerms(syntax, whole, remarks);
}

}  // namespace

Parsed withInsights(Parsed parsed) {
  noteInsights(parsed.syntax, parsed.remarks);
  return parsed;
}

}  // namespace cfscope
