#include "model/text/json.h"

#include <nlohmann/json.hpp>

#include "model/text/convergents.h"
#include "model/text/numbers.h"
#include "model/text/report.h"

namespace cfscope {
namespace {

Json strings(std::span<const Integer> values) {
  Json::array_t list;
  list.reserve(values.size());
  for (const Integer& value : values) {
    list.emplace_back(value.fits_slong_p() ? std::to_string(value.get_si()) : value.get_str());
  }
  return list;
}

/// Returns the fraction as text in lowest terms. `multiple` is any known multiple of gcd(num, den). A small one, such
/// as p·q′ − p′·q = ±1 for neighbouring convergents, avoids a slow gcd of two long numbers.
std::string inLowestTerms(const Ratio& value, const Integer& multiple) {
  const Integer common = gcd(gcd(multiple, value.num), value.den);
  return Rational(value.num / common, value.den / common).get_str();
}

Json ends(const Interval& interval) { return Json::array({toString(interval.lo), toString(interval.hi)}); }

std::string slashed(const Ratio& fraction) { return fraction.num.get_str() + "/" + fraction.den.get_str(); }

/// Adds the lists "convergents" and "best" (the best fractions). If a list is too long it is cut short, and "omitted"
/// says how many entries are missing. Even then, "best" ends with `closest`, the fraction that the user asked for.
void addLists(Json& json, const BestFractions& lists, const std::optional<Rational>& closest) {
  constexpr size_t kMostBest = 10'000;
  Json::array_t convergents;
  int64_t digits = 0;
  listRows({lists.terms, {}}, 0, 0, 0, [&](const ConvergentRow& row) {
    digits += digitsIn(row.fraction);
    if (digits <= kMaxListedDigits) convergents.emplace_back(slashed(row.fraction));
    return digits <= kMaxListedDigits;
  });
  Json omitted;
  if (convergents.size() < lists.terms.size()) {
    omitted["convergents"] = std::to_string(lists.terms.size() - convergents.size());
  }
  json["convergents"] = std::move(convergents);
  if (!lists.runs.empty()) {
    Json::array_t best;
    listRows(lists, 0, std::numeric_limits<int>::max(), 0, [&](const ConvergentRow& row) {
      if (row.isBest) best.emplace_back(slashed(row.fraction));
      return best.size() < kMostBest;
    });
    Integer left = -toInteger(static_cast<int64_t>(best.size()));
    for (const BestFractions::Run& run : lists.runs) left += run.last - run.first + 1;
    if (left > 0 && closest) best.back() = slashed(Ratio(*closest));
    if (left > 0) omitted["best"] = left.get_str();
    json["best"] = std::move(best);
  }
  if (!omitted.empty()) {
    json["omitted"] = std::move(omitted);
    std::string message = json.value("message", "");
    addItem(message, " ",
            "A list is cut short: the limit is " + std::to_string(kMostBest) + " best fractions, and " +
                std::to_string(kMaxListedDigits) + " digits of convergents.");
    json["message"] = message;
  }
}

Json pellJson(const Quadratic::Pell& pell) { return {{"x", pell.x.get_str()}, {"y", pell.y.get_str()}}; }

}  // namespace

Json resultJson(std::string_view expression, const Result& result) {
  Json json{{"expression", expression}, {"status", nameOf(result.status)}};
  // Reserve room for all keys, because growing the object would copy its values, and those may hold a million terms.
  constexpr size_t kMostKeys = 24;
  json.get_ref<Json::object_t&>().reserve(kMostKeys);
  json["terms"] = strings(result.terms);
  if (result.enclosure) {
    const Ratio& lo = result.enclosure->lo;
    const Ratio& hi = result.enclosure->hi;
    const Integer cross = lo.num * hi.den - hi.num * lo.den;
    json["lower"] = inLowestTerms(lo, cross);
    json["upper"] = inLowestTerms(hi, cross);
  }
  if (result.nearest) json["nearest"] = strings(*result.nearest);
  if (result.fraction) json["fraction"] = slashed(Ratio(*result.fraction));
  if (result.digits) json["digits"] = *result.digits;
  if (result.period) {
    const std::span<const Integer> terms = result.periodTerms;
    json["preperiod"] = strings(terms.first(result.period->start));
    json["period"] = strings(terms.subspan(result.period->start));
  }
  if (const std::string message = messageOf(result); !message.empty()) json["message"] = message;
  if (result.ending && result.ending->span) json["position"] = result.ending->span->position;
  if (result.ending && !result.ending->readings.empty()) json["readings"] = result.ending->readings;
  if (!result.assumptions.empty()) json["assumptions"] = result.assumptions;
  if (!result.proof.empty()) json["proof"] = result.proof;
  if (const auto& form = result.quadratic) {
    json["quadratic"] = {{"p", form->p.get_str()}, {"d", form->d.get_str()}, {"q", form->q.get_str()}};
    if (form->pell) json["pell"] = pellJson(*form->pell);
    if (form->negativePell) json["pell"]["minus"] = pellJson(*form->negativePell);
  }
  if (result.lists) addLists(json, *result.lists, result.fraction);
  if (!result.reading.empty()) json["reading"] = result.reading;
  json["notes"] = result.notes;
  return json;
}

Json stepJson(const Event& event, const MachineState& state, const NodeInfo& info) {
  Json json{{"step", event.step}, {"node", event.node}, {"op", nameOf(event.op)}};
  if (const auto term = termOf(event, state)) json["value"] = *term;
  if (event.bound) json["value"] = ends(*event.bound);
  json["matrix"] = strings(state.matrix.cells);
  json["range"] = ends(state.range());
  if (event.op == Op::Start && info.level > 0) json["level"] = info.level;
  if (event.op == Op::Start && !info.reduction.empty()) json["reduction"] = info.reduction;
  return json;
}

std::string dump(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace); }

}  // namespace cfscope
