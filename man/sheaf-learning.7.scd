sheaf-learning(7)

# NAME

sheaf-learning - the learned branching rules, their features and their figures

# THE RULES

Strong branching gives small trees, but solves up to 100 LPs at each node. The learned rules (Yang 2020, section 3.2) rank the same candidates from features instead, and solve none.

*learned-sb*
	Ranks the *--candidates* most fractional columns, and branches on the best, the _leader_.

*learned-gsb*
	Pairs the leader with the 15 next best columns that leave the sum fractional. A second ranker compares these pairs with the leader alone, and a pair is taken if it wins by the model's margin. Where six columns or fewer are fractional, as in a knapsack, integral columns of least reduced cost fill the field up to eight.

*learned-gsb* has two habits that the thesis lacks. Below a side such as _x_ + _y_ >= 1, it branches on _x_ or _y_ for as long as that row binds, since one branch then moves both. And in a search that began without a solution, a dive that is still three of its mean steps from the cut-off pairs the leader with the best column that brings their fractions above 1. The sides that such a dive leaves behind are mostly cut off without a visit, so a pair saves a step.

A ranker is a sum of boosted trees. Sheaf evaluates them itself, eight candidates at a time, and gets XGBoost's predictions bit for bit; only *gsb-train*(1) links XGBoost. One code computes the features for training and for solving, and only those that the model uses. A model is read when the first instance needs it.

# FIGURES

The machine and the method are those of *sheaf-benchmarks*(7). Generated instances are those of *sheaf-gen*(1) from seed 101 on, which training and tuning never saw. The rows are made by commands like these:

```
tests/bench/run learning --groups cover-400 --seeds 101-120
tests/bench/run learning --groups nre nrf --time-limit 100
```

## Savings

Totals of *pseudocost*, and the percentages of its nodes / CPU seconds that each rule saves.

```
--plain       count    nodes     s  reliability  learned-sb  learned-gsb
cover 400        20    75072  20.8    11 /    8    52 / 47     50 /  52
cover 500         5   141112  33.4    40 /   33    56 / 44     49 /  37
NRE               3   273146  49.5    21 /   26    64 / 42     38 /  34
NRF               3    43081  11.4     7 /   11    48 / 28     49 /  36
pack 100         24    11045   9.2    21 /  -69    52 / 40     51 /  45
knapsack 2000    30   606249  14.0    23 /    0    86 / 79     89 /  77

without
cover 400        20    95306   7.0    61 /   38    75 / 55     75 /  56
cover 500         5   242491  21.3    64 /   59    78 / 66     77 /  66
NRE               3   341047  34.0    67 /   66    85 / 84     85 /  84
NRF               3    41997   3.3    35 /   38    51 / 40     51 /  44
pack 100         24    11076   7.2    43 /  -64    52 / 15     52 /  18
knapsack 2000    30   269723   1.8    38 /   38    83 / 81     88 /  76
```

*strong* is too slow for whole rows, so it gets the first instance of each, and all the knapsacks. These are the percentage of the nodes of *pseudocost* that it saves, and the multiple of its time. A dash means that it was stopped.

```
                   --plain         without
                nodes    time    nodes    time
cover 400          85     6.9       93     5.8
cover 500           -    >6.1       93     4.6
NRE                86     4.3       96     2.8
NRF                 -     >12       87     5.1
pack 100           41      19       92     4.3
knapsack 2000      82     0.3       85     0.2
```

In the setting of *--plain*, Yang (2020) reports 62 / 43 on coverings, 44 / 12 on packings and 83 / 55 on knapsacks, against CPLEX.

Unlike there, *learned-gsb* does not beat *learned-sb* on coverings: it needs 4% more nodes at 400 rows, and 14% more at 500. That is within chance. On seeds 801 to 880 of 400 rows, the geometric mean of the ratio of their nodes is 0.96, with a standard error of 0.04. In probes of coverings a pair outscores its leader at only one node in 25, and without heuristics a tree depends more on when a good cover turns up.

On knapsacks, *learned-gsb* needs fewer nodes on 27 of the 30. A knapsack has one fractional column, so *learned-sb* owes its savings there to taking the down child first, which tuning found.

## What auto takes

Without *--plain*, *auto* takes each problem's own method, since that is faster than the best learned rule: 2.0 times on cover 400, 3.0 on cover 500, 2.2 on NRE and 2.6 on NRF, where it is the tableau rule on the gradient engine; 14 times on the packings, by the clique search; and 2.6 times on the knapsacks, by dynamic programming. Under *--plain* it takes *learned-sb*. General models get *reliability*; *--groups miplib* compares the rules on those.

## Accuracy and cost

In percent, with a random pick's accuracy in brackets, under *--plain*. The last columns are the share of the solve time that *learned-gsb* spends on features and inference, with *--plain* and without.

```
                       samples    top 1     top 5   in the rule
cover 400, columns         791   36  (6)   75 (16)      8   10
cover 500, columns         199   32  (6)   77 (16)      7    9
pack 100, columns          759   35  (4)   76 (13)      2    2
knapsack 2000, pairs      1183   88 (34)  100 (65)     10   13
```

Yang (2020) has 66 and 74 in the top 5 for coverings and packings.

## Time to train

*sheaf-gen cover --rows 300 --count 20 | gsb-train* takes 18 CPU seconds and 70 MB. On the Zen 1, *gsb-train* on the 48 MPS files of MIPLIB 3 takes 229 seconds and 92 MB, and the recipes for coverings and packings take about three minutes each, and at most 157 MB.

# TRAINING

*Samples.* At a sampled node every candidate is probed, and then every pair, for up to 500 pivots a side. They are scored as by *gsb* in *sheaf-methods*(7). After _s_ samples, _s_/10 branchings are skipped. Nothing that the probes prove is kept, so that the search looks as it will without them. The first round follows the probes, and pseudocosts in between; later rounds follow the model.

*Labels.* The best rank goes to the scores near the best one, and to the *--top* best unless those are more than half. The range below them is cut into _r_ - 1 equal parts, and a candidate's label is _r_ less its rank. A node whose scores are all equal is left out.

*Selection.* Each step drops the unused features and the least important quarter of the others. Importance is the total gain of a feature's splits; the thesis counts splits, which is *--importance weight*. Pairs start from their interactions and two features for each one that columns have kept.

*Tuning.* The first stage varies one setting at a time. A level of depth doubles the cost of a ranking, and must gain 0.005 in ndcg. In the second stage, a setting replaces the last only if the mean logarithm of the ratio of efforts is below zero by more than its standard error and by 0.02, since tree sizes are noisy.

*Accuracy.* A pick is in the top _k_ if fewer than _k_ candidates score higher. Ties are common near the leaves, where gains stop at the cut-off, so a random pick's accuracy is given beside it. For pairs, the leader alone counts as a candidate and is usually the best, which makes that figure high.

# FEATURES OF A COLUMN

The column has the cost _c_ and the value _x_, which is _f_ above an integer. The node has the objective _z_, and the _room_ is the distance from there to the cut-off. A quotient by 0 is 0, except that a _z_ of 0 counts as 1.

Each feature is divided by the mean of its absolute values over the candidates, unless that is 0. The exceptions are f7 to f9, which are the same for all, and the four *reach* features.

## Those of the thesis

*rows* (f1)
	The share of the rows that hold it.

*cost* (f2)
	Where _c_ lies between the least cost, 0, and the greatest, 1.

*cost-per-coefficient* (f3)
	f2 over the mean of its non-zeros.

*mean-coefficient* (f4)
	Over all rows, the mean of its coefficient over the row's mean.

*least-coefficient*, *greatest-coefficient* (f5, f6)
	The least and the greatest of the same.

*depth* (f7)
	Of the node.

*node-gap* (f8)
	The distance of _z_ from the root's, as a share of the root's.

*node-infeasibility* (f9)
	The mean distance of the fractional columns from an integer.

*down-distance*, *up-distance* (f10, f11)
	_f_, and 1 - _f_.

*value-times-cost* (f12)
	_x_ times f2.

*up-pseudocost*, *down-pseudocost*, *pseudocost* (f13 to f15)
	Its pseudocosts over _z_, and their geometric mean.

*binding-rows* (f16)
	The share of the model's binding rows that hold it.

*branched* (f17)
	The share of the branchings that were on it.

*basic* (f18)
	The share of the nodes at which it was fractional.

*up-gain*, *down-gain* (f19, f20)
	The mean gain of its branches, over _z_.

*mean-reduced-cost* (f21)
	Its mean reduced cost, over _z_.

*mean-down-pseudocost*, *mean-up-pseudocost*, *mean-pseudocost* (f22 to f24)
	Its mean pseudocosts where it was fractional, over _z_, and their geometric mean.

*mean-value* (f25)
	Its mean value.

Means and shares of nodes are over those that have branched, the present one included; with *--threads*, over those of the same thread. f18 counts a column as basic when it is fractional, which every engine can tell.

## Further ones

A column's _rates_ are its gains for each unit down and up, as the tableau predicts them (the _stiffness_ of _lib/lp/engine.hpp_). With an engine that keeps no tableau, they are its pseudocosts.

*down-estimate*, *up-estimate*, *estimate*
	_f_ times the rate down, 1 - _f_ times the rate up, and their geometric mean.

*blended-estimate*
	_f_^2 times the root of the rate down, times (1 - _f_)^1.5 |_c_|. These are about the exponents that a regression on probes of coverings gives.

*down-reach*, *up-reach*
	The two estimates over the room.

*down-cost-reach*, *up-cost-reach*
	_f_^1.5 |_c_| and (1 - _f_)^1.5 |_c_|, over the room.

*carried-cost*
	_f_ |_c_|.

*displaced-cost*
	The sum of |_c_ _x_| over the other columns that share a row with it, less its own (1 - _f_) |_c_|. In a packing, that is what its up branch loses before the LP makes up for it.

# FEATURES OF A PAIR

With _u_ features of columns, the thesis has the first six interactions below and 2_u_ more:

*partner.*_NAME_, *product.*_NAME_
	A feature of the partner, and its product with the leader's. For the leader alone, they are its own feature and 0.

*cost-difference*
	The distance between their f2, before that is divided by its mean.

*shared-rows*, *shared-binding-rows*
	The share of all rows, and of the binding ones, that hold both.

*sum-fraction*, *sum-above-one*
	The fractional part of their sum, and whether the sum exceeds 1.

*alone*
	1 for the leader alone, for which the five before are 0.

The further interactions estimate the gains of a pair. The side that rounds both members the same way gets the Euclidean norm of their estimates. The other side gets the distance of the sum times a joint rate, whose reciprocal is the norm of the reciprocals of theirs. An integral partner counts for nothing.

*pair-down-reach*, *pair-up-reach*, *leader-down-reach*, *leader-up-reach*
	These estimates over the room, and those of the leader alone.

*pair-down-cost-reach*, *pair-up-cost-reach*, *leader-down-cost-reach*, *leader-up-cost-reach*
	The same, with |_c_| for the rates and distances to the power 1.5.

*down-ratio*, *up-ratio*, *ratio*
	The pair's estimates over the leader's, and their geometric mean; 1 where the leader's is 0.

*cost-ratio*
	The partner's |_c_| over the leader's, likewise.

*reduced-cost*, *reduced-cost-reach*
	The size of an integral partner's reduced cost, over its mean among the pairs and over the room.

# THE SHIPPED MODELS

Each is made from generated instances alone, by one command at the top of a checkout:

```
gsb-train --config training/recipes/cover.toml
```

The other recipes are _pack.toml_ and _knapsack.toml_; each takes a few minutes at most. Coverings and packings are trained without *--plain*, as they are mostly solved, and knapsacks with it. A card beside each model in _models/_ lists its instances, features and held-out figures.

# SEE ALSO

*gsb-train*(1), *gsb-solve*(1), *sheaf-rankers*(5), *sheaf-methods*(7), *sheaf-benchmarks*(7)
