libsheaf(3)

# NAME

libsheaf - Sheaf's solvers and its branch and cut, as a C++20 library

# SYNOPSIS

With CMake:

```
find_package(Sheaf 0.1 REQUIRED)
target_link_libraries(program PRIVATE Sheaf::sheaf)
```

Without:

```
c++ -std=c++20 program.cpp $(pkg-config --cflags --libs sheaf)
```

# DESCRIPTION

Everything is in the namespace *sheaf*. The library never prints or exits, and solves with a *Run* each may go on in several threads at once. Readers throw *InputError*, with the file and line; a bad argument throws *std::invalid_argument*.

The API is what the headers below declare, and their comments are its reference. They are spelled as in *<sheaf/core/model.hpp>*. A few more headers are installed only because these include them; those, and all other symbols of the library, may change in any release. The soname, *libsheaf.so.0*, changes when a release breaks programs that were linked against the API.

# MODELS AND RUNS

*core/model.hpp*, *core/set_system.hpp*, *core/jagged.hpp*, *core/decimal.hpp*
	*Model*, a mixed integer program; *SetSystem*, the rows and costs of a covering or packing; and exact numbers.

*core/run.hpp*, *core/limits.hpp*, *core/log.hpp*, *core/random.hpp*
	*Run* holds the clock, seed and log of one solve, and its *Limits*: time, nodes, gap, memory, threads, a shard, and a flag that interrupts it.

*core/witness.hpp*
	A known solution to follow through a solve, which names the step that rules it out. It helps to debug a separator.

*core/outcome.hpp*, *core/tolerances.hpp*
	*Status*, *Stop*, and what counts as integral or feasible.

*core/model_check.hpp*, *core/set_check.hpp*, *network/check.hpp*
	Checks of a solution that share nothing with the solvers.

# SOLVERS

Each has the form *solve(instance, options, run)* in a namespace of its own, and *{}* are good options.

*cover/solve.hpp*, *pack/solve.hpp*
	Set covering and packing.

*knapsack/solve.hpp*, *knapsack/instance.hpp*, *knapsack/schemes.hpp*, *knapsack/tree.hpp*
	The 0-1 knapsack.

*network/solve.hpp*, *network/instance.hpp*, *network/options.hpp*, *network/choices.hpp*
	Freight networks.

*equipment/solve.hpp*, *equipment/instance.hpp*
	Equipment balancing.

*mip/solve.hpp*, *recognition/solve.hpp*
	Any model. *recognition::solve_model* first looks for one of the structures above, as *gsb-solve*(1) does.

# EXTENDING THE SEARCH

*search/branch_and_cut.hpp*
	*branch_and_cut(model, lp, incumbent, plugins, options, run)*. It always minimises; *Model::sense_sign* converts.

*search/plugins.hpp*, *search/node.hpp*
	Derive from *Separator*, *BranchingRule*, *Propagator* or *Heuristic*, and put the object into *Plugins*. Each call gets the *Node*, with its LP values and fractional columns.

*search/incumbent.hpp*
	The best solution, and the judge of every new one.

*lp/engine.hpp*, *lp/engine_choice.hpp*
	The relaxation, with probes of a branch, and *make_engine*.

*branching/rules.hpp*, *cuts/separators.hpp*
	Sheaf's own rules and cuts, to mix with yours.

# FILES AND FORMATS

*formats/text/input.hpp*, *formats/text/text.hpp*, *formats/text/encoding.hpp*, *formats/format.hpp*
	*read_text* and *Input* give the *Text* of a file or stream, and *detect_format* its format.

*formats/sets/read.hpp*, *formats/knapsack/read.hpp*, *formats/network/read.hpp*, *formats/mip/read.hpp*, *formats/mip/write.hpp*
	The readers, and the writers of LP and MPS.

# EXAMPLES

Solve a covering:

```
cat > cover.cpp <<'END'
#include <iostream>
#include <sheaf/cover/solve.hpp>
#include <sheaf/formats/sets/read.hpp>
#include <sheaf/formats/text/input.hpp>

int main() {
  const auto sets = sheaf::read_orlib(sheaf::read_text("-"));
  sheaf::Run run({.seconds = 60});
  const auto result = sheaf::cover::solve(sets, {}, run);
  if (result.objective) std::cout << result.objective->to_string() << std::endl;
}
END
c++ -std=c++20 cover.cpp -o cover $(pkg-config --cflags --libs sheaf)
sheaf-gen cover 100 | ./cover
```

The installed example finds a stable set with its own separator and branching rule:

```
examples=$(pkg-config --variable=prefix sheaf)/share/sheaf/examples
cmake -S "$examples/stable-set" -B example
cmake --build example
example/stable-set
```

Under a prefix that the system does not search, set *PKG_CONFIG_PATH* and *LD_LIBRARY_PATH* first.

# SEE ALSO

*sheaf*(7), *sheaf-methods*(7)
