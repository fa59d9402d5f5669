// The glossary in the Help dialog. The words come in the order in which the course explains them.
#pragma once

#include <array>

namespace cfscope {

struct GlossaryEntry {
  const char* word;
  const char* meaning;
};

inline constexpr std::array kGlossary = std::to_array<GlossaryEntry>({
    {"continued fraction", "A whole number plus one over another continued fraction: 3 + 1/(7 + 1/16)"},
    {"term", "One of those whole numbers. They are listed as [3; 7, 16]."},
    {"floor", "A number's whole part, rounded down. It is the first term."},
    {"tail",
     "What is left once the terms so far are subtracted and flipped away. x and y are the inputs', z the result's."},
    {"window", "The frame round the grid's newest numbers: a numerator's above, and a denominator's below"},
    {"cell", "All the values that have the same next term"},
    {"wall", "A fraction at which two cells meet"},
    {"produce", "To write out a term of the result, subtract it and flip"},
    {"machine", "A formula such as (ax + b)/(cx + d) that gives the result's tail from the inputs'"},
    {"ingest", "To read an input's next term k, by putting k + 1/x for x"},
    {"range", "Where a value can still lie. It is drawn as a bar."},
    {"convergent", "The fraction that the terms so far make"},
    {"matrix", "A machine's numbers as a block"},
    {"stall", "One wall stays in every bar, so that no term comes"},
    {"bound", "A range that a machine hands over when it has no term"},
    {"level", "One bracket of a nested series, as a machine"},
    {"tower", "The endless chain of a series' levels"},
    {"a-priori bound", "What a level knows of itself before it reads anything"},
    {"period", "Terms that repeat for ever"},
    {"best fraction", "One that is closer to the value than any with a smaller denominator"},
});

}  // namespace cfscope
