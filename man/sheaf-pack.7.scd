sheaf-pack(7)

# NAME

sheaf-pack - how gsb-solve solves set packings, and how fast

# DESCRIPTION

A packing is the most valuable set of columns of which no two share a row. *gsb-solve*(1) reads one from a set file with *--problem pack*, from a CATS auction, or from a model that has this form.

Costs may be decimals of up to 10,000 digits, and packings are compared exactly. A column of zero or negative cost is never taken. The empty packing is a solution, so there is always an *objective* and a *bound*.

# METHODS

*Reductions*
	A column is taken if it outweighs all that it could displace, and dropped if another is as valuable and uses none but its rows.

*Local search*
	A tabu search that pushes one column in and throws its neighbours out. It runs first, and later from the points of the LP.

*Clique search*
	Branch and bound without an LP, on a bit matrix of the conflicts, for up to 20,000 columns, or 2,000 if conflicts are sparse. The bound is a colouring whose colours share out the columns' weights. Where under 27% of all pairs conflict, unit propagation over the colours shrinks the set to branch on.

*LP search*
	Branch and cut, with clique and zero-half cuts at the root and any rule of *--branching*. For *gsb*, the down side counts as the freer one, as in section 3.3.3 of Yang (2020).

# THE CHOICE

The density of conflicts alone is a poor guide: an auction can be dense and have a tight LP, and a sparse random graph has not. So *auto* estimates the work of the clique search by random dives, which end once the estimate is far out of reach. The LP search gets 15% of that first, if that pays for its root, and then the clique search gets three times the estimate. If neither ends, both get eight times as much. Work is counted, not timed, so a seed fixes the result.

*nodes* counts the nodes of both searches. With *--log*, the event *method* tells which one starts.

Naming a rule with *--branching* or an engine with *--lp* selects the LP search, and so does *--root-only*. *--plain* is the LP search without reductions and local search.

# BENCHMARKS

*sheaf-benchmarks*(7) describes the machine and the method.

*pack*
	Generated packings with five columns to a row and 10% density, seeds 1 to 3, from *--generator ../shared/instances.py*. Times are geometric means in seconds. The peers had *--cap --time-limit 8*, in which only Cbc ended, on those of 100 rows.

```
rows   Sheaf   HiGHS   SCIP    Cbc   ratio
 100   0.016    >7.4   >7.4    5.1     328
 200   0.019    >8.0   >8.0   >8.3    >431
 300   0.019    >8.0   >8.0   >8.4    >422
```

*pack-delorme*
	The random packings of Delorme, Gandibleux and Rodriguez. Sheaf proves all 24 files of 100 and 200 columns optimal at their known values, in 2.0 seconds together and 0.8 for the slowest. With *--only 200rnd0200 --time-limit 15*, none of the three peers proves that one file, which takes Sheaf 0.7 seconds (Zen 1). *--columns 500* runs the larger files, of which the hardest are beyond Sheaf too.

*pack-auctions*
	Eight auctions from CATS.

The suites *pack-delorme* and *pack-auctions* can be run in pieces; see *sheaf-mip*(7).

# SEE ALSO

*gsb-solve*(1), *sheaf-sets*(5), *sheaf-mip*(7), *sheaf-benchmarks*(7)
