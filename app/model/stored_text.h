// A text that is kept between visits. Another window may change it at any time.
#pragma once

#include "model/host.h"

namespace cfscope {

class StoredText {
 public:
  StoredText(Host& host, std::string key) : host_(host), key_(std::move(key)) {}

  std::string get() const { return unstored_ ? *unstored_ : host_.recall(key_); }
  void set(const std::string& text) { unstored_ = host_.store(key_, text) ? std::nullopt : std::optional(text); }
  /// False if the host refused the last text, which then lasts only as long as this window.
  bool kept() const { return !unstored_; }

 private:
  Host& host_;
  std::string key_;
  std::optional<std::string> unstored_;
};

}  // namespace cfscope
