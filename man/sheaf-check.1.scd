sheaf-check(1)

# NAME

sheaf-check - check a solver's results against the instances

# SYNOPSIS

*sheaf-check* [_OPTION_...] _INSTANCE_... < _RESULT_

# DESCRIPTION

*sheaf-check* reads results from standard input, as text or JSON, and the instances from the named files, in the same order. It recomputes the feasibility and the objective of each solution with code that shares no logic with the search. It also holds the result's bound and status against that objective, but it cannot confirm a proof of optimality.

Set files and knapsacks are checked in exact arithmetic. In an MPS or LP model, integers must be exact, and a bound or row may be missed by 1e-6.

A network plan is checked in exact arithmetic too: each shipment must arrive by permitted arcs, and each lane must have the stated load and enough trucks for it.

A plan of *equip-balance*(1) may be its JSON result or the table that it returns, whose rows must be those of the input. Each load must have a type that it may take. The objective is the imbalance, and the keys *imbalance* and *changes* follow it.

For each instance it prints *name*, *verdict*, the recomputed *objective* and perhaps a *fault*. The verdict is one of:

*valid*
	The solution is feasible and worth what the result says. Or the result says *infeasible*, and a covering has a row without columns, nothing fits a knapsack, or a shipment has no route.

*invalid*
	The fault names the first broken row or false figure, and also goes to standard error. An instance without a result is invalid.

*unchecked*
	The result has no solution, and makes no claim that is as easy to check.

# OPTIONS

*--format* _FORMAT_, *--encoding* _NAME_
	How to read the instances; see *sheaf*(7).

*--problem* *cover*|*pack*
	What a set file means. Without this option or a line *# problem*, the result says.

*--arcs* _FILE_, *--commodities* _FILE_
	The two CSV tables of a network, in place of _INSTANCE_.

*--columns* _ROLE_=_NAME_,..., *--rules* _FILE_, *--skip-incomplete*
	How to read a table of loads, as given to *equip-balance*(1).

*--json*
	Print each verdict as a JSON object on one line.

*--quiet*
	Print nothing but faults and errors.

*--config* _FILE_, *--help*, *--version*
	As in *sheaf*(7).

# EXIT STATUS

0 if no result is invalid, 1 if one is or after a failure, and 2 for wrong usage or bad input.

# EXAMPLES

```
sheaf-gen cover 50 --count 3 > covers.txt
gsb-solve covers.txt | sheaf-check covers.txt
```

# SEE ALSO

*sheaf*(7), *sheaf-results*(5)
