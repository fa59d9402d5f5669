// Packs several files into a ZIP archive, so that a browser can save them in one download.
#pragma once

#include <string>
#include <vector>

namespace cfscope {

struct NamedFile {
  std::string name;
  std::string bytes;
};

/// Returns the bytes of a ZIP archive of the files, which are not compressed. Their names must be ASCII.
std::string zipOf(const std::vector<NamedFile>& files);

}  // namespace cfscope
