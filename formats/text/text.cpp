#include "sheaf/formats/text/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace sheaf {
namespace {

std::string located(std::string_view file, std::int64_t line, std::string_view cause) {
  return line > 0 ? fmt::format("{}:{}: {}", file, line, cause) : fmt::format("{}: {}", file, cause);
}

char lower_case(char letter) {
  return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

// The escape for a character that would not show, if `text` opens with one.
std::string_view escape_of_invisible(std::string_view& text) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 5> escapes{{{"\u00A0", "\\u00a0"},
                                                                                  {"\u00AD", "\\u00ad"},
                                                                                  {"\u200B", "\\u200b"},
                                                                                  {"\u202F", "\\u202f"},
                                                                                  {utf8_mark, "\\ufeff"}}};
  for (const auto& [character, escape] : escapes) {
    if (!text.starts_with(character)) continue;
    text.remove_prefix(character.size());
    return escape;
  }
  return {};
}

}  // namespace

InputError::InputError(std::string_view file, std::int64_t line, std::string_view cause)
    : std::runtime_error(located(file, line, cause)) {}

std::int64_t Text::line_at(const char* position) const {
  return first_line + count_line_ends({content.data(), position});
}

void Text::fail(std::int64_t line, std::string_view cause) const {
  throw InputError(file, line, cause);
}

void Text::warn(std::int64_t line, std::string_view cause) const {
  if (warnings) warnings(located(file, line, cause));
}

std::int64_t count_line_ends(std::string_view text) {
  std::int64_t count = std::count(text.begin(), text.end(), '\n');
  for (auto at = text.find('\r'); at != std::string_view::npos; at = text.find('\r', at + 1)) {
    if (at + 1 == text.size() || text[at + 1] != '\n') ++count;
  }
  return count;
}

std::string with_plain_line_ends(std::string_view text) {
  std::string plain;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (!text.substr(at).starts_with("\r\n")) plain += text[at] == '\r' ? '\n' : text[at];
  }
  return plain;
}

std::string excerpt(std::string_view found) {
  constexpr std::size_t longest = 48;
  std::size_t kept = std::min(found.size(), longest);
  while (kept > 0 && kept < found.size() && is_continuation_byte(found[kept])) --kept;
  std::string shown = "'";
  for (std::string_view rest = found.substr(0, kept); !rest.empty();) {
    const std::string_view escape = escape_of_invisible(rest);
    shown += escape;
    if (!escape.empty()) continue;
    const auto code = static_cast<unsigned char>(rest[0]);
    shown += code < ' ' || code == 0x7f ? fmt::format("\\x{:02x}", code) : std::string(1, rest[0]);
    rest.remove_prefix(1);
  }
  return shown + (kept < found.size() ? "...'" : "'");
}

std::string to_lower(std::string_view text) {
  std::string lower(text);
  std::transform(lower.begin(), lower.end(), lower.begin(), lower_case);
  return lower;
}

bool equals_ignoring_case(std::string_view a, std::string_view b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [](char x, char y) { return lower_case(x) == lower_case(y); });
}

std::string_view trim(std::string_view text) {
  const auto is_space = [](char letter) { return static_cast<unsigned char>(letter) <= ' '; };
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

}  // namespace sheaf
