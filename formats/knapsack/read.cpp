#include "sheaf/formats/knapsack/read.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "sheaf/formats/csv/number.hpp"
#include "sheaf/formats/text/scanner.hpp"

namespace sheaf {
namespace {

// What the layouts share: an item count that must come true, a capacity, and lines of items.
class KnapsackReader {
public:
  explicit KnapsackReader(const Text& text) : scanner_(text) { scanner_.next_field(); }

  knapsack::Instance read_plain() {
    read_count();
    read_capacity();
    while (next_item()) {
      read_profit_and_weight();
      if (!scanner_.at_line_end()) fail_long_item();
    }
    if (scanner_.next_field()) pass_recorded_solution();
    return finish();
  }

  knapsack::Instance read_kplib() {
    read_count();
    next_line();
    read_capacity();
    while (next_item()) {
      read_profit_and_weight();
      scanner_.end_line();
    }
    return finish();
  }

  knapsack::Instance read_jooken() {
    read_count();
    scanner_.end_line();
    while (next_item()) {
      if (fields_ahead() == 1) fail_too_few(fmt::format("{} alone", excerpt(scanner_.peek())));
      scanner_.count("an item's number");
      read_profit_and_weight();
      scanner_.end_line();
    }
    if (scanner_.next_field() && fields_ahead() == 3) fail_too_many();
    read_capacity();
    scanner_.end_text("the capacity");
    return std::move(instance_);
  }

  // For a text whose delimiters have become blanks.
  knapsack::Instance read_pisinger() {
    if (!equals_ignoring_case(scanner_.peek(), "n")) pass_line();
    expect_key("n", "'n' and the number of items");
    read_count();
    next_line();
    expect_key("c", "'c' and the capacity");
    read_capacity();
    while (scanner_.next_field() && (scanner_.accept("z") || scanner_.accept("time"))) pass_line();
    for (int fields = 0; next_item();) {
      if (at_dashes()) fail_too_few("the closing dashes");
      // The last field is optional, so a row that has lost another would pass for a whole one.
      if (fields == 0) fields = fields_ahead();
      if (fields_ahead() != fields) {
        scanner_.fail(
            fmt::format("found {} fields, expected {} as for the first item", fields_ahead(), fields));
      }
      scanner_.count("an item's number");
      read_profit_and_weight();
      if (!scanner_.at_line_end()) scanner_.integer("whether the item is chosen", 0, 1);
      scanner_.end_line();
    }
    if (!scanner_.next_field() || !at_dashes()) return finish();
    pass_line();
    scanner_.end_text("the closing dashes");
    return std::move(instance_);
  }

private:
  int fields_ahead() const { return Scanner(scanner_).skip_fields(); }
  bool at_dashes() { return scanner_.peek().starts_with("---"); }

  void next_line() {
    scanner_.end_line();
    scanner_.next_field();
  }

  void pass_line() {
    scanner_.skip_line();
    scanner_.next_field();
  }

  void expect_key(std::string_view key, std::string_view expected) {
    if (!scanner_.accept(key)) scanner_.fail_expecting(expected);
  }

  void read_count() {
    count_line_ = scanner_.line();
    count_ = scanner_.count("the number of items");
  }

  void read_capacity() {
    instance_.capacity = scanner_.decimal("the capacity");
    scanner_.end_line();
  }

  bool next_item() {
    if (items_ == count_) return false;
    if (!scanner_.next_field()) fail_too_few("the end of the instance");
    return true;
  }

  void read_profit_and_weight() {
    scanner_.decimal_into(instance_.profits, "a profit");
    scanner_.decimal_into(instance_.weights, "a weight");
    ++items_;
  }

  // How many fields are left on this line, if all are 0 or 1; else none.
  int choices_ahead() const {
    Scanner line = scanner_;
    int choices = 0;
    while (line.try_integer(0, 1)) ++choices;
    return line.at_line_end() ? choices : 0;
  }

  void pass_recorded_solution() {
    const int choices = choices_ahead();
    if (choices == 2 && count_ == 2) {
      scanner_.fail(
          fmt::format("found {}, which could be a solution or a third item; remove the line, or raise the "
                      "count on line {}",
                      excerpt(trim(Scanner(scanner_).skip_line())), count_line_));
    }
    if (choices > 2 && choices != count_) {
      scanner_.fail(fmt::format("found a solution for {} items, expected {} as on line {}", choices, count_,
                                count_line_));
    }
    if (choices != count_ || choices == 0) return;
    scanner_.skip_line();
    scanner_.end_text("the solution");
  }

  knapsack::Instance finish() {
    if (!scanner_.next_field()) return std::move(instance_);
    if (fields_ahead() >= 2 && Decimal::parse(scanner_.peek())) fail_too_many();
    scanner_.fail_expecting("the end of the instance after the last item");
  }

  [[noreturn]] void fail_long_item() {
    --items_;
    if (choices_ahead() + 2 == items_ && items_ > 2) fail_too_few("a solution");
    scanner_.fail_expecting("the end of the line after a profit and a weight");
  }

  [[noreturn]] void fail_too_few(std::string_view found) {
    scanner_.fail(fmt::format("found {} after {} item{}, expected {} as on line {}{}", found, items_,
                              items_ == 1 ? "" : "s", count_, count_line_, hint_if_swapped(items_)));
  }

  [[noreturn]] void fail_too_many() {
    int lines = items_;
    for (Scanner rest = scanner_; rest.next_field(); rest.skip_line()) ++lines;
    scanner_.fail(fmt::format("found another item, expected only {} as on line {}{}", count_, count_line_,
                              hint_if_swapped(lines)));
  }

  std::string_view hint_if_swapped(int items) const {
    return items > 0 && instance_.capacity == Decimal(items) ? "; the count must come before the capacity"
                                                             : "";
  }

  Scanner scanner_;
  knapsack::Instance instance_;
  int count_ = 0;
  int items_ = 0;
  std::int64_t count_line_ = 0;
};

// By the first item's line, since the name before the count may be anything.
bool has_semicolons(const Text& text) {
  Scanner scanner(text);
  if (scanner.next_field() && !scanner.accept("n")) scanner.skip_line();
  do {
    scanner.skip_line();
  } while (scanner.next_field() && scanner.peek().find_first_of("+0123456789") != 0);
  return scanner.skip_line().find(';') != std::string_view::npos;
}

// Semicolons come from locales in which a comma is the decimal mark and a point groups thousands.
void use_decimal_points(Text& blanked) {
  Scanner scanner(blanked);
  if (scanner.next_field() && !scanner.accept("n")) scanner.skip_line();
  while (scanner.next_field()) {
    const std::string_view field = scanner.word("a field");
    const std::size_t mark = field.find_first_of(".,");
    if (mark == std::string_view::npos) continue;
    if (const auto number = csv::parse_written(field); number && number->is_doubtful) {
      scanner.fail(
          fmt::format("found {}, which among semicolons could be a decimal or thousands; remove the mark, or "
                      "add a fourth decimal",
                      excerpt(field)));
    }
    blanked.content[field.data() - blanked.content.data() + mark] = '.';
  }
}

Text with_blank_delimiters(const Text& text) {
  const char delimiter = has_semicolons(text) ? ';' : ',';
  Text blanked = text;
  int pending = 1;  // delimiters since the last field of this line, whose start counts as one
  bool in_comment = false;
  for (std::size_t at = 0; at < text.content.size(); ++at) {
    const char letter = text.content[at];
    in_comment = letter == '#' || (in_comment && !is_line_end(letter));
    if (letter == delimiter) {
      ++pending;
      blanked.content[at] = ' ';
    } else if (is_line_end(letter) || !is_separator(letter)) {
      if (pending > 1 && !is_line_end(letter) && !in_comment) {
        text.fail(text.line_at(&text.content[at]), "found an empty field, expected a number");
      }
      pending = is_line_end(letter) ? 1 : 0;
    }
  }
  if (delimiter == ';') use_decimal_points(blanked);
  return blanked;
}

}  // namespace

knapsack::Instance read_knapsack(const Text& text, Format format) {
  switch (format) {
    case Format::knapsack:
      return KnapsackReader(text).read_plain();
    case Format::kplib:
      return KnapsackReader(text).read_kplib();
    case Format::jooken:
      return KnapsackReader(text).read_jooken();
    case Format::pisinger: {
      const Text blanked = with_blank_delimiters(text);
      return KnapsackReader(blanked).read_pisinger();
    }
    default:
      throw std::invalid_argument(fmt::format("{} is not a knapsack format", to_string(format)));
  }
}

}  // namespace sheaf
