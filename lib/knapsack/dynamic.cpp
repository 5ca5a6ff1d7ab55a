// The work comes in rounds that double. Most instances end in the first, on a plain core. After that the
// problem is reduced whenever the record has improved, and ever dearer methods join in as soon as their cost
// is small beside the work already done: the cardinality bound, dominance with the heaviest-first programme,
// and a few nodes of set branching. Search also takes over if the states outgrow the memory.
#include "sheaf/knapsack/dynamic.hpp"

#include "sheaf/knapsack/cardinality.hpp"
#include "sheaf/knapsack/heavy_programme.hpp"
#include "sheaf/knapsack/reduction.hpp"
#include "sheaf/knapsack/search.hpp"
#include "sheaf/knapsack/search_model.hpp"
#include "sheaf/knapsack/split_programme.hpp"

namespace sheaf::knapsack {
namespace {

// Links between states have 32 bits, and each takes at least 12 bytes.
constexpr std::size_t most_state_bytes = std::size_t{32} << 30U;
constexpr std::int64_t work_between_polls = 1 << 14;

// The work for each item after which a method joins in.
constexpr std::int64_t first_round_work = 4;
constexpr std::int64_t heavy_work = 256;
// States of GMP's integers cost far more than the machine's, while the search costs the same.
template <class Integer>
constexpr std::int64_t short_search_work = is_machine<Integer> ? 8192 : 64;

constexpr std::int64_t short_search_nodes = 16;
constexpr int set_branching_depth = 3;

template <class Integer>
class DynamicSolver {
public:
  DynamicSolver(Problem<Integer> problem, std::size_t state_bytes, Record& record, Run& run)
      : problem_(std::move(problem)),
        state_bytes_(std::min({state_bytes, most_state_bytes, run.limits().memory})),
        record_(record),
        run_(run) {}

  Stop solve() {
    record_.count_nodes(1);
    divide_out_factors(problem_);
    start_programmes();
    if (run_.limits().root_only) return Stop::root;
    for (std::int64_t work = first_round_work * (problem_.size() + 256);; work *= 2) {
      run_round(work);
      if (!record_.reason_to_stop()) reinforce(work);
      if (const std::optional<Stop> stop = record_.reason_to_stop()) return *stop;
      if (programmes_.empty()) return finish_by_search();
    }
  }

private:
  void start_programmes() {
    programmes_.clear();
    if (rows_.size() == 1) {
      programmes_.push_back(std::make_unique<CoreProgramme<Integer>>(problem_, rows_[0], record_));
    } else {
      programmes_.push_back(std::make_unique<SplitProgramme<Integer>>(problem_, rows_, record_));
    }
    record_.limit(programmes_[0]->bound());
    record_.check_bound("the linear relaxation");
    if (heavy_joined_) programmes_.push_back(std::make_unique<HeavyProgramme<Integer>>(problem_, record_));
  }

  void run_round(std::int64_t work) {
    for (std::unique_ptr<Programme>& programme : programmes_) {
      if (!record_.reason_to_stop() && !take_turn(*programme, work)) {
        record_.log("memory", {{"method", std::string(programme->name())}});
        programme.reset();
      }
    }
    std::erase(programmes_, nullptr);
  }

  // Returns false if the programme ran out of memory.
  bool take_turn(Programme& programme, std::int64_t work) {
    programme.refresh();
    bool fits = true;
    for (std::int64_t done = 0, poll_at = 0; done < work && !programme.finished() && !record_.closed();) {
      if (done >= poll_at) {
        if (record_.reason_to_stop()) break;
        poll_at = done + work_between_polls;
      }
      fits = fits_memory();
      if (!fits) break;
      done += programme.step();
    }
    record_.limit(programme.finished() ? record_.value() : programme.bound());
    record_.check_bound("dynamic programming");
    record_.log("progress", {{"method", std::string(programme.name())},
                             {"items", std::int64_t{problem_.size()}},
                             {"states", static_cast<std::int64_t>(programme.state_count())}});
    return fits;
  }

  bool fits_memory() const {
    std::size_t bytes = 0;
    for (const auto& programme : programmes_) bytes += programme ? programme->peak_bytes() : 0;
    return bytes <= state_bytes_;
  }

  void reinforce(std::int64_t work) {
    const std::int64_t work_per_item = work / (problem_.size() + 1);
    const bool heavy_joins = !heavy_joined_ && work_per_item >= heavy_work;
    heavy_joined_ = heavy_joined_ || heavy_joins;
    if (heavy_joins || reduced_at_ != record_.value()) reduce(heavy_joins);
    if (!searched_ && work_per_item >= short_search_work<Integer> && !record_.closed()) {
      searched_ = true;
      Run brief = run_.nested(std::min(short_search_nodes, nodes_left()));
      if (brief.limits().nodes > 0) search_with(NodeOrder::best_bound, brief);
    }
  }

  // Starts the programmes afresh if the problem has become much easier, or if `restart` says so.
  void reduce(bool restart) {
    reduced_at_ = record_.value();
    Problem<Integer> reduced = problem_;
    fix_by_reduced_cost(reduced, rows_.size() == 1 ? rows_[0] : Surrogate<Integer>{}, target_in(reduced));
    record_.check_problem(reduced, "reduced-cost fixing");
    if (reduced.capacity < 0) return record_.close();
    if (heavy_joined_) drop_dominated(reduced);
    record_.check_problem(reduced, "dominance");
    const bool divided = divide_out_factors(reduced);
    const Cardinality<Integer> cardinality(reduced, target_in(reduced));
    record_.limit(reduced.origin.value_of(cardinality.bound()));
    record_.check_problem(reduced, "the divisibility and cardinality bounds");
    const bool gained_row = limits_count(cardinality.rows()) && !limits_count(rows_);
    const bool easier = divided || gained_row || 2 * reduced.size() < problem_.size();
    if (record_.closed() || !(restart || easier)) return;
    programmes_.clear();
    problem_ = std::move(reduced);
    rows_ = cardinality.rows();
    start_programmes();
  }

  static bool limits_count(const std::vector<Surrogate<Integer>>& rows) {
    return std::ranges::any_of(rows, [](const Surrogate<Integer>& row) { return row.shift != 0; });
  }

  Integer target_in(const Problem<Integer>& problem) const {
    return from_big<Integer>(problem.origin.profit_to_beat(record_.value()));
  }

  std::int64_t nodes_left() const { return run_.limits().nodes - record_.nodes(); }

  Stop finish_by_search() {
    Limits limits = run_.limits();
    limits.nodes = nodes_left();
    if (limits.nodes <= 0) return Stop::nodes;
    Run rest = run_.with_limits(limits);
    return search_with(NodeOrder::plunging, rest);
  }

  Stop search_with(NodeOrder order, Run& run) {
    SearchPlan plan;
    plan.rule = SchemeOptions{.scheme = Scheme::chvatal, .max_depth = set_branching_depth};
    plan.order = order;
    plan.fixes_columns = true;
    Problem<Integer> sorted = problem_;
    sort_by_efficiency(sorted.items);
    return search(widened(sorted), plan, record_, run);
  }

  Problem<Integer> problem_;
  std::size_t state_bytes_;
  Record& record_;
  Run& run_;
  std::vector<Surrogate<Integer>> rows_{Surrogate<Integer>{}};  // see Cardinality::rows()
  std::vector<std::unique_ptr<Programme>> programmes_;
  std::optional<mpz_class> reduced_at_;  // the record at the last reduction
  bool heavy_joined_ = false;
  bool searched_ = false;
};

}  // namespace

Stop solve_dynamically(SmallProblem problem, std::size_t state_bytes, Record& record, Run& run) {
  return DynamicSolver<std::int64_t>(std::move(problem), state_bytes, record, run).solve();
}

Stop solve_dynamically(BigProblem problem, std::size_t state_bytes, Record& record, Run& run) {
  return DynamicSolver<mpz_class>(std::move(problem), state_bytes, record, run).solve();
}

}  // namespace sheaf::knapsack
