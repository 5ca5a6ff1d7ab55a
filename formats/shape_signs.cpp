// The formats that hold only numbers, told apart by the shape of their lines.
#include "sheaf/formats/sets/read.hpp"
#include "sheaf/formats/signs.hpp"
#include "sheaf/formats/text/scanner.hpp"

namespace sheaf::sign {
namespace {

constexpr std::int64_t any_count = std::numeric_limits<std::int64_t>::max();

// A text whose first line has been read.
struct Opening {
  explicit Opening(const Text& text) : body(text) {
    body.next_field();
    const std::optional<std::int64_t> count = body.try_integer(0, any_count);
    if (!count) return;
    first = *count;
    second = Scanner(body).try_integer(0, any_count).value_or(-1);
    fields = 1 + body.skip_fields();
  }

  Scanner body;
  int fields = 0;  // 0 unless the line opens with a count
  std::int64_t first = -1;
  std::int64_t second = -1;
};

auto has_fields(int count) {
  return [count](Scanner& line) { return line.skip_fields() == count; };
}

// Whether the next line, and most of those that follow it closely, have the shape.
template <class Shape>
bool opens_with_lines(Scanner scanner, Shape shape) {
  constexpr int sample = 16;
  int lead = 0;
  for (int line = 0; line < sample && scanner.next_field(); ++line) {
    lead += shape(scanner) ? 1 : -1;
    if (lead < 0) return false;
    scanner.skip_line();
  }
  return true;
}

template <class Shape>
bool pass_lines(Scanner& scanner, std::int64_t count, Shape shape) {
  for (; count > 0; --count) {
    if (!scanner.next_field() || !shape(scanner)) return false;
  }
  return true;
}

bool is_whole_column(Scanner& line) {
  line.word("a cost");
  const std::optional<std::int64_t> length = line.try_integer(0, any_count);
  return length && line.skip_fields() == *length;
}

bool reads_as(SetSystem (*read)(const Text&), const Text& text) {
  try {
    read(text);
    return true;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

bool opens_jooken(const Text& text) {
  Opening opening(text);
  return opening.fields == 1 && pass_lines(opening.body, 1, has_fields(3));
}

bool fits_jooken(const Text& text) {
  Opening opening(text);
  return pass_lines(opening.body, opening.first, has_fields(3)) &&
         pass_lines(opening.body, 1, has_fields(1)) && !opening.body.next_field();
}

bool opens_kplib(const Text& text) {
  Opening opening(text);
  return opening.fields == 1 && pass_lines(opening.body, 1, has_fields(1)) &&
         opens_with_lines(opening.body, has_fields(2));
}

bool fits_kplib(const Text& text) {
  Opening opening(text);
  return pass_lines(opening.body, 1, has_fields(1)) &&
         pass_lines(opening.body, opening.first, has_fields(2)) && !opening.body.next_field();
}

bool opens_knapsack(const Text& text) {
  const Opening opening(text);
  return opening.fields == 2 && opens_with_lines(opening.body, has_fields(2));
}

bool fits_knapsack(const Text& text) {
  Opening opening(text);
  if (!pass_lines(opening.body, opening.first, has_fields(2))) return false;
  if (!opening.body.next_field()) return true;
  std::int64_t choices = 0;
  while (opening.body.try_integer(0, 1)) ++choices;
  return choices == opening.first && !opening.body.next_field();
}

bool opens_steiner(const Text& text) {
  const Opening opening(text);
  return opening.fields == 2 && opening.first >= 3 && opens_with_lines(opening.body, has_fields(3));
}

bool fits_steiner(const Text& text) {
  Opening opening(text);
  return pass_lines(opening.body, opening.second, has_fields(3)) && reads_as(read_steiner, text);
}

bool opens_rail(const Text& text) {
  const Opening opening(text);
  return opening.fields == 2 && opens_with_lines(opening.body, is_whole_column);
}

bool fits_rail(const Text& text) {
  Opening opening(text);
  const auto is_column_in_range = [&](Scanner& line) {
    line.word("a cost");
    std::int64_t missing = line.try_integer(0, any_count).value_or(-1);
    while (missing > 0 && line.try_integer(1, opening.first)) --missing;
    return missing == 0 && line.at_line_end();
  };
  return pass_lines(opening.body, opening.second, is_column_in_range) && !opening.body.next_field();
}

bool opens_orlib(const Text& text) {
  Scanner scanner(text);
  return scanner.next_field() && Decimal::parse(scanner.peek());
}

bool fits_orlib(const Text& text) {
  return reads_as(read_orlib, text);
}

}  // namespace sheaf::sign
