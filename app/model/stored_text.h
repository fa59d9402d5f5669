// A string that the host stores between visits. Another browser tab or program window may change it at any time, so it
// is read afresh on each use.
#pragma once

#include "model/host.h"

namespace cfscope {

class StoredText {
 public:
  StoredText(Host& host, std::string key) : host_(host), key_(std::move(key)) {}

  std::string get() const { return unstored_ ? *unstored_ : host_.recall(key_); }
  void set(const std::string& text) { unstored_ = host_.store(key_, text) ? std::nullopt : std::optional(text); }
  /// Returns false if the host could not store the last text. That text is then held only in memory, and is lost when
  /// this tab or program closes.
  bool kept() const { return !unstored_; }

 private:
  Host& host_;
  std::string key_;
  std::optional<std::string> unstored_;
};

}  // namespace cfscope
