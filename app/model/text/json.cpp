#include "model/text/json.h"

#include <nlohmann/json.hpp>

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

/// toString, given a multiple of the common factor. That of two convergents is tiny, and spares a long gcd.
std::string inLowestTerms(const Ratio& value, const Integer& multiple) {
  const Integer common = gcd(gcd(multiple, value.num), value.den);
  return Rational(value.num / common, value.den / common).get_str();
}

Json ends(const Interval& interval) { return Json::array({toString(interval.lo), toString(interval.hi)}); }

}  // namespace

Json resultJson(std::string_view expression, const Result& result) {
  Json json{{"expression", expression}, {"status", nameOf(result.status)}};
  // Growing would copy every value so far, and there may be a million terms.
  constexpr size_t kMostKeys = 20;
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
  if (result.digits) json["digits"] = *result.digits;
  if (result.period) {
    const std::span<const Integer> terms = result.periodTerms;
    json["preperiod"] = strings(terms.first(result.period->start));
    json["period"] = strings(terms.subspan(result.period->start));
  }
  if (const std::string message = messageOf(result); !message.empty()) json["message"] = message;
  if (result.ending && result.ending->span) json["position"] = result.ending->span->position;
  if (!result.assumptions.empty()) json["assumptions"] = result.assumptions;
  if (!result.proof.empty()) json["proof"] = result.proof;
  if (const auto& form = result.quadratic) {
    json["quadratic"] = {{"p", form->p.get_str()}, {"d", form->d.get_str()}, {"q", form->q.get_str()}};
    if (form->pell) json["pell"] = {{"x", form->pell->x.get_str()}, {"y", form->pell->y.get_str()}};
  }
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
