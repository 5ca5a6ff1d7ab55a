#include "sheaf/formats/equipment/read.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <unordered_map>

#include "sheaf/formats/equipment/catalog.hpp"

namespace sheaf::equipment {
namespace {

// Gives loads that agree in all but their count one lane.
class LaneMerger {
public:
  int add(const Lane& lane) {
    const auto [entry, is_new] = numbers_.try_emplace(
        {lane.origin, lane.destination, lane.type, lane.allowed}, static_cast<int>(lanes.size()));
    if (is_new) {
      lanes.push_back(lane);
    } else {
      lanes[entry->second].count += lane.count;
    }
    return entry->second;
  }

  std::vector<Lane> lanes;

private:
  using Key = std::array<int, 4>;

  struct Hash {
    std::size_t operator()(const Key& key) const noexcept {
      std::size_t hash = 0;
      for (const int part : key) hash = hash * 1'000'003 + part;
      return hash;
    }
  };

  std::unordered_map<Key, int, Hash> numbers_;
};

// Rows with the same oddity get one warning, at the first of them.
struct Oddity {
  std::int64_t rows = 0;
  std::int64_t line = 0;
  std::string first{};

  template <class Describe>
  void note(std::int64_t at_line, Describe describe) {
    if (rows++ > 0) return;
    line = at_line;
    first = describe();
  }

  void warn(const Text& text, std::string_view consequence) const {
    if (rows > 0)
      text.warn(line, fmt::format("{}; {} {} {}", first, rows, rows == 1 ? "row" : "rows", consequence));
  }
};

class LoadReader {
public:
  LoadReader(const Text& text, const TableOptions& options)
      : text_(text), options_(options), reader_(text, options.columns, "name other columns with --columns") {}

  LoadTable read() {
    for (const int column : {allowed_column, locked_column}) warn_if_passed_over(column);
    while (reader_.next_row()) {
      text_.check_in();
      rows_.push_back(read_row());
    }
    skipped_.warn(text_, "skipped and left unchanged");
    warn_of_similar_names(facilities_.all(), "facilities", text_);
    warn_of_similar_names(types_.all(), "types", text_);
    Catalog catalog(options_.rules, types_, facilities_, text_.warnings);
    std::vector<int> sets;
    sets.reserve(lists_.size());
    for (const std::vector<int>& list : lists_)
      sets.push_back(list.empty() ? Catalog::any : catalog.set_of(list));
    warn_of_broken_rules(catalog, sets);
    LaneMerger merged;
    std::vector<int> merged_lanes;
    for (Lane lane : written_.lanes) {
      const bool is_locked = lane.allowed < 0;
      if (!is_locked) lane.allowed = sets[lane.allowed];
      lane.allowed = is_locked ? catalog.set_of({lane.type}) : catalog.choices(lane);
      merged_lanes.push_back(merged.add(lane));
    }
    for (LoadRow& row : rows_) row.lane = row.lane == LoadRow::skipped ? row.lane : merged_lanes[row.lane];
    return {{facilities_.all(), catalog.types(), catalog.sets(), std::move(merged.lanes)}, std::move(rows_)};
  }

private:
  // With a column such as `Locked?` or `allowed_types` unread, the plan would break the planner's limits.
  void warn_if_passed_over(int column) const {
    if (reader_.has(column)) return;
    const std::string& role = options_.columns[column].name;
    std::string storage;
    for (const std::string_view cell : reader_.header().cells) {
      const std::string_view heading = csv::cell_value(cell, storage);
      const std::string lower = to_lower(heading);
      const std::size_t at = lower.find(role);
      if (at == std::string::npos) continue;
      const bool inside_word =
          at > 0 && heading[at] == role[0] && lower[at - 1] >= 'a' && lower[at - 1] <= 'z';
      const auto is_its_name = [&](const csv::ColumnName& other) {
        return csv::same_heading(other.name, heading);
      };
      if (inside_word || std::ranges::any_of(options_.columns, is_its_name)) continue;
      text_.warn(reader_.header().line,
                 fmt::format("the column {} is not read; if it is meant, name it with --columns {}=NAME",
                             excerpt(heading), role));
    }
  }

  // For now a lane's `allowed` is the number of its cell's list, or the complement of that if it is locked.
  LoadRow read_row() {
    std::array<std::string_view, count_column + 1> cells;
    for (const int column : {origin_column, destination_column, equipment_column, count_column}) {
      cells[column] = reader_.cell(column);
      if (!cells[column].empty() || !reader_.has(column)) continue;
      if (!options_.skip_incomplete)
        reader_.fail_expecting(column, "a value; --skip-incomplete passes over such rows");
      skipped_.note(reader_.line(),
                    [&] { return "the column " + excerpt(reader_.heading(column)) + " is empty"; });
      return {.line = reader_.line()};
    }
    Lane lane{facilities_.insert(cells[origin_column]), facilities_.insert(cells[destination_column]),
              type_named(cells[equipment_column]), read_allowed(), read_count(reader_)};
    if (read_locked()) lane.allowed = ~lane.allowed;
    loads_ += lane.count;
    if (loads_ > most_loads)
      text_.fail(reader_.line(), fmt::format("found more than {} loads in all", most_loads));
    return {written_.add(lane), lane.count, reader_.line()};
  }

  int type_named(std::string_view name) {
    return add_type(types_, csv::without_formula_guard(name), text_.file, reader_.line());
  }

  int read_allowed() {
    std::string_view rest = reader_.cell(allowed_column);
    const int number = list_cells_.insert(rest);
    if (number < std::ssize(lists_)) return number;
    std::vector<int>& list = lists_.emplace_back();
    for (std::string storage; !rest.empty();) {
      const std::string_view item = rest.substr(0, rest.find('|'));
      const std::string_view name = csv::cell_value(item, storage);
      if (name.find_first_of(",;") != std::string_view::npos)
        reader_.fail_expecting(allowed_column, "types separated by |");
      if (!name.empty()) list.push_back(type_named(name));
      rest.remove_prefix(std::min(rest.size(), item.size() + 1));
    }
    return number;
  }

  bool read_locked() {
    const std::string_view word = reader_.cell(locked_column);
    const auto is_among = [&](std::initializer_list<std::string_view> words) {
      return std::ranges::any_of(words,
                                 [&](std::string_view known) { return equals_ignoring_case(word, known); });
    };
    if (word.empty() || is_among({"no", "n", "false", "0", "0.0"})) return false;
    if (!is_among({"yes", "y", "true", "x", "1", "1.0"}))
      reader_.fail_expecting(locked_column, "yes, true, x or 1, or else no, false, 0 or nothing");
    return true;
  }

  void warn_of_broken_rules(const Catalog& catalog, const std::vector<int>& sets) const {
    Oddity unlisted;
    Oddity unwelcome;
    for (const LoadRow& row : rows_) {
      if (row.lane == LoadRow::skipped) continue;
      const Lane& lane = written_.lanes[row.lane];
      if (!catalog.holds(sets[std::max(lane.allowed, ~lane.allowed)], lane.type)) {
        unlisted.note(row.line, [&] {
          return fmt::format("the current type {} is not among the allowed ones", excerpt(types_[lane.type]));
        });
      }
      const int end =
          catalog.holds(catalog.taken_at(lane.origin), lane.type) ? lane.destination : lane.origin;
      if (!catalog.holds(catalog.taken_at(end), lane.type)) {
        unwelcome.note(row.line, [&] {
          return fmt::format("{} does not take the current type {}", excerpt(facilities_[end]),
                             excerpt(types_[lane.type]));
        });
      }
    }
    for (const Oddity& oddity : {unlisted, unwelcome}) oddity.warn(text_, "may keep such a type");
  }

  const Text& text_;
  const TableOptions& options_;
  csv::TableReader reader_;
  Names facilities_;
  Names types_;
  Names list_cells_;
  std::vector<std::vector<int>> lists_;
  LaneMerger written_;
  std::vector<LoadRow> rows_;
  Count loads_ = 0;
  Oddity skipped_;
};

}  // namespace

LoadTable read_loads(const Text& text, const TableOptions& options) {
  return LoadReader(text, options).read();
}

Count read_count(csv::TableReader& reader) {
  if (!reader.has(count_column)) return 1;
  const std::string_view cell = reader.filled(count_column);
  Count count = -1;
  const auto [end, fault] = std::from_chars(cell.data(), cell.data() + cell.size(), count);
  if (fault == std::errc() && end == cell.data() + cell.size() && count >= 0 && count <= most_loads)
    return count;
  const std::string expected = fmt::format("a whole number of loads from 0 to {}", most_loads);
  // 1.000 is one load in English and a thousand in German.
  const std::size_t mark = cell.find_first_of(".,");
  if (mark <= 3 && mark + 4 == cell.size() && cell.find_first_of("eE") == std::string_view::npos) {
    reader.fail_expecting(count_column, expected + ", without a separator");
  }
  const Decimal number = reader.number(count_column, expected).value();
  if (number.places() > 0 || number.sign() < 0 || number.digits() > most_loads)
    reader.fail_expecting(count_column, expected);
  return number.digits().get_si();
}

}  // namespace sheaf::equipment
