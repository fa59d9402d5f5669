// The search for exact answers. It computes the exact value of each node of a syntax tree, from the leaves up, and
// writes out what it has proven and why.
#include <algorithm>

#include "algebra/interpreter.h"
#include "algebra/quadratic.h"
#include "cfscope/format.h"
#include "compile/compiler.h"
#include "compile/labels.h"
#include "language/parser.h"
#include "plan/rationals.h"

namespace cfscope {

class Algebra::Search {
 public:
  Search(const Expression& expression, const Options& options, Facts facts)
      : Search(expression.text(), expression.parsed(), options, facts) {
    compiled_ = expression;
  }
  /// Searches for exact values in a syntax tree that may not compile. For example, (√2·√2)! compiles only once √2·√2 is
  /// proven to be 2. `parsed` must outlive the search.
  Search(std::string_view text, const Parsed& parsed, const Options& options, Facts facts)
      : text_(text),
        parsed_(parsed),
        syntax_(parsed.syntax),
        budget_(options.budget),
        interpreter_(parsed, budget_, facts) {
    job_.start(search());
  }

  Findings findings;

  bool advance() {
    budget_.startSlice();
    try {
      return job_.advance();
    } catch (const Undefined& error) {
      const size_t index = parts_.size();
      findings.error = {Ending::Cause::Error, quote(index) + " is undefined: " + error.what() + ".",
                        syntax_[index].span};
      findings.proof = reasons() + findings.error->message;
      return true;
    }
  }

 private:
  using Kind = SyntaxNode::Kind;

  /// What is known about one node of the syntax tree. `value` is set if the node is proven rational.
  struct Part {
    /// The node's exact value. It is dropped once the node's parent has used it.
    std::optional<Exact> exact{};
    std::optional<Rational> value{};
    /// True if the node is only arithmetic on typed numbers, such as 1/2 + 3, and so needs no proof.
    bool written = false;
    std::optional<Rational> separation{};
  };

  Task<> search() {
    while (parts_.size() < syntax_.size()) {
      const size_t index = parts_.size();
      while (isPending(&Search::interpretNext)) co_await Pause();
      parts_.resize(budget_.exhausted() ? syntax_.size() : index + 1);
      for (const size_t child : syntax_[index].children) parts_[child].exact.reset();
      findings.beyondElementary = interpreter_.wentBeyondElementary;
      if (budget_.sliceIsFull()) co_await Pause();
    }
    do {
      co_await Pause();
    } while (isPending(&Search::findForm));
    co_await findPeriod(findings);
    co_await conclude();
  }

  bool isPending(void (Search::*step)()) {
    return budget_.isPending([&] { (this->*step)(); });
  }

  void interpretNext() { parts_.push_back(nextPart()); }

  Part nextPart() {
    const size_t index = parts_.size();
    const SyntaxNode& node = syntax_[index];
    std::vector<std::optional<Exact>> operands;
    bool ofRationals = true;
    bool ofWritten = true;
    for (const size_t child : node.children) {
      operands.push_back(parts_[child].exact);
      ofRationals = ofRationals && parts_[child].value;
      ofWritten = ofWritten && parts_[child].written;
    }
    const Function* entry = entryOf(parsed_, node);
    const bool needsChecks = node.kind == Kind::Fraction || (entry != nullptr && entry->trustsBuild);
    if (needsChecks && !compiled_) throw OutOfReach();
    const Meaning meaning = interpreter_.interpret(index, operands);
    const Exact& exact = meaning.exact;
    Part part{exact, field_.asRational(exact)};
    if (!part.value) return part;
    part.written = ofWritten && (node.kind != Kind::Call || (entry != nullptr && entry->arithmetic));
    part.separation = inheritedSeparation(node);
    // The proof shown to the user skips the obvious: arithmetic on typed numbers, and a node whose operands were
    // already proven rational.
    if (part.written || (ofRationals && !ofWritten)) return part;
    std::optional<int64_t> bits;
    if (exact.witness) bits = field_.numbers.separationBits(*exact.witness);
    std::string why = ofWritten ? "" : ", by the laws of arithmetic and of its functions";
    if (!meaning.proof.empty()) {
      why = ": " + meaning.proof;
    } else if (bits) {
      part.separation = Rational(1, shifted(1, *bits));
      why = ": " + byRootBound(*part.value, *bits);
    } else if (!ofRationals && entry != nullptr && !entry->whyRational.empty()) {
      why = ": " + std::string(entry->whyRational);
    }
    addReason(index, quote(index) + " is exactly " + abbreviate(Ratio(*part.value)) + why + ". ");
    return part;
  }

  static std::string byRootBound(const Rational& value, int64_t bits) {
    constexpr int64_t kMostBitsWrittenOut = 20;
    const std::string gap =
        bits <= kMostBitsWrittenOut ? Rational(1, shifted(1, bits)).get_str() : "2^−" + std::to_string(bits);
    return "it is algebraic, so if it were not " + abbreviate(Ratio(value)) + " it would differ by at least " + gap +
           ", and it is closer than that";
  }

  /// Records why node `index` is rational. If the previous reason has the same words, this one replaces it.
  void addReason(size_t index, const std::string& reason) {
    if (!reasons_.empty() && reasons_.back().second == reason) reasons_.pop_back();
    reasons_.emplace_back(index, reason);
  }

  /// The "separation" of a node proven to equal r is a gap g such that the node must either be r or be at least g from
  /// r. Returns it for a node that combines such a proven node with a typed number: adding the number leaves g
  /// unchanged, and multiplying or dividing by it scales g.
  std::optional<Rational> inheritedSeparation(const SyntaxNode& node) const {
    if (node.kind == Kind::Negate) return parts_[node.children[0]].separation;
    const bool additive = node.kind == Kind::Add || node.kind == Kind::Subtract;
    if (!additive && node.kind != Kind::Multiply && node.kind != Kind::Divide) return std::nullopt;
    const bool second = parts_[node.children[0]].written && node.kind != Kind::Divide;
    const Part& proven = parts_[node.children[second ? 1 : 0]];
    const Part& other = parts_[node.children[second ? 0 : 1]];
    if (!proven.separation || !other.written) return std::nullopt;
    const Rational factor = additive ? Rational(1) : Rational(abs(other.value.value()));
    if (factor == 0) return std::nullopt;
    return *proven.separation * (node.kind == Kind::Divide ? Rational(1 / factor) : factor);
  }

  void findForm() {
    const std::optional<Exact>& whole = parts_.back().exact;
    if (!whole || parts_.back().value || !field_.numbers[whole->number].algebraic) return;
    findings.irrational = field_.decider.provenIrrational(whole->number);
    findings.quadratic = quadraticForm(field_, budget_, whole->number);
    findings.irrational = findings.irrational || findings.quadratic;
  }

  std::string quote(size_t index) const {
    std::string text = elide(asciiText(syntax_, index), 60);
    for (size_t at = 0; (at = text.find("*degree")) != std::string::npos;) text.replace(at, 7, "°");
    return text;
  }

  std::string reasons() const {
    constexpr size_t kMostReasons = 3;
    std::string text;
    // Show only the last few sentences of the proof. It runs from the leaves up, so they are about the outermost parts.
    const size_t first = reasons_.size() - std::min(reasons_.size(), kMostReasons);
    for (size_t i = first; i < reasons_.size(); ++i) text += reasons_[i].second;
    return first == 0 ? text : text + "In all, " + std::to_string(reasons_.size()) + " parts are proven rational. ";
  }

  /// Returns a copy of the tree in which each part that was proven rational is replaced by its value. Nodes keep their
  /// spans, so that errors still point into the original text.
  Parsed simplifiedTree() const {
    std::vector<bool> wanted(syntax_.size());
    wanted.back() = true;
    const auto replaced = [&](size_t index) { return parts_[index].value && !parts_[index].written; };
    for (size_t index = syntax_.size(); index-- > 0;) {
      for (const size_t child : syntax_[index].children) wanted[child] = wanted[index] && !replaced(index);
    }
    Parsed parsed{{}, parsed_.definitions, "", parsed_.remarks};
    std::vector<size_t> places(syntax_.size());
    for (size_t index = 0; index < syntax_.size(); ++index) {
      if (!wanted[index]) continue;
      SyntaxNode node = syntax_[index];
      for (size_t& child : node.children) child = places[child];
      if (replaced(index)) {
        appendNumber(parsed.syntax, parts_[index].value.value(), node.span);
      } else {
        parsed.syntax.push_back(std::move(node));
      }
      places[index] = parsed.syntax.size() - 1;
    }
    if (!compiled_) parsed.remarks.note(findings.proof.substr(0, findings.proof.size() - 1));
    parsed.reading = asciiText(parsed.syntax, parsed.syntax.size() - 1);
    return parsed;
  }

  std::string describe(const Quadratic& quadratic) const {
    std::string text = "The value is proven to solve " + equationOf(quadratic) + ", and is its " +
                       (quadratic.q > 0 ? "larger" : "smaller") + " root, " + formatQuadratic(quadratic) + ". ";
    if (!findings.period) return text + "So it repeats, but its period is too long to find. ";
    const size_t length = findings.period->length;
    text += "Each tail has the form (P + √D)/Q, and P and Q recur after " + std::to_string(length) +
            (length == 1 ? " term. " : " terms. ");
    const auto solution = [](const Quadratic::Pell& pell) {
      return "x = " + pell.x.get_str() + ", y = " + pell.y.get_str() + ". ";
    };
    if (!quadratic.pell) return text;
    return text + "The least solution of x² − " + quadratic.d.get_str() + "y² = 1 is " + solution(*quadratic.pell) +
           (quadratic.negativePell ? "For −1 it is " + solution(*quadratic.negativePell)
                                   : "For −1 there is none, since the period is even. ");
  }

  Task<> conclude() {
    std::string& proof = findings.proof;
    proof = reasons();
    std::optional<Error> error;
    if (!reasons_.empty()) {
      error = co_await CatchError(storing(cfscope::compile(text_, simplifiedTree()), findings.simplified));
    }
    if (error) {
      // Only a domain error shows that the expression is undefined. Any other, such as a number too long for the
      // engine, just means that the proof is dropped.
      if (error->kind() == Error::Kind::Domain) findings.error = Ending::of(*error);
      proof = findings.error ? proof + error->what() : "";
      co_return;
    }
    const std::optional<Expression>& compiled = findings.simplified ? findings.simplified : compiled_;
    findings.value = parts_.back().value || !compiled ? parts_.back().value : compiled->rational();
    findings.separation = parts_.back().separation;
    if (findings.value && (reasons_.empty() || reasons_.back().first + 1 != syntax_.size())) {
      proof += (reasons_.empty() ? "By ordinary arithmetic it is " : "So the whole is exactly ") +
               abbreviate(Ratio(*findings.value)) + ". ";
    }
    if (findings.quadratic) proof += describe(*findings.quadratic);
    if (!proof.empty()) proof.pop_back();
  }

  std::optional<Expression> compiled_;
  std::string text_;
  const Parsed& parsed_;
  const Syntax& syntax_;
  ProofBudget budget_;
  Interpreter interpreter_;
  Field& field_ = interpreter_.field;
  std::vector<Part> parts_;
  /// The index of each node that needed a proof of its own, with the sentence that gives the proof.
  std::vector<std::pair<size_t, std::string>> reasons_;
  Job job_;
};

Algebra::Algebra(const Expression& expression, const Options& options, Facts facts)
    : search_(std::make_unique<Search>(expression, options, facts)) {}
Algebra::Algebra(Algebra&&) noexcept = default;
Algebra& Algebra::operator=(Algebra&&) noexcept = default;
Algebra::~Algebra() = default;

bool Algebra::advance() { return search_->advance(); }

const Findings& Algebra::findings() const { return search_->findings; }

Expression Algebra::compile(std::string_view text, const Options& options) {
  try {
    return Expression(text);
  } catch (const Error& error) {
    if (!options.exact || (error.kind() != Error::Kind::Domain && error.kind() != Error::Kind::Unsupported)) throw;
    const Parsed parsed = parse(text, {});
    Search search(text, parsed, options, Facts::All);
    while (search.advance()) {
    }
    if (!search.findings.simplified) throw;
    return *search.findings.simplified;
  }
}

Expression simplified(const Expression& expression, const Options& options) {
  const Findings findings = prove(expression, options);
  if (findings.error) throw Error(Error::Kind::Domain, findings.error->message, findings.error->span);
  return findings.simplified.value_or(expression);
}

Findings prove(const Expression& expression, const Options& options) {
  Algebra algebra(expression, options);
  while (algebra.advance()) {
  }
  return algebra.findings();
}

}  // namespace cfscope
