sheaf-mip(7)

# NAME

sheaf-mip - how gsb-solve solves models without a known structure

# DESCRIPTION

A model that is no covering, packing or knapsack goes to a general branch and cut. It takes binary, integer and continuous columns, and pure LPs.

It suits models of up to a few thousand rows. HiGHS, SCIP and Cbc are the better choice for hard general models, for large LPs, and wherever a first solution is hard to find. Sheaf has no conflict analysis, no symmetry handling, no cuts below the root and no interior point method.

# METHODS

*Presolve*
	Bounds from rows, redundant and parallel rows, dual fixing, rounding of integer rows, tighter coefficients, substitution by equations, and probing of binary columns. A far bound such as 1e12 is cut down to what the rows can need. If the root fixes over a tenth of the integer columns, the model is presolved again with the root's cuts, up to three times.

*Cuts*
	At the root: implied bound, clique, lifted cover, path (Van Roy and Wolsey; on lot sizing these are the (l, S) inequalities), mixed integer rounding on sums of up to six rows, zero-half and Gomory. They stay out of the tree if they close too little of the gap for their non-zeros. With *--log*, the event *cuts* counts them.

*Heuristics*
	Rounding, diving by five rules, and the search of three kinds of neighbourhood (RENS, RINS, and columns that are close in the matrix). Dives and neighbourhoods each get between 2% and 30% of the simplex iterations, by their success. While there is no solution, a dive backtracks over its last twelve steps. Before the first LP, one pass fixes and propagates the columns; its solution is reported if a limit comes before the search has one.

*Tree*
	Best bound with plunging, bound propagation and reduced-cost fixing at every node, and reliability branching. Every rule of *--branching* works, set branching included.

*LP*
	*--lp auto* takes the dense engine where its tableau is small, and otherwise Sheaf's revised simplex. GLPK takes over any LP on which these fail. An error inside GLPK prints nothing and does not end the process.

*--plain* leaves out presolve, propagation and heuristics.

# STARTS

A solution from *--start* is kept if it is feasible. If only its integer values are, the continuous ones are computed. Any other point becomes the centre of the neighbourhoods until there is a solution.

# TOLERANCES

Every solution is checked on the model as it was read. Integer columns are exact integers: a point that is integral only within 1e-6 is rounded first, and dropped if it then breaks a row that the continuous columns cannot mend. Rows and bounds may be missed by 1e-6, and a row of huge terms by their rounding errors as well. A row whose coefficients are all below 0.1 is first scaled up to about 1, so that the tolerance cannot swallow it. The continuous values of an optimum are computed once more without cuts, whose margins would show in the last digits.

A node's bound is computed from the LP's multipliers and the data, so an inexact LP weakens it but does not make it wrong. Presolve and cuts work in floating point, with margins. Where rounding errors defeat the search, it starts once more without presolve and cuts. If that fails too, *stop* is *done* but *status* is *feasible* or *unknown*.

A model with unbounded integer columns may have no end; give it a limit.

# CHECKS

The tests hold presolve, each family of cuts and the whole search against brute force on tiny models. For larger ones, and for the readers,

```
tests/differential/run --seconds 300 --seed 7
```

draws general models, coverings, packings and knapsacks, solves them with HiGHS, and gives them to *gsb-solve* under random options. Each also comes in disguise: reordered, scaled and shifted, in a random dialect of LP or MPS. It also draws networks, load tables and knapsacks of long numbers for the other solvers, and holds those against a list of all their solutions. Some commands are run in shards, and their merge is judged. A finding is printed with a command that repeats it. *WRONG* makes the run exit 1; *DOUBTFUL* means that Sheaf gave up, or that it is HiGHS that errs.

# BENCHMARKS

*sheaf-benchmarks*(7) describes the method. The suite *miplib* gives Sheaf, glpsol, HiGHS, SCIP and Cbc 60 seconds on each of 48 instances of MIPLIB 3, and counts their proofs. The first two rows are with *--peers glpsol*.

```
                          Sheaf   glpsol   HiGHS   SCIP    Cbc
Zen 5   proven               39       32
        seconds in all      690     1118
Zen 1   proven               37       31      36     35     33
        seconds in all      821     1180     984   1053   1087
```

No answer or bound contradicts another. Sheaf takes at most 125 MB, and ends within 0.25 seconds of its limit. On the Zen 1, it alone proves pk1, and it misses mod011, which HiGHS proves, and rout, which HiGHS and SCIP prove. Cbc and most runs of SCIP shared their core and had 60 seconds of CPU time, which may cost them a little. These models are small, and Sheaf's search was developed on them, so the lead does not carry over to general models at large.

The suite takes an hour and a half, so it can be run in pieces:

```
tests/bench/run miplib --results ~/miplib.jsonl --pause-after 600
```

*--results* _FILE_
	Keep each run in _FILE_, and skip the runs that are there. Remove the file after a change to Sheaf.

*--pause-after* _SECONDS_
	Start no run after this long. With 0, the suite only prints the table of what is kept.

# SEE ALSO

*gsb-solve*(1), *sheaf-models*(5), *sheaf-pack*(7), *sheaf-benchmarks*(7)
