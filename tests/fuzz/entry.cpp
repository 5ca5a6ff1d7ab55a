// libFuzzer leaves options with two dashes alone, so --target=NAME chooses the target.
#include <fmt/core.h>

#include <cstdlib>
#include <map>
#include <span>

#include "targets.hpp"

namespace sheaf::fuzz {
namespace {

using FuzzTarget = void (*)(const std::string&);

FuzzTarget chosen_target = nullptr;

FuzzTarget target_among(std::span<char*> arguments) {
  const std::map<std::string, FuzzTarget> targets{
      {"stream", fuzz_stream},   {"toml", fuzz_toml},
      {"sets", fuzz_sets},       {"knapsack", fuzz_knapsack},
      {"mps", fuzz_mps},         {"lp", fuzz_lp},
      {"network", fuzz_network}, {"network-tables", fuzz_network_tables},
      {"loads", fuzz_loads},     {"results", fuzz_results},
      {"records", fuzz_records}, {"rankers", fuzz_rankers},
      {"samples", fuzz_samples}};
  for (const auto& [name, target] : targets) {
    for (const char* const argument : arguments) {
      if (argument == "--target=" + name) return target;
    }
  }
  fmt::print(stderr, "Usage: fuzz-parsers --target=NAME [FILE...]; see tests/fuzz/run\n");
  std::exit(2);
}

}  // namespace

void require_same(std::string_view first, std::string_view second) {
  if (first == second) return;
  fmt::print(stderr, "These should be the same:\n{}\n----\n{}\n", first, second);
  std::abort();
}

std::pair<Text, Text> two_files(const std::string& bytes) {
  const std::size_t cut = std::min(bytes.find('\f'), bytes.size());
  return {text_from(bytes.substr(0, cut), "first"),
          text_from(bytes.substr(std::min(cut + 1, bytes.size())), "second")};
}

}  // namespace sheaf::fuzz

extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
  sheaf::fuzz::chosen_target = sheaf::fuzz::target_among(std::span(*argv, *argc));
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  sheaf::fuzz::unless_refused([&] { sheaf::fuzz::chosen_target(std::string(data, size)); });
  return 0;
}
