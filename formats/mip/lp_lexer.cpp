#include "sheaf/formats/mip/lp_lexer.hpp"

#include <array>

#include "sheaf/formats/text/scanner.hpp"

namespace sheaf {
namespace {

// Of two phrases that start alike, the longer comes first.
constexpr std::array lp_headings{
    LpHeading{"minimize", LpSection::minimize},
    LpHeading{"minimise", LpSection::minimize},
    LpHeading{"minimum", LpSection::minimize},
    LpHeading{"min", LpSection::minimize},
    LpHeading{"maximize", LpSection::maximize},
    LpHeading{"maximise", LpSection::maximize},
    LpHeading{"maximum", LpSection::maximize},
    LpHeading{"max", LpSection::maximize},
    LpHeading{"subject to", LpSection::rows},
    LpHeading{"such that", LpSection::rows},
    LpHeading{"s.t.", LpSection::rows},
    LpHeading{"st.", LpSection::rows},
    LpHeading{"st", LpSection::rows},
    LpHeading{"lazy constraints", LpSection::more_rows},
    LpHeading{"user cuts", LpSection::more_rows},
    LpHeading{"bounds", LpSection::bounds},
    LpHeading{"bound", LpSection::bounds},
    LpHeading{"general constraints", LpSection::unsupported, "general constraints"},
    LpHeading{"generals", LpSection::general},
    LpHeading{"general", LpSection::general},
    LpHeading{"gen", LpSection::general},
    LpHeading{"integers", LpSection::general},
    LpHeading{"integer", LpSection::general},
    LpHeading{"int", LpSection::general},
    LpHeading{"binaries", LpSection::binary},
    LpHeading{"binary", LpSection::binary},
    LpHeading{"bin", LpSection::binary},
    LpHeading{"semi-continuous", LpSection::unsupported, "a semi-continuous variable"},
    LpHeading{"semis", LpSection::unsupported, "a semi-continuous variable"},
    LpHeading{"semi", LpSection::unsupported, "a semi-continuous variable"},
    LpHeading{"sos", LpSection::unsupported, "special ordered sets (SOS)"},
    LpHeading{"pwlobj", LpSection::unsupported, "a piecewise linear objective"},
    LpHeading{"pwl", LpSection::unsupported, "piecewise linear constraints"},
    LpHeading{"multi-objectives", LpSection::unsupported, "several objectives"},
    LpHeading{"end", LpSection::end},
};

bool is_lp_digit(char letter) {
  return letter >= '0' && letter <= '9';
}

bool is_lp_blank(char letter) {
  return letter == ' ' || letter == '\t';
}

bool ends_lp_name(char letter) {
  static constexpr auto table = [] {
    std::array<bool, 256> ends{};
    for (int code = 0; code <= ' '; ++code) ends[code] = true;
    for (const unsigned char code : std::string_view(":\\<=>+-*^")) ends[code] = true;
    return ends;
  }();
  return table[static_cast<unsigned char>(letter)];
}

bool ends_lp_label(char letter) {
  return ends_lp_name(letter) && letter != '+' && letter != '-' && letter != '*' && letter != '^';
}

bool spells_infinity(std::string_view word) {
  return (word[0] == 'i' || word[0] == 'I') &&
         (equals_ignoring_case(word, "inf") || equals_ignoring_case(word, "infinity"));
}

// Words that are far more likely a mistyped number, or lp_solve's dialect, than a variable.
bool is_unlikely_name(std::string_view word) {
  return word[0] == ',' || word[0] == '/' || word[0] == '.' || word.ends_with(';') ||
         word.starts_with("\u2212") || word.starts_with("\u2013") || word.starts_with("\u00A0") ||
         equals_ignoring_case(word, "nan");
}

}  // namespace

LpLexer::LpLexer(std::string_view content) : position_(content.data()), end_(position_ + content.size()) {
  advance();
}

LpToken LpLexer::advance() {
  const LpToken passed = token_;
  skip_blanks_and_comments();
  if (position_ == end_) {
    take(LpToken::Kind::end, end_);
  } else if (token_.opens_line && take_label()) {
    return passed;
  } else if (is_lp_digit(*position_) || (*position_ == '.' && is_lp_digit(at(position_ + 1)))) {
    take_number();
  } else if (ends_lp_name(*position_) || *position_ == '[') {
    take_symbol();
  } else {
    take_name();
  }
  return passed;
}

void LpLexer::skip_blanks_and_comments() {
  token_.opens_line = token_.kind == LpToken::Kind::end;
  token_.indented = false;
  for (bool in_comment = false; position_ != end_; ++position_) {
    const char letter = *position_;
    const bool hash = letter == '#' && token_.opens_line && is_separator(at(position_ + 1));
    in_comment = (in_comment || letter == '\\' || hash) && !is_line_end(letter);
    if (!in_comment && !is_separator(letter)) return;
    token_.opens_line = token_.opens_line || is_line_end(letter);
    token_.indented = !is_line_end(letter);
  }
}

// At the start of a line, a label may hold more than a name: 12, c-1.
bool LpLexer::take_label() {
  const char* stop = position_;
  while (!ends_lp_label(at(stop))) ++stop;
  const char* colon = stop;
  while (is_lp_blank(at(colon))) ++colon;
  if (stop == position_ || at(colon) != ':') return false;
  take(LpToken::Kind::label, stop);
  position_ = colon + 1;
  return true;
}

void LpLexer::take_number() {
  const char* stop = position_;
  while (is_lp_digit(at(stop)) || at(stop) == '.') ++stop;
  if (at(stop) == 'e' || at(stop) == 'E') {
    const char* exponent = stop + (at(stop + 1) == '+' || at(stop + 1) == '-' ? 2 : 1);
    while (is_lp_digit(at(exponent))) stop = ++exponent;
  }
  take(LpToken::Kind::number, stop);
}

// Inside brackets, as in x[1,-2], an operator is part of the name.
void LpLexer::take_name() {
  const char* stop = position_;
  for (int depth = 0; depth > 0 ? !is_separator(at(stop)) : !ends_lp_name(at(stop)); ++stop) {
    depth += *stop == '[' ? 1 : *stop == ']' ? -1 : 0;
  }
  const std::string_view word(position_, stop);
  const char* colon = stop;
  while (is_lp_blank(at(colon))) ++colon;
  if (at(colon) == ':') {
    take(LpToken::Kind::label, stop);
    position_ = colon + 1;
  } else if (spells_infinity(word)) {
    take(LpToken::Kind::number, stop);
  } else {
    take(is_unlikely_name(word) ? LpToken::Kind::stray : LpToken::Kind::name, stop);
  }
}

void LpLexer::take_symbol() {
  using Kind = LpToken::Kind;
  static constexpr std::array<std::pair<std::string_view, Kind>, 14> symbols{{{"+", Kind::plus},
                                                                              {"->", Kind::arrow},
                                                                              {"-", Kind::minus},
                                                                              {"<=", Kind::less},
                                                                              {"=<", Kind::less},
                                                                              {">=", Kind::greater},
                                                                              {"=>", Kind::greater},
                                                                              {"==", Kind::equal},
                                                                              {"<", Kind::less},
                                                                              {">", Kind::greater},
                                                                              {"=", Kind::equal},
                                                                              {"*", Kind::times},
                                                                              {"[", Kind::quadratic},
                                                                              {"^", Kind::quadratic}}};
  for (const auto& [symbol, kind] : symbols) {
    if (*position_ == symbol[0] && (symbol.size() == 1 || at(position_ + 1) == symbol[1]))
      return take(kind, position_ + symbol.size());
  }
  take(Kind::stray, position_ + 1);
}

void LpLexer::take(LpToken::Kind kind, const char* stop) {
  token_.kind = kind;
  token_.text = {position_, stop};
  position_ = stop;
}

// Null unless the phrase stands at the current token.
const char* LpLexer::end_of_phrase(std::string_view phrase) const {
  const char* next = token_.text.data();
  for (const char letter : phrase) {
    if (letter == ' ' && is_lp_blank(at(next))) {
      while (is_lp_blank(at(next))) ++next;
    } else if (at(next) == letter || (letter >= 'a' && at(next) == letter - 'a' + 'A')) {
      ++next;
    } else {
      return nullptr;
    }
  }
  return ends_lp_name(at(next)) ? next : nullptr;
}

std::optional<LpHeading> LpLexer::heading() const {
  if (token_.kind != LpToken::Kind::name && token_.kind != LpToken::Kind::label) return std::nullopt;
  for (const LpHeading& heading : lp_headings) {
    if (end_of_phrase(heading.phrase) != nullptr) return heading;
  }
  return std::nullopt;
}

void LpLexer::pass(const LpHeading& heading) {
  position_ = end_of_phrase(heading.phrase);
  if (at(position_) == ':') ++position_;
  advance();
}

}  // namespace sheaf
