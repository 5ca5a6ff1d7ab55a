#include "sheaf/formats/equipment/catalog.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <numeric>

#include "sheaf/formats/text/input_limits.hpp"

namespace sheaf::equipment {

int add_type(Names& types, std::string_view name, std::string_view file, std::int64_t line) {
  const int type = types.insert(name);
  if (type >= input_limit::equipment_types)
    throw InputError(file, line, fmt::format("found more than {} types", input_limit::equipment_types));
  return type;
}

Catalog::Catalog(const Rules& rules, Names& types, const Names& facilities, const WarningSink& warnings)
    : rules_(rules), names_(types), facility_sets_(facilities.size(), any) {
  for (const RuleName& type : rules.types) add_type(types, type.name, rules.file, type.line);
  for (const Rule& rule : rules.composites) add_type(types, rule.subject.name, rules.file, rule.subject.line);
  for (int type = 0; type < types.size(); ++type) types_.push_back({types[type], {{type, 1}}});
  define_composites();
  std::vector<int> all(types.size());
  std::iota(all.begin(), all.end(), 0);
  set_of(std::move(all));
  substitute_sets_.assign(types.size(), any);
  for (const Rule& rule : rules.substitutions) {
    const int type = known_type(rule.subject);
    substitute_sets_[type] = known_set(rule.types);
  }
  std::vector<const RuleName*> absent;
  for (const Rule& rule : rules.facilities) {
    const int taken = known_set(rule.types);
    if (const std::optional<int> facility = facilities.find(rule.subject.name)) {
      facility_sets_[*facility] = taken;
    } else {
      absent.push_back(&rule.subject);
    }
  }
  if (absent.empty() || !warnings) return;
  warnings(fmt::format("{}:{}: no load uses the facility {}{}", rules.file, absent[0]->line,
                       excerpt(absent[0]->name),
                       absent.size() > 1 ? fmt::format(", nor {} more", absent.size() - 1) : ""));
}

int Catalog::known_type(const RuleName& type) const {
  if (const std::optional<int> number = names_.find(type.name)) return *number;
  throw InputError(
      rules_.file, type.line,
      fmt::format("found the unknown type {}, expected one that the table uses or that `types` lists",
                  excerpt(type.name)));
}

int Catalog::known_set(const std::vector<RuleName>& types) {
  std::vector<int> numbers;
  numbers.reserve(types.size());
  for (const RuleName& type : types) numbers.push_back(known_type(type));
  return set_of(std::move(numbers));
}

void Catalog::define_composites() {
  std::vector<bool> is_composite(types_.size());
  for (const Rule& rule : rules_.composites) is_composite[known_type(rule.subject)] = true;
  for (const Rule& rule : rules_.composites) {
    std::map<int, int> trailers;
    for (const RuleName& component : rule.types) {
      if (is_composite[known_type(component)]) {
        throw InputError(
            rules_.file, component.line,
            fmt::format("found the composite {}, expected a basic type", excerpt(component.name)));
      }
      trailers[known_type(component)] += component.trailers;
    }
    std::vector<Component>& components = types_[known_type(rule.subject)].components;
    components.clear();
    for (const auto& [type, count] : trailers) components.push_back({type, count});
  }
}

int Catalog::set_of(std::vector<int> types) {
  std::ranges::sort(types);
  types.erase(std::unique(types.begin(), types.end()), types.end());
  const auto [entry, is_new] = numbers_.try_emplace(std::move(types), static_cast<int>(sets_.size()));
  if (is_new) sets_.push_back(&entry->first);
  return entry->second;
}

bool Catalog::holds(int set, int type) const {
  return std::ranges::binary_search(*sets_[set], type);
}

int Catalog::intersection(int first, int second) {
  if (first == any || second == any) return std::max(first, second);
  const auto [entry, is_new] = intersections_.try_emplace({first, second});
  if (is_new) {
    std::vector<int> common;
    std::ranges::set_intersection(*sets_[first], *sets_[second], std::back_inserter(common));
    entry->second = set_of(std::move(common));
  }
  return entry->second;
}

int Catalog::choices(const Lane& lane) {
  const int at_both_ends = intersection(taken_at(lane.origin), taken_at(lane.destination));
  const int set = intersection(intersection(lane.allowed, substitute_sets_[lane.type]), at_both_ends);
  if (holds(set, lane.type)) return set;
  const auto [entry, is_new] = extensions_.try_emplace({set, lane.type});
  if (is_new) {
    std::vector<int> types = *sets_[set];
    types.push_back(lane.type);
    entry->second = set_of(std::move(types));
  }
  return entry->second;
}

Jagged<int> Catalog::sets() const {
  Jagged<int> all;
  for (const std::vector<int>* set : sets_) all.push_back(*set);
  return all;
}

}  // namespace sheaf::equipment
