#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "sheaf/formats/mip/portable_names.hpp"
#include "sheaf/formats/mip/write.hpp"
#include "sheaf/formats/text/text.hpp"

namespace sheaf {
namespace {

// Words that one reader or another takes for a keyword wherever they stand.
constexpr std::array reserved_lp_words{
    "bin",     "binaries", "binary",   "bound",    "bounds",   "end",     "free",     "gen",
    "general", "generals", "int",      "integer",  "integers", "max",     "maximise", "maximize",
    "maximum", "min",      "minimise", "minimize", "minimum",  "s.t.",    "pwl",      "pwlobj",
    "semi",    "semis",    "sos",      "st",       "st.",      "subject", "such"};

std::string legal_in_lp(std::string name) {
  constexpr std::string_view punctuation = "!#$%&(),.?@_{}~";
  for (char& letter : name) {
    const bool alphanumeric = (letter >= '0' && letter <= '9') || (letter >= 'a' && letter <= 'z') ||
                              (letter >= 'A' && letter <= 'Z');
    if (!alphanumeric && punctuation.find(letter) == std::string_view::npos) letter = '_';
  }
  const std::string lower = to_lower(name);
  const bool like_number =
      lower.find_first_of("0123456789.,#") == 0 || lower.starts_with("inf") || lower.starts_with("nan");
  const bool reserved =
      std::find(reserved_lp_words.begin(), reserved_lp_words.end(), lower) != reserved_lp_words.end();
  return like_number || reserved ? '_' + name : name;
}

class LpWriter {
public:
  explicit LpWriter(const Model& model) : model_(model), names_(model, legal_in_lp) {}

  std::string write() {
    if (!model_.name.empty()) text_ += fmt::format("\\ {}\n", legal_in_lp(model_.name));
    write_objective();
    text_ += "Subject To\n";
    for (int i = 0; i < model_.row_count(); ++i) write_row(i);
    write_section("Bounds", [&](int j) { return bounds_of(j); });
    write_section("General",
                  [&](int j) { return model_.column(j).integer && !is_binary(j) ? names_.columns[j] : ""; });
    write_section("Binary", [&](int j) { return is_binary(j) ? names_.columns[j] : ""; });
    return std::move(text_ += "End\n");
  }

private:
  bool is_binary(int j) const { return model_.column(j) == Column::binary(model_.column(j).cost); }

  // Zero costs are written too: the first mention of a column fixes its place.
  void write_objective() {
    text_ += model_.sense == Sense::minimize ? "Minimize\n" : "Maximize\n";
    open_line(names_.objective);
    for (int j = 0; j < model_.column_count(); ++j) write_term(model_.column(j).cost, names_.columns[j]);
    if (model_.offset != 0)
      text_ += fmt::format(" {} {}", model_.offset < 0 ? '-' : '+', std::abs(model_.offset));
    text_ += '\n';
  }

  void write_row(int i) {
    const RowView row = model_.row(i);
    const std::string& name = names_.rows[i];
    if (row.lower == row.upper) {
      write_side(name, row, "=", row.lower);
    } else if (row.upper == infinity) {
      write_side(name, row, ">=", row.lower);
    } else if (row.lower == -infinity) {
      write_side(name, row, "<=", row.upper);
    } else {
      write_side(name, row, ">=", row.lower);
      write_side(names_.row_pool.claim(name + "_upper"), row, "<=", row.upper);
    }
  }

  void write_side(std::string_view name, const RowView& row, std::string_view relation, double side) {
    open_line(name);
    for (const Term& term : row.terms) write_term(term.coefficient, names_.columns[term.index]);
    if (row.terms.empty() && model_.column_count() > 0) write_term(0, names_.columns[0]);
    text_ += fmt::format(" {} {}\n", relation, std::isinf(side) ? std::copysign(1e30, side) : side + 0.0);
  }

  void open_line(std::string_view label) {
    line_start_ = text_.size();
    text_ += fmt::format(" {}:", label);
  }

  void write_term(double coefficient, std::string_view name) {
    constexpr std::size_t width = 90;
    if (text_.size() - line_start_ > width) {
      line_start_ = text_.size();
      text_ += "\n  ";
    }
    text_ += coefficient < 0 ? " - " : " + ";
    if (std::abs(coefficient) != 1) text_ += fmt::format("{} ", std::abs(coefficient));
    text_ += name;
  }

  std::string bounds_of(int j) const {
    const Column& column = model_.column(j);
    const std::string& name = names_.columns[j];
    if (is_binary(j) || (column.lower == 0 && column.upper == infinity)) return "";
    if (column.lower == -infinity && column.upper == infinity) return name + " free";
    if (column.lower == column.upper) return fmt::format("{} = {}", name, column.lower + 0.0);
    if (column.upper == infinity) return fmt::format("{} >= {}", name, column.lower);
    return fmt::format("{} <= {} <= {}", column.lower + 0.0, name, column.upper + 0.0);
  }

  // A line for each column that `line_for` has something to say about.
  template <class LineFor>
  void write_section(std::string_view heading, LineFor line_for) {
    std::string lines;
    for (int j = 0; j < model_.column_count(); ++j) {
      if (const std::string line = line_for(j); !line.empty()) lines += ' ' + line + '\n';
    }
    if (!lines.empty()) text_ += fmt::format("{}\n{}", heading, lines);
  }

  const Model& model_;
  PortableNames names_;
  std::string text_;
  std::size_t line_start_ = 0;
};

}  // namespace

std::string write_lp(const Model& model) {
  return LpWriter(model).write();
}

}  // namespace sheaf
