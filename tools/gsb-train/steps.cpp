#include "steps.hpp"

#include <fmt/core.h>

#include "common/interrupts.hpp"
#include "sheaf/formats/result/write.hpp"
#include "training/collect.hpp"
#include "training/report.hpp"
#include "training/sample_file.hpp"

namespace sheaf::tools {
namespace {

using training::Instance;
using training::InstanceLabel;
using training::Sample;

// Writes each sample as it comes, so that whatever ends the command loses none.
class SampleWriter {
public:
  explicit SampleWriter(Output& output) : output_(output) {}

  void write(const InstanceLabel& instance, const Sample& sample) {
    const bool opens_block = std::exchange(instance_, instance.digest) != instance.digest;
    output_.write((opens_block ? training::write_block_head(instance) : "") + training::write_sample(sample));
  }

  // Does the work that writes samples, and puts their file in place even if it fails.
  void commit_after(const std::function<void()>& work) {
    try {
      work();
    } catch (const OutputError&) {
      throw;  // the last sample may be cut short
    } catch (...) {
      if (has_written()) output_.commit();
      throw;
    }
    if (has_written()) output_.commit();
  }

  bool has_written() const { return instance_.has_value(); }

private:
  Output& output_;
  std::optional<std::uint64_t> instance_;
};

bool has_splits(const learned::Ranker& ranker) {
  return std::ranges::any_of(ranker.trees, [](const learned::Tree& tree) { return !tree.splits.empty(); });
}

}  // namespace

Trainer::Trainer(const Options& options, TrainSettings& settings, const Arguments& files,
                 const training::Monitor& monitor)
    : settings_(settings),
      files_(files),
      monitor_(monitor),
      sources_(settings, monitor),
      output_(settings.output_file, Output::Rescue::to_standard_output) {
  if (!settings.model_file.empty()) load_model(settings.model_file);
  settings.apply(options, model_);
  // Each is opened again when its turn comes. A folder that cannot be written should fail now.
  for (const std::string& path : {settings.card_file, settings.drawing_file}) {
    if (!path.empty()) const Output trial(path);
  }
}

Exit Trainer::run(Step step, std::string_view command) {
  if (step == Step::all) {
    train(command);
  } else if (step == Step::collect) {
    collect();
  } else if (step == Step::evaluate) {
    evaluate();
  } else {
    refine(step);
  }
  return sources_.had_errors() ? Exit::bad_input : Exit::answered;
}

void Trainer::train(std::string_view command) {
  constexpr std::size_t most_bytes = 400'000'000;
  std::size_t bytes = 0;
  std::vector<Instance> instances;
  read_instances([&](const Text& text) {
    if (bytes > most_bytes)
      return text.warn(text.first_line, "left out, since 400 MB of instances are held already");
    monitor_.progress(fmt::format("read: {}", text.name));
    std::optional<Instance> instance = sources_.new_instance(text);
    if (!instance) return;
    instances.push_back(std::move(*instance));
    bytes += text.content.size();
  });
  require_clean_input();
  if (instances.empty()) throw UsageError("found no instances");
  if (settings_.card_file.empty()) settings_.recipe.test_share = 0;
  const training::Pipeline pipeline(std::move(instances), settings_.recipe, monitor_);

  Output samples(settings_.samples_file);
  SampleWriter writer(samples);
  writer.commit_after([&] {
    pipeline.train(model_, [&](const InstanceLabel& instance, const Sample& sample) {
      if (!settings_.samples_file.empty()) writer.write(instance, sample);
    });
  });
  write_model();
  if (settings_.card_file.empty()) return;
  const std::string tables = training::write_tables(pipeline.test(model_));
  const std::string heading = fmt::format("\n## On instances that training and tuning did not see{}\n\n",
                                          settings_.plain ? ", under --plain" : "");
  write_file(settings_.card_file,
             training::write_card(model_, command) + (tables.empty() ? "" : heading + tables));
}

void Trainer::collect() {
  training::SearchSettings search = settings_.recipe.search;
  if (!model_path_.empty())
    search.branching.rankers = std::make_shared<const learned::Rankers>(model_.rankers);
  SampleWriter writer(output_);
  bool all_solved = true;
  const auto sample_instance = [&](const Text& text) {
    const std::optional<Instance> instance = sources_.new_instance(text);
    if (!instance) return;
    if (!model_path_.empty()) learned::require_problem(model_.rankers, instance->label.problem, model_path_);
    monitor_.progress(fmt::format("collect: {}", text.name));
    const training::Collected collected =
        training::collect(*instance, search, settings_.recipe.samples, monitor_,
                          [&](const Sample& sample) { writer.write(instance->label, sample); });
    all_solved = all_solved && collected.stop == Stop::done;
    if (collected.samples == 0) monitor_.warn(training::explain_no_samples(instance->label, collected.stop));
  };
  try {
    writer.commit_after([&] { read_instances(sample_instance); });
  } catch (const std::bad_alloc&) {
    interrupt_for_memory();
  }
  if (writer.has_written() && (signal_caught() || !monitor_.is_interrupted())) return;
  monitor_.check();
  if (!sources_.had_errors()) throw training::no_samples(all_solved);
}

void Trainer::refine(Step step) {
  training::SampleSet samples(settings_.recipe.most_samples);
  sources_.read(files_.empty() ? Arguments{"-"} : files_, [&](const Text& text) {
    monitor_.progress(fmt::format("read: {}", text.name));
    training::read_sample_block(text, samples);
  });
  require_clean_input();
  const training::Fitter fitter(samples, settings_.recipe.fit, monitor_);
  const learned::Rankers former = model_.rankers;
  if (step == Step::select) {
    fitter.select(model_);
  } else {
    fitter.fit(model_);
  }
  std::vector<Instance> instances;
  if (step == Step::tune) {
    instances = tuning_instances(samples);
    training::tune(model_, fitter, instances, settings_.recipe.tune, settings_.recipe.search, monitor_);
  }
  if (instances.empty()) training::carry_margin(former, model_.rankers, fitter.all());
  write_model();
}

std::vector<Instance> Trainer::tuning_instances(const training::SampleSet& samples) {
  const std::vector<InstanceLabel> sampled = samples.instances();
  std::vector<Instance> instances;
  const auto take = [&](const Text& text) {
    std::optional<Instance> instance = sources_.new_instance(text);
    if (!instance) return;
    learned::require_problem(model_.rankers, instance->label.problem, text.file);
    if (std::ranges::count(sampled, instance->label.digest, &InstanceLabel::digest) > 0)
      return text.warn(text.first_line, "left out of the second stage, since the samples come from it");
    instances.push_back(std::move(*instance));
  };
  if (!settings_.instances_file.empty()) sources_.read({settings_.instances_file}, take);
  sources_.generate(take);
  require_clean_input();
  return instances;
}

void Trainer::evaluate() {
  training::Evaluation evaluation(model_, settings_.rules, settings_.recipe.most_samples);
  training::SampleSet given(settings_.recipe.most_samples);
  read_instances([&](const Text& text) {
    if (training::is_sample_block(text)) return training::read_sample_block(text, given);
    const std::optional<Instance> instance = sources_.new_instance(text);
    if (!instance) return;
    admit_to_evaluation(instance->label);
    evaluation.add(*instance, settings_.recipe.samples, settings_.recipe.search, monitor_);
  });
  monitor_.check();
  for (const InstanceLabel& instance : given.instances()) {
    admit_to_evaluation(instance);
    for (const Sample* sample : given.all()) {
      if (sample->instance == instance.digest) evaluation.samples().add(instance, *sample);
    }
  }
  if (evaluation.rows().empty() && evaluation.samples().instances().empty()) {
    require_clean_input();
    throw UsageError("found nothing to evaluate");
  }
  monitor_.progress("");
  output_.write(settings_.json ? to_json(training::to_record(evaluation)) + '\n'
                               : training::write_tables(evaluation));
  output_.commit();
  draw();
}

// Without --model, the first instance decides which of the shipped ones is judged.
void Trainer::admit_to_evaluation(const InstanceLabel& instance) {
  if (!settings_.model_file.empty()) {
    learned::require_problem(model_.rankers, instance.problem, model_path_);
  } else if (const std::string path = learned::shipped_model_path(instance.problem); model_path_.empty()) {
    load_model(path);
  } else if (path != model_path_) {
    throw InputError(
        instance.name, 0,
        fmt::format("found the problem {}, expected one for the same shipped model as the first instance",
                    instance.problem));
  }
  if (model_.has_seen(instance.digest))
    monitor_.warn(fmt::format("the model was trained or tuned on {}, which flatters it", instance.name));
}

void Trainer::read_instances(const Sources::Visitor& visit) {
  sources_.read(files_.empty() && settings_.generate.empty() ? Arguments{"-"} : files_, visit);
  sources_.generate(visit);
}

void Trainer::load_model(const std::string& path) {
  model_ = training::from_file(learned::read_model_file(read_text(path)));
  model_path_ = path;
}

void Trainer::require_clean_input() const {
  monitor_.check();
  if (sources_.had_errors()) throw UsageError("stopped because of the errors above");
}

void Trainer::write_model() {
  if (!has_splits(model_.rankers.columns) && !has_splits(model_.rankers.pairs))
    monitor_.warn(
        "the model has learned nothing, and ranks all branches alike; take more samples, or a higher "
        "--closeness");
  monitor_.progress("");
  output_.write(learned::write_model_file(training::to_file(model_)));
  output_.commit();
  draw();
}

void Trainer::draw() const {
  if (!settings_.drawing_file.empty()) write_file(settings_.drawing_file, training::draw_selection(model_));
}

}  // namespace sheaf::tools
