// Each target gives some bytes to a family of parsers. It may throw InputError or UsageError; all else is a
// finding.
#pragma once
#include <string>
#include <string_view>
#include <utility>

#include "common/command.hpp"
#include "sheaf/formats/text/input.hpp"

namespace sheaf::fuzz {

void fuzz_stream(const std::string& bytes);
void fuzz_toml(const std::string& bytes);
void fuzz_sets(const std::string& bytes);
void fuzz_knapsack(const std::string& bytes);
void fuzz_mps(const std::string& bytes);
void fuzz_lp(const std::string& bytes);
void fuzz_network(const std::string& bytes);
void fuzz_network_tables(const std::string& bytes);
void fuzz_loads(const std::string& bytes);
void fuzz_results(const std::string& bytes);
void fuzz_records(const std::string& bytes);
void fuzz_rankers(const std::string& bytes);
void fuzz_samples(const std::string& bytes);

// Ends the program with a finding if they differ.
void require_same(std::string_view first, std::string_view second);

// What stands before and after the first form feed.
std::pair<Text, Text> two_files(const std::string& bytes);

// For each reader in turn, since one refusal must not keep the bytes from the next.
template <class Read>
void unless_refused(Read read) {
  try {
    read();
  } catch (const InputError&) {
    return;
  } catch (const tools::UsageError&) {
    return;
  }
}

// Reads what one of our writers has made, which must not be refused.
template <class Read>
auto read_back(const std::string& written, Read read) {
  try {
    return read(text_from(written));
  } catch (const InputError& error) {
    throw std::logic_error(std::string(error.what()) + ", in our own:\n" + written);
  }
}

}  // namespace sheaf::fuzz
