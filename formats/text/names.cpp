#include "sheaf/formats/text/names.hpp"

#include <fmt/core.h>
#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <memory>

namespace sheaf {
namespace {

// Bytes that are not UTF-8 stay as they are.
std::string normalized(std::string_view name, int options) {
  utf8proc_uint8_t* mapped = nullptr;
  const utf8proc_ssize_t size =
      utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(name.data()), std::ssize(name), &mapped,
                   static_cast<utf8proc_option_t>(UTF8PROC_COMPOSE | options));
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(mapped, std::free);
  if (size == UTF8PROC_ERROR_NOMEM) throw std::bad_alloc();
  return size < 0 ? std::string(name) : std::string(reinterpret_cast<const char*>(mapped), size);
}

// Sorting a run of accents takes utf8proc quadratic time, and nobody types a name this long.
bool is_worth_normalizing(std::string_view name) {
  constexpr std::size_t longest = 1000;
  return name.size() <= longest && !is_ascii(name);
}

std::string outline_of(std::string_view name) {
  constexpr int folding = UTF8PROC_COMPAT | UTF8PROC_CASEFOLD | UTF8PROC_IGNORE | UTF8PROC_LUMP;
  std::string outline = to_lower(name);
  if (is_worth_normalizing(name)) {
    // In other scripts than the Latin one, a mark is often a letter of its own.
    outline = normalized(name, folding | UTF8PROC_STRIPMARK);
    if (!is_ascii(outline)) outline = normalized(name, folding);
  }
  std::erase_if(outline, [](unsigned char letter) { return letter <= ' '; });
  return outline.substr(0, outline.find_last_not_of('.') + 1);
}

}  // namespace

bool is_ascii(std::string_view text) {
  return std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; });
}

std::string as_seen(std::string_view name) {
  if (!is_worth_normalizing(name)) return std::string(name);
  std::string seen;
  while (!name.empty()) {
    const bool is_blank = name.starts_with("\u00A0") || name.starts_with("\u202F");
    const bool is_void = name.starts_with("\u200B") || name.starts_with(utf8_mark);
    if (!is_void) seen += is_blank ? ' ' : name[0];
    name.remove_prefix(name.starts_with("\u00A0") ? 2 : is_blank || is_void ? 3 : 1);
  }
  return normalized(trim(seen), 0);
}

int Names::insert(std::string_view name) {
  if (const std::optional<int> known = find_spelling(name)) return *known;
  std::string seen = as_seen(name);
  if (const std::optional<int> known = seen == name ? std::nullopt : find_spelling(seen)) {
    numbers_.emplace(other_spellings_.emplace_back(name), *known);
    return *known;
  }
  const int number = size();
  numbers_.emplace(names_.emplace_back(name), number);
  if (seen != name) numbers_.emplace(other_spellings_.emplace_back(std::move(seen)), number);
  return number;
}

std::optional<int> Names::find(std::string_view name) const {
  const std::optional<int> known = find_spelling(name);
  return known ? known : find_spelling(as_seen(name));
}

std::optional<int> Names::find_spelling(std::string_view spelling) const {
  const auto entry = numbers_.find(spelling);
  return entry == numbers_.end() ? std::nullopt : std::optional(entry->second);
}

void warn_of_similar_names(std::span<const std::string> names, std::string_view things, const Text& text) {
  constexpr std::size_t shortest = 2;  // a and A may well be two
  constexpr int most_warnings = 10;
  std::unordered_map<std::string, std::string_view> spellings;
  int warnings = 0;
  for (const std::string& name : names) {
    const auto [first, is_new] = spellings.emplace(outline_of(name), name);
    if (is_new || name.size() < shortest) continue;
    text.warn(0, fmt::format("{} and {} look alike, but count as two {}", excerpt(first->second),
                             excerpt(name), things));
    if (++warnings == most_warnings) return;
  }
}

}  // namespace sheaf
