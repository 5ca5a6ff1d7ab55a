#include "common/settings.hpp"

#include <fmt/core.h>

#include "common/shard.hpp"

namespace sheaf::tools {
namespace {

constexpr int most_threads = 1024;
constexpr std::int64_t largest_count = std::numeric_limits<std::int64_t>::max();

void add_limit_options(Options& options, Limits& limits) {
  options.section("Limits, for each instance");
  options.real("time-limit", "SECONDS", limits.seconds, 0, infinity,
               "Stop after this wall time, reading included");
  options.integer("node-limit", "N", limits.nodes, 0, largest_count, "Stop after N nodes");
  options.real("gap", "FRACTION", limits.gap, 0, 1, "Stop once objective and bound are this close");
  options.add(
      {"memory-limit", "MB", "Stop when the process holds this many mebibytes", [&](std::string_view value) {
         limits.memory = static_cast<std::size_t>(integer_in_range(value, 1, 1'000'000'000)) << 20U;
       }});
  options.flag("root-only", limits.root_only, "Stop after the root node");
}

}  // namespace

void Settings::add_to(Options& options, bool with_start, bool with_shard) {
  add_limit_options(options, limits);
  options.section("Input and output");
  input.add_to(options);
  if (with_start) options.text("start", "FILE", start_file, "Start from the solution in a result");
  options.flag("json", json, "Print each result as a JSON object on one line");
  options.flag("log", log, "Add the search log to standard output");
  options.flag("quiet", quiet, "Print no warnings and no progress line");
  options.text("output", "FILE", output_file,
               "Write the results to a file, which appears whole or not at all");
  options.add({"write-model", "FILE", "Write the instance as a MIP to FILE.lp or FILE.mps, and stop",
               [this](std::string_view path) {
                 const std::string lower = to_lower(path);
                 if (lower != "-" && !lower.ends_with(".lp") && !lower.ends_with(".mps")) {
                   throw UsageError(
                       fmt::format("found {}, expected a name that ends in .lp or .mps", excerpt(path)));
                 }
                 model_file = path;
               }});
  options.section("General");
  options.integer("seed", "N", seed, 0, largest_count, "The seed of all random choices");
  options.integer("threads", "N", limits.threads, 1, most_threads,
                  "Search one instance with N threads, or solve N of several instances at a time");
  if (with_shard) {
    options.add({"shard", "I/N", "Search part I of N, for 'sheaf-report --merge' to join",
                 [this](std::string_view value) {
                   limits.shard = parse_shard(value);
                   sharded = true;
                 }});
  }
  if (with_start) {
    options.text("debug-solution", "FILE", debug_file,
                 "Name the first step that rules out the optimal solution in a result");
  }
  options.allow_config();
}

void Settings::check() const {
  if (!debug_file.empty() && (limits.threads > 1 || sharded))
    throw UsageError("--debug-solution does not go with --threads or --shard");
}

}  // namespace sheaf::tools
