// Exports the table of convergents, as far as the current step, as text, CSV, LaTeX or a worksheet.
#include "model/share/exports.h"

#include "model/share/latex.h"
#include "model/text/convergents.h"
#include "model/text/numbers.h"
#include "model/view/convergents_view.h"
#include "model/view/result_view.h"

namespace cfscope {
namespace {

enum class Errors { With, Without };

struct ExportedTable {
  Table table;
  /// A sentence that says why the table is empty or stops early. It is empty if the table is complete.
  std::string remark;

  /// `apart` puts p and q in separate columns, instead of one column p/q.
  ExportedTable(const RunLog& run, const Scene& scene, Errors errors, bool apart) {
    const std::span<const Integer> all = termsSoFar(run);
    const std::span<const Integer> terms = all.first(std::min(all.size(), kMaxConvergents));
    if (terms.empty()) {
      remark = "No term is proven by step " + std::to_string(run.step()) + ". Take a later step.";
    }
    if (terms.size() < all.size()) {
      remark = "The table stops after " + countOf(terms.size(), "term") + ".";
    }
    table = convergentTable({{terms.begin(), terms.end()}, {}},
                            errors == Errors::With && scene.ahead != nullptr ? scene.ahead->enclosure : std::nullopt,
                            scene.findings != nullptr ? scene.findings->quadratic : std::nullopt, apart, remark);
  }

  std::string comment(const char* sign) const { return remark.empty() ? "" : sign + remark + "\n"; }
};

struct TableWorksheet {
  std::string title;
  std::vector<std::string> tasks;
  ExportedTable key;
  Table gaps;

  TableWorksheet(const RunLog& run, const Scene& scene, const std::string& gap)
      : title("The convergents of " + run.expression().reading()),
        key(run, scene, Errors::Without, true),
        gaps(key.table) {
    const bool surd = scene.findings != nullptr && scene.findings->quadratic;
    const bool rational = run.expression().rational().has_value();
    if (surd) {
      tasks.push_back("Each tail is (P + √D)/Q with D = " + abbreviate(scene.findings->quadratic->d) +
                      ", and its floor is the term a. The next P is aQ − P, and with that the next Q is (D − P²)/Q.");
    }
    if (rational) tasks.emplace_back("Find the terms by Euclid's algorithm.");
    tasks.emplace_back(
        "Each p is the term times the p above, plus the p above that; and so is each q. Above the first row stand p = "
        "1, q = 0, and above those p = 0, q = 1.");
    if (!key.remark.empty()) tasks.push_back(key.remark);
    // Blank out the answers, but leave the heading and the first row as an example. The column of terms is blanked too
    // if the value is a rational or a quadratic irrational, since only then can a student find them by hand.
    for (size_t row = 2; row < gaps.size(); ++row) {
      std::fill(gaps[row].begin() + (surd || rational ? 1 : 2), gaps[row].end(), gap);
    }
  }
};

}  // namespace

std::string convergentsList(const RunLog& run, const Scene& /*scene*/) {
  const ExportedTable exported(run, {}, Errors::Without, false);
  std::string text;
  for (size_t row = 1; row < exported.table.size(); ++row) text += exported.table[row].back() + "\n";
  return text + exported.comment("# ");
}

std::string convergentsText(const RunLog& run, const Scene& scene) {
  const ExportedTable exported(run, scene, Errors::With, false);
  return tableText(exported.table) + exported.comment("# ");
}

std::string convergentsCsv(const RunLog& run, const Scene& scene) {
  // A spreadsheet would take 22/7 for a date, so p and q get separate columns.
  const ExportedTable exported(run, scene, Errors::With, true);
  // A CSV file has no place for a remark that the table is incomplete, and would mislead without one, so refuse
  // instead.
  if (!exported.remark.empty()) {
    throw Error(Error::Kind::Limit, exported.remark + (exported.table.size() > 1 ? " Take an earlier step." : ""));
  }
  return tableCsv(exported.table);
}

std::string convergentsLatex(const RunLog& run, const Scene& scene) {
  const ExportedTable exported(run, scene, Errors::With, false);
  return tableLatex(exported.table) + escapeLatex(exported.remark) + "\n";
}

std::string convergentsWorksheetText(const RunLog& run, const Scene& scene) {
  const TableWorksheet sheet(run, scene, "______");
  std::string text = sheet.title + "\n\n";
  for (const std::string& task : sheet.tasks) text += task + "\n";
  return text + "\n" + tableText(sheet.gaps) + "\n\fAnswer key\n\n" + tableText(sheet.key.table);
}

std::string convergentsWorksheetLatex(const RunLog& run, const Scene& scene) {
  const TableWorksheet sheet(run, scene, "");
  std::string text = "\\documentclass{article}\n\\usepackage{amsmath}\n\\begin{document}\n\\raggedright\n\\section*{" +
                     escapeLatex(sheet.title) + "}\n";
  for (const std::string& task : sheet.tasks) text += escapeLatex(task) + "\n\n";
  return text + tableLatex(sheet.gaps) + "\\newpage\n\\section*{Answer key}\n" + tableLatex(sheet.key.table) +
         "\\end{document}\n";
}

}  // namespace cfscope
