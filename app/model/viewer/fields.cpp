#include "model/viewer/fields.h"

#include "cfscope/expression.h"
#include "model/text/numbers.h"
#include "model/text/text_file.h"

namespace cfscope {

TypedCount Fields::count(const std::string& id, size_t most) const {
  if (trimmed(text(id)).empty()) return {};
  try {
    const auto value = wholeNumber(readNumber(text(id)).get_str(), most);
    return {value, value ? "" : "Give a whole number from 0 to " + withCommas(most) + "."};
  } catch (const Error& error) {
    return {std::nullopt, error.what()};
  }
}

}  // namespace cfscope
