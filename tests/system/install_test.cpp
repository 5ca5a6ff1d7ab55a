#include <catch2/catch.hpp>

#include "installation.hpp"

namespace sheaf::test {
namespace {

TEST_CASE("A moved installation refers to neither the checkout nor the build tree") {
  const Outcome outcome = run(use_installation() + R"(
    grep -rlF -e "$BUILD" -e "${SOURCE%/}/" -I "$PREFIX"; find "$PREFIX" -lname '/*'
    readelf --dynamic "$PREFIX"/bin/gsb-solve | grep -F "$BUILD"
    ldd "$PREFIX/bin/gsb-solve" | grep -c "libsheaf.so.0 => $PREFIX/")");
  CHECK(outcome.out == "1\n");
}

TEST_CASE("Every installed command works without an environment or a terminal, and is silent on success") {
  const Outcome outcome = run(use_installation() + R"(set -eo pipefail
    bare() { echo "$1" >> used; setsid --wait env -i "$PREFIX/bin/$1" "${@:2}"; }
    examples=$PREFIX/share/sheaf/examples
    bare sheaf-gen cover 40 > cover
    bare gsb-solve --json < cover > result
    bare sheaf-check cover < result | grep ^verdict
    bare sheaf-report --csv < result | cut -d , -f 3 | tail -n 1
    bare mvb-knapsack "$examples/four-items.kp" | grep ^status
    bare sndp-cuts "$examples/terminals.txt" | grep ^status
    bare equip-balance --json --rules "$examples/loads-rules.toml" "$examples/loads.csv" | jq .imbalance
    bare sheaf-cbc "$examples/workshop.mps" solve solution plan > log && head -n 1 plan
    bare sheaf-parallel shards cover --shards 2 | grep ^status
    bare sheaf-gen cover 150 > larger
    bare gsb-solve --plain --branching learned-gsb larger | grep ^status
    bare gsb-train collect --plain --samples 5 larger > samples
    bare gsb-train fit --trees 2 samples > model.json
    bare gsb-solve --model model.json larger | grep ^status
    bare sheaf-slurm --version > log
    ls "$PREFIX/bin" | grep -vxFf used || true)");
  CHECK(outcome.out ==
        "verdict valid\noptimal\nstatus optimal\nstatus optimal\n6\nOptimal - objective value 119\n"
        "status optimal\nstatus optimal\nstatus optimal\n");
  CHECK_THAT(outcome.err, Catch::Equals(""));
}

TEST_CASE("The public headers need no others than those installed, and the manual lists them") {
  const Outcome outcome = run(use_installation() + R"(
    grep -v '^#' "$SOURCE/lib/public-headers.txt" | sort > headers
    grep -oE '\*[a-z_/]+\.hpp\*' "$SOURCE/man/libsheaf.3.scd" | tr -d '*' | sort | diff headers -
    sed 's|.*|#include <sheaf/&>|' headers > all.cpp
    c++ -std=c++20 -fsyntax-only -MD all.cpp $(pkg-config --cflags sheaf) && ! grep -E '/(fmt|lemon|toml..)/' *.d)");
  CAPTURE(outcome.out, outcome.err);
  CHECK(outcome.out.empty());
  CHECK(outcome.status == 0);
}

TEST_CASE("Bash completes options, their values, subcommands and files") {
  const Outcome outcome = run(use_installation() + R"(
    compopt() { COMPREPLY=(files); }
    try() {
      source "$PREFIX/share/bash-completion/completions/$1"
      COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
      $(complete -p "$1" | cut -d ' ' -f 3) "$1"
      echo "${COMPREPLY[*]}"
    }
    try gsb-solve --thr
    try gsb-solve --branching p
    try gsb-solve --problem = ''
    try gsb-solve --output ''
    try gsb-solve --seed ''
    try gsb-solve --json ''
    try sheaf-gen c
    try sheaf-gen cover --dens
    try sheaf-slurm s
    try gsb-train co
    try gsb-train week
    try gsb-train fit --importance total
    for command in "$PREFIX"/bin/*; do
      diff <(try "${command##*/}" - | tr ' ' '\n') <("$command" --help | grep -oE '^  --[^ ]+' | tr -d ' ')
    done)");
  CHECK(outcome.out ==
        "--threads\npseudocost\ncover pack\nfiles\n\nfiles\ncover chvatal\n--density\nshards\n"
        "collect\nfiles\ntotal_gain total_cover\n");
}

TEST_CASE("Zsh completes them too") {
  const Outcome outcome = run(use_installation() + R"(touch instance.txt; cat > typing <<'END'
    zmodload zsh/zpty
    zpty shell zsh -f -i
    zpty -w shell 'fpath=($PREFIX/share/zsh/site-functions $fpath); autoload compinit; compinit -u -D'
    zpty -w shell 'gsb-solve() { print -r -- $* > typed; print solved$? }'
    zpty -w shell $'gsb-solve --thr\t2 --branching ps\t--problem=pa\tinst\t'
    zpty -r shell seen '*solved0*'
    zpty -d shell
END
    zsh -f typing; cat typed)");
  CHECK(outcome.out == "--threads 2 --branching pseudocost --problem=pack instance.txt\n");
}

}  // namespace
}  // namespace sheaf::test
