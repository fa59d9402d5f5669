// What `window.cfscope.state()` returns.
#pragma once

#include "model/viewer/views.h"

namespace cfscope {

std::string stateJson(const Viewer& viewer, Views& views);

}  // namespace cfscope
