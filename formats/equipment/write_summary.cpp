#include "sheaf/formats/equipment/write_summary.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "sheaf/equipment/summary.hpp"
#include "sheaf/formats/csv/records.hpp"
#include "sheaf/formats/text/scanner.hpp"

namespace sheaf::equipment {
namespace {

using Cells = std::vector<std::string>;

// A name on one line, harmless even if the report ends up in a spreadsheet.
std::string shown(const std::string& name) {
  std::string plain = name;
  std::ranges::replace_if(plain, is_separator, ' ');
  return csv::safe_cell(plain, ',');
}

// The first `names` columns stand to the left, and the numbers to the right.
std::string aligned(const std::vector<Cells>& rows, std::size_t names) {
  std::vector<std::size_t> widths(rows[0].size());
  for (const Cells& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], count_characters(row[i]));
  }
  std::string text;
  for (const Cells& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::string padding(widths[i] - count_characters(row[i]), ' ');
      text += "  " + (i < names ? row[i] + padding : padding + row[i]);
    }
    text += '\n';
  }
  return text;
}

std::string totals(const Result& result, const Summary& summary) {
  Count loads = 0;
  for (const TypeSummary& type : summary.types) loads += type.loads.before;
  const auto proof = [](Count value, Count bound) {
    return bound == value ? std::string("proven") : fmt::format("bound {}", bound);
  };
  return fmt::format("Status: {}\nImbalance: {} before, {} after ({})\nChanges: {} of {} loads ({})\n",
                     to_string(result.status), result.initial_imbalance, result.score.imbalance,
                     proof(result.score.imbalance, result.bound.imbalance), result.score.changes, loads,
                     proof(result.score.changes, result.bound.changes));
}

std::string type_section(const Instance& instance, const Summary& summary) {
  std::vector<Cells> rows{{"type", "loads before", "after", "imbalance before", "after"}};
  for (const auto& [type, loads, imbalance] : summary.types) {
    Cells& row = rows.emplace_back(
        Cells{shown(instance.types[type].name), std::to_string(loads.before), std::to_string(loads.after)});
    if (instance.is_basic(type))
      row.insert(row.end(), {std::to_string(imbalance.before), std::to_string(imbalance.after)});
  }
  return "\nBy type\n" + aligned(rows, 1);
}

std::string facility_section(const Instance& instance, const Summary& summary) {
  constexpr std::size_t most_shown = 10;
  if (summary.facilities.empty()) return {};
  std::vector<Cells> rows{{"facility", "imbalance before", "after"}};
  for (const auto& [facility, imbalance] :
       std::span(summary.facilities).first(std::min(most_shown, summary.facilities.size()))) {
    rows.push_back({shown(instance.facilities[facility]), std::to_string(imbalance.before),
                    std::to_string(imbalance.after)});
  }
  return "\nWorst facilities\n" + aligned(rows, 1);
}

std::string move_section(const Instance& instance, const Summary& summary) {
  if (summary.empty_moves.empty()) return "\nNo empty moves are needed.\n";
  std::vector<Cells> rows{{"from", "to", "type", "trailers"}};
  for (const auto& [from, to, type, trailers] : summary.empty_moves) {
    rows.push_back({shown(instance.facilities[from]), shown(instance.facilities[to]),
                    shown(instance.types[type].name), std::to_string(trailers)});
  }
  return "\nEmpty moves that remove what is left\n" + aligned(rows, 3);
}

}  // namespace

std::string write_summary(const Instance& instance, const Result& result) {
  const Summary summary = summarize(instance, result.plan);
  return totals(result, summary) + type_section(instance, summary) + facility_section(instance, summary) +
         move_section(instance, summary);
}

Value summary_value(const Instance& instance, const Plan& plan) {
  const Summary summary = summarize(instance, plan);
  Value::Array types;
  for (const auto& [type, loads, imbalance] : summary.types) {
    types.emplace_back(Value::Object{{"type", instance.types[type].name},
                                     {"initial_loads", loads.before},
                                     {"loads", loads.after},
                                     {"initial_imbalance", imbalance.before},
                                     {"imbalance", imbalance.after}});
  }
  Value::Array facilities;
  for (const auto& [facility, imbalance] : summary.facilities) {
    facilities.emplace_back(Value::Object{{"facility", instance.facilities[facility]},
                                          {"initial_imbalance", imbalance.before},
                                          {"imbalance", imbalance.after}});
  }
  Value::Array moves;
  for (const auto& [from, to, type, trailers] : summary.empty_moves) {
    moves.emplace_back(Value::Object{{"from", instance.facilities[from]},
                                     {"to", instance.facilities[to]},
                                     {"type", instance.types[type].name},
                                     {"count", trailers}});
  }
  return Value::Object{
      {"types", std::move(types)}, {"facilities", std::move(facilities)}, {"empty_moves", std::move(moves)}};
}

}  // namespace sheaf::equipment
