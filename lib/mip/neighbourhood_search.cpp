// Large neighbourhood search: most integer columns are fixed, and the rest is solved as a small model.
//
// RENS (Berthold, 2014) fixes the columns that are integral in the node's point. RINS (Danna, Rothberg and
// Le Pape, 2005) fixes those on which it agrees with the incumbent. A third kind frees columns that are near
// each other in the matrix. Each kind fixes more after running out of work, and less after finding nothing.
#include <array>
#include <utility>

#include "sheaf/mip/plugins.hpp"

namespace sheaf::mip {
namespace {

enum class Neighbourhood { rens, rins, connected };

double adapted(double fixed_share, bool was_too_small) {
  constexpr double step = 0.3;
  constexpr double least = 0.2;
  constexpr double most = 0.99;
  return std::clamp(1 - (1 - fixed_share) * (was_too_small ? 1 + step : 1 - step), least, most);
}

class NeighbourhoodSearch final : public Heuristic {
public:
  NeighbourhoodSearch(NeighbourhoodSolver solver, std::vector<double> hint)
      : solver_(std::move(solver)), hint_(std::move(hint)) {}

  bool search(Node& node) override {
    // The first call comes before the cuts, whose point is the better guide.
    if (!std::exchange(has_been_called_, true)) return false;
    if (searches_ == 0) {
      search_around(node, Neighbourhood::rens);
      if (!guide(node).empty()) search_around(node, Neighbourhood::rins);
      return false;
    }
    constexpr double least_share = 0.03;
    constexpr double most_share = 0.3;
    const double share =
        std::clamp(most_share * (1.0 + 2 * successes_) / (1.0 + searches_), least_share, most_share);
    if (spent_ < share * static_cast<double>(node.lp.iterations())) {
      constexpr std::array turns{Neighbourhood::rins, Neighbourhood::connected, Neighbourhood::rins,
                                 Neighbourhood::rens};
      search_around(node, guide(node).empty() ? Neighbourhood::rens : turns[searches_ % turns.size()]);
    }
    return false;
  }

private:
  const std::vector<double>& guide(const Node& node) const {
    return node.incumbent.solution().empty() ? hint_ : node.incumbent.solution();
  }

  void search_around(Node& node, Neighbourhood kind) {
    ++searches_;
    if (node.objective > node.incumbent.cutoff()) return;
    double& fixed_share = fixed_shares_[static_cast<std::size_t>(kind)];
    const std::vector<int> order =
        kind == Neighbourhood::connected ? far_from_a_column(node) : by_agreement(node, kind);
    Model part = node.model;
    const std::span<const double> centre = kind == Neighbourhood::rens ? node.values : guide(node);
    for (std::size_t k = 0; k < order.size(); ++k) {
      const int j = order[k];
      Column& column = part.column(j);
      const double value = std::clamp(centre[j], column.lower, column.upper);
      if (static_cast<double>(k) >= fixed_share * static_cast<double>(order.size())) break;
      if (kind == Neighbourhood::rins && std::abs(value - node.values[j]) > 0.5) break;
      column.lower = floor_within(value);
      column.upper = ceil_within(value);
    }

    const double before = node.incumbent.value();
    constexpr double fewest_iterations = 2000;
    constexpr double most_iterations = 50'000;
    const double iterations =
        std::min(fewest_iterations + static_cast<double>(node.lp.iterations()) / 10, most_iterations);
    const NeighbourhoodOutcome outcome = solver_(part, node, iterations);
    constexpr double set_up = 100;
    spent_ += outcome.iterations + set_up;
    if (node.incumbent.value() < before) {
      ++successes_;
    } else {
      fixed_share = adapted(fixed_share, outcome.exhausted);
    }
  }

  static std::vector<int> integer_columns(Node& node) {
    std::vector<int> columns;
    for (int j = 0; j < node.model.column_count(); ++j) {
      if (node.model.column(j).integer) columns.push_back(j);
    }
    node.run.random().shuffle(columns);
    return columns;
  }

  // Among columns that agree equally well, those with large reduced costs are the safest to fix.
  std::vector<int> by_agreement(Node& node, Neighbourhood kind) const {
    std::vector<std::pair<double, double>> ranks(node.values.size());
    std::vector<int> columns = integer_columns(node);
    for (const int j : columns) {
      const double target = kind == Neighbourhood::rens ? std::rint(node.values[j]) : guide(node)[j];
      ranks[j] = {std::max(std::abs(node.values[j] - target), tolerance::integrality),
                  -std::abs(node.lp.reduced_costs()[j]) * node.run.random().unit()};
    }
    std::stable_sort(columns.begin(), columns.end(), [&](int a, int b) { return ranks[a] < ranks[b]; });
    return columns;
  }

  // The reverse of the order in which a random walk through the rows reaches the columns.
  static std::vector<int> far_from_a_column(Node& node) {
    const Model& model = node.model;
    Random& random = node.run.random();
    const TermsByColumn columns = model.terms_by_column();
    std::vector<int> reached_at(model.column_count(), model.column_count());
    std::vector<char> is_seen(model.row_count(), 0);
    std::vector<int> frontier;
    int reached = 0;
    const auto reach = [&](int column) {
      if (reached_at[column] < model.column_count()) return;
      reached_at[column] = reached++;
      for (const Term& entry : columns[column]) {
        if (std::exchange(is_seen[entry.index], 1) == 0) frontier.push_back(entry.index);
      }
    };
    reach(node.fractional[random.below(node.fractional.size())]);
    while (!frontier.empty()) {
      // Of two random rows the shorter goes first, since long ones connect everything.
      const std::size_t a = random.below(frontier.size());
      const std::size_t b = random.below(frontier.size());
      const bool a_is_shorter = model.row(frontier[a]).terms.size() < model.row(frontier[b]).terms.size();
      const int row = std::exchange(frontier[a_is_shorter ? a : b], frontier.back());
      frontier.pop_back();
      for (const Term& term : model.row(row).terms) reach(term.index);
    }
    std::vector<int> order = integer_columns(node);
    std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return reached_at[a] > reached_at[b]; });
    return order;
  }

  NeighbourhoodSolver solver_;
  std::vector<double> hint_;
  std::array<double, 3> fixed_shares_{0.8, 0.8, 0.7};
  bool has_been_called_ = false;
  int searches_ = 0;
  int successes_ = 0;
  double spent_ = 0;
};

}  // namespace

std::unique_ptr<Heuristic> make_neighbourhood_search(NeighbourhoodSolver solver, std::vector<double> hint) {
  return std::make_unique<NeighbourhoodSearch>(std::move(solver), std::move(hint));
}

}  // namespace sheaf::mip
