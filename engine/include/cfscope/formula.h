// Formulas for display, held as trees. The engine builds a Formula beside each value that it computes, and every
// formula that is shown to the user is made from one of these trees.
#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "cfscope/matrix.h"
#include "cfscope/polynomial.h"

namespace cfscope {

/// A formula as a tree, whose children are called its parts. It is immutable, and cheap to copy. A formula that is too
/// long to show drops its parts and keeps only its text with the middle cut out, so that trees stay shallow.
class Formula {
 public:
  enum class Kind {
    Words,   ///< Ordinary text, which is not typeset as mathematics.
    Phrase,  ///< Words and formulas, one after another.
    Number,
    Name,    ///< A symbol such as x. Its subscript is index(), unless that is 0.
    Letter,  ///< A short name for its one part. The part is shown until lettered() puts the name in its place.
    Negate,
    Add,
    Subtract,
    Times,
    Beside,  ///< A product written without a dot, as in 2x, wherever that cannot be misread.
    Over,    ///< A quotient: the first part over the second.
    Power,
    Root,  ///< The square root of the first part. If there is a second part, it is the degree of the root.
    CubeRoot,
    Postfix,    ///< The part followed by name(), which is ! or °.
    Fence,      ///< The part between a pair of signs. name() is the opening sign: |, ⌊ or ⌈.
    Call,       ///< The function name(), applied to the parts.
    Sum,        ///< Sums the first part over the index name(). Further parts are the limits, by default 1 and ∞.
    Product,    ///< A product over an index, with the same parts as Sum.
    Continued,  ///< a₁/(b₁ + a₂/(b₂ + …)), where the two parts give a and b as formulas in k.
    RootOf,     ///< A root of the first part, a polynomial in x. Two further parts give an interval that holds it.
  };

  Formula() = default;
  Formula(Kind kind, std::vector<Formula> parts, std::string name = "");
  static Formula words(std::string text) { return {Kind::Words, {}, std::move(text)}; }
  static Formula number(std::string digits) { return {Kind::Number, {}, std::move(digits)}; }
  /// Returns the formula for a rational. A numerator or denominator of more than `maxDigits` digits loses its middle.
  static Formula of(const Rational& value, size_t maxDigits = 24);
  static Formula symbol(std::string name, int64_t index = 0);
  /// Returns a Letter: a short name, such as t₁, that stands for the formula `value`. `index` is its subscript. Letters
  /// with the same `key` stand for the same value.
  static Formula letter(std::string name, int64_t index, size_t key, Formula value);
  static Formula call(std::string name, std::vector<Formula> arguments) {
    return {Kind::Call, std::move(arguments), std::move(name)};
  }
  Formula root() const { return {Kind::Root, {*this}}; }
  Formula power(const Formula& exponent) const { return {Kind::Power, {*this, exponent}}; }
  Formula fenced(std::string opener) const { return {Kind::Fence, {*this}, std::move(opener)}; }
  Formula factorial() const { return {Kind::Postfix, {*this}, "!"}; }
  /// Returns this formula times a rational, written as a book would write it: −x, 2x or 3x/4.
  Formula times(const Rational& factor) const;

  Kind kind() const;
  const std::string& name() const;
  int64_t index() const;
  size_t key() const;
  const std::vector<Formula>& parts() const;
  bool empty() const { return !node_; }

  /// Returns the formula as one line of text. For a formula that the user typed, this text parses to the same value,
  /// unless it was too long and had to be cut.
  const std::string& text() const;
  /// Returns a formula that has no parts, only this one's text. If that is longer than `maxCharacters`, its middle is
  /// cut out.
  Formula cutTo(size_t maxCharacters) const;
  /// Returns whether the child at this index needs brackets when the formula is written on one line. For example, the
  /// numerator needs them in (a + b)/2.
  bool needsBrackets(size_t part) const;
  /// Returns whether the two factors of this product can be written with nothing between them, as in 2x.
  bool touches() const;

  /// Returns each distinct Letter (a short name for a subformula) in the formula, including any inside those
  /// subformulas.
  std::vector<Formula> letters() const;
  /// Returns a copy in which each Letter (a short name for a subformula) is replaced by put(letter).
  Formula withLetters(const std::function<Formula(const Formula& letter)>& put) const;
  /// Returns a copy in which each named subformula is written out: exp t becomes exp(π/2) if t stands for π/2.
  Formula expanded() const;
  /// Returns a copy in which each named subformula is shown by its name: exp(π/2) becomes exp t if t stands for π/2.
  Formula lettered() const;

 private:
  /// How tightly a formula's outermost operator binds, from loosest to tightest. This decides where brackets go.
  enum class Binding { Sum, Quotient, Product, Power, Atom };
  struct Node;
  friend struct FormulaWriter;
  /// Returns a Number for a coefficient of a matrix or polynomial. A formula that contains one never has its middle cut
  /// out, however long it is.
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

/// Returns the closing bracket that matches `opener`, which must be one of ( [ { | ⌊ ⌈.
std::string closerOf(const std::string& opener);

/// A function that writes a non-negative integer as text.
using Spelling = std::function<std::string(const Integer&)>;
/// Returns a function that writes an integer, and cuts out its middle if it has more than `maxDigits` digits.
Spelling abbreviatedTo(size_t maxDigits);

/// Writes matrices and polynomials as formulas. `spell` may shorten each coefficient, but a formula that shows any
/// coefficient never has its middle cut out, as other long formulas do.
struct FormulaWriter {
  /// The variables to write: one for each input of a matrix, or one for a polynomial.
  std::vector<Formula> variables;
  Spelling spell = abbreviatedTo(24);
  /// How the product of the two variables is written: Beside gives xy, and Times gives x · y.
  Formula::Kind product = Formula::Kind::Beside;

  /// Returns the top or the bottom row of the matrix as a sum, such as "49xy + 21x + 21y + 9".
  Formula row(const Matrix& matrix, bool top) const;
  /// Returns the function that the matrix stands for, as one would write it: "x/2", "1 + xy/3" or "(3x + 2)/(3x + 1)".
  Formula of(const Matrix& matrix) const;
  /// Returns the polynomial with its highest power first, such as "x³ − 8x − 10". If it has more than `mostParts`
  /// summands, dots replace all but the first two and the last two.
  Formula of(const Polynomial& polynomial, size_t mostParts = 1000) const;

 private:
  std::vector<Formula> factorsOf(const Matrix& matrix, size_t column) const;
  void add(Formula& sum, const Rational& weight, const std::vector<Formula>& factors) const;
};

}  // namespace cfscope
