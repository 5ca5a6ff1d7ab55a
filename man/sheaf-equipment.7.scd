sheaf-equipment(7)

# NAME

sheaf-equipment - how equip-balance solves, and how fast

# THE PROBLEM

Each load takes one of the types that it may have. The first stage minimises the imbalance, and the second the changes at that imbalance (Yang 2020, section 5.1). Both are polynomial for two types. For three, the second is NP-hard, and so is the first once loads can be locked.

Identical loads are merged into _lanes_. Lanes that share no balance, even through others, are independent parts, and each part gets the method that suits it.

# FLOWS

*Two types*
	One minimum-cost circulation solves both stages, with any loads locked. A facility's imbalance is a convex function of the net number of exchanges there, which holds for composite types too.

*Two basic types within a limit*
	With at most _p_ units of excess in one direction and _q_ in the other, the fewest changes are a minimum-cost flow. *--max-imbalance* bisects on _p_. *--frontier* lowers _p_ or _q_ by one at a time, at the cost of a shortest path. The circulation of Yang's section 5.2.3 is not used, since it cannot trade imbalance for changes. Nor would a sweep of weights do: the frontier is not convex.

*Any number of interchangeable basic types*
	The least imbalance is that of all types taken together. The types choose their loads in turn, each by a flow that keeps changes few. Under *--method flow* that ends the work, and the second stage is as a rule not proven.

# THE SEARCH

For all else, *auto* starts with flows between pairs of types, and then works in rounds of growing effort:

. A first-order method solves the LP relaxation of each stage: restarted primal-dual hybrid gradients, with prices on the balances only.
. The prices give bounds, which are computed in exact integer arithmetic and so do not depend on how well the LP was solved. The imbalance of a part has a fixed parity, which rounds its bound up.
. Dives round a tenth of the fractional lanes at a time and solve again. When the relaxation passes the bound, its prices show which roundings to take back. Flows between pairs of types polish the result.
. What the reduced costs leave open goes to the branch and cut, if it is small enough for this round.

The relaxation rounded up is nearly always the optimum, so most of the time goes into finding a plan that meets it. Composite types widen that gap. If the lanes have more choices than memory holds, the result comes from flows alone and has the stop *memory*.

A general frontier is traced by halving the range of limits. Each limit is first solved among the loads on which its two neighbours differ, and one set of prices bounds many limits.

# THE INTEGER PROGRAMS

*two-stage* and *weighted* give Yang's models to the general solver. They suit small tables, and serve as a check on the rest. A lane has an integer variable for each of its types, and a balance one for its positive part; the imbalance is twice the sum of those. Every basic type is counted at every facility, also where only a composite brings it. The weighted objective is _W_ times the imbalance plus the changes, where _W_ is the least whole number above half the loads that can change.

# MEASUREMENTS

The plans are those of *sheaf-gen loads* _FACILITIES LOADS TYPES_ with seed 1. Times are CPU seconds, on the machine and by the method of *sheaf-benchmarks*(7).

*tests/bench/run equipment --time-limit 25* gives HiGHS 1.16 the written model of each stage, for generated plans and for two months of CoGo Bike Share trips. Sheaf proves each. HiGHS's times are for both stages, and it overran its limit on the second plan.

```
plan             before   imbalance   changes   Sheaf   HiGHS
 100  10000  5     6986         590      2806    0.06     0.7
 500  50000  6    34230        3210     14183    0.74     >50
2000 300000  2    76912        8560     20840    0.15     2.2
CoGo, July 2021     958         660        89    0.03     0.2
CoGo, July 2023     932         788        49    0.01     0.1
```

*tests/bench/run equipment-large* solves two types at three sizes, each to a proof, and ten types for a minute:

```
plan             seconds    MB
2000  30000  2     0.016    11
2000 100000  2     0.046    21
2000 300000  2     0.152    57
2000 300000 10        60    91
```

The last goes from an imbalance of 209756 to 33826, which is proven least, with 93245 changes against a bound of 93243.

# SEE ALSO

*equip-balance*(1), *sheaf-loads*(5), *sheaf-benchmarks*(7)
