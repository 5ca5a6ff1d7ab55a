#include "sheaf/formats/result/value.hpp"

#include <fmt/core.h>

#include <cmath>

namespace sheaf {
namespace {

const Value& null_value() {
  static const Value null;
  return null;
}

}  // namespace

Value::Value(double real) {
  if (!std::isfinite(real)) return;
  // Integers are written in full, and zero without a sign.
  const bool whole = real == std::rint(real);
  data_ = Literal{whole ? Decimal::from_double(real).to_string() : fmt::format("{}", real)};
}

Value::Value() = default;

Value::Value(bool truth) : data_(Literal{truth ? "true" : "false"}) {}

Value::Value(const Decimal& decimal) : data_(Literal{decimal.to_string()}) {}

Value::Value(Literal literal) : data_(std::move(literal)) {}

Value::Value(std::string text) : data_(std::move(text)) {}

Value::Value(std::string_view text) : data_(std::string(text)) {}

Value::Value(const char* text) : data_(std::string(text)) {}

Value::Value(Chosen chosen) : data_(std::move(chosen)) {}

Value::Value(Array elements) : data_(std::move(elements)) {}

Value::Value(Object members) : data_(std::move(members)) {}

std::string_view Value::word() const {
  if (const auto* literal = as<Literal>()) return literal->text;
  if (const auto* text = as<std::string>()) return *text;
  return {};
}

const Value& Value::operator[](std::string_view key) const {
  if (const auto* members = as<Object>()) {
    for (const Member& member : *members) {
      if (member.key == key) return member.value;
    }
  }
  return null_value();
}

const Value& Value::field(std::string_view key, std::size_t position) const {
  const auto* words = as<Array>();
  return words != nullptr && position < words->size() ? (*words)[position] : (*this)[key];
}

}  // namespace sheaf
