// Mathematics as a tree. The engine builds one beside each value, and all that shows a formula starts from it.
#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "cfscope/matrix.h"
#include "cfscope/polynomial.h"

namespace cfscope {

/// Immutable, and cheap to copy. One that is too long to show keeps only its text, cut in the middle, so no tree is
/// deep.
class Formula {
 public:
  enum class Kind {
    Words,   ///< Text that is not to be set as mathematics
    Phrase,  ///< Words and formulas in a row
    Number,
    Name,    ///< With index() as its subscript, unless that is 0
    Letter,  ///< A name that stands for its part. Until it is replaced, the part is what shows.
    Negate,
    Add,
    Subtract,
    Times,
    Beside,  ///< A product that needs no dot where its factors cannot run together: 2x
    Over,
    Power,
    Root,  ///< Of the first part. A second part is the degree.
    CubeRoot,
    Postfix,  ///< name() follows the part: ! or °
    Fence,    ///< name() is the opening sign: |, ⌊ or ⌈
    Call,
    Sum,        ///< Of the first part over the index name(): from 1 or the second part, for ever or to the third
    Product,    ///< The same
    Continued,  ///< a₁/(b₁ + a₂/(b₂ + …)) for the parts a and b in k
    RootOf,     ///< The root of a polynomial in x; with three parts, the one from the second to the third
  };

  Formula() = default;
  Formula(Kind kind, std::vector<Formula> parts, std::string name = "");
  static Formula words(std::string text) { return {Kind::Words, {}, std::move(text)}; }
  static Formula number(std::string digits) { return {Kind::Number, {}, std::move(digits)}; }
  /// Numbers of more digits lose their middle.
  static Formula of(const Rational& value, size_t maxDigits = 24);
  static Formula symbol(std::string name, int64_t index = 0);
  /// Letters with the same key stand for the same value.
  static Formula letter(std::string name, int64_t index, size_t key, Formula value);
  static Formula call(std::string name, std::vector<Formula> arguments) {
    return {Kind::Call, std::move(arguments), std::move(name)};
  }
  Formula root() const { return {Kind::Root, {*this}}; }
  Formula power(const Formula& exponent) const { return {Kind::Power, {*this, exponent}}; }
  Formula fenced(std::string opener) const { return {Kind::Fence, {*this}, std::move(opener)}; }
  Formula factorial() const { return {Kind::Postfix, {*this}, "!"}; }
  /// As a book writes a multiple: −x, 2x, 3x/4.
  Formula times(const Rational& factor) const;

  Kind kind() const;
  const std::string& name() const;
  int64_t index() const;
  size_t key() const;
  const std::vector<Formula>& parts() const;
  bool empty() const { return !node_; }

  /// On one line. For what was typed, it reads back as the same value unless it had to be cut.
  const std::string& text() const;
  /// Only its text, without the middle.
  Formula cutTo(size_t maxCharacters) const;
  /// Whether this part would fall apart on one line without brackets.
  bool needsBrackets(size_t part) const;
  /// Whether the factors of a product can be written with nothing between them.
  bool touches() const;

  /// Each once, and also those inside the values of others.
  std::vector<Formula> letters() const;
  /// With what `put` gives in place of each letter.
  Formula withLetters(const std::function<Formula(const Formula& letter)>& put) const;
  /// With its value in place of each letter, or its name.
  Formula expanded() const;
  Formula lettered() const;

 private:
  enum class Binding { Sum, Quotient, Product, Power, Atom };
  struct Node;
  friend struct FormulaWriter;
  /// A number in a formula that is never cut.
  static Formula coefficient(std::string digits);
  explicit Formula(Node node);
  const Node& node() const;
  const Formula& shown() const;
  Binding bindingOfKind() const;
  std::string written() const;

  std::shared_ptr<const Node> node_;
};

Formula operator-(const Formula& a);
Formula operator+(const Formula& a, const Formula& b);
Formula operator-(const Formula& a, const Formula& b);
Formula operator*(const Formula& a, const Formula& b);
Formula operator/(const Formula& a, const Formula& b);

/// The bracket that closes one of ( [ { | ⌊ ⌈.
std::string closerOf(const std::string& opener);

/// Spells a whole number from 0.
using Spelling = std::function<std::string(const Integer&)>;
Spelling abbreviatedTo(size_t maxDigits);

/// Writes matrices and polynomials as formulas, which are not cut.
struct FormulaWriter {
  /// For a matrix, as many as it has inputs.
  std::vector<Formula> variables;
  Spelling spell = abbreviatedTo(24);
  /// Between two variables.
  Formula::Kind product = Formula::Kind::Beside;

  /// "49xy + 21x + 21y + 9"
  Formula row(const Matrix& matrix, bool top) const;
  /// As one would write it: "x/2", "1 + xy/3", "(3x + 2)/(3x + 1)".
  Formula of(const Matrix& matrix) const;
  /// "x³ − 8x − 10". Beyond `mostParts`, dots stand for those in the middle.
  Formula of(const Polynomial& polynomial, size_t mostParts = 1000) const;

 private:
  std::vector<Formula> factorsOf(const Matrix& matrix, size_t column) const;
  void add(Formula& sum, const Rational& weight, const std::vector<Formula>& factors) const;
};

}  // namespace cfscope
