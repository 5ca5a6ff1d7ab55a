sheaf(7)

# NAME

sheaf - exact solvers for integer programs with structure

# DESCRIPTION

Sheaf is a library and a set of filters. Each solver reads instances from files or standard input, checks every solution against the instance as it was read, and prints results on standard output. The methods start from Yang (2020), _Exploiting Structure in Mixed Integer Programming_.

This page is the map of the manual, and describes what all solvers have in common.

# COMMANDS

*gsb-solve*(1)
	Set covering, set packing, and any MPS or LP model.

*gsb-train*(1)
	Learns from your instances how gsb-solve should branch.

*mvb-knapsack*(1)
	The 0-1 knapsack problem, exact at any size.

*sndp-cuts*(1)
	Service network design.

*equip-balance*(1)
	Equipment substitution in a load plan.

*sheaf-cbc*(1)
	gsb-solve behind the command line of Cbc, for PuLP and Pyomo.

*sheaf-gen*(1)
	Seeded random instances.

*sheaf-check*(1)
	An independent check of a result.

*sheaf-report*(1)
	Tables and performance profiles of results, and the merge of shards.

*sheaf-parallel*(1), *sheaf-slurm*(1)
	A batch, one hard instance or sample collection, spread with GNU parallel or Slurm.

# OTHER PAGES

*libsheaf*(3)
	The C++ library, and how to extend its search.

*sheaf-sets*(5)
	Set files: OR-Library, Steiner triples, auctions.

*sheaf-models*(5)
	MPS and LP files.

*sheaf-knapsack*(5)
	Knapsack files.

*sheaf-network*(5)
	Freight networks, as text, CSV, Canad or SNDlib files.

*sheaf-loads*(5)
	Tables of loads, and the rules for changing their equipment.

*sheaf-rankers*(5)
	Trained models, and their samples.

*sheaf-results*(5)
	The keys of a result, as text and as JSON.

*sheaf-methods*(7)
	How the solvers work.

*sheaf-pack*(7), *sheaf-knapsack*(7), *sheaf-mip*(7)
	The methods and figures for packings, knapsacks and general models.

*sheaf-learning*(7)
	The learned branching rules, their features and figures.

*sheaf-network*(7)
	The formulations, inequalities and methods for freight networks.

*sheaf-equipment*(7)
	The methods and figures for equipment balancing.

*sheaf-benchmarks*(7), *sheaf-network-benchmarks*(7)
	Measured figures, and how to measure them again.

# INPUT

With no file, or with *-*, a solver reads standard input. If that is a terminal, it prints its usage and exits 2.

Gzip and the format are told from the content, never from the file's name; *--format* overrides the format. Text is decoded by its byte-order mark, else as UTF-8 if it is valid, else as Windows-1252; *--encoding* takes any name from *iconv -l*. A file that mixes the two is refused. Lines may end in LF, CRLF or CR. Keywords may be in any letter case, except in JSON. Empty lines and the locale change nothing.

Names of terminals, facilities and types that look the same are one name: an accent may be part of its letter or follow it, and a space may be a no-break one. Names that differ only in letter case, accents, blanks or a final full stop are two, and earn a warning.

In TOML, beyond its standard, a key with accents needs no quotes, and top-level keys may be in any letter case.

In the plain text formats *#* starts a comment. Two comments have a meaning:

*# instance* _NAME_
	Starts a new instance, so that one stream can carry many. An instance is solved as soon as the next such line or the end of the input has come, and only one for each thread is in memory at a time. A bad instance is reported, and the rest are still solved.

*# problem cover*|*pack*|*knapsack*
	Says what a file of bare numbers means. Ahead of the first instance, it holds for all.

Input beyond these limits is refused:

- 2,000,000,000 bytes of text for one instance, and so for one line;
- 4,096 bytes for the name of an instance;
- gzip data that expands to more than 32 MB and more than 200 times;
- 10,000 digits, or an exponent of 10,000, in a number;
- costs, profits and weights that, each with the decimal places of the finest, take more than 10,000,000 digits and more than 100 for each byte of the text;
- a header that announces a million more rows or columns than the text has bytes;
- in a table, 1,000,000 bytes in a row, 20,000 columns, or 1,000 lines above the header;
- 10,000 types of equipment;
- 64 brackets or dotted keys inside each other, in JSON and TOML;
- 10,000,000 bytes, or 20,000 headers and dots, in a TOML file;
- for *sheaf-report*, 1,000 damaged results in a file, 100 ways of dividing one search, or 2,000,000 missing shards.

Within them, reading takes time and memory in proportion to the text; *sheaf-benchmarks*(7) has the figures.

# OUTPUT

Standard output carries results only, each written as soon as it is known; see *sheaf-results*(5). Standard error carries errors and warnings, and a progress line if it is a terminal, so a good run under cron leaves it empty. An error reads

```
TOOL: FILE:LINE: found ..., expected ...
```

The same input, options and seed give the same output, apart from times, from runs that a clock or a signal cut short, and from searches that change their order to save the last of the memory.

# OPTIONS OF EVERY SOLVER

Limits hold for each instance. A run that reaches one prints its best solution and a proven bound.

*--time-limit* _SECONDS_
	Wall time, from the first byte of the instance. Reading may take a quarter of a second more, and a text of up to 2 MB that has come in full is always parsed. Checking and printing the result come on top, as may the set-up of an LP with millions of non-zeros; *sheaf-benchmarks*(7) has the delays. In a stream with *# instance* lines, the wait for input does not count and is never cut short, since a pause may as well lie between two instances.

*--node-limit* _N_
	Nodes whose relaxation is solved.

*--gap* _FRACTION_
	Stop once the gap is at most this. The default, 0, asks for a proof.

*--memory-limit* _MB_
	Stop when the process holds this many mebibytes. Without it, a search stops before it outgrows the machine or *ulimit -v*. If an allocation fails all the same, 4 MB that were set aside serve to print the best solution.

*--root-only*
	Stop after the root node.

*--format* _FORMAT_, *--encoding* _NAME_
	See INPUT.

*--json*
	Print each result as a JSON object on one line.

*--log*
	Add the search log to standard output. If that cannot be written, the exit status is 1, but a solve with *--output* goes on.

*--quiet*
	Print no warnings and no progress line.

*--output* _FILE_
	Write the results to _FILE_. It appears whole, when the last instance is done, or not at all; an earlier file of that name stays as it is until then. If it cannot be finished, as on a full disk, a solver or *gsb-train*(1) prints the results so far on standard output.

*--write-model* _FILE_
	Write the instance as a mixed integer program, and stop; a second instance is an error. _FILE_ ends in *.lp* or *.mps*; *-* prints the LP format.

*--seed* _N_
	The seed of all random choices. The default is 0.

*--threads* _N_
	A lone instance is searched with _N_ threads, where its method can use them. Of several instances, _N_ are solved at a time, each on one thread and with its share of the memory, and printed in the order of the input; *--tree* and *--draw* take them one by one. The same _N_ gives the same output on every run. The default is 1.

*--shard* _I_/_N_
	Search part _I_, from 1 to _N_, of the instance. The result has the key *shard*, and claims nothing about the whole; *sheaf-report --merge* joins the parts. All need the same input and options. *equip-balance* does not take it.

*--debug-solution* _FILE_
	Follow a known optimal solution, from a result in _FILE_, and name the first step that rules it out while no solution as good has been found; see DEBUGGING. *equip-balance* does not take it.

*--config* _FILE_
	Read options from a TOML file, whose keys are the long options without their dashes. The command line wins, and an unknown key is an error.

*--help*, *--version*
	Print that, and stop.

A file for *--config*:

```
time-limit = 3600
gap = 0.001
json = true
```

# DEBUGGING

If a solver seems to miss a solution, *--debug-solution* tells where it got lost. The solve takes the same steps as without the option, and the result gains the key *removed_by*. That is null, or names a reduction, bound, cut, fixing or pruning, in a branch and cut with its node:

```
removed_by "a cut of the class mir at node 0, depth 0: it misses a row by 0.25"
```

A reduction by dominance may drop one of several optima, which is no fault if the objective comes out the same. The clique search, dynamic programming and the Lagrangian tree are named as a whole. The option does not go with *--threads* or *--shard*.

# SIGNALS

SIGINT, SIGTERM, SIGHUP and SIGXCPU end the solve, print the best solution and bound, and leave the remaining instances unsolved. A second signal, more than a second later, kills at once. A closed pipe ends the command in silence.

# EXIT STATUS

*0*
	Answered: with a solution, with a proof that there is no optimum or, under *--root-only*, with a bound.

*1*
	Failure, such as a full disk. If only the picture of *--draw* or *--tree* fails, the results are still printed.

*2*
	Wrong usage or bad input.

*3*
	A limit came before any solution. The result is still printed.

With several instances, it is the first of 1, 2 and 3 that applies to any.

# FILES

Under the prefix of the installation, which may be moved as a whole:

_share/sheaf/examples_
	Small instances of each problem, and a program that uses *libsheaf*(3).

_share/sheaf/models_
	The trained rankers, each with a card that describes it.

_share/bash-completion_, _share/zsh_
	Completions, which take the options from each command's *--help*.

# EXAMPLES

Solve twenty random coverings, two at a time, and pick from the results:

```
sheaf-gen cover 100 --count 20 | gsb-solve --threads 2 --json |
    jq -r '[.name, .objective, .nodes] | @tsv'
```

Write a model:

```
sheaf-gen cover 100 | gsb-solve --write-model model.mps
```

A crontab line that solves it every night, replaces the plan, and sends mail only on trouble. Cron's *PATH* is _/usr/bin:/bin_ unless the crontab sets another:

```
0 2 * * * gsb-solve --time-limit 3600 --output plan.txt model.mps
```
