equip-balance(1)

# NAME

equip-balance - change the equipment of loads so that few trailers pile up or run out

# SYNOPSIS

*equip-balance* [_OPTION_...] [_FILE_...]

# DESCRIPTION

*equip-balance* reads a table of loads, as *sheaf-loads*(5) describes it, and prints the same table with one more column, *assigned*: the equipment that each load should take.

The _balance_ of a type at a facility is the trailers that leave less those that arrive. The _imbalance_ of a plan is the sum of all balances in magnitude, so each trailer that ends the week in the wrong place counts twice. The first stage finds the least imbalance, and the second the fewest changes that achieve it (Yang 2020, chapter 5).

Nothing else in the table changes: not its encoding, delimiter, line ends, title or other columns. No row is dropped or moved. A row whose *count* is split between types becomes adjacent rows. If the table has a column *assigned* already, the new one is *assigned_2*. When there are several tables, a line *# instance* _NAME_ precedes each.

Without a limit the command runs until both stages are proven. With two types that takes a moment at any size. With more, a large plan is good long before it is proven, so give *--time-limit* or *--gap*, or press Ctrl-C. The plan is then the best one found, never worse than the input, and a warning gives its figures and bounds.

# OPTIONS

## The table

*--columns* _ROLE_=_NAME_,...
	The headings of the columns, where they differ from the roles *origin*, *destination*, *equipment*, *allowed*, *locked* and *count*. A column named here must exist.

*--rules* _FILE_
	Composite types, permitted substitutions and the types that facilities take; see *sheaf-loads*(5).

*--skip-incomplete*
	Pass over rows that lack a facility, a type or a count, where otherwise they are an error. They come back unchanged, with an empty cell *assigned*, and a warning counts them.

## What to find

*--max-imbalance* _K_
	The fewest changes that leave an imbalance of at most _K_, and then the least imbalance with that many. If there is no such plan, or a limit comes before one is found, the keys below are printed in place of the table, with the status *infeasible* or *unknown*.

*--frontier*
	Print the trade-off as a table with the columns *imbalance*, *changes* and *changes_bound*, from the input down to the least imbalance. A level that is left out costs as many changes as the next lower one. Up to half of a time limit goes to the last point. The limit then leaves the curve in coarser steps or, with two types, without its lower levels. *--node-limit* holds for each phase by itself.

*--draw* _FILE_
	With *--frontier*, also write it as a chart to _FILE_, which must end in *.svg*.

*--summary*
	Print a report in place of the table: before and after for each type and for the ten worst facilities, and empty moves that remove the remaining imbalance. These move as few trailers as possible, but know nothing of distances.

*--method* _METHOD_
	*sheaf-equipment*(7) describes them.

	- *auto*: flows where they are exact, and else Sheaf's own search; the default.
	- *flow*: the polynomial cases alone. It refuses other tables.
	- *two-stage*: one integer program for each stage, on the general solver.
	- *weighted*: one integer program for both.

*--write-model* _FILE_
	Write the weighted model; with *--method two-stage*, that of the first stage; with *--max-imbalance*, that of the second. The variables *imbalance* and *changes* hold the two totals, except that the second stage's *imbalance* may overstate.

## Every solver

*sheaf*(7) describes *--time-limit*, *--node-limit*, *--gap*, *--memory-limit*, *--root-only*, *--encoding*, *--json*, *--log*, *--quiet*, *--output*, *--seed*, *--threads*, *--config*, *--help* and *--version*. The gap applies to each stage. A round of the search counts as a node, and the first is the root.

# JSON

With *--json*, a result has *name*, *problem*, *status*, *stop* and *seconds* as in *sheaf-results*(5). The status *optimal* means that both stages are proven. The other keys are:

*initial_imbalance*, *imbalance*, *changes*
	The imbalance of the input and of the plan, and the loads that change their type.

*imbalance_bound*, *changes_bound*
	Proven lower bounds on the optimum of each stage.

*assigned*
	For each row its type, an object of types and counts if it is split, or null if it was skipped. Titles and blank rows have no entry.

*summary*
	With *--summary*: the lists *types*, *facilities* and *empty_moves*.

*frontier*
	With *--frontier*, in place of *assigned*: the points. The keys above then describe the last, and *optimal* means that all are proven and none is missing.

# LIMITS

A line that starts with *# instance* starts a new table even inside a quoted cell, and the table is then refused. *--log* writes UTF-8, so with a table in another encoding use it with *--json* or *--summary*. A word in *allowed* that is no load's type is taken for a further type, so check its spelling.

# EXIT STATUS

0 if every table is answered, also by a proof that *--max-imbalance* cannot be met; 1 after a failure; 2 for wrong usage or bad input; and 3 if a limit came before a table was read or *--max-imbalance* was met.

# EXAMPLES

The example that comes with Sheaf, whose imbalance of 82 falls to 6 with 25 changes:

```
cp "$(dirname "$(which equip-balance)")"/../share/sheaf/examples/loads* .
equip-balance --rules loads-rules.toml loads.csv
equip-balance --rules loads-rules.toml --summary loads.csv
```

See what each step costs, and then stop at an imbalance of 20:

```
equip-balance --rules loads-rules.toml --frontier --draw frontier.svg loads.csv
equip-balance --rules loads-rules.toml --max-imbalance 20 loads.csv
```

Balance a generated week within a minute, and check the plan:

```
sheaf-gen loads 100 10000 5 > week.csv
equip-balance --time-limit 60 --output plan.csv week.csv
sheaf-check week.csv < plan.csv
```

# SEE ALSO

*sheaf*(7), *sheaf-loads*(5), *sheaf-equipment*(7), *sheaf-check*(1), *sheaf-gen*(1)
