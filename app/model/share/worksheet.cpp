// Writes a machine's steps as a worksheet for a student to fill in, with an answer key, as text or LaTeX.
#include "model/share/exports.h"
#include "model/share/latex.h"
#include "model/text/numbers.h"
#include "model/text/report.h"
#include "model/view/lagrange_view.h"
#include "model/view/tail.h"

namespace cfscope {
namespace {

/// The start of the LaTeX worksheet. In its \row macro, an entry that is too wide for its column pushes the later
/// entries to the right, and if need be on to another line.
constexpr const char* kWorksheetPreamble = R"(\documentclass{article}
\usepackage{amsmath}
\addtolength{\textwidth}{4cm}\addtolength{\oddsidemargin}{-2cm}
\newcommand{\entry}[2]{\setbox0\hbox{#2\quad}\ifdim\wd0<#1\wd0=#1\box0\else\unhbox0\fi\allowbreak}
\newcommand{\row}[4]{\par\medskip{\hangindent4em\lineskip1ex\interlinepenalty500
  \makebox[4em][l]{#1}\entry{11em}{#2}\entry{17em}{#3}#4\par}\nobreak\medskip\hrule}
\begin{document}
\raggedright
)";

struct Worksheet {
  struct Row {
    std::string step;
    std::string action;
    /// The matrix or the polynomial after the step.
    std::string state;
    std::string stateLatex;
    /// What the student uses to decide the next term: the machine's range, for a square root the solution of y = M(y),
    /// or for a polynomial's root the signs of the polynomial.
    std::string evidence;
  };
  std::string title;
  /// The sentences above the table, which give the student the data and the task.
  std::vector<std::string> given;
  /// One row for each step shown. The first row is filled in as an example.
  std::vector<Row> rows;
  std::string answer;
  /// The titles of the last two columns in LaTeX. The text version has no titles. It writes `evidenceLead` between
  /// those two columns, or, in a row that the student must fill in, the blanks in `gaps` instead of both.
  std::string stateTitle = "Matrix";
  std::string evidenceTitle = "Range";
  std::string evidenceLead = "   range ";
  std::string gaps = "(____________ ; ____________)   range ______, ______";

  /// Appends a row. Numbers are never abbreviated here, so it throws Error once the whole sheet grows too long.
  void add(Row row) {
    constexpr size_t kMostCharacters = 1'000'000;
    characters += row.action.size() + row.state.size() + row.evidence.size();
    if (characters > kMostCharacters) {
      throw Error(Error::Kind::Limit, "The answer key would have more than " + withCommas(kMostCharacters) +
                                          " characters. Take an earlier step.");
    }
    rows.push_back(std::move(row));
  }
  size_t characters = 0;
};

/// Returns the range with every digit, as in "[1, 3/2)". A round bracket marks an end that is not reached.
std::string rangeInFull(const Interval& range) {
  return (range.loOpen || range.wholeLine() ? "(" : "[") + abbreviate(range.lo, kAllDigits) + ", " +
         abbreviate(range.hi, kAllDigits) + (range.hiOpen || range.wholeLine() ? ")" : "]");
}

/// Returns, as text, the y that solves y = M(y) for a square-root machine's matrix M. The answer key gives this instead
/// of the machine's range, because that range is rounded, whereas a student can find y exactly.
std::string fixedPointText(const MachineState& state) {
  const auto of = [](const Matrix& m) {
    return m.bottom(0) == 0 ? "∞"
                            : "(" + inFull(m.top(0)) + " + √" + inFull(discriminantOf(m)) + ")/" + inFull(m.bottom(0));
  };
  if (state.fedBack() || (state.inputs.size() == 2 && state.tailOf(kX).wholeLine())) return "none";
  if (state.inputs.size() == 1) return of(state.matrix);
  return of(state.matrix.fixed(kX, state.tailOf(kX).lo)) + " to " + of(state.matrix.fixed(kX, state.tailOf(kX).hi));
}

std::string actionOf(const Event& event) {
  const std::string letter = letterOf(sideOf(event.op).value_or(kX));
  if (isIngest(event.op)) return "ingest " + inFull(event.term) + " from " + letter;
  if (isBound(event.op)) return "read a bound on " + letter;
  if (isInputEnd(event.op)) return "ingest the end of " + letter;
  if (event.op == Op::Produce) return "produce " + inFull(event.term);
  return event.op == Op::Narrow ? "pass on a bound" : std::string(nameOf(event.op));
}

Worksheet machineWorksheet(const MachineRecord& machine, size_t first) {
  constexpr double kRoomInPoints = 420;
  const MachineState state = machine.stateAt(first);
  Worksheet sheet;
  sheet.given = {"The machine is z = " + formula(state.matrix, kAllDigits) + "."};
  std::vector<std::string> items(state.inputs.size());
  std::string rounds;
  for (size_t step = first; step <= machine.step; ++step) {
    const Explanation explained(machine.log, step);
    const Event& event = explained.move;
    const Matrix& matrix = explained.after.matrix;
    // Compute the range from the machine's state. The range stored with the step's explanation may be rounded, and an
    // answer key must be exact.
    sheet.add({std::to_string(step), actionOf(event), matrixText(matrix), matrixLatex(matrix, kRoomInPoints),
               state.fixedPoint ? fixedPointText(explained.after) : rangeInFull(explained.after.range())});
    const auto side = sideOf(event.op);
    if (step == first || !side) continue;
    std::string item = isIngest(event.op) ? inFull(event.term) : "the end";
    if (isBound(event.op)) item = "the bound " + rangeInFull(*event.bound);
    addItem(items[*side], ", ", item);
    if (event.reason != Reason::OwnTerm) {
      addItem(rounds, event.reason == Reason::SameRound ? ", " : "; ", letterOf(*side));
    }
  }
  for (Side side = 0; side < machine.inputs.size(); ++side) {
    const std::string gives = items[side].empty() ? "is not read" : "gives, in order: " + items[side];
    sheet.given.push_back(letterOf(side) + " = " + machine.inputs[side].label + " " + gives + ".");
  }
  if (machine.passesBounds) {
    sheet.given.push_back("It reads in rounds, in this order: " + rounds +
                          ". After each round it produces every term that its matrix proves, and then takes one step "
                          "to pass on its range as a bound.");
  }
  if (!state.prior.wholeLine() && !state.fixedPoint) {
    sheet.given.push_back("Before it reads, it passes on what it knows a priori: z lies in " +
                          rangeInFull(state.prior) +
                          ". Intersect every range with that bound. When a term k is produced, each end v of the bound "
                          "becomes 1/(v − k).");
  }
  if (state.fixedPoint) {
    sheet.evidenceTitle = "Fixed point";
    sheet.evidenceLead = "   fixed point ";
    sheet.gaps = "(____________ ; ____________)   fixed point ____________";
    sheet.given.emplace_back("The machine's last input is its own output: ingest each term before producing it.");
    sheet.given.emplace_back(
        "The fixed point of (p q; r −p) is (p + √d)/r, with d = p² + qr, and its floor is the term. With an input x, "
        "take it at both ends of x.");
  }
  sheet.given.push_back(
      "At each step write what the machine does, its matrix afterwards, and " +
      std::string(state.fixedPoint
                      ? "its fixed point, if it has that form."
                      : "the range of that matrix. Use a round bracket for an end that is never reached."));
  return sheet;
}

/// Returns the worksheet for a polynomial's root by Lagrange's method, with one row for each term.
Worksheet lagrangeWorksheet(const MachineRecord& machine, size_t first) {
  Worksheet sheet;
  sheet.stateTitle = "Next polynomial";
  sheet.evidenceTitle = "Signs";
  sheet.evidenceLead = "   ";
  sheet.gaps = "______________________________   P(___) = ______, P(___) = ______";
  sheet.given = {"For each term, find the k with the root of P between k and k + 1.",
                 "Then put k + 1/x for x, and clear the denominators, for the next polynomial."};
  for (size_t step = first; step <= machine.step; ++step) {
    const Event& event = machine.event(step);
    if (step > first && event.op != Op::Produce) continue;
    const LagrangeView view = lagrangeView(machine, step);
    const auto at = [&](const Integer& x) { return "P(" + inFull(x) + ") = " + inFull(view.polynomial.at(x)); };
    const std::string next = polynomialText(view.after(), kAllDigits);
    sheet.add({std::to_string(step), view.producing ? actionOf(event) : "start", next, escapeLatex(next),
               view.producing ? at(event.term) + ", " + at(event.term + 1) : ""});
  }
  return sheet;
}

Worksheet worksheetOf(const MachineRecord& machine) {
  const size_t first = machine.step - std::min(machine.step, kMaxExportedSteps);
  Worksheet sheet = machine.root ? lagrangeWorksheet(machine, first) : machineWorksheet(machine, first);
  sheet.title = "The continued fraction of " + machine.output.label;
  std::string produced;
  for (const size_t step : machine.produceSteps()) {
    if (step > first) addItem(produced, ", ", inFull(machine.event(step).term));
  }
  sheet.answer =
      produced.empty() ? "No " + unitOf(machine.log.start().base) + " is produced." : "Produced: " + produced + ".";
  return sheet;
}

}  // namespace

std::string worksheetText(const MachineRecord& machine) {
  const Worksheet sheet = worksheetOf(machine);
  const auto filled = [&](const Worksheet::Row& row) {
    return row.step + ". " + row.action + "   " + row.state + sheet.evidenceLead + row.evidence + "\n";
  };
  std::string text = sheet.title + "\n\n";
  for (const std::string& line : sheet.given) text += line + "\n";
  text += "\n" + filled(sheet.rows[0]);
  for (size_t i = 1; i < sheet.rows.size(); ++i) {
    text += sheet.rows[i].step + ". ________________   " + sheet.gaps + "\n";
  }
  text += "\n\fAnswer key\n\n";
  for (const Worksheet::Row& row : sheet.rows) text += filled(row);
  return text + "\n" + sheet.answer + "\n";
}

std::string worksheetLatex(const MachineRecord& machine) {
  const Worksheet sheet = worksheetOf(machine);
  const auto line = [](const std::string& step, const std::string& action, const std::string& state,
                       const std::string& evidence) {
    return "\\row{" + step + "}{" + action + "}{" + state + "}{" + evidence + "}\n";
  };
  const auto filled = [&](const Worksheet::Row& row) {
    return line(row.step, escapeLatex(row.action), row.stateLatex, escapeLatex(row.evidence));
  };
  const std::string heading = line("Step", "Action", sheet.stateTitle, sheet.evidenceTitle);
  std::string text = kWorksheetPreamble + ("\\section*{" + escapeLatex(sheet.title) + "}\n");
  for (const std::string& given : sheet.given) text += escapeLatex(given) + "\n\n";
  text += heading + filled(sheet.rows[0]);
  for (size_t i = 1; i < sheet.rows.size(); ++i) text += line(sheet.rows[i].step, "", "\\rule[-2ex]{0pt}{6ex}", "");
  text += "\\newpage\n\\section*{Answer key}\n" + heading;
  for (const Worksheet::Row& row : sheet.rows) text += filled(row);
  return text + "\\medskip\n" + escapeLatex(sheet.answer) + "\n\\end{document}\n";
}

}  // namespace cfscope
