sheaf-report(1)

# NAME

sheaf-report - tables and performance profiles of results, and the merge of shards

# SYNOPSIS

*sheaf-report* [*--summary*] [*--csv*] [_OPTION_...] [_FILE_...]

*sheaf-report* *--profile* *seconds*|*nodes* [_OPTION_...] [_FILE_...]

*sheaf-report* *--merge* [*--json*] [_FILE_...]

# DESCRIPTION

*sheaf-report* reads results as the solvers print them, as JSON or as text, from the files or from standard input. A result that is damaged or cut short is reported and left out, and the rest are still read.

# TABLES

The results of one file count as one solver, named after the file, unless they have a key *solver*. Results are matched by *name*; a solver's second result of one name is a second instance. Two proofs that disagree earn a warning.

The default is a table of the runs, and then for each solver its number of proofs and its mean nodes and seconds. The mean is the shifted geometric one, exp(mean(log(_x_ + _shift_))) - _shift_. It is taken over the instances for which every solver has a result, and a run with the status *failed* is none. A run without a proof counts with what it has spent, and puts a *>* before the figure. A saving is the percentage by which a figure lies below the baseline's.

*--summary*
	Print the means alone.

*--csv*
	Print a row for each run, or with *--summary* for each group and solver, as CSV.

*--totals*
	Sum up by totals, as Yang (2020) does in Tables 3.3 and 3.4.

*--baseline* _SOLVER_
	Count savings against this solver. The default is the first.

*--shift-seconds* _SECONDS_, *--shift-nodes* _N_
	The shifts; 1 and 100 by default. 0 gives the plain geometric mean.

*--group* _REGEX_
	Divide the instances by the part of their name that this extended regular expression matches. Each group gets its own means, or its own panel.

# PROFILES

*--profile* *seconds*|*nodes*
	Print a performance profile as SVG, after Dolan and Moré (2002). For each factor, a solver's curve gives the share of all instances that it proves within that factor of the best solver. Times count as at least a microsecond, and nodes as at least one.

*--title* _TEXT_
	Its heading.

# MERGING SHARDS

*--merge*
	Join the results of a solver's *--shard* into one for each instance, in the solvers' format. It has the best solution and the weakest bound, both exact.

*--json*
	Print each as a JSON object on one line.

Shards may come in any order, and more than once. A proof or a bound is claimed only if all _N_ parts are there and fit together: they have read the same input, and divided the search in the same way. Otherwise the status is *feasible* or *unknown*, the bound is null, *stop* is *signal*, and a warning names the missing parts. A shard that a limit or a signal stopped still gives its bound.

*nodes* is the sum over the shards, and *seconds* the longest time. There are three more keys:

*shards*
	_N_.

*missing*
	The parts without a result that fits: an array in JSON, and else a line for each.

*unfinished*
	In the same form, the parts that were stopped.

# OTHER OPTIONS

*sheaf*(7) describes *--output*, *--quiet*, *--config*, *--help* and *--version*.

# EXIT STATUS

0 if all went well, 1 after a failure, and 2 for wrong usage, damaged results or none at all.

A missing shard counts as a signal does for a solver: the status is 0 if the others have a solution, and 3 if they have none. The warning makes cron send mail. A script that needs every part tests the key *missing*, or runs the shards with *sheaf-parallel*(1), which exits 1 until all have finished.

# EXAMPLES

Compare two branching rules, and draw their profile:

```
sheaf-gen cover 80 --count 20 > covers.txt
for rule in pseudocost gsb; do
    gsb-solve --plain --branching $rule --json covers.txt > $rule.json
done
sheaf-report --summary pseudocost.json gsb.json
sheaf-report --profile nodes pseudocost.json gsb.json > nodes.svg
```

Search in three parts, and join them:

```
sheaf-gen cover 300 > hard.txt
for part in 1 2 3; do
    gsb-solve --shard $part/3 --json --output part$part.json hard.txt &
done
wait
sheaf-report --merge part?.json | sheaf-check hard.txt
```

# SEE ALSO

*sheaf*(7), *sheaf-results*(5), *sheaf-parallel*(1), *sheaf-slurm*(1)
