#include "language/nested_fractions.h"

#include <algorithm>

namespace cfscope {
namespace {

class NestedFraction {
 public:
  NestedFraction(const std::vector<Token>& tokens, size_t start) : tokens_(tokens), at_(start), start_(start) {}

  /// Appends the list, if such a fraction starts here and is a whole operand.
  bool read(std::vector<Token>& listed) {
    pushSymbol("[");
    const bool negative = take("-");
    if (seesWhole() && sees("+", 1)) {
      if (negative) pushSymbol("-");
      list_.push_back(tokens_[at_]);
      at_ += 2;
    } else if (negative) {
      return false;
    } else {
      list_.push_back({Token::Kind::Number, tokens_[start_].span, "", {0, std::nullopt, "0"}});
    }
    if (!readLevels()) return false;
    while (open_ > 0 && takeCloser()) --open_;
    const bool ended = tokens_[at_].kind == Token::Kind::End;
    if (!ended && (open_ > 0 || !(sees(")") || sees("}") || sees("]") || sees(",") || sees(".") || sees(";")))) {
      return false;
    }
    pushSymbol("]");
    listed.insert(listed.end(), list_.begin(), list_.end());
    return true;
  }

  size_t end() const { return at_; }

 private:
  bool readLevels() {
    for (bool oneLine = false;;) {
      if (!takeOneOver()) return false;
      while (take("(") || take("{")) ++open_;
      pushSymbol(",");
      if (take("…")) break;
      if (!seesWhole() || open_ == 0) return false;
      list_.push_back(tokens_[at_++]);
      if (!take("+")) return oneLine;
      if (takeCloser()) {
        --open_;
        oneLine = true;
      }
      const size_t braces = sees("{") && sees("…", 1) ? 1 : 0;
      if (!sees("…", braces)) continue;
      at_ += braces + 1;
      open_ += static_cast<int>(braces);
      pushSymbol(",");
      break;
    }
    pushSymbol("…");
    return list_.size() > 4;
  }

  /// 1/( or \frac{1}{ or {1\over, but for the last bracket.
  bool takeOneOver() {
    while (sees("{") && (sees("frac", 1) || seesOne(1))) {
      ++at_;
      ++open_;
    }
    const size_t length = seesOne() && sees("over", 1)                                  ? 2
                          : seesOne() && sees("/", 1) && (sees("(", 2) || sees("…", 2)) ? 2
                          : sees("frac") && seesOne(1)                                  ? 2
                          : sees("frac") && sees("{", 1) && seesOne(2) && sees("}", 3)  ? 4
                                                                                        : 0;
    at_ += length;
    return length > 0;
  }

  const Token& peek(size_t ahead) const { return tokens_[std::min(at_ + ahead, tokens_.size() - 1)]; }
  bool sees(std::string_view symbol, size_t ahead = 0) const { return peek(ahead).symbol == symbol; }
  bool seesWhole(size_t ahead = 0) const { return peek(ahead).isWhole(); }
  bool seesOne(size_t ahead = 0) const { return seesWhole(ahead) && peek(ahead).numeral.value == 1; }
  bool takeCloser() { return take(")") || take("}"); }
  bool take(std::string_view symbol) {
    const bool seen = sees(symbol);
    if (seen) ++at_;
    return seen;
  }
  void pushSymbol(const char* symbol) {
    list_.push_back({Token::Kind::Symbol, tokens_[at_ > start_ ? at_ - 1 : at_].span, symbol, {}});
  }

  const std::vector<Token>& tokens_;
  size_t at_;
  size_t start_;
  int open_ = 0;
  std::vector<Token> list_;
};

/// The tail of 4/(1+1/(2+...)) may have other numerators than 1, so a denominator never starts a list.
bool startsOperand(const std::vector<Token>& tokens, size_t at) {
  if (at == 0 || tokens[at - 1].symbol == "=" || tokens[at - 1].symbol == "≈") return true;
  if (tokens[at - 1].symbol != "(" && tokens[at - 1].symbol != "{") return false;
  if (at == 1) return true;
  const Token& before = tokens[at - 2];
  return before.kind == Token::Kind::Word || before.symbol == "*" || before.symbol == "^" || before.symbol == "-";
}

}  // namespace

std::vector<Token> listNestedFractions(std::vector<Token> tokens, Remarks& remarks) {
  const auto isOpenEnd = [](const Token& a, const Token& b) {
    return b.symbol == "…" || (a.symbol == "+" && (b.symbol == "}" || b.symbol == ")"));
  };
  if (std::adjacent_find(tokens.begin(), tokens.end(), isOpenEnd) == tokens.end()) return tokens;
  std::vector<Token> listed;
  for (size_t at = 0; at < tokens.size();) {
    NestedFraction fraction(tokens, at);
    if (startsOperand(tokens, at) && fraction.read(listed)) {
      at = fraction.end();
      remarks.respelled = true;
    } else {
      listed.push_back(tokens[at++]);
    }
  }
  return listed;
}

}  // namespace cfscope
