// Rows for an integral point that is not a plan. A formulation leaves such points in four ways:
//
//   `paths` has no in-tree rows                            the rows (4.14)
//   F3 cannot tell which commodity a flow belongs to       not all tree arcs up to a banned one
//   a tiny flow slips through F3 without a tree arc        a d-cut around where the commodity gets to
//   a load exceeds its trucks by less than the tolerance   all of these commodities need one truck more
//
// Each row has integer coefficients and is violated by at least 1.
#include "sheaf/network/cuts/separators.hpp"

namespace sheaf::network {
namespace {

void cut_broken_path(const Separation& at, const Plan& plan, int k) {
  const Network& network = at.network();
  const int d = network.commodity(k).tree;
  std::vector<char> visited(network.terminal_count());
  Row taken{{}, -infinity, -1};
  for (int i = network.commodity(k).origin; visited[i] == 0;) {
    visited[i] = 1;
    const int a = plan[network.slot(d, i)];
    if (a == none) break;
    add_term(taken, at.variables.y(a, d), 1);
    taken.upper += 1;
    if (!network.permits(a, k)) {
      at.offer(std::move(taken));
      return;
    }
    i = network.arc(a).to;
  }
  Row way_out{{}, 1};
  for (int a = 0; a < network.arc_count(); ++a) {
    if (visited[network.arc(a).from] > visited[network.arc(a).to]) add_term(way_out, at.variables.y(a, d), 1);
  }
  at.offer(std::move(way_out));
}

// The columns that put the arc's present commodities on it.
std::vector<int> causes_of_load(const Separation& at, const Plan& plan, int arc) {
  const Network& network = at.network();
  std::vector<int> columns;
  for (int k = 0; k < network.commodity_count(); ++k) {
    const std::vector<int> path = path_of(network, plan, k).value_or(std::vector<int>{});
    const auto place = std::ranges::find(path, arc);
    if (place == path.end()) continue;
    if (at.variables.has_paths()) {
      columns.push_back(at.variables.x(arc, k));
      continue;
    }
    for (const int a : std::span(path.begin(), place + 1))
      columns.push_back(at.variables.y(a, network.commodity(k).tree));
  }
  std::ranges::sort(columns);
  columns.erase(std::unique(columns.begin(), columns.end()), columns.end());
  return columns;
}

}  // namespace

void separate_false_plan(const Separation& at) {
  const Network& network = at.network();
  if (at.variables.formulation() == Formulation::paths) separate_one_exit(at);
  const Plan plan = at.variables.plan_of(at.point);
  const auto loads = loads_of(network, plan);
  if (!loads) {
    for (int k = 0; at.variables.has_trees() && k < network.commodity_count(); ++k) {
      if (!path_of(network, plan, k)) cut_broken_path(at, plan, k);
    }
    return;
  }
  for (int a = 0; a < network.arc_count(); ++a) {
    const auto trucks = static_cast<double>(trucks_for((*loads)[a], network.arc(a).capacity));
    if (at.n(a) > trucks - 0.5) continue;
    const std::vector<int> columns = causes_of_load(at, plan, a);
    if (columns.front() == none) continue;  // the tables mix two commodities' exits, which (4.14) cuts off
    Row row{{{Variables::n(a), 1}}, trucks * (1 - static_cast<double>(columns.size()))};
    for (const int column : columns) add_term(row, column, -trucks);
    at.offer(std::move(row));
  }
}

}  // namespace sheaf::network
