// The rules matched with a table's names: all types there are, and which of them a load may take.
#pragma once
#include <map>
#include <vector>

#include "sheaf/equipment/instance.hpp"
#include "sheaf/formats/equipment/rules.hpp"
#include "sheaf/formats/text/names.hpp"

namespace sheaf::equipment {

// The number of a type that is named on this line. Throws InputError beyond the limit on types.
int add_type(Names& types, std::string_view name, std::string_view file, std::int64_t line);

class Catalog {
public:
  // Adds the types that only the rules know to `types`. Throws InputError for a fault in the rules.
  Catalog(const Rules& rules, Names& types, const Names& facilities, const WarningSink& warnings);

  // Sets of types go by number. This one holds them all.
  static constexpr int any = 0;
  int set_of(std::vector<int> types);
  bool holds(int set, int type) const;

  int taken_at(int facility) const { return facility_sets_[facility]; }

  // Those of the lane's `allowed` that the rules leave, and its current type whatever they say.
  int choices(const Lane& lane);

  const std::vector<Type>& types() const { return types_; }
  Jagged<int> sets() const;

private:
  int known_type(const RuleName& type) const;
  int known_set(const std::vector<RuleName>& types);
  void define_composites();
  int intersection(int first, int second);

  const Rules& rules_;
  const Names& names_;
  std::vector<Type> types_;
  std::vector<int> substitute_sets_;
  std::vector<int> facility_sets_;
  std::map<std::vector<int>, int> numbers_;
  std::vector<const std::vector<int>*> sets_;  // the keys of numbers_
  std::map<std::pair<int, int>, int> intersections_;
  std::map<std::pair<int, int>, int> extensions_;  // of a set by a type
};

}  // namespace sheaf::equipment
