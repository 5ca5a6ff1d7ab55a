#include <fmt/core.h>

#include <catch2/catch.hpp>
#include <sstream>

#include "support/shell.hpp"

namespace sheaf::test {
namespace {

TEST_CASE("A stream of 10,000 instances takes no more memory than its first 500") {
  for (const auto& [family, solver] :
       std::vector<std::pair<std::string, std::string>>{{"cover 8", "gsb-solve"},
                                                        {"knapsack weak 20", "mvb-knapsack"},
                                                        {"network 3 1 1 --degree 1", "sndp-cuts"},
                                                        {"loads 4 10 2", "equip-balance"}}) {
    // The stream is longer, so that the solver is still there to be looked at.
    const Outcome outcome = run(fmt::format(R"(mkfifo results
      sheaf-gen {} --count 100000 | {} --json > results &
      awk -v pid=$! 'NR == 500 || NR == 10000 {{ system("grep VmHWM /proc/" pid "/status") }}
                     NR == 10000 {{ exit }}' results | tr -dc '0-9\n'
      wait)",
                                            family, solver));
    CAPTURE(solver, outcome.out, outcome.err);
    int early_kilobytes = 0;
    int late_kilobytes = 0;
    std::istringstream peaks(outcome.out);
    REQUIRE(static_cast<bool>(peaks >> early_kilobytes >> late_kilobytes));
    CHECK(late_kilobytes - early_kilobytes < 400);
  }
}

}  // namespace
}  // namespace sheaf::test
