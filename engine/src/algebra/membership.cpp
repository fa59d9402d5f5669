#include "algebra/membership.h"

#include <algorithm>
#include <map>

#include "algebra/interpreter.h"
#include "compile/labels.h"

namespace cfscope {
namespace {

/// Returns the subexpression at `part` as a syntax tree of its own. If it is inside a finite sum or product, the value
/// `part.k` replaces the variable k.
Parsed subtreeOf(const Parsed& whole, const SyntaxPlace& part) {
  // List the nodes of the subexpression. Each flag is true if a k at that node is to be replaced by `part.k`, and false
  // if, for example, it is the variable of a sum nested inside.
  std::vector<std::pair<size_t, bool>> nodes{{part.node, part.k.has_value()}};
  for (size_t i = 0; i < nodes.size(); ++i) {
    const SyntaxNode& node = whole.syntax[nodes[i].first];
    const Function* entry = entryOf(whole, node);
    for (size_t child = 0; child < node.children.size(); ++child) {
      const bool bound = entry != nullptr && child < entry->indexedArguments;
      nodes.emplace_back(node.children[child], nodes[i].second && !bound);
    }
  }
  std::sort(nodes.begin(), nodes.end());

  Parsed tree{{}, whole.definitions, "", {}};
  std::map<size_t, size_t> places;
  for (const auto& [index, ownsK] : nodes) {
    SyntaxNode node = whole.syntax[index];
    for (size_t& child : node.children) child = places.at(child);
    if (ownsK && isVariable(whole, node) && node.name == "k") {
      appendNumber(tree.syntax, Rational(part.k.value_or(0)), node.span);
    } else {
      tree.syntax.push_back(std::move(node));
    }
    places[index] = tree.syntax.size() - 1;
  }
  return tree;
}

class Membership {
 public:
  Membership(Parsed tree, const Interval& allowed, ProofBudget& budget)
      : tree_(std::move(tree)),
        allowed_(allowed),
        budget_(budget),
        interpreter_(tree_, budget, Facts::All),
        values_(tree_.syntax.size()) {}

  Task<std::optional<bool>> decide() {
    for (size_t index = 0; index < tree_.syntax.size() && !budget_.exhausted(); ++index) {
      do {
        co_await Pause();
        budget_.startSlice();
      } while (isPending(index));
    }
    co_return inside_;
  }

 private:
  bool isPending(size_t index) try {
    return budget_.isPending([&] { interpret(index); });
  } catch (const Undefined&) {
    // This node is undefined, so leave its value unknown. If computing the terms needs the node, that reports the
    // error.
    return false;
  }

  void interpret(size_t index) {
    std::vector<std::optional<Exact>> operands;
    for (const size_t child : tree_.syntax[index].children) operands.push_back(values_[child]);
    const Exact value = interpreter_.interpret(index, operands).exact;
    values_[index] = value;
    if (index + 1 < values_.size()) return;
    Field& field = interpreter_.field;
    const auto sideOf = [&](const Ratio& end) {
      return end.finite() ? field.sign(field.plus(value, -end.reduced())) : -end.sign();
    };
    inside_ = sideOf(allowed_.lo) >= 0 && sideOf(allowed_.hi) <= 0;
  }

  Parsed tree_;
  const Interval& allowed_;
  ProofBudget& budget_;
  Interpreter interpreter_;
  std::vector<std::optional<Exact>> values_;
  std::optional<bool> inside_;
};

}  // namespace

Task<std::optional<bool>> liesIn(const Parsed& whole, const SyntaxPlace& part, const Interval& allowed,
                                 ProofBudget& budget) {
  Membership membership(subtreeOf(whole, part), allowed, budget);
  co_return co_await membership.decide();
}

}  // namespace cfscope
