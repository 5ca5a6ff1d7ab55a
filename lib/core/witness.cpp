#include "sheaf/core/witness.hpp"

#include <fmt/core.h>

namespace sheaf {

Witness::Witness(std::vector<double> point) : point_(std::move(point)), fate_(std::make_shared<Fate>()) {}

std::vector<int> Witness::chosen() const {
  std::vector<int> columns;
  for (int j = 0; j < std::ssize(point_); ++j) {
    if (point_[j] != 0) columns.push_back(j);
  }
  return columns;
}

Witness Witness::as(std::vector<double> point) const {
  Witness derived;
  derived.point_ = std::move(point);
  derived.fate_ = fate_;
  return derived;
}

void Witness::lose(std::string_view step, std::string_view how) const {
  if (*this) *fate_ = {true, fmt::format("{}: {}", step, how)};
}

void Witness::retire() const {
  if (*this) fate_->is_settled = true;
}

std::vector<double> indicator_of(std::span<const int> chosen, int count) {
  std::vector<double> point(count);
  for (const int j : chosen) point.at(j) = 1;
  return point;
}

}  // namespace sheaf
