#include "training/tune.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "sheaf/formats/learned/layout.hpp"

namespace sheaf::training {
namespace {

// The margins tried are those at which these shares of the sampled nodes would get a pair.
constexpr double usual_share = 0.02;
constexpr std::array other_shares{0.0, 0.1, 0.3, 0.6, 0.95};

std::string in_words(const Boosting& boosting) {
  return fmt::format("depth {}, rate {}, {}, {}", boosting.depth, boosting.rate, boosting.method,
                     boosting.objective);
}

// By how much the best pair of each sample outscores its leader alone, the greatest first.
std::vector<float> leads_of_pairs(const learned::Ranker& ranker, const Samples& samples) {
  std::vector<float> leads;
  std::vector<float> predicted;
  for_each_group(samples, Target::pair, ranker.features, [&](const FeatureTable& table, auto) {
    ranker.score(table, table.entries(), predicted);
    leads.push_back(*std::max_element(predicted.begin() + 1, predicted.end()) - predicted.front());
  });
  std::ranges::sort(leads, std::greater<>());
  return leads;
}

class Tuner {
public:
  Tuner(TrainedModel& model, const Fitter& fitter, std::span<const Instance> instances,
        const TuneOptions& options, const SearchSettings& settings, const Monitor& monitor)
      : model_(model),
        fitter_(fitter),
        instances_(instances),
        options_(options),
        settings_(settings),
        monitor_(monitor) {}

  void tune_ranker(Target target) {
    std::vector<Entry> entries = first_stage(target);
    entries.resize(std::min<std::size_t>(entries.size(), instances_.empty() ? 1 : options_.finalists));
    to_beat_.reset();
    for (const Entry& entry : entries) {
      learned::Rankers rankers = model_.rankers;
      rankers[target] = fit(fitter_.all(), target, entry.boosting);
      if (target == Target::pair)
        rankers.margin = instances_.empty() ? 0 : margin_for(rankers.pairs, usual_share);
      if (challenge(rankers, target, in_words(entry.boosting)))
        model_.notes_on(target).boosting = entry.boosting;
    }
  }

  // Follows tune_ranker(Target::column).
  void tune_first_child() {
    learned::Rankers rankers = model_.rankers;
    const learned::FirstChild tried = rankers.first;
    for (const learned::FirstChild first : learned::first_children) {
      rankers.first = first;
      if (first != tried)
        challenge(rankers, Target::column, fmt::format("the {} child first", learned::word_of(first)));
    }
  }

  // Follows tune_ranker(Target::pair).
  void tune_use_of_pairs() {
    learned::Rankers rankers = model_.rankers;
    for (const double share : other_shares) {
      const float margin = margin_for(rankers.pairs, share);
      if (std::exchange(rankers.margin, margin) != margin)
        challenge(rankers, Target::pair, fmt::format("margin {:.3}", margin));
    }
    rankers = model_.rankers;
    rankers.dive = rankers.dive == 0 ? learned::Rankers{}.dive : 0;
    challenge(rankers, Target::pair, rankers.dive == 0 ? "no pairs for dives" : "pairs for dives");
  }

private:
  struct Entry {
    Boosting boosting;
    double ndcg = 0;

    // Each level doubles the cost of a ranking, and has to earn it.
    double merit() const {
      constexpr double price_of_level = 0.005;
      return ndcg - price_of_level * boosting.depth;
    }
  };

  learned::Ranker fit(const Samples& samples, Target target, const Boosting& boosting) const {
    return fitter_.fit_ranker(samples, target, model_.rankers[target].features, boosting, model_.labelling)
        .ranker;
  }

  // All that was tried, the best first.
  std::vector<Entry> first_stage(Target target) const {
    std::vector<Entry> entries;
    const auto vary = [&](auto Boosting::*setting, const auto& values) {
      Boosting boosting = entries.front().boosting;
      for (const auto& value : values) {
        boosting.*setting = value;
        enter(target, boosting, entries);
      }
    };
    enter(target, model_.notes_on(target).boosting, entries);
    vary(&Boosting::objective, ranking_objectives);
    const int depth = entries.front().boosting.depth;
    vary(&Boosting::depth,
         std::array{std::max(1, depth - 1), std::min(learned::Tree::most_levels, depth + 1)});
    vary(&Boosting::rate, std::array{0.15, 0.3, 0.5});
    vary(&Boosting::method, tree_methods);
    return entries;
  }

  void enter(Target target, const Boosting& boosting, std::vector<Entry>& entries) const {
    if (std::ranges::count(entries, boosting, &Entry::boosting) > 0) return;
    const learned::Ranker ranker = fit(fitter_.split().training, target, boosting);
    const double ndcg = accuracy_of(ranker, target, fitter_.split().held_out, model_.labelling).ndcg;
    monitor_.progress(
        fmt::format("tune: {} with {}: ndcg {:.3f}", learned::key_of(target), in_words(boosting), ndcg));
    entries.push_back({boosting, ndcg});
    std::ranges::stable_sort(entries, std::greater<>(), &Entry::merit);
  }

  // Solves the instances, and makes the rankers the model's if they are the first or do clearly better.
  bool challenge(const learned::Rankers& rankers, Target target, std::string_view setting) {
    const Rule rule = target == Target::column ? Rule::learned_sb : Rule::learned_gsb;
    std::vector<Trial> trials;
    std::int64_t nodes = 0;
    double seconds = 0;
    for (const Instance& instance : instances_) {
      trials.push_back(run_trial(instance, rule, rankers, settings_, monitor_));
      nodes += trials.back().solved.nodes;
      seconds += trials.back().seconds;
    }
    const bool wins = !to_beat_ || is_clearly_better(trials, *to_beat_, options_.criterion);
    if (!trials.empty()) {
      monitor_.progress(fmt::format("tune: {} with {}: {} nodes in {:.2f} s{}", learned::key_of(target),
                                    setting, nodes, seconds, wins ? ", kept" : ""));
    }
    if (!wins) return false;
    to_beat_ = std::move(trials);
    model_.rankers = rankers;
    return true;
  }

  float margin_for(const learned::Ranker& ranker, double share) const {
    const std::vector<float> leads = leads_of_pairs(ranker, fitter_.all());
    return leads.empty() ? 0 : leads[static_cast<std::size_t>(share * static_cast<double>(leads.size()))];
  }

  TrainedModel& model_;
  const Fitter& fitter_;
  std::span<const Instance> instances_;
  const TuneOptions& options_;
  const SearchSettings& settings_;
  const Monitor& monitor_;
  std::optional<std::vector<Trial>> to_beat_;
};

}  // namespace

int TuneOptions::trial_count() const {
  return 2 * finalists + 3 + static_cast<int>(other_shares.size());
}

void tune(TrainedModel& model, const Fitter& fitter, std::span<const Instance> instances,
          const TuneOptions& options, const SearchSettings& settings, const Monitor& monitor) {
  fitter.note_sources(model);
  for (const Instance& instance : instances) model.note_seen(instance.label);
  Tuner tuner(model, fitter, instances, options, settings, monitor);
  tuner.tune_ranker(Target::column);
  tuner.tune_first_child();
  tuner.tune_ranker(Target::pair);
  tuner.tune_use_of_pairs();
}

void carry_margin(const learned::Rankers& former, learned::Rankers& rankers, const Samples& samples) {
  rankers.margin = 0;
  if (former.margin == 0 || former.pairs.trees.empty()) return;
  const std::ptrdiff_t taken = std::ranges::count_if(leads_of_pairs(former.pairs, samples),
                                                     [&](float lead) { return lead > former.margin; });
  const std::vector<float> leads = leads_of_pairs(rankers.pairs, samples);
  if (leads.empty()) return;
  rankers.margin = taken < std::ssize(leads) ? leads[taken] : leads.back() - 1;
}

}  // namespace sheaf::training
