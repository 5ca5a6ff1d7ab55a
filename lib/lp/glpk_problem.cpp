#include "sheaf/lp/glpk_problem.hpp"

#include <glpk.h>

#include <csetjmp>
#include <new>
#include <numeric>
#include <string_view>
#include <utility>

namespace sheaf {
namespace {

static_assert(static_cast<int>(Place::basic) == GLP_BS && static_cast<int>(Place::at_lower) == GLP_NL &&
              static_cast<int>(Place::at_upper) == GLP_NU);

// GLPK's environment belongs to the thread, so the count of its destructions must too.
thread_local std::uint64_t glpk_generation = 1;

// GLPK does not free it when the thread ends.
struct EnvironmentKeeper {
  EnvironmentKeeper() = default;
  EnvironmentKeeper(const EnvironmentKeeper&) = delete;
  EnvironmentKeeper& operator=(const EnvironmentKeeper&) = delete;
  ~EnvironmentKeeper() {
    glp_free_env();
    ++glpk_generation;
  }
};

// Only its message tells this error from the others.
thread_local bool glpk_lacks_memory = false;

int swallow_output(void* /*context*/, const char* text) {
  glpk_lacks_memory |= std::string_view(text).find("no memory") != std::string_view::npos;
  return 1;
}

[[noreturn]] void escape_error(void* target) {
  std::longjmp(*static_cast<std::jmp_buf*>(target), 1);
}

// Runs `call`, which may own nothing with a destructor. Returns false if GLPK met an internal error, and
// throws std::bad_alloc if it got no memory.
template <class Call>
[[gnu::noinline]] bool survives(const Call& call) {
  std::jmp_buf target;
  if (setjmp(target) != 0) {
    glp_free_env();
    ++glpk_generation;
    if (std::exchange(glpk_lacks_memory, false)) throw std::bad_alloc();
    return false;
  }
  glp_error_hook(escape_error, &target);
  call();
  glp_error_hook(nullptr, nullptr);
  return true;
}

// For calls that can fail only by the size of the problem.
template <class Call>
void allocate_in_glpk(const Call& call) {
  if (!survives(call)) throw std::bad_alloc();
}

int range_type(double lower, double upper) {
  if (lower == -infinity) return upper == infinity ? GLP_FR : GLP_UP;
  if (upper == infinity) return GLP_LO;
  return lower == upper ? GLP_FX : GLP_DB;
}

double power_of_two_near_inverse(double value) {
  return value > 0 ? std::ldexp(1.0, -std::clamp(std::ilogb(value), -900, 900)) : 1;
}

}  // namespace

GlpkProblem::GlpkProblem(const Model& model) : model_(model) {
  // GLPK's tolerances are absolute: it would take tiny costs for zero.
  double largest = 0;
  for (int j = 0; j < model.column_count(); ++j) largest = std::max(largest, std::abs(model.column(j).cost));
  if (largest < 1) cost_scale_ = power_of_two_near_inverse(largest);
}

GlpkProblem::~GlpkProblem() {
  if (alive()) glp_delete_prob(problem_);
}

bool GlpkProblem::alive() const {
  return generation_ == glpk_generation;
}

void GlpkProblem::build() {
  thread_local const EnvironmentKeeper keeper;
  constexpr int no_memory = 2;
  if (glp_init_env() == no_memory) throw std::bad_alloc();
  glp_term_hook(swallow_output, nullptr);
  allocate_in_glpk([&] { problem_ = glp_create_prob(); });
  generation_ = glpk_generation;
  const int columns = model_.column_count();
  loaded_ = {std::vector<double>(columns), std::vector<double>(columns), {}, {}};
  if (columns > 0) allocate_in_glpk([&] { glp_add_cols(problem_, columns); });
  const double scale = model_.sense_sign() * cost_scale_;
  for (int j = 0; j < columns; ++j) glp_set_obj_coef(problem_, j + 1, scale * model_.column(j).cost);

  bool scalable = true;
  bool all_units = true;
  for (int i = 0; i < model_.row_count(); ++i) {
    append_row(model_.row(i));
    for (const Term& term : model_.row(i).terms) {
      constexpr int safe_exponent = 200;
      scalable &= std::abs(std::ilogb(term.coefficient)) < safe_exponent;
      all_units &= std::abs(term.coefficient) == 1;
    }
  }
  if (scalable && !all_units)
    allocate_in_glpk([&] { glp_scale_prob(problem_, GLP_SF_GM | GLP_SF_EQ | GLP_SF_2N); });
}

void GlpkProblem::append_row(const RowView& row) {
  std::vector<int> columns{0};
  std::vector<double> coefficients{0};
  double largest = 0;
  for (const Term& term : row.terms) {
    columns.push_back(term.index + 1);
    coefficients.push_back(term.coefficient);
    largest = std::max(largest, std::abs(term.coefficient) * glp_get_sjj(problem_, term.index + 1));
  }
  const int index = glp_get_num_rows(problem_) + 1;
  allocate_in_glpk([&] {
    glp_add_rows(problem_, 1);
    glp_set_mat_row(problem_, index, static_cast<int>(row.terms.size()), columns.data(), coefficients.data());
  });
  glp_set_row_bnds(problem_, index, range_type(row.lower, row.upper), row.lower, row.upper);
  glp_set_rii(problem_, index, power_of_two_near_inverse(largest));
}

// Keeps the loaded rows that begin `added` in order, deletes the others and appends the rest.
void GlpkProblem::load_rows(const std::vector<AddedRow>& added) {
  std::vector<int> doomed{0};
  std::size_t kept = 0;
  for (std::size_t i = 0; i < loaded_.added.size(); ++i) {
    if (kept < added.size() && loaded_.added[i].row == added[kept].row) {
      ++kept;
    } else {
      doomed.push_back(model_.row_count() + static_cast<int>(i) + 1);
    }
  }
  if (doomed.size() == 1 && kept == added.size()) return;
  if (doomed.size() > 1) glp_del_rows(problem_, static_cast<int>(doomed.size()) - 1, doomed.data());
  for (std::size_t i = kept; i < added.size(); ++i) append_row(added[i].row->view());
  loaded_.added = added;
}

void GlpkProblem::load(const Relaxation& relaxation) {
  if (!alive()) build();
  load_rows(relaxation.added);
  for (int j = 0; j < model_.column_count(); ++j) {
    const double lower = relaxation.lower[j];
    const double upper = relaxation.upper[j];
    if (lower != loaded_.lower[j] || upper != loaded_.upper[j]) {
      glp_set_col_bnds(problem_, j + 1, range_type(lower, upper), lower, upper);
      loaded_.lower[j] = lower;
      loaded_.upper[j] = upper;
    }
    glp_set_col_stat(problem_, j + 1, static_cast<int>(relaxation.basis.columns[j]));
  }
  for (int i = 0; i < std::ssize(relaxation.basis.rows); ++i) {
    glp_set_row_stat(problem_, i + 1, static_cast<int>(relaxation.basis.rows[i]));
  }
}

void GlpkProblem::read_basis(Basis& basis) const {
  for (int j = 0; j < std::ssize(basis.columns); ++j)
    basis.columns[j] = static_cast<Place>(glp_get_col_stat(problem_, j + 1));
  for (int i = 0; i < std::ssize(basis.rows); ++i)
    basis.rows[i] = static_cast<Place>(glp_get_row_stat(problem_, i + 1));
}

LpStatus GlpkProblem::solve(Relaxation& relaxation, const LpLimits& limits) {
  LpStatus status = LpStatus::failed;
  // The primal method also settles an LP that the dual one leaves as "unbounded or infeasible".
  for (const Method method : {Method::dual, Method::primal, Method::careful_primal}) {
    if (method == Method::dual || !alive()) load(relaxation);
    if (method == Method::careful_primal) glp_std_basis(problem_);
    status = iterate(method, limits);
    if (status != LpStatus::failed) break;
  }
  if (status != LpStatus::failed) read_basis(relaxation.basis);
  return status;
}

LpStatus GlpkProblem::solve_exactly(Relaxation& relaxation) {
  load(relaxation);
  glp_smcp settings;
  glp_init_smcp(&settings);
  settings.msg_lev = GLP_MSG_OFF;
  constexpr int most_iterations = 1000;
  settings.it_lim = most_iterations;
  int code = 0;
  const bool survived = survives([&] {
    code = glp_exact(problem_, &settings);
    if (code != GLP_ESING) return;
    glp_std_basis(problem_);
    code = glp_exact(problem_, &settings);
  });
  if (!survived || code != 0) return LpStatus::failed;
  read_basis(relaxation.basis);
  return finished_status();
}

LpStatus GlpkProblem::iterate(Method method, const LpLimits& limits) {
  glp_smcp settings;
  glp_init_smcp(&settings);
  settings.msg_lev = GLP_MSG_OFF;
  settings.meth = method == Method::dual ? GLP_DUAL : GLP_PRIMAL;
  if (method == Method::dual) settings.r_test = GLP_RT_FLIP;
  if (method == Method::careful_primal) settings.tol_piv *= 100;
  if (limits.cutoff < infinity) {
    const double cutoff = (limits.cutoff - model_.sense_sign() * model_.offset) * cost_scale_;
    settings.obj_ul = cutoff + tolerance::optimality * magnitude(cutoff);
  }

  // GLPK has no callback. Slices of a fixed amount of work let a signal in and keep the result repeatable.
  const std::int64_t lines = glp_get_num_rows(problem_) + glp_get_num_cols(problem_);
  const std::int64_t slice =
      std::max<std::int64_t>(50, 100'000'000 / (glp_get_num_nz(problem_) + 10 * lines + 1));
  const std::int64_t stalled = 20 * lines + 5000;
  for (std::int64_t spent = 0; spent < stalled;) {
    if (spent >= limits.iterations || (limits.run != nullptr && limits.run->interrupted()))
      return LpStatus::limit;
    settings.it_lim = static_cast<int>(std::min({slice, stalled, limits.iterations - spent}));
    constexpr double longest_milliseconds = 1e9;
    if (limits.run != nullptr && limits.run->seconds_left() < infinity) {
      settings.tm_lim =
          static_cast<int>(std::clamp(1000 * limits.run->seconds_left() + 1, 1.0, longest_milliseconds));
    }
    glp_set_it_cnt(problem_, 0);
    int code = 0;
    if (!survives([&] { code = glp_simplex(problem_, &settings); })) return LpStatus::failed;
    spent += std::max(1, glp_get_it_cnt(problem_));
    iterations_ += glp_get_it_cnt(problem_);
    if (code == 0) return finished_status();
    if (code == GLP_EOBJUL) return LpStatus::cut_off;
    if (code != GLP_EITLIM && code != GLP_ETMLIM) break;
  }
  return LpStatus::failed;
}

LpStatus GlpkProblem::finished_status() const {
  switch (glp_get_status(problem_)) {
    case GLP_OPT:
      return LpStatus::optimal;
    case GLP_NOFEAS:
      return LpStatus::infeasible;
    case GLP_UNBND:
      return LpStatus::unbounded;
    default:
      return LpStatus::failed;
  }
}

double GlpkProblem::objective() const {
  return glp_get_obj_val(problem_) / cost_scale_ + model_.sense_sign() * model_.offset;
}

void GlpkProblem::read_values(std::vector<double>& values) const {
  values.resize(model_.column_count());
  for (int j = 0; j < model_.column_count(); ++j) {
    values[j] = std::clamp(glp_get_col_prim(problem_, j + 1), loaded_.lower[j], loaded_.upper[j]);
  }
}

void GlpkProblem::read_multipliers(std::vector<Term>& multipliers) {
  multipliers.clear();
  const int rows = glp_get_num_rows(problem_);
  for (int i = 0; i < rows; ++i) {
    const double dual = glp_get_row_dual(problem_, i + 1);
    if (dual != 0) multipliers.push_back({i, dual / cost_scale_});
  }
}

std::vector<Term> GlpkProblem::basis_multipliers(const Relaxation& relaxation, int column) {
  if (relaxation.basis.columns[column] != Place::basic) return {};
  load(relaxation);
  return inverse_row(glp_get_num_rows(problem_) + column + 1);
}

std::vector<Term> GlpkProblem::ray() {
  const int variable = glp_get_unbnd_ray(problem_);
  return variable > 0 ? inverse_row(variable) : std::vector<Term>();
}

// GLPK numbers the rows' variables first. Empty if this one is not basic.
std::vector<Term> GlpkProblem::inverse_row(int variable) {
  const int rows = glp_get_num_rows(problem_);
  std::vector<double> row(rows + 1);
  bool factorized = false;
  const bool survived = survives([&] {
    factorized = glp_bf_exists(problem_) != 0 || glp_factorize(problem_) == 0;
    if (!factorized) return;
    row[variable > rows ? glp_get_col_bind(problem_, variable - rows)
                        : glp_get_row_bind(problem_, variable)] = 1;
    glp_btran(problem_, row.data());
  });
  if (!survived || !factorized) return {};
  // GLPK's basis holds the columns of -A.
  std::vector<Term> multipliers;
  for (int i = 1; i < std::ssize(row); ++i) {
    if (row[i] != 0) multipliers.push_back({i - 1, -row[i]});
  }
  return multipliers;
}

}  // namespace sheaf
