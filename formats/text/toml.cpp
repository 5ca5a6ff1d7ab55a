#include "sheaf/formats/text/toml.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <vector>

#include "sheaf/formats/text/input_limits.hpp"
#include "sheaf/formats/text/names.hpp"

namespace sheaf {
namespace {

constexpr std::string_view toml_blank = "\u00A0";

// An unclosed string runs to the end of its line or of the text; the parser will say so.
std::size_t toml_string_length(std::string_view rest) {
  const char quote = rest[0];
  const bool is_long = rest.starts_with(std::string(3, quote));
  const std::string_view closing = rest.substr(0, is_long ? 3 : 1);
  std::size_t at = closing.size();
  for (; at < rest.size() && !rest.substr(at).starts_with(closing); ++at) {
    if (rest[at] == '\n' && !is_long) return at;
    if (rest[at] == '\\' && quote == '"') ++at;
  }
  return std::min(rest.size(), is_long ? rest.find_first_not_of(quote, at) : at + 1);
}

std::size_t toml_word_length(std::string_view rest) {
  const auto is_in_word = [](unsigned char byte) {
    return byte >= 0x80 || byte == '_' || byte == '-' || (byte >= '0' && byte <= '9') ||
           ((byte | 0x20U) >= 'a' && (byte | 0x20U) <= 'z');
  };
  std::size_t length = 0;
  while (length < rest.size() && is_in_word(rest[length]) && !rest.substr(length).starts_with(toml_blank))
    ++length;
  return length;
}

class TomlRewriter {
public:
  explicit TomlRewriter(const Text& text) : text_(text), plain_(with_plain_line_ends(text.content)) {}

  std::string rewrite() && {
    while (!rest_.empty()) {
      if (rest_[0] == '#') {
        strict_ += take(rest_.find('\n'));
      } else if (rest_[0] == '"' || rest_[0] == '\'') {
        strict_ += take(toml_string_length(rest_));
      } else if (rest_.starts_with(toml_blank)) {
        strict_.append(take(toml_blank.size()).size(), ' ');
      } else if (const std::size_t length = toml_word_length(rest_); length > 0) {
        add_word(take(length));
      } else {
        add_symbol(take(1)[0]);
      }
    }
    return std::move(strict_);
  }

private:
  std::string_view take(std::size_t length) {
    const std::string_view taken = rest_.substr(0, length);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  void add_word(std::string_view word) {
    const std::size_t next = rest_.find_first_not_of(" \t\u00A0");
    const bool is_key = next != std::string_view::npos && (rest_[next] == '=' || rest_[next] == '.');
    const bool has_punctuation = word.find("\xE2\x80") != std::string_view::npos;  // such as curly quotes
    if (is_ascii(word)) {
      const bool is_truth = equals_ignoring_case(word, "true") || equals_ignoring_case(word, "false");
      strict_ += is_truth && !is_key ? to_lower(word) : word;
    } else if (is_key && !has_punctuation) {
      strict_ += fmt::format("\"{}\"", word);
    } else {
      fail(fmt::format("found {}, expected text in straight quotes", excerpt(word)));
    }
  }

  void add_symbol(char symbol) {
    if (symbol == '.' || (symbol == '[' && open_.empty() && !in_value_)) ++headers_and_dots_;
    if (symbol == '=' || (symbol == '\n' && open_.empty())) in_value_ = symbol == '=';
    if (symbol == '.' || symbol == '[' || symbol == '{') ++level_;
    if (symbol == '[' || symbol == '{') open_.push_back(level_);
    if ((symbol == ']' || symbol == '}') && !open_.empty()) open_.pop_back();
    if (symbol == ']' || symbol == '}' || symbol == ',' || symbol == '\n')
      level_ = open_.empty() ? 0 : open_.back();
    if (level_ > input_limit::nesting)
      fail(fmt::format("found more than {} brackets or dotted keys inside each other", input_limit::nesting));
    if (headers_and_dots_ > input_limit::toml_headers_and_dots)
      fail(fmt::format("found more than {} headers and dots", input_limit::toml_headers_and_dots));
    strict_ += symbol;
  }

  [[noreturn]] void fail(std::string_view cause) const { text_.fail(1 + count_line_ends(strict_), cause); }

  const Text& text_;
  std::string plain_;
  std::string_view rest_ = plain_;
  std::string strict_;
  std::vector<int> open_;  // the level inside each open bracket
  int level_ = 0;
  int headers_and_dots_ = 0;
  bool in_value_ = false;
};

}  // namespace

std::string strict_toml(const Text& text) {
  if (text.content.size() > input_limit::toml_bytes)
    text.fail(0, fmt::format("found more than {} bytes of TOML", input_limit::toml_bytes));
  return TomlRewriter(text).rewrite();
}

}  // namespace sheaf
