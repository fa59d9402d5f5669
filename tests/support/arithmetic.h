// Evaluates a formula as it is spoken, in exact rationals. It shares no code with the product.
#pragma once

#include <gmpxx.h>

#include <map>
#include <stdexcept>
#include <string>
#include <utility>

namespace cfscope {

inline mpq_class tenTo(long exponent) {
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, std::abs(exponent));
  return exponent < 0 ? 1 / mpq_class(power) : mpq_class(power);
}

/// Exact for a square of a short fraction, and otherwise to 200 places.
inline mpq_class rootOf(const mpq_class& value) {
  const mpz_class scale(tenTo(200));
  return mpq_class(mpz_class(sqrt(value.get_num() * value.get_den() * scale * scale))) / (value.get_den() * scale);
}

class Arithmetic {
 public:
  using Letters = std::map<std::string, mpq_class>;
  struct DividesByZero {};

  static mpq_class valueOf(const std::string& text, const Letters& letters) {
    Arithmetic reader(text, letters);
    mpq_class value = reader.sum();
    if (reader.at_ < text.size()) throw std::runtime_error("cannot read " + text);
    return value;
  }

 private:
  Arithmetic(const std::string& text, const Letters& letters) : text_(text), letters_(letters) {}

  bool sees(const std::string& sign) {
    while (at_ < text_.size() && text_[at_] == ' ') ++at_;
    return text_.compare(at_, sign.size(), sign) == 0;
  }
  bool takes(const std::string& sign) { return sees(sign) && (at_ += sign.size()) != 0; }

  mpq_class sum() {
    mpq_class value = takes("−") ? mpq_class(-product()) : product();
    while (sees("+") || sees("−")) {
      const bool adds = takes("+") || !takes("−");
      value += adds ? product() : mpq_class(-product());
    }
    return value;
  }

  mpq_class product() {
    mpq_class value = power();
    while (true) {
      if (takes("/")) {
        const mpq_class divisor = power();
        if (divisor == 0) throw DividesByZero();
        value /= divisor;
      } else if (takes("·") || takes("×") || sees("(") || sees("x") || sees("y") || sees("z")) {
        value *= power();
      } else {
        return value;
      }
    }
  }

  mpq_class power() {
    mpq_class base = atom();
    int exponent = 0;
    for (const char* raised : {"¹", "²", "³", "⁴", "⁵"}) {
      ++exponent;
      if (!takes(raised)) continue;
      mpq_class value = 1;
      while (exponent-- > 0) value *= base;
      return value;
    }
    return base;
  }

  mpq_class atom() {
    if (takes("√")) return rootOf(atom());
    if (takes("(")) {
      mpq_class value = sum();
      if (!takes(")")) throw std::runtime_error("an open bracket in " + text_);
      return value;
    }
    for (const char* letter : {"x′", "y′", "z′", "x", "y", "z"}) {
      if (takes(letter)) return letters_.at(letter);
    }
    std::string digits = digitsHere();
    if (digits.empty()) throw std::runtime_error("cannot read " + text_);
    const std::string places = takes(".") ? digitsHere() : "";
    const long sign = takes("e−") || takes("e-") ? -1 : static_cast<long>(takes("e"));
    const long exponent = sign == 0 ? 0 : sign * std::stol(digitsHere());
    return mpz_class(digits + places, 10) * tenTo(exponent - static_cast<long>(places.size()));
  }

  std::string digitsHere() {
    const size_t start = std::exchange(at_, std::min(text_.find_first_not_of("0123456789", at_), text_.size()));
    return text_.substr(start, at_ - start);
  }

  const std::string& text_;
  const Letters& letters_;
  size_t at_ = 0;
};

}  // namespace cfscope
