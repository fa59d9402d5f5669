// The C++ side of the npm package, which offers the engine without the interface. Options and results pass between C++
// and main.js as JSON text.
#include <emscripten/bind.h>

#include <nlohmann/json.hpp>

#include "model/text/json.h"

namespace cfscope {
namespace {

Options optionsOf(const Json& json) {
  const Options usual;
  return {scheduleNamed(json.value("schedule", "")).value_or(usual.schedule), json.value("patience", usual.patience),
          json.value("budget", usual.budget), json.value("exact", usual.exact), json.value("reduce", usual.reduce)};
}

Request requestOf(const Json& json) {
  Request request;
  request.terms = json.value("terms", request.terms);
  request.base = json.value("base", request.base);
  if (json.contains("digits")) request.digits = json["digits"].get<size_t>();
  if (json.contains("within")) readTolerance(request, json["within"].get<std::string>());
  if (json.contains("maxDenominator")) readDenominator(request, json["maxDenominator"].get<std::string>());
  request.convergents = json.value("convergents", false);
  return request;
}

/// Returns the terms as a JSON array, with those that fit an int as numbers and the rest as strings. The text is built
/// by hand, because making a Json string for each term would take as long as computing the terms.
std::string termList(const Terms& terms) {
  std::string list = "[";
  for (const Integer& term : terms) {
    if (list.size() > 1) list += ',';
    list += term.fits_sint_p() ? std::to_string(term.get_si()) : '"' + term.get_str() + '"';
  }
  return list + "]";
}

/// Returns the JSON that reports a bug in cfscope. main.js turns it into a JavaScript Error, and throws that.
std::string brokenJson(const BrokenInvariant& broken) { return dump({{"broken", broken.what()}}); }

/// Evaluates the expression, and returns a JSON array of two items: the result with its terms left out, and the terms.
std::string evaluateText(const std::string& text, const std::string& settings) {
  const Json json = Json::parse(settings);
  const Options options = optionsOf(json);
  const Pace pace = json.value("pace", "") == "step" || options.needSteps() ? Pace::Step : Pace::Stride;
  Result result;
  try {
    result = evaluate(text, requestOf(json), options, pace);
  } catch (const Error& error) {
    result = failure(error);
  } catch (const BrokenInvariant& broken) {
    return brokenJson(broken);
  }
  const std::string terms = termList(std::exchange(result.terms, {}));
  return "[" + dump(resultJson(text, result)) + "," + terms + "]";
}

/// A run at the step pace, from which steps() in main.js takes one step at a time.
class Steps {
 public:
  Steps(const std::string& text, const std::string& settings) {
    try {
      const Options options = optionsOf(Json::parse(settings));
      stepper_.emplace(options.exact ? simplified(Algebra::compile(text, options), options) : Expression(text),
                       options);
    } catch (const Error& error) {
      ending_ = Ending::of(error);
    } catch (const BrokenInvariant& broken) {
      broken_ = brokenJson(broken);
    }
  }

  /// Returns the next step as JSON. Once the run has ended, returns an object with a "status" that says why.
  std::string next() try {
    if (!broken_.empty()) return broken_;
    if (stepper_) {
      if (const auto event = stepper_->next()) {
        return dump(stepJson(*event, stepper_->state(event->node), stepper_->info(event->node)));
      }
      ending_ = stepper_->ending().value_or(ending_);
    }
    Json json{{"status", nameOf(ending_.status())}, {"message", ending_.message}};
    if (ending_.span) json["position"] = ending_.span->position;
    return dump(json);
  } catch (const BrokenInvariant& broken) {
    return brokenJson(broken);
  }

 private:
  std::optional<Stepper> stepper_;
  Ending ending_;
  std::string broken_;
};

}  // namespace

EMSCRIPTEN_BINDINGS(module) {
  emscripten::function("evaluate", &evaluateText);
  emscripten::class_<Steps>("Steps").constructor<std::string, std::string>().function("next", &Steps::next);
}

}  // namespace cfscope
