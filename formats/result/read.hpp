// Results as the tools print them, in either form, one after another. Log lines are passed over.
#pragma once
#include <optional>

#include "sheaf/formats/result/value.hpp"
#include "sheaf/formats/text/scanner.hpp"

namespace sheaf {

// The keys whose values are words of ours, which like the keys are taken in any letter case.
bool holds_keyword(std::string_view key);

class ResultReader {
public:
  // The text must outlive the reader.
  explicit ResultReader(const Text& text) : scanner_(text) {}

  // The next result as an object, or nothing at the end. Throws InputError.
  // From the text form, every field is a string, and the lines `key field field...` of one key make an
  // array of arrays: Value::number() and Value::field() read both forms alike.
  std::optional<Value> next();

  // Where that result starts.
  std::int64_t line() const { return line_; }

private:
  Value read_json();
  Value::Object read_lines();
  Value::Object read_solution();
  bool next_line(bool& after_gap);

  Scanner scanner_;
  std::int64_t line_ = 0;
};

}  // namespace sheaf
