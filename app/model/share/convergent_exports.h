// The table of convergents up to the cursor, to take away.
#pragma once

#include "model/figure/picture.h"

namespace cfscope {

/// One p/q a line.
std::string convergentsList(const Scene& scene);
std::string convergentsText(const Scene& scene);
std::string convergentsCsv(const Scene& scene);
std::string convergentsLatex(const Scene& scene);
/// The table with gaps to fill, and then whole as the key.
std::string convergentsWorksheetText(const Scene& scene);
std::string convergentsWorksheetLatex(const Scene& scene);

}  // namespace cfscope
