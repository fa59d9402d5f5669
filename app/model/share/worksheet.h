// The selected machine's steps up to the cursor as an exercise, with an answer key.
#pragma once

#include "model/run/playback.h"

namespace cfscope {

std::string worksheetText(const Playback& run);
/// A whole document, with the key on its own page.
std::string worksheetLatex(const Playback& run);

}  // namespace cfscope
