#include "common/report.hpp"

#include <fmt/core.h>

#include <cmath>
#include <iterator>

namespace sheaf::tools {
namespace {

// Exact up to the last division, since long numbers may differ only beyond a double's digits or range.
Value gap_of(const Report& report) {
  if (!report.objective || !report.bound) return {};
  if (*report.objective == *report.bound) return 0;
  const int places = std::max(report.objective->places(), report.bound->places());
  const mpz_class objective = report.objective->scaled_to(places);
  const mpz_class bound = report.bound->scaled_to(places);
  mpq_class gap(abs(objective - bound), std::max<mpz_class>(abs(objective), abs(bound)));
  gap.canonicalize();
  return Value::Literal{fmt::format("{:.6g}", gap.get_d())};
}

}  // namespace

Exit exit_status_of(const Report& report) {
  const bool bound_was_asked_for = report.stop == Stop::root && (report.bound || !report.standard_keys);
  return report.status != Status::unknown || bound_was_asked_for ? Exit::answered : Exit::no_solution;
}

Value::Object to_record(Report report, const std::string& name, double seconds) {
  Value::Object record{{"name", name},
                       {"problem", report.problem.empty() ? Value() : Value(report.problem)},
                       {"status", to_string(report.status)},
                       {"stop", to_string(report.stop)}};
  if (report.standard_keys) {
    record.push_back({"objective", report.objective});
    record.push_back({"bound", report.bound});
    record.push_back({"gap", gap_of(report)});
    record.push_back({"nodes", report.nodes});
  }
  record.push_back({"seconds", Value::Literal{fmt::format("{:.6f}", seconds)}});
  if (!report.reason.empty()) record.push_back({"reason", report.reason});
  std::move(report.details.begin(), report.details.end(), std::back_inserter(record));
  if (report.standard_keys) record.push_back({"solution", std::move(report.solution)});
  return record;
}

void require_sound(const Report& report, const std::optional<std::string>& violation, const Decimal& worth) {
  if (violation) throw std::logic_error("the solver's solution fails its check: " + *violation);
  if (report.objective != worth) {
    throw std::logic_error("the solver's objective is not what its solution is worth: " + worth.to_string());
  }
}

}  // namespace sheaf::tools
