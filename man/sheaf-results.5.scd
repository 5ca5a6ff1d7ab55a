sheaf-results(5)

# NAME

sheaf-results - what Sheaf's solvers print

# DESCRIPTION

A result is a list of lines _key value_, with an empty line between two results. The line *solution* comes last: it gives the number of lines that follow, one for each non-zero variable.

```
name stations
problem cover
status optimal
stop done
objective 26
bound 26
gap 0
nodes 0
seconds 0.000196
solution 3
x2 1
x4 1
x5 1
```

A name that holds a blank or a quote, starts with *#* or *{*, or is the word null, is in double quotes, with backslash escapes as in C. With *--json*, a result is one object on one line, with the same keys, and the solution is an object such as {"x2": 1, "x4": 1, "x5": 1}. In both forms a missing value is *null*, and integers are written in full at any length. *sheaf-check*(1), *sheaf-report*(1) and *--start* read either form, with or without empty lines.

# KEYS

A solver's own page lists the keys that it adds or leaves out.

*name*
	From the line *# instance*; else *stdin*, or the file's name less the endings .gz, .txt, .dat, .mps, .lp, .csv, .tsv, .kp and .in.

*problem*
	*cover*, *pack*, *knapsack*, *mip*, *network* or *equipment*. From *gsb-solve*(1) it is null if a limit came before the instance was read.

*status*
	*optimal*, *infeasible* and *unbounded* are proven. *feasible* is a solution without a proof, and *unknown* is neither.

*stop*
	Why the work ended: *done*, *time*, *nodes*, *gap*, *memory*, *signal* or *root*.

*objective*
	What the solution is worth, in the instance's own sense and units.

*bound*
	No solution is better than this. It is always proven.

*gap*
	The difference of objective and bound, over the larger of their magnitudes.

*nodes*
	The nodes whose relaxation was solved, the root included. It is 0 if no search was needed.

*seconds*
	Wall time, reading included.

*reason*
	Why there is no solution, where a sentence can say it, such as the row that no column covers.

*removed_by*
	Only with *--debug-solution*; see *sheaf*(7).

*solution*
	The non-zero variables. Formats without names use *x1* to *x*_n_, in the order of the file.

# SHARDS

Under *--shard* the status is *feasible* or *unknown*, and *bound* and *gap* are null. What the shard has proven stands under the key *shard*: as an object in JSON, and else as lines such as *shard index 3*.

*index*, *count*
	_I_ and _N_.

*instance*
	A digest of the input; null if a limit came before the solver could report.

*split*
	A digest of how the search was divided, equal in shards that fit together. It is null if the search was not divided: the method cannot be, or the search ended first.

*sense*
	*min* or *max*.

*status*, *bound*
	For this shard's part of the search, given the solution that it knows. Without a *split*, they hold for the whole.

# THE LOG

*--log* puts the search log before each result: as lines that start with *#* or, with *--json*, as objects that have the keys *event* and *seconds*. The events *incumbent* and *progress* carry *objective* and *bound*. Other events and fields belong to the techniques, and may change.

# SEE ALSO

*sheaf*(7), *jq*(1)
