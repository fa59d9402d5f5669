// Several files as one, for a browser's single download.
#pragma once

#include <string>
#include <vector>

namespace cfscope {

struct NamedFile {
  std::string name;
  std::string bytes;
};

/// The files are stored, not compressed. Their names must be ASCII.
std::string zipOf(const std::vector<NamedFile>& files);

}  // namespace cfscope
