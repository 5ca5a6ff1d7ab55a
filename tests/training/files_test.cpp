// The files in version-1/ are as the first release wrote them. They never change.
#include <catch2/catch.hpp>
#include <sstream>

#include "sheaf/formats/text/input.hpp"
#include "support/files.hpp"
#include "support/shell.hpp"
#include "training/sample_file.hpp"
#include "training/trained_model.hpp"

namespace sheaf::training {
namespace {

std::string kept(const std::string& name) {
  return test::read_file(test::source_path("tests/training/version-1/" + name));
}

std::string replaced(std::string text, std::string_view part, std::string_view replacement) {
  return text.replace(text.find(part), part.size(), replacement);
}

learned::ModelFile model_in(const std::string& text) {
  return learned::read_model_file(text_from(text, "m.json"));
}

SampleSet samples_in(const std::string& bytes, int* warnings = nullptr) {
  SampleSet samples(100);
  Input input(bytes_in_memory(bytes), "s.txt", {.warnings = [&](std::string_view) { ++*warnings; }});
  while (const std::optional<Text> text = input.next()) read_sample_block(*text, samples);
  return samples;
}

TEST_CASE("A model of version 1 is read, and means what it meant") {
  const TrainedModel model = from_file(model_in(kept("model.json")));
  CHECK(model.rankers.margin == 0.25);
  CHECK(model.rankers.first == learned::FirstChild::nearer);
  CHECK(model.rankers.dive == 3);
  CHECK(model.labelling.levels == 5);
  CHECK(model.has_seen(0xff));
  FeatureTable table;
  table.resize(learned::column_feature_count, 4);
  std::ranges::copy(std::array{0.F, 1.F, 1.5F, 2.F}, table[learned::ColumnFeature::down_distance]);
  std::ranges::copy(std::array{0.F, 1.F, 1.F, 3.F}, table[learned::ColumnFeature::carried_cost]);
  std::vector<float> scores;
  model.rankers.columns.score(table, 4, scores);
  CHECK(scores == std::vector<float>{-0.5, 0.75, 1, 2.625});
}

TEST_CASE("A damaged model is refused with the place of the fault") {
  const auto [part, damage, message] = GENERATE(table<std::string, std::string, std::string>({
      {"sheaf-rankers", "xgboost", "at .format, expected 'sheaf-rankers'"},
      {R"("version":1)", R"("version":2)", "at .version, expected 1"},
      {R"(["cover"])", "[]", "at .problems, expected at least one"},
      {"0.25,", "null,", "found nothing at .margin"},
      {"nearer", "left", "at .first, expected up, down or nearer"},
      {R"("dive":3)", R"("dive":-3)", "at .dive"},
      {"carried-cost", "luck", "at .columns.features, expected a feature"},
      {"carried-cost", "down-distance", "each feature once"},
      {"[0,1,1]", "[0,2,1]", "at .columns.trees[0].features, expected a position among 2"},
      {"[0,1,1]", "[0,-1,1]", "at .columns.trees[0].features"},
      {"[1.5,1,2]", "[1.5,1]", "at .columns.trees[0].thresholds, expected a list of 3"},
      {"[0,0.125]", "[0,1,2]", "at .columns.trees[1].leaves, expected a power of two"},
      {"[0,0.125]", "[0,1e99]", "single precision"},
      {R"("pairs")", R"("pears")", "at .pairs.features"},
      {"[3],", "[3]", "m.json:4:"},
  }));
  CHECK_THROWS_WITH(model_in(replaced(kept("model.json"), part, damage)),
                    Catch::StartsWith("m.json") && Catch::Contains(message));
}

TEST_CASE("A model that is cut short anywhere is refused") {
  const std::string whole = kept("model.json");
  for (std::size_t size = 0; size <= whole.rfind('}'); ++size)
    CHECK_THROWS_AS(model_in(whole.substr(0, size)), InputError);
}

TEST_CASE("Samples of version 1 are read, with 0 for a feature that they lack, and written again the same") {
  const std::string whole = kept("samples.txt");
  const SampleSet samples = samples_in(whole);
  REQUIRE(samples.all().size() == 4);
  REQUIRE(samples.instances().size() == 2);
  CHECK(samples.instances()[0].problem == "cover");
  std::string padded;
  std::istringstream lines(whole);
  for (std::string line; std::getline(lines, line);)
    padded += line + (line.starts_with("candidate ") || line.starts_with("column ") ? " 0\n" : "\n");
  for (const Sample* sample : samples.all()) {
    const std::string written = write_sample(*sample);
    CHECK_THAT(padded, Catch::Contains(written));
    const SampleSet again = samples_in(write_block_head(samples.instances()[0]) + written);
    CHECK(write_sample(*again.all().at(0)) == written);
  }
}

TEST_CASE("A sample file that is cut short keeps its whole samples, also with another behind it") {
  const std::string whole = kept("samples.txt");
  const std::size_t last = whole.rfind("\nnode") + 2;
  for (std::size_t size = last; size < whole.size() - 1; size += 7) {
    CAPTURE(size);
    int warnings = 0;
    CHECK(samples_in(whole.substr(0, size), &warnings).all().size() == 3);
    CHECK(samples_in(whole.substr(0, size) + whole, &warnings).all().size() == 7);
    CHECK(warnings == 2);
  }
}

TEST_CASE("Damaged samples are refused with their line") {
  const auto [part, damage, message] = GENERATE(table<std::string, std::string, std::string>({
      {"samples 1", "samples 2", "s.txt:3: found '2', expected version 1"},
      {" depth ", " height ", "s.txt:4: found 'height', expected the feature depth"},
      {" carried-cost\n", "\n", "s.txt:7:"},
      {"\nnode ", "\nnode 99999", "s.txt:6:"},
      {"\ncandidate ", "\ncandidate x", "s.txt:7:"},
      {"\npair ", "\npair 99", "the position of a column"},
  }));
  CHECK_THROWS_WITH(samples_in(replaced(kept("samples.txt"), part, damage)), Catch::Contains(message));
}

}  // namespace
}  // namespace sheaf::training
