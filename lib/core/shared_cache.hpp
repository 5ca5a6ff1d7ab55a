// A value that is costly to make, and that all who need it at the same time share. It goes with the last of
// them. Any thread may ask for it.
#pragma once
#include <memory>
#include <mutex>

namespace sheaf {

template <class Value>
class SharedCache {
public:
  SharedCache() = default;
  ~SharedCache() = default;

  // A copy starts empty.
  SharedCache(const SharedCache& /*other*/) noexcept {}
  SharedCache& operator=(const SharedCache& other) noexcept {
    if (this != &other) forget();
    return *this;
  }

  template <class Make>
  std::shared_ptr<const Value> get(Make make) const {
    const std::lock_guard lock(mutex_);
    std::shared_ptr<const Value> value = held_.lock();
    if (!value) held_ = value = std::make_shared<const Value>(make());
    return value;
  }

  // Those who hold the old value keep it.
  void forget() noexcept { held_.reset(); }

private:
  mutable std::mutex mutex_;
  mutable std::weak_ptr<const Value> held_;
};

}  // namespace sheaf
