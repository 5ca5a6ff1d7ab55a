// The formats that announce themselves by a keyword.
#include <algorithm>
#include <initializer_list>

#include "sheaf/formats/signs.hpp"
#include "sheaf/formats/text/scanner.hpp"

namespace sheaf::sign {
namespace {

// Whether the first word outside comments, up to a colon or backslash, is one of the keywords.
bool opens_with(const Text& text, char comment, std::initializer_list<std::string_view> keywords) {
  Scanner scanner(text);
  while (scanner.next_field() && scanner.peek().starts_with(comment)) scanner.skip_line();
  const std::string_view word = scanner.peek().substr(0, scanner.peek().find_first_of(":\\"));
  return std::any_of(keywords.begin(), keywords.end(),
                     [&](std::string_view keyword) { return equals_ignoring_case(word, keyword); });
}

}  // namespace

bool opens_mps(const Text& text) {
  return opens_with(text, '*', {"name", "rows", "objsense", "objname"});
}

bool opens_lp(const Text& text) {
  Scanner scanner(text);
  if (scanner.next_field() && scanner.peek().starts_with('\\')) return true;
  return opens_with(text, '\\',
                    {"min", "minimize", "minimise", "minimum", "max", "maximize", "maximise", "maximum"});
}

bool opens_cats(const Text& text) {
  return opens_with(text, '%', {"goods", "bids", "dummy"});
}

bool opens_network(const Text& text) {
  return opens_with(text, '#', {"arc", "commodity", "forbid"});
}

bool opens_canad(const Text& text) {
  return opens_with(text, '#', {"multigen.dat"});
}

bool opens_sndlib(const Text& text) {
  return opens_with(text, '#', {"?sndlib", "meta", "nodes"});
}

}  // namespace sheaf::sign
