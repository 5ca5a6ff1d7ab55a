// A number for each name. A model's reader looks up one name for each non-zero, and std::unordered_map
// would divide by a prime and follow two pointers each time.
#pragma once
#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

namespace sheaf {

// The names must not be empty, and must outlive the index.
class NameIndex {
public:
  std::optional<int> find(std::string_view name) const {
    const Slot& slot = slots_[place_of(name, hash_of(name))];
    return slot.name.empty() ? std::nullopt : std::optional(slot.number);
  }

  // For a name that find() does not know.
  void add(std::string_view name, int number) {
    if (2 * ++count_ > slots_.size()) {
      for (const Slot& slot : std::exchange(slots_, std::vector<Slot>(2 * slots_.size()))) {
        if (!slot.name.empty()) slots_[place_of(slot.name, slot.hash)] = slot;
      }
    }
    const std::uint32_t hash = hash_of(name);
    slots_[place_of(name, hash)] = {name, hash, number};
  }

private:
  struct Slot {
    std::string_view name;
    std::uint32_t hash = 0;
    int number = 0;
  };

  static std::uint32_t hash_of(std::string_view name) { return std::hash<std::string_view>()(name); }

  // The slot that holds the name, or else the empty one where it belongs.
  std::size_t place_of(std::string_view name, std::uint32_t hash) const {
    const std::size_t mask = slots_.size() - 1;
    std::size_t place = hash & mask;
    while (!slots_[place].name.empty() && (slots_[place].hash != hash || slots_[place].name != name))
      place = (place + 1) & mask;
    return place;
  }

  std::vector<Slot> slots_ = std::vector<Slot>(64);  // a power of two, and at most half full
  std::size_t count_ = 0;
};

}  // namespace sheaf
