#include "support/seeds.hpp"

#include <algorithm>
#include <cstdlib>
#include <string>

namespace sheaf::test {

std::uint16_t scaled_down(int count) {
  const char* const divisor = std::getenv("SHEAF_TEST_DIVISOR");
  return count / std::max(1, divisor != nullptr ? std::stoi(divisor) : 1);
}

}  // namespace sheaf::test
