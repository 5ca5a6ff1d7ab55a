#include "sheaf/formats/mip/portable_names.hpp"

namespace sheaf {
namespace {

// Legal names claim first, so that none of them has to give way to a repaired one.
std::vector<std::string> legal_names(std::vector<std::string> names, std::string (*legalise)(std::string),
                                     NamePool& pool) {
  constexpr std::size_t longest = PortableNames::longest;
  std::vector<std::size_t> illegal;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (names[i].size() <= longest && legalise(names[i]) == names[i]) {
      names[i] = pool.claim(names[i]);
    } else {
      illegal.push_back(i);
    }
  }
  for (const std::size_t i : illegal) names[i] = pool.claim(legalise(names[i].substr(0, longest - 1)));
  return names;
}

}  // namespace

std::string NamePool::claim(const std::string& name) {
  std::string candidate = name;
  while (!taken_.insert(candidate).second) candidate = name + '_' + std::to_string(next_suffix_++);
  return candidate;
}

PortableNames::PortableNames(const Model& model, std::string (*legalise)(std::string)) {
  for (int j = 0; j < model.column_count(); ++j) columns.push_back(model.column_name(j));
  for (int i = 0; i < model.row_count(); ++i) rows.push_back(model.row_name(i));
  NamePool column_pool;
  columns = legal_names(std::move(columns), legalise, column_pool);
  rows = legal_names(std::move(rows), legalise, row_pool);
  objective = row_pool.claim("obj");
}

}  // namespace sheaf
