#include "support/reader.h"

#include <array>
#include <functional>
#include <vector>

namespace oracle {
namespace {

constexpr long kPrecision = 600;

using Value = std::function<Real(Reader&)>;
using Unary = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);

Real twoTo(int exponent) { return Real::of(mpfr_exp2, Real(exponent)); }
Real nudged(const Real& x, const Reader& reader) { return reader.rough ? x * (1 + twoTo(-450)) : x; }
Real pi() { return Real::of(mpfr_const_pi); }
Real applied(Unary function, const Real& x) { return Real::of(function, x); }

Real factorial(const Real& x) {
  const bool whole = x.finite() && x <= x.floor() && Real(0) <= x && x < 20'000;
  return whole ? Real(mpq_class(mpz_class::factorial(x.whole()))) : applied(mpfr_gamma, x + 1);
}

/// A negative base has a power where the exponent has an odd denominator.
Real raised(const Real& base, const Real& exponent) {
  for (int odd = 1; base < 0 && odd < 100; odd += 2) {
    const Real top = exponent * odd;
    if (twoTo(-400) < sizeOf(top - top.floor())) continue;
    return Real::of(mpfr_pow, 0 - base, exponent) * (top.floor().whole() % 2 == 0 ? 1 : -1);
  }
  return Real::of(mpfr_pow, base, exponent);
}

Real called(const std::string& name, const std::vector<Real>& x) {
  static const std::map<std::string, Unary> kUnary{
      {"exp", mpfr_exp},   {"log", mpfr_log},   {"ln", mpfr_log},      {"log2", mpfr_log2},   {"log10", mpfr_log10},
      {"sin", mpfr_sin},   {"cos", mpfr_cos},   {"tan", mpfr_tan},     {"cot", mpfr_cot},     {"sec", mpfr_sec},
      {"csc", mpfr_csc},   {"asin", mpfr_asin}, {"acos", mpfr_acos},   {"atan", mpfr_atan},   {"sinh", mpfr_sinh},
      {"cosh", mpfr_cosh}, {"tanh", mpfr_tanh}, {"coth", mpfr_coth},   {"sech", mpfr_sech},   {"csch", mpfr_csch},
      {"erf", mpfr_erf},   {"erfc", mpfr_erfc}, {"asinh", mpfr_asinh}, {"acosh", mpfr_acosh}, {"atanh", mpfr_atanh},
      {"Γ", mpfr_gamma},   {"ζ", mpfr_zeta},    {"davison", mpfr_exp}};
  if (x.size() == 1 && kUnary.count(name) != 0) return applied(kUnary.at(name), x[0]);
  if (name == "log") return applied(mpfr_log, x[0]) / applied(mpfr_log, x[1]);
  if (name == "root") return raised(x[0], 1 / x[1]);
  if (name == "atan2") return Real::of(mpfr_atan2, x[0], x[1]);
  if (name == "binomial") return factorial(x[0]) / (factorial(x[1]) * factorial(x[0] - x[1]));
  if (name == "round") return (x[0] + Real(mpq_class(1, 2))).floor();
  if (name == "frac") return x[0] - x[0].floor();
  if (name == "sign") return x[0] < 0 ? -1 : 1;
  if (name == "digits") return x[0];
  if (name != "besselj" && name != "besseli") throw Unreadable(name);
  const Real order = sizeOf(x[0]);
  Real term = raised(x[1] / 2, order) / factorial(order) * (name == "besselj" && x[0] < 0 ? raised(-1, order) : 1);
  Real sum = 0;
  for (int k = 1; k < 500; ++k) {
    sum = sum + term;
    term = term * x[1] * x[1] / (name == "besselj" ? -4 : 4) / (k * (k + order));
  }
  return sum;
}

class TextReader {
 public:
  explicit TextReader(std::string text) : text_(std::move(text)) {}

  Value whole() {
    Value value = sum();
    if (at_ != text_.size()) throw Unreadable(text_);
    return value;
  }

  std::set<std::string> letters;

 private:
  bool sees(std::string_view sign) const { return std::string_view(text_).substr(at_).starts_with(sign); }
  bool take(std::string_view sign) { return sees(sign) && (at_ += sign.size()) > 0; }
  void expect(std::string_view sign) {
    if (!take(sign)) throw Unreadable(text_);
  }
  std::string takeAny(std::string_view bytes) {
    const size_t start = at_;
    at_ = std::min(text_.find_first_not_of(bytes, at_), text_.size());
    return text_.substr(start, at_ - start);
  }
  std::string takeSmall(const std::array<std::string_view, 10>& digits) {
    for (size_t i = 0; i < digits.size(); ++i) {
      if (take(digits.at(i))) return std::to_string(i) + takeSmall(digits);
    }
    return "";
  }
  template <typename Operation>
  static Value joined(const Value& a, const Value& b, Operation operation) {
    return [=](Reader& r) { return operation(a(r), b(r)); };
  }
  static Value fixed(const Real& value) {
    return [value](Reader&) { return value; };
  }

  Value sum() {
    Value value = product();
    while (sees(" + ") || sees(" − ")) {
      const bool plus = take(" + ") || !take(" − ");
      value = plus ? joined(value, product(), std::plus()) : joined(value, product(), std::minus());
    }
    return value;
  }

  bool startsFactor() const {
    return at_ < text_.size() && (std::isalpha(static_cast<unsigned char>(text_[at_])) != 0 || sees("(") || sees("√") ||
                                  sees("π") || sees("φ") || sees("τ") || sees("γ"));
  }

  /// What stands side by side is multiplied before anything is divided.
  Value factors() {
    if (take("−")) return joined(fixed(0), factors(), std::minus());
    Value value = power();
    while (startsFactor()) value = joined(value, power(), std::multiplies());
    return value;
  }

  Value product(bool dividing = true) {
    Value value = factors();
    while (sees("·") || sees(" · ") || sees("×") || (dividing && sees("/"))) {
      const bool over = take("/") || !(take("·") || take(" · ") || take("×"));
      value = over ? joined(value, factors(), std::divides()) : joined(value, factors(), std::multiplies());
    }
    return value;
  }

  Value power() {
    Value value = primary();
    while (true) {
      const std::string small = takeSmall({"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"});
      if (!small.empty()) {
        value = joined(value, fixed(mpq_class(small, 10)), raised);
      } else if (take("^")) {
        value = joined(value, primary(), raised);
      } else if (take("!")) {
        value = [value](Reader& r) { return factorial(value(r)); };
      } else if (take("°")) {
        value = [value](Reader& r) { return value(r) * nudged(pi(), r) / 180; };
      } else {
        return value;
      }
    }
  }

  Value closedBy(std::string_view closer) {
    Value inner = sum();
    expect(closer);
    return inner;
  }

  Value number() {
    const std::string whole = takeAny("0123456789");
    const std::string places = take(".") ? takeAny("0123456789") : "";
    Real value = Real(mpq_class(whole + places, 10)) / raised(10, static_cast<int>(places.size()));
    if (sees("e−") || (sees("e") && std::isdigit(static_cast<unsigned char>(text_[at_ + 1])) != 0)) {
      const int sign = take("e−") ? -1 : static_cast<int>(take("e"));
      value = value * raised(10, sign * std::stoi(takeAny("0123456789")));
    }
    // A repetend, or digits that trail off.
    if (sees("(") || sees("…") || sees(".")) throw Unreadable(text_);
    return fixed(value);
  }

  Value primary() {
    if (take("(root of ")) throw Unreadable(text_);
    if (take("(")) return closedBy(")");
    if (take("|")) return [x = closedBy("|")](Reader& r) { return sizeOf(x(r)); };
    if (take("⌊")) return [x = closedBy("⌋")](Reader& r) { return x(r).floor(); };
    if (take("⌈")) return [x = closedBy("⌉")](Reader& r) { return 0 - (0 - x(r)).floor(); };
    if (take("√")) return [x = primary()](Reader& r) { return nudged(applied(mpfr_sqrt, x(r)), r); };
    if (take("π")) return [](Reader& r) { return nudged(pi(), r); };
    if (take("τ")) return [](Reader& r) { return 2 * nudged(pi(), r); };
    if (take("φ")) return [](Reader& r) { return nudged((1 + applied(mpfr_sqrt, 5)) / 2, r); };
    if (take("γ")) return fixed(Real::of(mpfr_const_euler));
    if (take("catalan")) return fixed(Real::of(mpfr_const_catalan));
    if (take("[")) return terms();
    for (const char* sign : {"Σ(", "Π(", "K("}) {
      if (take(sign)) return repeated(sign);
    }
    if (at_ < text_.size() && std::isdigit(static_cast<unsigned char>(text_[at_])) != 0) return number();
    return named();
  }

  Value terms() {
    if (sees("(")) throw Unreadable(text_);
    Value first = sum();
    if (take("]")) return first;
    if (!take("; ")) expect(", ");
    return [first, rest = terms()](Reader& r) { return first(r) + 1 / rest(r); };
  }

  Value named() {
    const size_t start = at_;
    if (!take("Γ") && !take("ζ")) takeAny("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
    if (at_ == start) throw Unreadable(text_);
    if (at_ > start + 1 || text_[start] == 'M') takeAny("0123456789");
    std::string name = text_.substr(start, at_ - start);
    if (name.size() > 1 && name != "xy" && take("(")) {
      std::vector<Value> arguments{sum()};
      while (take(", ")) arguments.push_back(sum());
      expect(")");
      return [name, arguments](Reader& r) {
        std::vector<Real> values;
        values.reserve(arguments.size());
        for (const Value& argument : arguments) values.push_back(argument(r));
        return called(name, values);
      };
    }
    if (name == "xy") name = text_.substr(--at_ - 1, 1);
    if (name.size() > 1 && name[0] != 'M') throw Unreadable(text_);
    const size_t subscript = at_;
    takeSmall({"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"});
    name += text_.substr(subscript, at_ - subscript);
    if (name == "e") return [](Reader& r) { return nudged(applied(mpfr_exp, 1), r); };
    if (indices_.count(name) == 0) letters.insert(name);
    return [name](Reader& r) { return r.letters.count(name) != 0 ? r.letters.at(name) : throw Unreadable(name); };
  }

  Value repeated(const std::string& sign) {
    const std::string index = takeAny("jk");
    expect("=");
    const Value first = closedBy(" to ");
    const Value last = take("∞") ? Value() : sum();
    expect(") ");
    const auto bound = indices_.insert(index);
    const Value a = product(sign != "K(");
    const Value b = sign == "K(" && take("/") ? factors() : Value();
    indices_.erase(bound);
    return [=](Reader& outer) {
      Reader r = outer;
      const Real from = first(r);
      const auto count = last ? static_cast<int>((last(r) - from).whole().get_si()) + 1 : r.terms;
      Real value = sign == "Π(" ? 1 : 0;
      for (int i = 0, negligible = 0; i < count && negligible < 8; ++i) {
        r.letters[index] = from + (b ? count - 1 - i : i);
        const Real part = a(r);
        if (b) {
          value = part <= 0 && Real(0) <= part ? part : part / (b(r) + value);
        } else {
          value = sign == "Π(" ? value * part : value + part;
          negligible = sign == "Σ(" && sizeOf(part) * twoTo(r.terms) < sizeOf(value) ? negligible + 1 : 0;
        }
      }
      return value;
    };
  }

  std::string text_;
  size_t at_ = 0;
  std::multiset<std::string> indices_;
};

}  // namespace

Real::Real(const mpq_class& value) {
  mpfr_init2(value_, kPrecision);
  mpfr_set_q(value_, value.get_mpq_t(), MPFR_RNDN);
}

Real::Real(const Real& other) : Real() { *this = other; }

Real& Real::operator=(const Real& other) {
  if (this != &other) mpfr_set(value_, other.value_, MPFR_RNDN);
  return *this;
}

Real Real::floor() const { return of(mpfr_rint_floor, *this + twoTo(-400)); }

mpz_class Real::whole() const {
  mpz_class result;
  mpfr_get_z(result.get_mpz_t(), value_, MPFR_RNDN);
  return result;
}

std::string Real::text() const {
  std::array<char, 64> digits{};
  mpfr_snprintf(digits.data(), digits.size(), "%.20Rg", value_);
  return digits.data();
}

Real Reader::value(const std::string& text) const {
  Reader scratch = *this;
  return TextReader(text).whole()(scratch);
}

std::set<std::string> lettersIn(const std::string& text) {
  TextReader reader(text);
  reader.whole();
  return reader.letters;
}

}  // namespace oracle
