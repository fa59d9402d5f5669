// Writes a learner's actions as text for links and hand-ins, and reads them back.
#include "model/practice/attempt.h"
#include "model/text/numbers.h"
#include "model/text/text_file.h"

namespace cfscope {

std::string writeActions(const Actions& actions) {
  std::string text;
  for (const Action& action : actions) {
    std::string numbers;
    for (const Integer& number : action.numbers) addItem(numbers, ".", number.get_str());
    addItem(text, "_", static_cast<char>(action.kind) + numbers);
  }
  return text;
}

std::optional<Actions> readActions(std::string_view text) {
  Actions actions;
  for (const std::string& word : splitAt(text, "_")) {
    if (word.find_first_of("xypndhu") != 0 || actions.size() == kMaxActions) return std::nullopt;
    Action& action = actions.emplace_back(Action{static_cast<Action::Kind>(word[0])});
    for (const std::string& number : splitAt(word.substr(1), ".")) {
      const size_t sign = number.starts_with('-') ? 1 : 0;
      if (number.size() == sign || number.size() > sign + kMaxTypedDigits ||
          number.find_first_not_of("0123456789", sign) != std::string::npos) {
        return std::nullopt;
      }
      action.numbers.emplace_back(number, 10);
    }
  }
  return actions;
}

}  // namespace cfscope
