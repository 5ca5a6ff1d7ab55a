#pragma once
#include <cstdint>

namespace sheaf::test {

// A number of seeds, or of events that they should bring about, divided by $SHEAF_TEST_DIVISOR if that is
// set. The type compares with signed and unsigned seeds alike.
std::uint16_t scaled_down(int count);

}  // namespace sheaf::test
