// The texts that are typed in the input fields of panels and dialogs. They are not saved in links.
#pragma once

#include <map>
#include <optional>
#include <string>

namespace cfscope {

// The ids of the fields that the model itself fills in or reads.
constexpr const char* kExpressionField = "expression";
constexpr const char* kApproximationField = "approximation";
constexpr const char* kStepField = "step-number";
constexpr const char* kFarField = "far-go";
constexpr const char* kSetField = "homework-set";
constexpr const char* kStudentField = "student";
constexpr const char* kClassField = "class-names";
constexpr const char* kEmbedFromField = "embed-from";
constexpr const char* kEmbedToField = "embed-to";

struct TypedCount {
  std::optional<size_t> value;
  /// The message to show if the text is not a valid count. It is empty for a valid count, and for an empty field.
  std::string error;
};

struct Fields {
  std::map<std::string, std::string> texts;
  /// The index of the stop of "My lesson" that the lesson editor is showing.
  size_t editedStop = 0;
  /// A request to give the keyboard focus to the control with this id. The interface carries it out and clears it. An
  /// empty id takes the focus from all controls, so that the keys step through the run again.
  std::optional<std::string> focus;

  std::string text(const std::string& id, const std::string& first = "") const {
    return texts.count(id) != 0 ? texts.at(id) : first;
  }
  /// Reads the field's text as a whole number from 0 to `most`.
  TypedCount count(const std::string& id, size_t most) const;
};

}  // namespace cfscope
