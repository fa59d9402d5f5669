// Turns a continued fraction that is written out level by level, such as 2+1/(5+1/(3+...)), into a list of terms.
#include <algorithm>

#include "language/paste/paste.h"

namespace cfscope {
namespace {

class NestedFractions : TokenCursor {
 public:
  explicit NestedFractions(std::vector<Token> tokens) { tokens_ = std::move(tokens); }

  std::vector<Token> listed(Remarks& remarks) {
    for (size_t start = 0; start < tokens_.size(); start = at_) {
      const size_t kept = list_.size();
      if (startsOperand() && readFraction()) {
        remarks.respelled = true;
      } else {
        list_.resize(kept);
        list_.push_back(tokens_[start]);
        at_ = start + 1;
      }
    }
    return std::move(list_);
  }

 private:
  /// Returns whether a nested fraction may start at the current token. It may not start in a denominator: in
  /// 4/(1+1/(2+...)) the dots may stand for numerators other than 1.
  bool startsOperand() const {
    if (at_ == 0 || shapeAt(at_ - 1, {"=|≈"}) > 0) return true;
    if (shapeAt(at_ - 1, {"(|{"}) == 0) return false;
    return at_ == 1 || tokens_[at_ - 2].kind == Token::Kind::Word || shapeAt(at_ - 2, {"*|^|-"}) > 0;
  }

  /// Reads a fraction such as 2+1/(5+...) and appends it to `list_` as [2,5,...]. Returns false if none starts here, or
  /// if it is followed by more arithmetic. After false, the caller must discard the appended tokens.
  bool readFraction() {
    open_ = 0;
    list_.push_back({Token::Kind::Symbol, peek().span, "["});
    if (seesShape("- 9 +")) list_.push_back(tokens_[at_++]);
    const bool head = seesShape("9 +");
    list_.push_back(head ? peek() : Token{Token::Kind::Number, peek().span, "", numeralOf(0)});
    if (head) at_ += 2;
    if (!readLevels()) return false;
    while (open_ > 0 && takeShape({")|}"})) --open_;
    pushSymbol("]");
    return sees(Token::Kind::End) || (open_ == 0 && seesShape(")|}|]|,|.|;"));
  }

  bool readLevels() {
    for (bool oneLine = false, first = true; takeOneOver(); first = false) {
      while (takeShape({"(|{"})) ++open_;
      if (take("…")) return pushDots() && !first;
      if (!peek().isWhole() || open_ == 0) return false;
      pushSymbol(",");
      list_.push_back(tokens_[at_++]);
      if (!take("+")) return oneLine;
      if (takeShape({")|}"})) {
        --open_;
        oneLine = true;
      }
      if (seesShape("{ …")) ++open_;
      if (takeShape({"…", "{ …"})) return pushDots();
    }
    return false;
  }

  /// Consumes the start of a level, written 1/( or \frac{1}{ or {1\over, but not the bracket that opens its
  /// denominator. Returns false if no level starts here.
  bool takeOneOver() {
    for (; seesShape("{ frac|1"); ++at_) ++open_;
    return seesShape("1 / (|…") ? takeShape({"1 /"}) : takeShape({"1 over", "frac 1", "frac { 1 }"});
  }

  void pushSymbol(const char* symbol) { list_.push_back({Token::Kind::Symbol, tokens_[at_ - 1].span, symbol}); }
  bool pushDots() {
    pushSymbol(",");
    pushSymbol("…");
    return true;
  }

  /// The number of brackets of the current fraction that are still open.
  int open_ = 0;
  std::vector<Token> list_;
};

}  // namespace

std::vector<Token> listNestedFractions(std::vector<Token> tokens, Remarks& remarks) {
  const auto isOpenEnd = [](const Token& a, const Token& b) {
    return b.symbol == "…" || (a.symbol == "+" && (b.symbol == "}" || b.symbol == ")"));
  };
  if (std::adjacent_find(tokens.begin(), tokens.end(), isOpenEnd) == tokens.end()) return tokens;
  return NestedFractions(std::move(tokens)).listed(remarks);
}

}  // namespace cfscope
