// Holds the engine's answers against the oracle's. Each function returns the fault, or nothing.
#pragma once

#include "cfscope/cfscope.h"
#include "support/oracle.h"

namespace oracle {

/// Less patience and budget than the default keep hidden values and huge arguments quick.
constexpr cfscope::Options kQuick{cfscope::Schedule::Width, 400, 20};

/// The fault of a run that claims nothing false, but ends on its budget. A caller that expects some must count them.
constexpr const char* kOutOfBudget = "the budget ran out";

std::string judgeResult(const Sample& sample, const cfscope::Result& result, size_t termsAsked);
/// Steps to `terms` terms. Every enclosure must hold the value and lie within the one before.
std::string judgeSteps(const Sample& sample, size_t terms, const cfscope::Options& options);
/// Both paces, each against the oracle and then against the other.
std::string judgeBothPaces(const Sample& sample, size_t terms, const cfscope::Options& options);

/// Requests for digits and for a width, in both paces.
std::string judgeDigitsAndWidth(const Sample& sample, const cfscope::Options& options);

/// Algebra must prove that it has exactly the sample's value.
std::string judgeClosedForm(const Sample& sample);

/// A refusal, with or without algebra and in either pace, may name no cause but the true one.
std::string judgeVerdict(const Verdict& verdict);

/// With only the start of π, e and φ given, what is still claimed must hold for their true values.
std::string judgeKnownSoFar(const Sample& sample, const cfscope::Options& options);

}  // namespace oracle
