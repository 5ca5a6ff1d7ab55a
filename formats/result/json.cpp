#include "sheaf/formats/result/json.hpp"

#include <fmt/core.h>

#include <charconv>

#include "sheaf/formats/text/input_limits.hpp"
#include "sheaf/formats/text/scanner.hpp"

namespace sheaf {
namespace {

class JsonParser {
public:
  JsonParser(const Text& text, std::string_view& rest) : text_(text), rest_(rest) {}

  Value value(int depth) {
    if (depth > input_limit::nesting)
      fail(fmt::format("at most {} brackets inside each other", input_limit::nesting));
    if (accept('{')) return members(depth);
    if (accept('[')) return elements(depth);
    if (accept('"')) return string_rest();
    const std::string_view word = rest_.substr(0, rest_.find_first_of(",]} \t\r\n"));
    if (word != "null" && word != "true" && word != "false" && !Decimal::parse(word)) fail("a JSON value");
    rest_.remove_prefix(word.size());
    return word == "null" ? Value() : Value(Value::Literal{std::string(word)});
  }

private:
  Value::Object members(int depth) {
    Value::Object object;
    while (!accept('}')) {
      if (!object.empty() && !accept(',')) fail("',' or '}'");
      if (!accept('"')) fail("a key in quotes");
      std::string key = string_rest();
      if (!accept(':')) fail("':'");
      object.push_back({std::move(key), value(depth + 1)});
    }
    return object;
  }

  Value::Array elements(int depth) {
    Value::Array array;
    while (!accept(']')) {
      if (!array.empty() && !accept(',')) fail("',' or ']'");
      array.push_back(value(depth + 1));
    }
    return array;
  }

  std::string string_rest() {
    constexpr std::string_view letters = "\"\\/bfnrt";
    constexpr std::string_view meanings = "\"\\/\b\f\n\r\t";
    std::string content;
    while (!rest_.starts_with('"')) {
      if (rest_.empty() || is_line_end(rest_[0])) fail("a closing quote");
      if (rest_.starts_with("\\u")) {
        content += escaped_code_units();
        continue;
      }
      const bool escaped = rest_[0] == '\\' && rest_.size() > 1;
      if (escaped && letters.find(rest_[1]) == std::string_view::npos) fail("a JSON escape");
      content += escaped ? meanings[letters.find(rest_[1])] : rest_[0];
      rest_.remove_prefix(escaped ? 2 : 1);
    }
    rest_.remove_prefix(1);
    return content;
  }

  // A run of \uXXXX is UTF-16, surrogate pairs included.
  std::string escaped_code_units() {
    std::string units;
    for (; rest_.starts_with("\\u"); rest_.remove_prefix(6)) {
      const std::string_view digits = rest_.substr(2, 4);
      unsigned unit = 0;
      if (std::from_chars(digits.begin(), digits.end(), unit, 16).ptr - digits.begin() != 4)
        fail("a JSON escape");
      units += {static_cast<char>(unit >> 8U), static_cast<char>(unit & 0xFFU)};
    }
    std::string characters;
    std::string_view unread = units;
    if (!Transcoder("UTF-16BE", "UTF-8").convert(unread, characters) || !unread.empty()) {
      fail("the other half of a surrogate pair");
    }
    return characters;
  }

  bool accept(char symbol) {
    while (!rest_.empty() && is_separator(rest_[0])) rest_.remove_prefix(1);
    if (!rest_.starts_with(symbol)) return false;
    rest_.remove_prefix(1);
    return true;
  }

  [[noreturn]] void fail(std::string_view expected) const {
    const std::string found =
        rest_.empty() ? "the end of the text" : excerpt(rest_.substr(0, rest_.find_first_of("\r\n")));
    text_.fail(text_.line_at(rest_.data()), fmt::format("found {}, expected {}", found, expected));
  }

  const Text& text_;
  std::string_view& rest_;
};

}  // namespace

Value take_json(const Text& text, std::string_view& rest) {
  return JsonParser(text, rest).value(0);
}

}  // namespace sheaf
