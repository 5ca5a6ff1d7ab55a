// The tokens of an LP file.
#pragma once
#include <optional>
#include <string_view>

namespace sheaf {

enum class LpSection { minimize, maximize, rows, more_rows, bounds, general, binary, end, unsupported };

struct LpHeading {
  std::string_view phrase;
  LpSection section;
  std::string_view feature{};  // what an unsupported section holds
};

struct LpToken {
  enum class Kind {
    name,
    label,
    number,
    plus,
    minus,
    times,
    less,
    greater,
    equal,
    quadratic,
    arrow,
    stray,
    end
  };

  Kind kind = Kind::end;
  std::string_view text{};  // of a label, without its colon
  bool opens_line = true;
  bool indented = false;

  bool is_sign() const { return kind == Kind::plus || kind == Kind::minus; }
  bool is_relation() const { return kind == Kind::less || kind == Kind::greater || kind == Kind::equal; }
};

// A lexer is a position: copy it to look ahead.
class LpLexer {
public:
  explicit LpLexer(std::string_view content);

  const LpToken& token() const { return token_; }

  // Returns the token that it has passed.
  LpToken advance();

  // The heading that the text spells from the current token on. It may yet be the name of a variable.
  std::optional<LpHeading> heading() const;
  void pass(const LpHeading& heading);

private:
  void skip_blanks_and_comments();
  const char* end_of_phrase(std::string_view phrase) const;
  bool take_label();
  void take_number();
  void take_name();
  void take_symbol();
  void take(LpToken::Kind kind, const char* stop);
  char at(const char* position) const { return position < end_ ? *position : '\0'; }

  const char* position_;
  const char* end_;
  LpToken token_;
};

}  // namespace sheaf
