// A result, or a part of one: a JSON value whose numbers keep all their digits.
#pragma once
#include <concepts>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "sheaf/core/decimal.hpp"

namespace sheaf {

class Value {
public:
  struct Member;
  using Array = std::vector<Value>;
  using Object = std::vector<Member>;  // in the order of printing
  // A number, `true` or `false`, as JSON spells it.
  struct Literal {
    std::string text;
  };
  // The object {"x1": 1, ...} for columns counted from 0, at four bytes each. For writing only.
  struct Chosen {
    std::vector<int> columns;
  };

  // The conversions are implicit, so that a record reads as {{"nodes", 7}, {"status", "optimal"}}.
  // Their bodies stand apart because clang would need Member for them, which is still incomplete.
  Value();  // null
  template <std::integral Integer>
  Value(Integer integer);
  Value(bool truth);
  Value(double real);  // null unless finite
  Value(const Decimal& decimal);
  Value(Literal literal);
  Value(std::string text);
  Value(std::string_view text);
  Value(const char* text);
  Value(Array elements);
  Value(Object members);
  Value(Chosen chosen);
  template <class Inner>
  Value(const std::optional<Inner>& maybe);

  bool is_null() const { return std::holds_alternative<std::monostate>(data_); }

  // The content if it is of that kind, else a null pointer.
  template <class Kind>
  const Kind* as() const {
    return std::get_if<Kind>(&data_);
  }

  // The text of a string or literal; empty for all else.
  std::string_view word() const;
  std::optional<Decimal> number() const { return Decimal::parse(word()); }

  // The first member of that name; null if there is none.
  const Value& operator[](std::string_view key) const;

  // A field of a row of a table. JSON has it under `key`; the text form has only its `position`.
  const Value& field(std::string_view key, std::size_t position) const;

private:
  std::variant<std::monostate, Literal, std::string, Array, Object, Chosen> data_;
};

struct Value::Member {
  std::string key;
  Value value;
};

template <std::integral Integer>
Value::Value(Integer integer) : data_(Literal{std::to_string(integer)}) {}

template <class Inner>
Value::Value(const std::optional<Inner>& maybe) : Value(maybe ? Value(*maybe) : Value()) {}

}  // namespace sheaf
