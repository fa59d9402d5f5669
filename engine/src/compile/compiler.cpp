#include "compile/compiler.h"

#include <algorithm>
#include <variant>

#include "cfscope/format.h"
#include "compile/labels.h"
#include "compile/lists.h"
#include "functions/shared.h"
#include "plan/rationals.h"
#include "plan/sources.h"

namespace cfscope {
namespace {

using Kind = SyntaxNode::Kind;

/// Compiles a syntax tree from the leaves up. Each node becomes a Form (a value that the Builder can do arithmetic on),
/// or a Pattern (a formula in k or x) if it contains a variable.
class Compiler {
 public:
  explicit Compiler(Parsed& parsed)
      : parsed_(parsed),
        remarks_(parsed.remarks),
        syntax_(parsed.syntax),
        definitions_(parsed.definitions),
        values_(syntax_.size()) {}

  Task<Plan> run() {
    const size_t root = syntax_.size() - 1;
    co_await compileTree(root, std::nullopt);
    const Form whole = form(root);
    plan_.root = builder_.node(whole);
    plan_.reading = whole.label;
    plan_.exact = whole.exact;
    co_return std::move(plan_);
  }

 private:
  using Value = std::variant<Form, Pattern>;

  /// Returns the function's entry if the node is a loop, which means a finite sum, product or continued fraction such
  /// as sum(1/k, 1, 10). Otherwise returns null.
  const Function* loopOf(const SyntaxNode& node) const {
    const Function* function = entryOf(parsed_, node);
    const bool ends = function != nullptr && function->loop != nullptr && node.children.size() == function->arity.most;
    return ends ? function : nullptr;
  }

  /// Returns the nodes of the subtree at `root`, children first. It skips the formula in k of a finite sum, product or
  /// continued fraction, which compileLoop handles. A node's flag is false inside a nested infinite series, whose k is
  /// a different variable from the k at `root`.
  std::vector<std::pair<size_t, bool>> nodesUnder(size_t root) const {
    std::vector<std::pair<size_t, bool>> nodes{{root, true}};
    for (size_t i = 0; i < nodes.size(); ++i) {
      const SyntaxNode& node = syntax_[nodes[i].first];
      const Function* function = entryOf(parsed_, node);
      const size_t bound = function != nullptr ? function->indexedArguments : 0;
      for (size_t child = loopOf(node) != nullptr ? bound : 0; child < node.children.size(); ++child) {
        nodes.emplace_back(node.children[child], nodes[i].second && child >= bound);
      }
    }
    std::sort(nodes.begin(), nodes.end());
    return nodes;
  }

  /// Compiles the subtree at `root` into values_[root]. If `k` is given, that number replaces the variable k.
  Task<> compileTree(size_t root, std::optional<Integer> k) {
    constexpr int64_t kWorkPerNode = 12'000;
    const auto nodes = nodesUnder(root);
    if (root + 1 < syntax_.size()) builder_.loopBudget.spend(kWorkPerNode * std::ssize(nodes));
    for (size_t i = 0; i < nodes.size(); ++i) {
      if (i + 2 < nodes.size() && addsShortNumber(nodes[i + 1].first, nodes[i].first)) {
        ++i;
        co_await Pause();
        continue;
      }
      const Integer* counted = k && nodes[i].second ? &*k : nullptr;
      co_await compileNode(nodes[i].first, counted);
    }
  }

  /// A fast path that bypasses the Builder, since very long texts are mostly sums of short numbers. If node `index` is
  /// a constant plus or minus the short number `leaf`, this updates that constant in place, makes it the node's value
  /// and returns true.
  bool addsShortNumber(size_t index, size_t leaf) {
    constexpr int64_t kShortBits = 1024;
    const SyntaxNode& node = syntax_[index];
    if ((node.kind != Kind::Add && node.kind != Kind::Subtract) || node.children[1] != leaf) return false;
    const Numeral& number = *syntax_[leaf].numeral;
    Form* total = std::get_if<Form>(values_[node.children[0]].get());
    if (syntax_[leaf].kind != Kind::Number || number.unknown) return false;
    if (total == nullptr || !total->inputs.empty()) return false;
    Rational& value = *total->exact;
    if (bitsOf(value) + bitsOf(number.value) > kShortBits) return false;
    value += node.kind == Kind::Add ? number.value : -number.value;
    total->top[0] = value.get_num();
    total->bottom[0] = value.get_den();
    total->label = labelOf(parsed_, node, {total->label, labelOf(parsed_, syntax_[leaf], {})});
    values_[index] = std::move(values_[node.children[0]]);
    return true;
  }

  Formula labelFromChildren(const SyntaxNode& node) const {
    const Function* loop = loopOf(node);
    std::vector<Formula> parts;
    parts.reserve(node.children.size());
    for (const size_t child : node.children) {
      const bool inLoop = loop != nullptr && parts.size() < loop->indexedArguments;
      parts.push_back(inLoop ? labelOfTree(parsed_, child)
                             : std::visit([](const auto& value) { return value.label; }, *values_[child]));
    }
    return labelOf(parsed_, node, parts);
  }

  Task<> compileNode(size_t index, const Integer* k) {
    const SyntaxNode& node = syntax_[index];
    const Function* function = entryOf(parsed_, node);
    const bool counter = k != nullptr && isVariable(parsed_, node) && node.name == "k";
    const Formula label = counter ? Formula::of(Rational(*k)) : labelFromChildren(node);
    builder_.origin = {label, node.span};
    builder_.origin.sized = node.kind != Kind::Call && node.kind != Kind::Constant;
    Value value;
    if (counter) {
      value = builder_.constant(Rational(*k));
    } else if (loopOf(node) != nullptr) {
      value = co_await compileLoop(node, *function);
    } else if (function != nullptr && function->bind != nullptr) {
      const std::vector<Pattern> arguments = patterns(node, function->variable);
      value = co_await function->bind(builder_, arguments);
    } else {
      if (!node.children.empty()) {
        builder_.origin.firstArgument = {node.children[0], k != nullptr ? std::optional(*k) : std::nullopt};
      }
      value = valueOf(node, function);
    }
    std::visit([&](auto& made) { made.label = label; }, value);
    if (auto* form = std::get_if<Form>(&value)) form->bare = form->bare && node.children.empty();
    values_[index] = std::make_unique<Value>(std::move(value));
    for (const size_t child : node.children) values_[child].reset();
  }

  Task<Form> compileLoop(const SyntaxNode& node, const Function& loop) {
    const Origin whole = builder_.origin;
    std::vector<Sequence> sequences;
    std::vector<Form> limits;
    for (const size_t child : node.children) {
      if (sequences.size() == loop.indexedArguments) {
        limits.push_back(form(child));
        continue;
      }
      Sequence& sequence = sequences.emplace_back();
      sequence.at = [this, child](const Integer& k) { return termAt(child, k); };
      // Try to compile the argument once, as a formula in k with rational constants. That is only a short cut, so
      // ignore a failure. A real error in the argument is reported when it is computed for some k.
      co_await CatchError(findPattern(child, sequence));
      builder_.origin = whole;
    }
    co_return co_await loop.loop(builder_, sequences, limits);
  }

  Task<> findPattern(size_t term, Sequence& sequence) {
    co_await compileTree(term, std::nullopt);
    sequence.pattern = pattern(term, "k").rational();
  }

  Task<Form> termAt(size_t term, Integer k) {
    const Origin whole = builder_.origin;
    co_await compileTree(term, std::move(k));
    builder_.origin = whole;
    co_return form(term);
  }

  /// Returns the label of the node that is being compiled.
  Formula label() const { return builder_.origin.label; }

  [[noreturn]] void fail(size_t index, Error::Kind kind, const std::string& message) const {
    throw Error(kind, message, syntax_[index].span);
  }

  bool isPattern(size_t index) const { return std::holds_alternative<Pattern>(*values_[index]); }

  [[noreturn]] void failOnVariable(size_t index) const {
    fail(index, Error::Kind::Syntax,
         std::get<Pattern>(*values_[index]).variable == "k"
             ? "k belongs in a period, in bounds, or in the term of a sum, a product or a kfrac, as in [2;(1,2k,1)] or "
               "sum(1/k, 1, 10)."
             : "x belongs in a polynomial, as in polyroot(x^3-2).");
  }

  const Form& form(size_t index) const {
    if (isPattern(index)) failOnVariable(index);
    return std::get<Form>(*values_[index]);
  }

  /// Returns the node's value as a pattern. If `variable` is given, a pattern in any other variable is an error.
  Pattern pattern(size_t index, const std::string& variable = "") const {
    if (!isPattern(index)) return {form(index), syntax_[index].span};
    const auto& found = std::get<Pattern>(*values_[index]);
    if (!variable.empty() && found.variable != variable) failOnVariable(index);
    return found;
  }

  std::vector<Pattern> patterns(const SyntaxNode& node, const std::string& variable = "") const {
    std::vector<Pattern> all;
    all.reserve(node.children.size());
    for (const size_t child : node.children) all.push_back(pattern(child, variable));
    return all;
  }

  Value valueOf(const SyntaxNode& node, const Function* function) {
    const std::vector<size_t>& children = node.children;
    if (node.kind == Kind::Fraction) return fraction(node);
    if (node.kind == Kind::Number) return number(*node.numeral);
    if (node.kind == Kind::Constant && function == nullptr) return ownNumberOrVariable(node.name);
    if (std::any_of(children.begin(), children.end(), [&](size_t child) { return isPattern(child); })) {
      return inPattern(node, function);
    }
    std::vector<Form> operands;
    operands.reserve(children.size());
    for (const size_t child : children) operands.push_back(std::move(std::get<Form>(*values_[child])));
    if (function != nullptr) return function->build(builder_, operands);
    if (node.kind == Kind::Call) {
      const Series* series = findDefinition(definitions_.series, node.name);
      ensure(series != nullptr, "a function has no entry");
      return builder_.tower({*series}, operands[0], "defined " + node.name, label());
    }
    if (node.kind == Kind::Negate) return builder_.negate(operands[0]);
    if (node.kind == Kind::Power) return realPower(builder_, operands[0], operands[1]);
    return &node == &syntax_.back() ? lastOperation(node.kind, operands)
                                    : operation(node.kind, operands[0], operands[1]);
  }

  Pattern inPattern(const SyntaxNode& node, const Function* function) {
    using Op = Pattern::Op;
    static const std::map<Kind, Op> kOperators{{Kind::Negate, Op::Negate},     {Kind::Add, Op::Add},
                                               {Kind::Subtract, Op::Subtract}, {Kind::Multiply, Op::Multiply},
                                               {Kind::Divide, Op::Divide},     {Kind::Power, Op::Power}};
    const std::vector<Pattern> operands = patterns(node);
    if (node.kind != Kind::Call) {
      return operands[0].apply(kOperators.at(node.kind), operands.size() == 2 ? &operands[1] : nullptr, node.span);
    }
    if (function != nullptr && function->inPattern != nullptr) return function->inPattern(builder_, operands);
    throw Error(Error::Kind::Syntax,
                node.name +
                    " cannot be taken of a variable, except in a sum or a product that ends. Any other pattern must "
                    "stay rational in it: use + − * / ^ ! abs, floor and ceil.",
                node.span);
  }

  Form operation(Kind kind, const Form& a, const Form& b) {
    if (kind == Kind::Add) return builder_.sum(a, b);
    if (kind == Kind::Subtract) return builder_.difference(a, b);
    return kind == Kind::Multiply ? builder_.product(a, b) : builder_.quotient(a, b);
  }

  /// Compiles the outermost operation of the text. Folding 13/11 + 1/2 to a constant would leave no machine with inputs
  /// to watch, so when both operands are constants, each short fraction becomes a source of terms.
  Form lastOperation(Kind kind, std::vector<Form>& operands) {
    constexpr int64_t kWatchableBits = 4096;
    if (operands[0].inputs.empty() && operands[1].inputs.empty()) {
      for (Form& operand : operands) {
        if (!isWhole(*operand.exact) && bitsOf(*operand.exact) <= kWatchableBits) {
          operand = finiteSource(builder_, *operand.exact, operand.label);
        }
      }
    }
    return operation(kind, operands[0], operands[1]);
  }

  Form number(const Numeral& numeral) {
    Form known = builder_.constant(numeral.value);
    if (!numeral.unknown) return known;
    const Interval bound{Ratio(numeral.value), Ratio(Rational(numeral.value + *numeral.unknown))};
    return boundsSource(builder_, onlyBound(bound), label(), "partial " + std::to_string(plan_.nodes.size()));
  }

  Value ownNumberOrVariable(const std::string& name) {
    const std::string identity = "defined " + name;
    if (const auto* terms = findDefinition(definitions_.terms, name)) {
      return callbackSource(builder_, *terms, kTerms, false, label(), identity);
    }
    if (const auto* digits = findDefinition(definitions_.digits, name)) {
      if (digits->base < 2) {
        throw Error(Error::Kind::Domain, "The base of " + name + " is below 2.", builder_.origin.span);
      }
      return callbackSource(builder_, digits->digit, digits->base, false, label(), identity);
    }
    if (const auto* bound = findDefinition(definitions_.bounds, name)) {
      return boundsSource(builder_, {[at = *bound](const Integer& k) { return at(k.get_ui()); }, false}, label(),
                          identity);
    }
    ensure(name.size() == 1, "a constant has no entry");
    return Pattern(name);
  }

  Integer term(size_t index, bool mayHaveAnySign) const {
    const Form& value = form(index);
    const char* const instead =
        " Write a general fraction out, as in 2+1/(-3+1/4), or correct the term, as in [2;3,4].";
    if (!value.exact || !isWhole(*value.exact)) {
      fail(index, Error::Kind::Domain,
           "The term " + value.label.text() + " is not a whole number. Separate terms with commas." + instead);
    }
    if (!mayHaveAnySign && *value.exact < 1) {
      fail(index, Error::Kind::Domain,
           "The term " + value.label.text() +
               " is not positive: in a fraction that goes on, every term after the first is at least 1." + instead);
    }
    return value.exact->get_num();
  }

  Form fraction(const SyntaxNode& node) {
    const auto periodStart = node.children.end() - static_cast<ptrdiff_t>(node.periodLength);
    const bool patterned =
        std::any_of(periodStart, node.children.end(), [&](size_t child) { return isPattern(child); });
    const bool ends = node.periodLength == 0 && !node.goesOn;
    Terms terms;
    int64_t bits = 0;
    for (auto child = node.children.begin(); child != (patterned ? periodStart : node.children.end()); ++child) {
      terms.push_back(term(*child, ends || (terms.empty() && child < periodStart)));
      bits += bitLength(terms.back()) + 1;
      if (bits > 2 * kMaxBits) throw builder_.origin.tooLong();
    }
    if (patterned) return patternedFraction(terms, {periodStart, node.children.end()});
    if (node.periodLength > 0) return periodicSource(builder_, std::move(terms), node.periodLength, label());
    return ends ? finiteList(builder_, std::move(terms)) : listedSource(builder_, std::move(terms), true, label());
  }

  Form patternedFraction(const Terms& head, const std::vector<size_t>& children) {
    std::vector<Pattern> period;
    period.reserve(children.size());
    for (const size_t child : children) period.push_back(pattern(child, "k").rational());
    Form list = patternedList(builder_, head, period);
    // k starts at 1 here, but many books start it at 0, so a note shows the user the first terms.
    const Terms start = firstTerms(builder_, list, head.size() + std::max<size_t>(2 * period.size(), 4));
    remarks_.note("With k = 1, 2, …, the terms are " + elide(formatTerms(start, true), 200) + ".");
    return list;
  }

  const Parsed& parsed_;
  Remarks& remarks_;
  const Syntax& syntax_;
  const Definitions& definitions_;
  Plan plan_;
  Builder builder_{plan_};
  /// The value of each node of the syntax tree. It is dropped once the node's parent has used it.
  std::vector<std::unique_ptr<Value>> values_;
};

}  // namespace

Task<Expression> compile(std::string text, Parsed parsed) {
  Compiler compiler(parsed);
  Plan plan = co_await compiler.run();
  co_return Expression(text, std::move(parsed), std::move(plan));
}

}  // namespace cfscope
