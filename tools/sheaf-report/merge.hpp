// Joins shards into one result for each instance: the best solution, and the weakest bound.
#pragma once
#include <map>
#include <set>

#include "common/report.hpp"
#include "shard_result.hpp"

namespace sheaf::tools {

struct Merged {
  std::string name;
  Report report;
  double seconds = 0;
  std::vector<std::string> warnings{};
};

class Merger {
public:
  // Throws std::invalid_argument for a result that no shard can have printed.
  void add(const Value& record);

  // In the order in which the instances first came. Throws UsageError if far too many shards are missing.
  std::vector<Merged> results() const;

private:
  struct Search {
    std::string name;
    std::vector<ShardResult> shards{};
    std::set<std::pair<int, std::string>> divisions{};  // by their count and split
    std::size_t best = 0;
    Value best_record{};
  };

  Search& search_for(const std::string& instance, const std::string& name);
  static Merged merged(const Search& search);

  std::vector<Search> searches_;
  std::map<std::string, std::map<std::string, std::size_t>> by_instance_;  // and then by name
  std::int64_t awaited_ = 0;  // the shards that the results announce, less those that have come
};

}  // namespace sheaf::tools
