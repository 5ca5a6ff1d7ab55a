// A model's names, made legal for a file format and distinct.
#pragma once
#include <string>
#include <unordered_set>
#include <vector>

#include "sheaf/core/model.hpp"

namespace sheaf {

// Hands out each name once.
class NamePool {
public:
  // `name` if it is free, else with a number after it.
  std::string claim(const std::string& name);

private:
  std::unordered_set<std::string> taken_;
  std::size_t next_suffix_ = 2;
};

struct PortableNames {
  static constexpr std::size_t longest = 140;  // Cbc crashes beyond 159, and a suffix may follow

  // `legalise` maps any name to a legal one, and a legal one to itself.
  PortableNames(const Model& model, std::string (*legalise)(std::string));

  std::vector<std::string> columns;
  std::vector<std::string> rows;
  std::string objective;
  NamePool row_pool;  // for rows that a writer adds
};

}  // namespace sheaf
