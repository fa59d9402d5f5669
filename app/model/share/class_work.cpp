#include "model/share/class_work.h"

#include "cfscope/format.h"
#include "model/draw/svg_canvas.h"
#include "model/share/link.h"
#include "model/text/numbers.h"
#include "model/text/text_file.h"
#include "model/view/explanation.h"

namespace cfscope {
namespace {

constexpr size_t kMaxPrinted = 500;

constexpr const char* kPrintedHead = R"(<!DOCTYPE html>
<html lang="en"><meta charset="utf-8"><title>Homework</title>
<style>body{font:11pt sans-serif;max-width:48em;margin:auto}section{break-before:page}h1{font-size:14pt}
li{break-inside:avoid;margin-bottom:1em}.sheet li{min-height:7cm}td{padding:0 1.5em 0 0}</style>
)";

bool hasHandInLink(std::string_view line) { return looksLikeLink(line) && !readLink(line).link.handIn.empty(); }

/// Returns the answer key of an exercise as HTML: a table of the moves of one solution, and then the answer.
std::string keyOf(const Exercise& exercise) {
  Attempt attempt = exercise.start();
  while (attempt.act({Action::Kind::DoItForMe})) {
  }
  const MachineRecord machine = attempt.record();
  std::string rows;
  for (size_t step = 0; step <= machine.step; ++step) {
    const Event& event = machine.event(step);
    const MachineState state = machine.stateAt(step);
    std::string move = step == 0 ? "start" : "produce " + inFull(event.term);
    if (const auto side = sideOf(event.op)) move = "ingest " + inFull(event.term) + " from " + letterOf(*side);
    std::string cells;
    for (const size_t cell : cellsToFill(state)) {
      const bool startsBottom = cell >= state.matrix.columns() && cells.find(';') == std::string::npos;
      addItem(cells, startsBottom ? "; " : " ", inFull(state.matrix.cells[cell]));
    }
    rows.append("<tr><td>").append(move).append("<td>(").append(cells).append(")");
  }
  std::string answer = exercise.goal.closing ? exercise.goal.closing->hints.back() : "";
  if (!machine.produced().empty()) {
    answer.insert(
        0, "The terms are " +
               formatTerms(machine.produced(), verdictOn(machine.state()).kind != Verdict::Kind::NothingLeft) + ". ");
  }
  return "<table>" + rows + "</table><p>" + escapeMarkup(answer);
}

}  // namespace

void markFile(MarkBook& book, const std::string& name, std::string_view bytes) {
  const auto mark = [&](const std::string& place, std::string_view handIn) {
    try {
      book.add(readHandIn(handIn));
    } catch (const Error& error) {
      book.errors.push_back(place + ": " + error.what());
    }
  };
  if (looksLikeHandIn(bytes) || !holdsHandIns(bytes)) return mark(name, bytes);
  for (const Line& line : readLines(bytes)) {
    const std::string place = name + ":" + std::to_string(line.number);
    if (hasHandInLink(line.text)) {
      mark(place, readLink(line.text).link.handIn);
    } else if (!trimmed(line.text).empty()) {
      book.errors.push_back(place + ": This line is not the link of a hand-in.");
    }
  }
}

bool holdsHandIns(std::string_view bytes) {
  const std::vector<Line> lines = readLines(bytes.substr(0, kMaxHandInBytes));
  return looksLikeHandIn(bytes) ||
         std::any_of(lines.begin(), lines.end(), [](const Line& line) { return hasHandInLink(line.text); });
}

std::string printedSets(const Homework& homework, std::string_view names) {
  std::vector<std::string> students;
  for (const Line& line : readLines(names)) {
    if (!line.valid) throw Error(Error::Kind::Syntax, "Line " + std::to_string(line.number) + ": " + kInvalidLine);
    for (const std::string& name : splitAt(line.text, ";")) {
      if (!trimmed(name).empty()) students.push_back(tidiedName(name));
    }
  }
  if (students.empty() || students.size() > kMaxPrinted) {
    throw Error(Error::Kind::Limit, "Give from 1 to " + withCommas(kMaxPrinted) + " names.");
  }
  std::string sheets;
  std::string keys;
  for (const std::string& name : students) {
    const std::string heading = escapeMarkup(name) + ": " + homework.title() + "</h1><ol>\n";
    sheets += "<section class=\"sheet\"><h1>" + heading;
    keys += "<section><h1>Key for " + heading;
    for (const Exercise& exercise : homework.exercisesFor(name)) {
      const std::string task = "<li><p>" + escapeMarkup(exercise.task) + "</p>";
      sheets += task + "\n";
      keys += task + keyOf(exercise) + "\n";
    }
    sheets += "</ol></section>\n";
    keys += "</ol></section>\n";
  }
  return kPrintedHead + sheets + keys + "</html>\n";
}

}  // namespace cfscope
