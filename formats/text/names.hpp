// Names that people type, such as those of places.
#pragma once
#include <deque>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "sheaf/formats/text/text.hpp"

namespace sheaf {

bool is_ascii(std::string_view text);

// One spelling for all that look the same: accents are composed (Unicode's NFC), no-break spaces are blanks,
// and zero-width spaces are gone.
std::string as_seen(std::string_view name);

// Numbers for names, in the order of their first appearance. Names that look the same are one, and keep
// their first spelling.
class Names {
public:
  Names() = default;
  Names(const Names&) = delete;
  Names& operator=(const Names&) = delete;
  ~Names() = default;

  int insert(std::string_view name);
  std::optional<int> find(std::string_view name) const;

  int size() const { return static_cast<int>(names_.size()); }
  const std::string& operator[](int number) const { return names_[number]; }
  std::vector<std::string> all() const { return {names_.begin(), names_.end()}; }

private:
  std::optional<int> find_spelling(std::string_view spelling) const;

  // These stay in place, for the keys below.
  std::deque<std::string> names_;
  std::deque<std::string> other_spellings_;
  std::unordered_map<std::string_view, int> numbers_;
};

// Names that differ only in letter case, accents, width, blanks or a final full stop are two `things`, but
// hardly meant to be.
void warn_of_similar_names(std::span<const std::string> names, std::string_view things, const Text& text);

}  // namespace sheaf
