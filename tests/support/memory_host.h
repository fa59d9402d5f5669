// A host that keeps everything in memory.
#pragma once

#include <map>

#include "model/host.h"

namespace cfscope {

struct MemoryHost final : Host {
  std::map<std::string, std::string> stored;
  bool storageWorks = true;
  bool fullScreen = false;
  std::optional<std::string> address = "https://school.example/page.html#old";

  void copy(const std::string& text) override { stored["clipboard"] = text; }
  std::string save(const std::string& name, const std::string& bytes) override {
    return stored.emplace(name, bytes).first->first;
  }
  void setFullScreen(bool on) override { fullScreen = on; }
  bool store(const std::string& key, const std::string& text) override {
    if (storageWorks) stored[key] = text;
    return storageWorks;
  }
  std::string recall(const std::string& key) override { return stored[key]; }
  void noteBroken(const std::logic_error& broken) override { throw broken; }
  void pickFile() override {}
  std::optional<std::string> pageAddress() override { return address; }
};

}  // namespace cfscope
