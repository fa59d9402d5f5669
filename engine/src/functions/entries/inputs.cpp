// The functions bounds(), digits() and matrix(). They give a number as a sequence of bounds, pass it through its
// digits, or pass it through a machine with coefficients that the user chooses.
#include <algorithm>

#include "functions/shared.h"
#include "plan/rationals.h"
#include "plan/sources.h"

namespace cfscope {
namespace {

Task<Form> boundsOf(Builder& b, Patterns ends) {
  const auto at = [lower = ends[0].rational(),
                   upper = ends[1].rational()](const Integer& k) -> std::optional<Interval> {
    const auto lo = lower.at(k);
    const auto hi = lo ? upper.at(k) : std::nullopt;
    if (!hi) return std::nullopt;
    return Interval{Ratio(std::min(*lo, *hi)), Ratio(std::max(*lo, *hi))};
  };
  // Two identical calls such as bounds(1, 2) may stand for different numbers, since their bounds never shrink to a
  // point. The builder shares one node between sources with the same key, so each call gets a unique key.
  Form source = boundsSource(b, {at, true}, b.origin.label, "bounds " + std::to_string(b.plan().nodes.size()));
  BoundReader reader(b.plan()[source.inputs[0]]);
  while (reader.count() < kCheckedAhead && reader.known().bits() < kMaxBits / kCheckedAhead && reader.read(false)) {
    co_await Pause();
  }
  co_return std::move(source);
}

std::string inBase(int64_t base) { return base == 10 ? "" : " in base " + std::to_string(base); }

/// Builds a node that produces the digits of |t|, where t is the argument. If |t| is a constant or a machine that
/// produces terms, a copy of that node produces the digits directly. Otherwise a new machine reads t.
Outcome reduceToWriter(const Reduction& r) {
  using Kind = PlanNode::Kind;
  if (const auto refine = r.signUnknown() ? r.refineTo(r.patience) : std::nullopt) return *refine;
  Builder& b = r.builder;
  const bool negative = r.bounds.hi.sign() < 0;
  const Form size = negative ? b.negate(r.t) : r.t;
  PlanNode writer = b.plan()[b.node(size)];
  if (writer.kind != Kind::Constant && (writer.kind != Kind::Machine || writer.base != kTerms)) {
    writer = {.inputs = size.inputs};
  }
  if (writer.inputs.empty()) writer.exact = size.exact;
  writer.kind = writer.inputs.empty() ? Kind::Constant : Kind::Machine;
  writer.base = static_cast<Base>(r.function.n);
  writer.weight = 1;
  writer.origin = r.function.origin;
  writer.label = {Formula::Kind::Phrase,
                  {Formula::words("digits of "), size.label, Formula::words(inBase(r.function.n))}};
  return Reduced{b.addAsItIs(std::move(writer)),
                 {Formula::Kind::Phrase, {Formula::words("Write the digits of "), size.label}},
                 r.theSign() + ".",
                 negative};
}

Outcome reduceToWriterAndReader(const Reduction& r) {
  Outcome outcome = reduceToWriter(r);
  const auto* writer = std::get_if<Reduced>(&outcome);
  if (writer == nullptr) return outcome;
  PlanNode reader{PlanNode::Kind::Machine, {writer->node}, {{writer->negated ? -1 : 1, 0, 0, 1}}};
  return r.become(r.builder.add(std::move(reader), r.function.label),
                  {Formula::words("One machine writes digits" + inBase(r.function.n) + ", and this one ingests them")},
                  r.theSign());
}

Interval unchangedRange(const RangeQuery& query) { return query.x; }

constexpr Primitive kDigitWriter{
    .name = "write digits", .reduce = reduceToWriter, .notation = [](const Formula& x, int64_t) { return x; }};
constexpr Primitive kDigits{
    .name = "digits",
    .reduce = reduceToWriterAndReader,
    .enclose = atOnce<unchangedRange>,
    .cheap = true,
    .notation = [](const Formula& x, int64_t base) {
      return Formula::call("digits", base == 10 ? std::vector{x} : std::vector{x, Formula::of(toInteger(base))});
    }};

Form digitsOf(Builder& b, Arguments x) {
  const Integer base = x.size() == 1 ? Integer(10) : wholeArgument(b, x[1], 2, 36, "the base");
  return b.apply(kDigits, x[0], toInt64(base));
}

/// Builds the machine for matrix(…). The arguments are its 4 or 8 coefficients and then its 1 or 2 inputs. The
/// coefficients are kept exactly as given: no common factor is cancelled, and no other machine is merged into this one.
Form machineOf(Builder& b, Arguments arguments) {
  if (arguments.size() != 5 && arguments.size() != 10) {
    throw Error(Error::Kind::Syntax,
                "matrix takes 4 coefficients and an input, or 8 and two: matrix(1, 0; 0, 2; pi) or matrix(0, 1, 1, 0; "
                "0, 0, 0, 1; pi, e).",
                b.origin.span);
  }
  PlanNode machine{PlanNode::Kind::Machine};
  machine.matrix.cells.clear();
  for (const Form& argument : arguments) {
    if (machine.matrix.cells.size() == arguments.size() / 5 * 4) {
      machine.inputs.push_back(
          b.node(argument.inputs.empty() ? finiteSource(b, *argument.exact, argument.label) : argument));
    } else if (argument.exact && isWhole(*argument.exact)) {
      machine.matrix.cells.push_back(argument.exact->get_num());
    } else {
      throw b.origin.notComputed("the coefficient " + argument.label.text() + " is not a whole number");
    }
  }
  return b.add(std::move(machine), b.origin.label);
}

Formula machineLabel(Formulas arguments) {
  const size_t columns = arguments.size() / 5 * 2;
  std::vector<Formula> pieces{Formula::words("matrix("), arguments[0]};
  for (size_t i = 1; i < arguments.size(); ++i) {
    pieces.insert(pieces.end(), {Formula::words(i == columns || i == 2 * columns ? "; " : ", "), arguments[i]});
  }
  pieces.push_back(Formula::words(")"));
  return {Formula::Kind::Phrase, std::move(pieces)};
}

}  // namespace

Form digitWriter(Builder& builder, const Form& x, Base base) { return builder.apply(kDigitWriter, x, base); }

Entries inputsEntries() {
  return {
      {.spellings = {"bounds"},
       .help = {Topic::Inputs, "A number given by bounds"},
       .usage = "bounds(2-1/k, 2+1/k)",
       .example = "bounds(2-2^-k, 2+2^-k)",
       .arity = {2},
       .bind = boundsOf,
       .indexedArguments = 2},
      {.spellings = {"digits"},
       .help = {Topic::Inputs, "The same value, by way of its digits"},
       .usage = "digits(pi)  digits(e, 2)",
       .example = "digits(pi) or digits(pi, 2)",
       .arity = {1, 2},
       .build = digitsOf,
       .exact = [](Field&, Operands x) { return x[0]; },
       .trustsBuild = true},
      {.spellings = {"matrix"},
       .help = {Topic::Inputs, "A machine by its coefficients and inputs"},
       .usage = "matrix(1, 0; 0, 2; pi)",
       .example = "matrix(1, 0; 0, 2; pi)",
       .arity = {5, 10},
       .build = machineOf,
       .notation = machineLabel,
       .exact = exactly::machine,
       .trustsBuild = true},
  };
}

}  // namespace cfscope
