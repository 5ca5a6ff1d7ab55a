#include "sheaf/formats/mip/model_draft.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "sheaf/formats/text/names.hpp"
#include "sheaf/formats/text/scanner.hpp"

namespace sheaf {
namespace {

// Writers spell an absent bound as 1e20 or as 1e30. The side of a knapsack row may well lie between.
constexpr double infinite_bound = 1e20;
constexpr double infinite_side = 1e30;

double infinite_from(double threshold, double value) {
  return std::abs(value) >= threshold ? std::copysign(infinity, value) : value;
}

bool loses_digits(std::string_view field, double value) {
  return std::abs(value) >= largest_exact_integer && Decimal::parse(field) != Decimal::from_double(value);
}

}  // namespace

int ModelDraft::column_index(std::string_view column_name) {
  if (const std::optional<int> known = find_column(column_name)) return *known;
  const auto index = static_cast<int>(columns.size());
  column_indices_.add(column_name, index);
  columns.push_back({{}, column_name});
  return index;
}

std::optional<double> ModelDraft::try_number(std::string_view field) {
  if (field == "1") return 1;
  if (const std::optional<double> value = parse_real(field)) {
    if (loses_digits(field, *value) && std::abs(*value) != infinite_side)
      warn(field, "is rounded to the 16 digits that a model keeps", excerpt(field));
    return value;
  }
  std::string word = to_lower(field);
  const bool negative = word.starts_with('-');
  const std::string_view size = std::string_view(word).substr(negative || word.starts_with('+') ? 1 : 0);
  if (size == "inf" || size == "infinity") return negative ? -infinity : infinity;
  std::replace(word.begin(), word.end(), 'd', 'e');
  const std::optional<Decimal> decimal = Decimal::parse(word);
  return decimal ? std::optional(decimal->to_double()) : std::nullopt;
}

double ModelDraft::number(std::string_view field, std::string_view expected) {
  if (const std::optional<double> value = try_number(field)) return *value;
  fail_expecting(field, expected);
}

double ModelDraft::finite_number(std::string_view field, std::string_view expected) {
  const double value = number(field, expected);
  if (std::isinf(value)) fail_expecting(field, fmt::format("{} that is finite", expected));
  return value;
}

void ModelDraft::set_lower(NamedColumn& column, double value, std::string_view place) {
  value = infinite_from(infinite_bound, value);
  if (value == infinity) fail(place, fmt::format("the lower bound of {} is +infinity", excerpt(column.name)));
  if (column.has_lower && column.lower != value)
    warn(place, "has two lower bounds; the last one holds", excerpt(column.name));
  column.lower = value;
  column.has_lower = true;
}

void ModelDraft::set_upper(NamedColumn& column, double value, std::string_view place) {
  value = infinite_from(infinite_bound, value);
  if (value == -infinity)
    fail(place, fmt::format("the upper bound of {} is -infinity", excerpt(column.name)));
  if (column.has_upper && column.upper != value)
    warn(place, "has two upper bounds; the last one holds", excerpt(column.name));
  column.upper = value;
  column.has_upper = true;
}

void ModelDraft::set_sides(Row& row, double lower, double upper, std::string_view place) const {
  row.lower = infinite_from(infinite_side, lower);
  row.upper = infinite_from(infinite_side, upper);
  if (!(row.lower < infinity && row.upper > -infinity)) fail(place, "the row would have to reach infinity");
}

void ModelDraft::warn(std::string_view place, std::string_view kind, std::string_view subject) {
  const auto same_kind = [&](const Warning& warning) { return warning.kind == kind; };
  if (const auto earlier = std::find_if(warnings_.begin(), warnings_.end(), same_kind);
      earlier != warnings_.end()) {
    ++earlier->count;
  } else {
    warnings_.push_back({place, kind, std::string(subject)});
  }
}

void ModelDraft::fail(std::string_view place, std::string_view cause) const {
  text_.fail(line_of(place), cause);
}

void ModelDraft::fail_expecting(std::string_view found, std::string_view expected) const {
  const char* const end = text_.content.data() + text_.content.size();
  const char* const nothing = trim({found.data(), end}).empty() ? "the end of the model" : "nothing";
  fail(found, fmt::format("found {}, expected {}", found.empty() ? nothing : excerpt(found), expected));
}

void ModelDraft::refuse(std::string_view place, std::string_view feature) const {
  fail(place,
       fmt::format("found {}, which Sheaf does not solve; expected a mixed integer linear program", feature));
}

// Past the last word, it is the last line that holds anything.
std::int64_t ModelDraft::line_of(std::string_view place) const {
  const std::string_view words = trim(text_.content);
  return text_.line_at(std::min(place.data(), words.data() + words.size()));
}

// Text that was pasted from a document brings characters that pass for blanks and operators.
void ModelDraft::check_look_of_names() {
  Names seen;
  for (const NamedColumn& column : columns) {
    if (is_ascii(column.name)) continue;
    if (column.name.find("\u2212") != std::string_view::npos)
      warn(column.name, "is taken for one name, with its minus sign", excerpt(column.name));
    const int earlier = seen.size();
    const int number = seen.insert(column.name);
    const std::string plain = as_seen(column.name);
    if (number == earlier && (plain == column.name || !find_column(plain))) continue;
    fail(column.name,
         fmt::format("found {} and {}, which differ only in what does not show; expected one spelling",
                     excerpt(column.name), excerpt(number < earlier ? seen[number] : plain)));
  }
}

Model ModelDraft::finish() {
  check_look_of_names();
  Model model;
  model.name = name;
  model.sense = sense;
  model.offset = offset;
  try {
    if (!std::isfinite(offset)) throw std::invalid_argument("the objective's constant is not finite");
    for (const NamedColumn& column : columns) model.add_column(column, std::string(column.name));
    for (NamedRow& row : rows)
      model.add_row({std::move(row.terms), row.lower, row.upper}, std::string(row.name));
  } catch (const std::invalid_argument& error) {
    text_.fail(0, fmt::format("a sum of repeated entries overflows: {}", error.what()));
  }
  for (const auto& [place, kind, subject, count] : warnings_) {
    const std::string others = count > 1 ? fmt::format(" (and {} more like it)", count - 1) : "";
    text_.warn(line_of(place), fmt::format("{} {}{}", subject, kind, others));
  }
  return model;
}

}  // namespace sheaf
