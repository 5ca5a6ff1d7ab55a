sheaf-gen(1)

# NAME

sheaf-gen - print seeded random instances

# SYNOPSIS

*sheaf-gen* _FAMILY_ [_SIZE_...] [_OPTION_...]

# DESCRIPTION

*sheaf-gen* prints instances that the solvers read. The same family, sizes and seed give the same bytes on every platform. Each instance opens with a line *# instance* _NAME_, whose name ends in its seed. Sizes may be given as options, or as bare words in the order shown.

# OPTIONS

*--seed* _S_
	The seed of the first instance; each further one takes the next. The default is 1.

*--count* _N_
	The number of instances. The default is 1.

*--output* _FILE_, *--config* _FILE_, *--help*, *--version*
	As in *sheaf*(7). After a family, *--help* shows its sizes.

# FAMILIES

## cover [ROWS [COLUMNS]], pack [ROWS [COLUMNS]]

Set covering and packing problems as in Yang (2020), section 3.3, in the *orlib* layout of *sheaf-sets*(5). Each row draws a density within a fifth of the mean, and takes each column with that probability. No row is empty.

*--rows* _M_
	The default is 300 for *cover* and 100 for *pack*.

*--columns* _N_
	The default is 10 for each row for *cover*, and 5 for *pack*.

*--density* _FRACTION_
	The mean share of the columns that a row holds. The default is 0.1.

*--max-cost* _C_
	Costs are uniform integers from 1 to _C_. The default is 100.

## network [NODES [ORIGINS [DESTINATIONS]]]

Freight networks as in Yang (2020), section 4.5, for *sndp-cuts*(1). The arcs are a ring and random permutations. Terminals are scattered about normally with variance 10, and a truck costs the length of its arc. Each shipment starts at least two arcs from its destination, and fills 0.4, 0.45, ... or 0.95 of a truck.

*--nodes* _N_
	The number of terminals. The default is 12.

*--origins* _N_, *--destinations* _N_
	The origins for each destination, and the destinations. Both default to 4.

*--degree* _N_
	The arcs that leave each terminal, and that enter it. The default is 3.

## knapsack [KIND [ITEMS [RANGE]]]

Random 0-1 knapsacks in the *knapsack* layout of *sheaf-knapsack*(5), after Pisinger (2005).

*--kind* _KIND_
	With weights uniform from 1 to the range _R_, the profits are:

	- *uncorrelated*: uniform from 1 to _R_; the default.
	- *weak*: uniform within _R_/10 of the weight, and at least 1.
	- *strong*: the weight plus _R_/10.
	- *inverse-strong*: uniform from 1 to _R_, and the weight is the profit plus _R_/10.
	- *subset-sum*: the weight.
	- *spanner*: every item is 1 to 10 times one of two items, which are drawn and divided by 5.
	- *gsb*: uncorrelated, with the range and capacity of Yang (2020), section 3.3.4.

*--items* _N_
	The default is 100.

*--range* _R_
	The default is 1000, and for *gsb* 10 for each item.

*--fill* _FRACTION_
	The capacity as a share of all weights. By default it is random between about 0.1 and 0.9, but enough for any one item; for *gsb* it is 0.2.

*--spanner-kind* *uncorrelated*|*weak*|*strong*
	The kind of the two items of a *spanner*. The default is *strong*.

## chvatal [ITEMS]

The instance of Chvátal (1980) in Yang (2020), section 2.1, on which branching on single items needs exponentially many nodes. Item _j_ of _n_ has the profit and weight 2^(_k_+_n_+1) + 2^(_k_+_j_) + 1, where _k_ is the binary logarithm of twice _n_, rounded down. The capacity is half of all weights. The seed plays no part.

*--items* _N_
	The default is 20.

## loads [FACILITIES [LOADS [TYPES]]]

A week of loads as in *sheaf-loads*(5); a single one has no line *# instance*. Facility _v_, counted from 2, draws traffic in proportion to _v_ to the power of -0.8. Lanes run both ways, with 3 to 25 loads give or take 2, and four loads in five have their direction's usual type. A load may go one type down or two up.

*--facilities* _F_, *--loads* _N_, *--types* _T_
	The defaults are 100, 10000 and 5.

*--locked* _FRACTION_
	The share of the loads that cannot change. The default is 0.2.

# EXIT STATUS

0 on success, 1 if the output cannot be written, and 2 for wrong usage.

# EXAMPLES

Five packings, with the seeds 11 to 15:

```
sheaf-gen pack --rows 50 --seed 11 --count 5 | gsb-solve --json
```

# SEE ALSO

*sheaf*(7)
