#include "comparison.hpp"

#include <fmt/core.h>
#include <regex.h>

#include <algorithm>
#include <array>
#include <memory>

#include "common/command.hpp"
#include "records.hpp"

namespace sheaf::tools {
namespace {

bool agree(const Trial& a, const Trial& b) {
  if (a.status != b.status || !a.objective || !b.objective) return a.status == b.status;
  constexpr double tolerance = 1e-6;
  const double difference = std::abs((*a.objective - *b.objective).to_double());
  return a.status != "optimal" || difference <= tolerance * std::max(1.0, std::abs(a.objective->to_double()));
}

std::string claim_of(const Trial& trial) {
  return trial.objective ? fmt::format("{} {}", trial.status, trial.objective->to_string()) : trial.status;
}

}  // namespace

const Trial* Contest::find(std::size_t solver) const {
  const auto found = trials.find(solver);
  return found == trials.end() ? nullptr : &found->second;
}

void Comparison::add(const Value& record, const std::string& source) {
  const bool is_plan = record["problem"].word() == "equipment";
  Trial trial{std::string(record["status"].word()), number_at(record, is_plan ? "imbalance" : "objective"),
              number_at(record, is_plan ? "imbalance_bound" : "bound"), amount_at(record, "seconds"),
              amount_at(record, "nodes")};
  const std::string_view label = record["solver"].is_null() ? source : record["solver"].word();
  const std::size_t solver = solver_numbers_.emplace(label, solvers_.size()).first->second;
  if (solver == solvers_.size()) solvers_.emplace_back(label);

  const std::string name(record["name"].word());
  Namesakes& namesakes = by_name_[name];
  const std::size_t repetition = namesakes.taken[solver]++;
  if (repetition == namesakes.contests.size()) {
    namesakes.contests.push_back(contests_.size());
    contests_.push_back({repetition == 0 ? name : fmt::format("{} ({})", name, repetition + 1)});
  }
  contests_[namesakes.contests[repetition]].trials.emplace(solver, std::move(trial));
}

Group Comparison::all() const {
  Group group;
  for (const Contest& contest : contests_) group.contests.push_back(&contest);
  return group;
}

std::vector<Group> Comparison::groups(const std::string& pattern) const {
  regex_t expression;
  if (const int error = regcomp(&expression, pattern.c_str(), REG_EXTENDED); error != 0) {
    std::array<char, 100> cause{};
    regerror(error, &expression, cause.data(), cause.size());
    throw UsageError(
        fmt::format("--group: found {}, expected a regular expression: {}", excerpt(pattern), cause.data()));
  }
  const std::unique_ptr<regex_t, void (*)(regex_t*)> owner(&expression, regfree);
  std::vector<Group> groups;
  std::map<std::string, std::size_t> positions;
  for (const Contest& contest : contests_) {
    regmatch_t match{};
    const bool matches =
        regexec(&expression, contest.instance.c_str(), 1, &match, 0) == 0 && match.rm_eo > match.rm_so;
    const std::string name =
        matches ? contest.instance.substr(match.rm_so, match.rm_eo - match.rm_so) : "others";
    const auto [position, is_new] = positions.emplace(name, groups.size());
    if (is_new) groups.push_back({name});
    groups[position->second].contests.push_back(&contest);
  }
  return groups;
}

std::vector<std::string> Comparison::contradictions() const {
  std::vector<std::string> sentences;
  for (const Contest& contest : contests_) {
    const auto end = contest.trials.end();
    const auto first =
        std::ranges::find_if(contest.trials, [](const auto& run) { return run.second.proven(); });
    const auto other = std::find_if(first, end, [&](const auto& run) {
      return run.second.proven() && !agree(first->second, run.second);
    });
    if (other == end) continue;
    sentences.push_back(fmt::format("{}: {} says {}, but {} says {}", contest.instance,
                                    solvers_[first->first], claim_of(first->second), solvers_[other->first],
                                    claim_of(other->second)));
  }
  return sentences;
}

}  // namespace sheaf::tools
