#include "sheaf/search/cut_pool.hpp"

#include <algorithm>
#include <bit>

namespace sheaf {
namespace {

constexpr int most_idle_rounds = 100;

std::size_t hash_of(const Row& row) {
  constexpr std::size_t multiplier = 0x9e3779b97f4a7c15U;
  std::size_t hash = 0;
  for (const Term& term : row.terms) {
    hash = (std::rotl(hash, 17) + term.index + std::bit_cast<std::size_t>(term.coefficient)) * multiplier;
  }
  return hash;
}

double norm_of(const Row& row) {
  double squares = 0;
  for (const Term& term : row.terms) squares += term.coefficient * term.coefficient;
  return squares > 0 ? std::sqrt(squares) : 1;
}

}  // namespace

void CutPool::begin_round(std::span<const double> point, bool lazy_only) {
  point_ = point;
  for (Cut& cut : cuts_) {
    cut.efficacy = 0;
    if (lazy_only && !cut.lazy) continue;
    cut.efficacy = efficacy(cut);
    // A row that a relaxation still holds is not idle.
    const bool is_held = rows_are_shared_ ? cut.was_held : cut.row.use_count() > 1;
    cut.idle_rounds = cut.efficacy > 0 || is_held ? 0 : cut.idle_rounds + 1;
  }
  std::erase_if(cuts_, [&](const Cut& cut) {
    if (cut.idle_rounds <= most_idle_rounds) return false;
    const auto [first, last] = by_hash_.equal_range(hash_of(*cut.row));
    by_hash_.erase(
        std::find_if(first, last, [&](const auto& entry) { return entry.second == cut.row.get(); }));
    return true;
  });
}

void CutPool::note_held_rows() {
  rows_are_shared_ = true;
  for (Cut& cut : cuts_) cut.was_held = cut.row.use_count() > 1;
}

void CutPool::listen_to(int source, bool lazy) {
  source_ = source;
  lazy_ = lazy;
}

bool CutPool::add(Row cut) {
  merge_terms(cut.terms);
  const double norm = norm_of(cut);
  if (!std::isfinite(norm)) return false;
  Cut entry{std::make_shared<const Row>(std::move(cut)), source_, lazy_, false, norm};
  entry.efficacy = efficacy(entry);
  if (entry.efficacy == 0) return false;
  const std::size_t hash = hash_of(*entry.row);
  if (!is_stored(*entry.row, hash)) {
    by_hash_.emplace(hash, entry.row.get());
    cuts_.push_back(std::move(entry));
  }
  return true;
}

std::vector<CutPool::Cut*> CutPool::select() {
  std::vector<Cut*> candidates;
  for (Cut& cut : cuts_) {
    if (cut.efficacy > 0) candidates.push_back(&cut);
  }
  std::stable_sort(candidates.begin(), candidates.end(),
                   [](const Cut* a, const Cut* b) { return a->efficacy > b->efficacy; });

  std::vector<Cut*> chosen;
  std::vector<double> direction(point_.size());
  for (Cut* cut : candidates) {
    if (std::ssize(chosen) >= options_.per_round) break;
    for (const Term& term : cut->row->terms) direction[term.index] = term.coefficient / cut->norm;
    const bool parallel = std::any_of(chosen.begin(), chosen.end(), [&](const Cut* other) {
      return std::abs(activity(other->row->terms, direction)) > options_.max_parallelism * other->norm;
    });
    for (const Term& term : cut->row->terms) direction[term.index] = 0;
    if (!parallel) chosen.push_back(cut);
  }
  return chosen;
}

double CutPool::efficacy(const Cut& cut) const {
  const double missed = violation(cut.row->view(), point_);
  if (missed <= tolerance::feasibility) return 0;
  return cut.lazy || missed >= options_.min_efficacy * cut.norm ? missed / cut.norm : 0;
}

bool CutPool::is_stored(const Row& row, std::size_t hash) const {
  const auto [first, last] = by_hash_.equal_range(hash);
  return std::any_of(first, last, [&](const auto& entry) {
    return entry.second->lower == row.lower && entry.second->upper == row.upper &&
           entry.second->terms == row.terms;
  });
}

}  // namespace sheaf
