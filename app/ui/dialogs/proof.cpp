// The dialog that shows what algebra proves about the expression, and the proof.
#include "ui/dialogs/dialogs.h"

namespace cfscope {

void fillProof(Sheet& sheet) {
  const Viewer& viewer = sheet.viewer;
  const Findings* findings = viewer.scene().findings;
  const std::string claim = findings == nullptr ? "" : claimOf(*findings);
  if (claim.empty()) return sheet.paragraph("Algebra has nothing to add here.");
  sheet.paragraph(viewer.document.asTyped().reading() + ": algebra " + claim + ".", {20});
  if (const std::string period = periodOf(*findings); !period.empty()) {
    sheet.paragraph(period, {17, ColourRole::Output});
  }
  // The proof may quote a solution of Pell's equation with all its digits, which can be far too long for a dialog.
  constexpr size_t kLongestShown = 3000;
  sheet.paragraph(elide(findings->proof, kLongestShown));
  if (findings->proof.size() > kLongestShown) {
    sheet.button("copy-proof", "Copy it whole",
                 [proof = findings->proof](Viewer& v) { copyText(v, proof, "the proof"); });
  }
  sheet.paragraph("The machines know nothing of this. A term on show is still one that they have proven themselves.",
                  kSmall);
  if (!findings->simplified || findings->error) return;
  const bool simplified = viewer.document.simplified();
  sheet.button("proof-run", {simplified ? "Run it as typed" : "Run it simplified", Button::Look::Primary},
               [simplified](Viewer& v) { v.take(simplified ? Offer::Action::AsTyped : Offer::Action::Simplify); });
}

}  // namespace cfscope
