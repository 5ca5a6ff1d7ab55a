// Numbers for names, in the order of their first appearance.
#pragma once
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace sheaf::equipment {

class Names {
public:
  Names() = default;
  Names(const Names&) = delete;
  Names& operator=(const Names&) = delete;
  ~Names() = default;

  int insert(std::string_view name) {
    if (const std::optional<int> number = find(name)) return *number;
    const int number = size();
    numbers_.emplace(names_.emplace_back(name), number);
    return number;
  }

  std::optional<int> find(std::string_view name) const {
    const auto entry = numbers_.find(name);
    return entry == numbers_.end() ? std::nullopt : std::optional(entry->second);
  }

  int size() const { return static_cast<int>(names_.size()); }
  const std::string& operator[](int number) const { return names_[number]; }
  std::vector<std::string> all() const { return {names_.begin(), names_.end()}; }

private:
  std::deque<std::string> names_;  // which stay in place, for the keys below
  std::unordered_map<std::string_view, int> numbers_;
};

}  // namespace sheaf::equipment
