// The rules of the parser, by recursive descent. Each returns the index of the node that it added.
#pragma once

#include <functional>

#include "language/parser.h"
#include "language/token_reader.h"

namespace cfscope {

class Grammar : TokenReader {
 public:
  Grammar(std::string_view text, const Vocabulary& vocabulary, Remarks& remarks)
      : TokenReader(text, vocabulary, remarks), vocabulary_(vocabulary) {}

  Syntax run();

 private:
  using Kind = SyntaxNode::Kind;

  // Operators, in parser.cpp
  bool seesFactor() const;
  bool seesTerms() const;
  [[noreturn]] void failOnLooseFactor(size_t from, size_t second, const std::string& op);
  size_t add(Kind kind, size_t from, std::vector<size_t> children, std::string name = "");
  size_t addWhole(int value);
  size_t expression();
  size_t ball(size_t from, size_t centre);
  size_t radius();
  size_t sum();
  size_t product(bool upToSign = false);
  void noteLooseDivision();
  size_t quotient(size_t from, size_t dividend);
  void noteLoosePowerOfTen(size_t from);
  bool takeSigns();
  size_t signedPower();
  size_t power();
  size_t withPostfixes(size_t from, size_t value);
  size_t primary();

  // Brackets, lists of terms and calls, in brackets.cpp
  size_t enclosed();
  std::vector<size_t> items(const std::function<bool()>& stop, bool areTerms = false);
  bool seesPeriod() const;
  bool seesInnerList() const;
  std::vector<size_t> innerList();
  std::vector<size_t> leadingTerms();
  std::vector<size_t> period();
  size_t fraction();
  size_t groupedAlone(size_t from, size_t value);
  size_t call();
  size_t signAndLimits();
  bool argumentGoesOn(const Token& function) const;
  size_t functionExponent(size_t from);
  std::vector<size_t> bracketedArguments(const std::string& name);
  size_t bareArgument(size_t from);

  /// Counts a level of recursion while it lives. A bracket takes one and a function call two.
  class Nesting {
   public:
    explicit Nesting(Grammar& parser) : depth_(parser.depth_) {
      if (++depth_ > 2 * kMaxNesting) {
        throw Error(Error::Kind::Limit,
                    "The expression is nested too deeply: the limit is " + std::to_string(kMaxNesting) + " levels.",
                    parser.peek().span);
      }
    }
    ~Nesting() { --depth_; }

   private:
    int& depth_;
  };

  const Vocabulary& vocabulary_;
  int depth_ = 0;
  bool insideBars_ = false;
  Syntax syntax_;
};

}  // namespace cfscope
