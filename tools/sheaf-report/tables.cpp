#include "tables.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace sheaf::tools {
namespace {

using Cells = std::vector<std::string>;

struct Figure {
  double value = 0;
  bool proven = true;  // else a proof takes more than this
};

std::optional<Figure> figure_of(const Trial* trial, Measure measure) {
  if (trial == nullptr || !trial->effort(measure)) return std::nullopt;
  return Figure{*trial->effort(measure), trial->proven()};
}

std::string cell_of(const std::optional<Figure>& figure, Measure measure, const TableStyle& style) {
  if (!figure) return {};
  const double value = figure->value;
  if (style.csv) return fmt::format("{:.12g}", value);
  const int places = measure == Measure::nodes ? 0 : value < 1 ? 4 : 2;
  return fmt::format("{}{:.{}f}", figure->proven ? "" : ">", value, places);
}

std::string cell_of(const std::optional<Decimal>& number) {
  return number ? number->to_string() : "";
}

Grid runs_one_by_one(const Comparison& comparison, const TableStyle& style) {
  Grid grid{3, {{"name", "solver", "status", "objective", "bound", "nodes", "seconds"}}};
  for (const Contest& contest : comparison.contests()) {
    for (const auto& [solver, trial] : contest.trials) {
      grid.rows.push_back({contest.instance, comparison.solvers()[solver], trial.status,
                           cell_of(trial.objective), cell_of(trial.bound),
                           cell_of(figure_of(&trial, Measure::nodes), Measure::nodes, style),
                           cell_of(figure_of(&trial, Measure::seconds), Measure::seconds, style)});
    }
  }
  if (style.csv) return grid;
  for (Cells& row : grid.rows) row.erase(row.begin() + 1);
  --grid.text_columns;
  return grid;
}

std::string optimum_of(const Contest& contest) {
  for (const auto& [solver, trial] : contest.trials) {
    if (trial.proven()) return trial.status == "optimal" ? cell_of(trial.objective) : trial.status;
  }
  return {};
}

Grid runs_side_by_side(const Comparison& comparison, const TableStyle& style) {
  Grid grid{1, {{"name", "optimum"}}};
  for (const std::string& solver : comparison.solvers()) {
    grid.rows[0].insert(grid.rows[0].end(), {solver + " nodes", "seconds"});
  }
  for (const Contest& contest : comparison.contests()) {
    Cells& row = grid.rows.emplace_back(Cells{contest.instance, optimum_of(contest)});
    for (std::size_t solver = 0; solver < comparison.solvers().size(); ++solver) {
      for (const Measure measure : {Measure::nodes, Measure::seconds}) {
        row.push_back(cell_of(figure_of(contest.find(solver), measure), measure, style));
      }
    }
  }
  return grid;
}

bool has_all(const Contest& contest, const std::vector<bool>& solvers, Measure measure) {
  for (std::size_t solver = 0; solver < solvers.size(); ++solver) {
    if (solvers[solver] && !figure_of(contest.find(solver), measure)) return false;
  }
  return true;
}

// A solver that never gives the measure, as one without nodes, takes no instance from the others.
std::vector<const Contest*> comparable(const Group& group, std::size_t solver_count, Measure measure) {
  std::vector<bool> gives(solver_count);
  for (const Contest* contest : group.contests) {
    for (const auto& [solver, trial] : contest->trials)
      gives[solver] = gives[solver] || trial.effort(measure);
  }
  std::vector<const Contest*> contests = group.contests;
  std::erase_if(contests, [&](const Contest* contest) { return !has_all(*contest, gives, measure); });
  return contests;
}

std::optional<Figure> summed_up(const std::vector<const Contest*>& contests, std::size_t solver,
                                Measure measure, const TableStyle& style) {
  const double shift = measure == Measure::seconds ? style.shift_seconds : style.shift_nodes;
  Figure sum;
  for (const Contest* contest : contests) {
    const std::optional<Figure> figure = figure_of(contest->find(solver), measure);
    if (!figure) return std::nullopt;
    // Relative to the shift, so that values far below it keep their digits.
    sum.value += style.totals ? figure->value
                 : shift > 0  ? std::log1p(figure->value / shift)
                              : std::log(figure->value);
    sum.proven = sum.proven && figure->proven;
  }
  if (contests.empty()) return std::nullopt;
  const double mean = sum.value / static_cast<double>(contests.size());
  if (!style.totals) sum.value = shift > 0 ? shift * std::expm1(mean) : std::exp(mean);
  return sum;
}

std::string saving_of(const std::optional<Figure>& own, const std::optional<Figure>& base, bool csv) {
  if (!own || !base || base->value <= 0) return {};
  const double percent = 100 * (1 - own->value / base->value);
  return csv ? fmt::format("{:.8g}", percent) : fmt::format("{:.1f}%", percent);
}

void add_summary_rows(Grid& grid, const Comparison& comparison, const Group& group, const TableStyle& style) {
  const std::size_t first_row = grid.rows.size();
  const std::size_t solver_count = comparison.solvers().size();
  for (std::size_t solver = 0; solver < solver_count; ++solver) {
    int runs = 0;
    int proofs = 0;
    for (const Contest* contest : group.contests) {
      const Trial* trial = contest->find(solver);
      runs += trial != nullptr ? 1 : 0;
      proofs += trial != nullptr && trial->proven() ? 1 : 0;
    }
    grid.rows.push_back({group.name.empty() ? "all" : group.name, comparison.solvers()[solver],
                         std::to_string(runs), std::to_string(proofs)});
  }
  for (const Measure measure : {Measure::nodes, Measure::seconds}) {
    const std::vector<const Contest*> contests = comparable(group, solver_count, measure);
    const std::optional<Figure> base = summed_up(contests, style.baseline, measure, style);
    for (std::size_t solver = 0; solver < solver_count; ++solver) {
      const std::optional<Figure> own = summed_up(contests, solver, measure, style);
      Cells& row = grid.rows[first_row + solver];
      row.push_back(cell_of(own, measure, style));
      row.push_back(solver == style.baseline ? "" : saving_of(own, base, style.csv));
    }
  }
}

}  // namespace

Grid instance_table(const Comparison& comparison, const TableStyle& style) {
  const bool side_by_side = !style.csv && comparison.solvers().size() > 1;
  return side_by_side ? runs_side_by_side(comparison, style) : runs_one_by_one(comparison, style);
}

Grid summary_table(const Comparison& comparison, const std::vector<Group>& groups, const TableStyle& style) {
  Grid grid{2,
            {{"group", "solver", "runs", "proven", "nodes", style.csv ? "nodes_saving" : "saving", "seconds",
              style.csv ? "seconds_saving" : "saving"}}};
  for (const Group& group : groups) add_summary_rows(grid, comparison, group, style);
  if (style.csv) return grid;
  for (Cells& row : grid.rows) {
    if (comparison.solvers().size() == 1) row = {row[0], row[1], row[2], row[3], row[4], row[6]};
    if (groups.size() == 1) row.erase(row.begin());
  }
  if (groups.size() == 1) --grid.text_columns;
  return grid;
}

std::string summary_note(const Comparison& comparison, const TableStyle& style) {
  std::string note = style.totals ? "Totals"
                                  : fmt::format("Geometric means, shifted by {} nodes and {} s",
                                                style.shift_nodes, style.shift_seconds);
  if (comparison.solvers().size() > 1)
    note += "; savings against " + printable(comparison.solvers()[style.baseline]);
  const std::size_t compared =
      comparable(comparison.all(), comparison.solvers().size(), Measure::seconds).size();
  if (compared == comparison.contests().size()) return note + ".\n";
  return note + fmt::format(".\nThey leave out {} of {} instances, for which a solver has no result.\n",
                            comparison.contests().size() - compared, comparison.contests().size());
}

}  // namespace sheaf::tools
