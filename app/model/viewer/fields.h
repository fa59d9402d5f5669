// What is typed in the fields of panels and dialogs. No link holds any of it.
#pragma once

#include <map>
#include <optional>
#include <string>

namespace cfscope {

// The ids of the fields that the model fills in, or reads.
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
  /// Why there is no value, unless the field is empty.
  std::string error;
};

struct Fields {
  std::map<std::string, std::string> texts;
  /// The stop of my lesson whose fields are on show.
  size_t editedStop = 0;
  /// The control that is to get the keys, until the interface has seen to that. Empty gives them back to stepping.
  std::optional<std::string> focus;

  std::string text(const std::string& id, const std::string& first = "") const {
    return texts.count(id) != 0 ? texts.at(id) : first;
  }
  TypedCount count(const std::string& id, size_t most) const;
};

}  // namespace cfscope
