// The limits of sheaf(7), and inputs on which a reader that goes over its text again and again would hang.
#include <catch2/catch.hpp>

#include "support/shell.hpp"

namespace sheaf::test {
namespace {

// `times N TEXT` repeats the text on one line.
const std::string with_little_memory = R"(times() { yes -- "$2" | head -n "$1" | tr -d '\n'; }
  loads=origin,destination,equipment
  shard() { echo '{"status": "unknown", "stop": "time", "shard": {"sense": "min", "status": "unknown", "index": 1,' "$1}}"; }
)" + memory_cap(400000);

TEST_CASE("Input beyond a limit is refused, even with little memory") {
  for (const auto& [command, message] : std::vector<std::pair<std::string, std::string>>{
           {"yes | head -c 40M | gzip | gsb-solve", "expands more than 200 times"},
           {"{ echo -n '# instance '; times 4097 a; } | gsb-solve",
            "-:1: found a name of more than 4096 bytes"},
           {"{ echo 1 5; times 10001 7; echo ' 1'; } | mvb-knapsack", "at most 10000 digits"},
           {"mvb-knapsack <<< $'1 5\\n1e10001 1'", "at most 10000 digits"},
           {"{ echo 0 500001; times 500000 '1 '; echo 1e-9999; } | gsb-solve",
            "-:2: found numbers that take more than"},
           {"{ echo 0 500001 1e-9999; times 500000 '1 '; } | gsb-solve",
            "-:2: found numbers that take more than"},
           {"{ echo 200000 5; yes 1e9999 1e9999 | head -n 200000; } | mvb-knapsack",
            "found numbers that take more than"},
           {"{ echo $loads; head -c 30M /dev/zero | tr '\\0' ,; } | equip-balance",
            "-:2: found a row of more than 1000000 bytes"},
           {"head -c 30M /dev/zero | tr '\\0' , | equip-balance",
            "-:1: found a row of more than 1000000 bytes"},
           {"{ echo -n $loads; times 20000 ,; } | equip-balance", "-:1: found more than 20000 columns"},
           {"{ seq 1001; echo $loads; } | equip-balance", "expected also 'origin'"},
           {"{ echo $loads; seq -f A,B,%g 10001; } | equip-balance", "-:10002: found more than 10000 types"},
           {"{ times 500000 a.; echo a = 1; } > t; gsb-solve --config t",
            "t:1: found more than 64 brackets or dotted"},
           {"{ echo -n 'types = '; times 65 [; } > t; equip-balance --rules t",
            "t:1: found more than 64 brackets"},
           {"seq -f [a%g] 20001 > t; gsb-solve --config t", "t:20001: found more than 20000 headers"},
           {"yes '#' | head -c 10000001 > t; gsb-solve --config t", "t: found more than 10000000 bytes"},
           {"yes '{\"name\": ?' | head -n 500000 | sheaf-report", "-:1001: found 1000 damaged results"},
           {"for i in {1..101}; do shard '\"count\": '$i; done | sheaf-report --merge",
            "-:101: found more than 100 ways"},
           {"for i in {1..99}; do shard '\"count\": 1e6, \"instance\": '$i; done | sheaf-report --merge",
            "more than 2000000 shards missing"}}) {
    const Outcome outcome = run(with_little_memory + command);
    CAPTURE(command);
    CHECK(outcome.status == 2);
    CHECK_THAT(outcome.err, Catch::Contains(message));
  }
}

TEST_CASE("Awkward input within the limits is read in one pass or a few") {
  for (const auto& [command, part] : std::vector<std::pair<std::string, std::string>>{
           {"{ echo -n 'META ('; times 500000 '(a)'; echo ') DEMANDS ( )'; } | sndp-cuts", "status optimal"},
           {"yes '\",\"' | head -n 1000000 | equip-balance 2>&1", "-:1: found the columns"},
           {"{ echo name a; seq -f 'k%g 1' 200000; seq -f 'm k%g 1' 200000; echo $'status unknown\\nsolution "
            "null'; } | "
            "sheaf-report --csv",
            "a,stdin,unknown"},
           {"{ echo 900 5; echo 1e-9999 1; yes 1 1 | head -n 899; } | mvb-knapsack", "objective 5\n"}}) {
    CAPTURE(command);
    CHECK_THAT(run(with_little_memory + command).out, Catch::Contains(part));
  }
}

}  // namespace
}  // namespace sheaf::test
