#include "sheaf/formats/sets/read.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "sheaf/formats/text/scanner.hpp"

namespace sheaf {
namespace {

// The rows or the columns of the matrix.
struct Dimension {
  std::string_view noun;
  int count = 0;
};

Dimension read_dimension(Scanner& scanner, std::string_view noun) {
  scanner.next_field();
  return {noun, scanner.count(fmt::format("the number of {}s", noun))};
}

void read_cost(Scanner& scanner, DecimalVector& costs, int columns) {
  scanner.next_field();
  if (!scanner.try_decimal_into(costs)) {
    scanner.fail_expecting(fmt::format("the cost of column {} of {}", costs.size() + 1, columns));
  }
}

// Reads the lists of one dimension, whose members are indices into the other.
class ListReader {
public:
  ListReader(Scanner& scanner, Dimension owners, Dimension members)
      : scanner_(scanner), owners_(owners), members_(members) {
    lists_.reserve(scanner.most_fields_left() / 2);
  }

  void read_counted_list() {
    scanner_.next_field();
    const auto length = scanner_.try_integer(0, std::numeric_limits<int>::max());
    if (!length) scanner_.fail_expecting(fmt::format("the number of {}s in {}", members_.noun, current()));
    read_list(*length);
  }

  void read_list(std::int64_t length) {
    // A length beyond the text is never reached: read_index() fails first.
    list_.resize(std::min<std::size_t>(length, scanner_.most_fields_left() + 1));
    for (std::span<int> rest = list_; !rest.empty();) {
      const std::size_t taken = scanner_.take_indices(members_.count, rest);
      if (taken == 0) rest[0] = read_index();
      rest = rest.subspan(std::max<std::size_t>(taken, 1));
    }
    if (std::adjacent_find(list_.begin(), list_.end(), std::greater_equal()) != list_.end()) {
      std::sort(list_.begin(), list_.end());
      list_.erase(std::unique(list_.begin(), list_.end()), list_.end());
    }
    lists_.push_back(list_);
  }

  Jagged<int> finish() {
    scanner_.end_text(fmt::format("the {} {}s that its header promises", owners_.count, owners_.noun));
    return std::move(lists_);
  }

private:
  int read_index() {
    scanner_.next_field();
    const auto index = scanner_.try_integer(1, members_.count);
    if (!index)
      scanner_.fail_expecting(
          fmt::format("a {} from 1 to {} in {}", members_.noun, members_.count, current()));
    return static_cast<int>(*index) - 1;
  }

  std::string current() const {
    return fmt::format("{} {} of {}", owners_.noun, lists_.size() + 1, owners_.count);
  }

  Scanner& scanner_;
  Dimension owners_;
  Dimension members_;
  std::vector<int> list_;
  Jagged<int> lists_;
};

}  // namespace

SetSystem read_orlib(const Text& text) {
  Scanner scanner(text);
  const Dimension rows = read_dimension(scanner, "row");
  const Dimension columns = read_dimension(scanner, "column");
  SetSystem system;
  for (int j = 0; j < columns.count; ++j) read_cost(scanner, system.costs, columns.count);
  ListReader reader(scanner, rows, columns);
  for (int i = 0; i < rows.count; ++i) reader.read_counted_list();
  system.rows = reader.finish();
  return system;
}

SetSystem read_rail(const Text& text) {
  Scanner scanner(text);
  const Dimension rows = read_dimension(scanner, "row");
  scanner.require_plausible(rows.count, "rows");
  const Dimension columns = read_dimension(scanner, "column");
  SetSystem system;
  ListReader reader(scanner, columns, rows);
  for (int j = 0; j < columns.count; ++j) {
    read_cost(scanner, system.costs, columns.count);
    reader.read_counted_list();
  }
  system.rows = transpose(reader.finish(), rows.count);
  return system;
}

SetSystem read_steiner(const Text& text) {
  Scanner scanner(text);
  const Dimension columns = read_dimension(scanner, "column");
  scanner.require_plausible(columns.count, "columns");
  const Dimension rows = read_dimension(scanner, "row");
  ListReader reader(scanner, rows, columns);
  for (int i = 0; i < rows.count; ++i) {
    reader.read_list(3);
    scanner.end_line();
  }
  SetSystem system{.costs = {}, .rows = reader.finish()};
  for (int j = 0; j < columns.count; ++j) system.costs.push_back(1);
  return system;
}

}  // namespace sheaf
