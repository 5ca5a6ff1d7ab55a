#include "words.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <filesystem>

#include "sheaf/formats/text/text.hpp"

namespace sheaf::tools::cbc {
namespace {

// The words of one meaning, in lower case. Each may be cut short anywhere after its '!'.
struct Vocabulary {
  Verb verb;
  bool takes_value;
  std::string_view words;
};

constexpr std::array vocabularies{
    Vocabulary{Verb::import, true, "import"},
    Vocabulary{Verb::solve, false, "solv!e branch!andcut"},
    Vocabulary{Verb::relax, false, "initials!olve duals!implex primals!implex barr!ier"},
    Vocabulary{Verb::solution, true, "solu!tion"},
    Vocabulary{Verb::start, true, "mips!tart"},
    Vocabulary{Verb::maximize, false, "max!imize"},
    Vocabulary{Verb::minimize, false, "min!imize"},
    Vocabulary{Verb::direction, true, "direction"},
    Vocabulary{Verb::seconds, true, "sec!onds"},
    Vocabulary{Verb::nodes, true, "maxn!odes"},
    Vocabulary{Verb::ratio, true, "ratio!gap"},
    Vocabulary{Verb::seed, true, "randomc!bcseed randoms!eed"},
    Vocabulary{Verb::threads, true, "thread!s"},
    Vocabulary{Verb::presolve, true, "presolve preprocess"},
    Vocabulary{Verb::cuts, true, "cuts!onoff"},
    Vocabulary{Verb::printing, true, "printi!ngoptions"},
    Vocabulary{Verb::help, false, "help h ?"},
    Vocabulary{Verb::version, false, "version"},
    Vocabulary{Verb::stop, false, "stop quit exit end"},
    Vocabulary{Verb::ignored, false, "stat!istics"},
    Vocabulary{Verb::ignored, true,
               "allow!ablegap clique!cuts combine!solutions cost!strategy cutd!epth cuto!ff depth!minibab "
               "dualt!olerance feas!ibilitypump flow!covercuts gomory!cuts greedy!heuristic heur!isticsonoff "
               "inc!rement integert!olerance knapsack!cuts lift!andprojectcuts local!treesearch log!level "
               "maxit!erations maxsaved!solutions maxso!lutions mixed!integerroundingcuts node!strategy "
               "passc!uts passf!easibilitypump passt!reecuts perturb!ation primalt!olerance probing!cuts "
               "proximity!search reduce!andsplitcuts rens residual!capacitycuts rins round!ingheuristic "
               "scal!ing slog!level strat!egy strong!branching timem!ode trust!pseudocosts "
               "two!mircuts zero!halfcuts"},
};

bool is_among(std::string_view word, std::string_view words) {
  while (!words.empty()) {
    std::string full(words.substr(0, words.find(' ')));
    words.remove_prefix(std::min(words.size(), full.size() + 1));
    const std::size_t shortest = std::min(full.find('!'), full.size());
    full.erase(shortest, 1);
    if (word.size() >= shortest && full.starts_with(word)) return true;
  }
  return false;
}

bool names_model(const std::string& argument) {
  std::error_code ignored;
  const std::string extension = to_lower(std::filesystem::path(argument).extension().string());
  return extension == ".mps" || extension == ".lp" || extension == ".gz" ||
         std::filesystem::is_regular_file(argument, ignored);
}

}  // namespace

std::vector<Step> steps_of(const Arguments& arguments) {
  std::vector<Step> steps;
  for (auto next = arguments.begin(); next != arguments.end();) {
    const std::string& argument = *next++;
    const std::size_t start = std::min(argument.find_first_not_of('-'), argument.size());
    const std::size_t equals = argument.find('=', start);
    const std::string word = argument.substr(start, equals - start);
    const auto* const known =
        std::find_if(vocabularies.begin(), vocabularies.end(),
                     [&](const Vocabulary& row) { return is_among(to_lower(word), row.words); });
    if (known == vocabularies.end()) {
      steps.push_back({start == 0 && names_model(argument) ? Verb::import : Verb::unknown, word, argument});
    } else if (equals != std::string::npos) {
      steps.push_back({known->verb, word, argument.substr(equals + 1)});
    } else if (known->takes_value && next == arguments.end()) {
      throw UsageError(fmt::format("{} needs a value", argument));
    } else {
      steps.push_back({known->verb, word, known->takes_value ? *next++ : ""});
    }
  }
  return steps;
}

}  // namespace sheaf::tools::cbc
