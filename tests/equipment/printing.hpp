// How Catch2 shows a score.
#pragma once
#include <ostream>

#include "sheaf/equipment/instance.hpp"

namespace sheaf::equipment {

inline std::ostream& operator<<(std::ostream& stream, const Score& score) {
  return stream << '(' << score.imbalance << ", " << score.changes << ')';
}

}  // namespace sheaf::equipment
