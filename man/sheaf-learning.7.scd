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

They are from one core of an AMD EPYC (Zen 1, AVX2) while the other was busy, so times may be off by a third. Rows marked + also shared their core. Generated instances are those of *sheaf-gen*(1) from seed 101 on, which training and tuning never saw. A row is made by a command like these:

```
tests/bench/run learning --groups cover-400 --seeds 101-120 --modes plain
tests/bench/run learning --groups nre nrf --modes default --time-limit 100
```

## Savings

Totals of *pseudocost*, and the percentages of its nodes / CPU seconds that each rule saves. *>* means that *pseudocost* was cut short on one instance.

```
--plain       count    nodes     s  reliability  learned-sb  learned-gsb
cover 400        20    75072  32.5    11 /  -44    52 / 42     50 /  33
cover 500         5   141112 112.0    40 /    9    56 / 56     49 /  48
scpnre3           1    19665  22.0    21 /  -10   -11 / -7     67 /  80
NRF +             3    43081  29.1     7 /   -2    48 / 57     49 /  53
pack 100 +        4      748   3.1    20 / -127    43 / 23     44 /  22
knapsack 2000 +   3    64859   2.8    18 /  -46    88 / 80     92 /  81

without
cover 400 +      10   >48135 >13.6    55 /   40    73 / 59     73 /  61
cover 500         5   242491  86.3    64 /   55    78 / 78     77 /  65
NRE +             3   341047  85.2    67 /   59    85 / 80     85 /  80
NRF +             3    41997   7.9    35 /   14    51 / 43     51 /  53
pack 100 +        4      734   1.5    55 / -174    51 /  0     51 / -29
knapsack 2000 +   3    40085   0.5    27 /    7    89 / 88     93 /  84
```

*strong* is too slow for whole rows. On one instance each (seed 101), these are the percentage of the nodes of *pseudocost* that it saves, and the multiple of its time. A dash means that it was stopped.

```
                   --plain         without
                nodes    time    nodes    time
cover 400          85      11       93     4.9
scpnre3             -       -       94     5.1
scpnrf3             -    >4.4       87     5.5
pack 100            -     >19       92     4.6
knapsack 2000      80     0.4       26     1.0
```

In the setting of *--plain*, Yang (2020) reports 62 / 43 on coverings, 44 / 12 on packings and 83 / 55 on knapsacks, against CPLEX. Unlike there, *learned-gsb* does not beat *learned-sb* on generated coverings: it needs 4% more nodes at 400 rows, and 14% more on the five instances of 500. That is within chance: on 36 further instances of 400 rows, the ratio of their nodes is 1.01, with a standard error of 0.05. In probes of coverings a pair outscores its leader at only one node in 25, and without heuristics a tree depends more on when a good cover turns up. A knapsack has one fractional column, so *learned-sb* owes its savings there to taking the down child first, which tuning found.

## What auto takes

Without *--plain*, *auto* takes each problem's own method, since that is faster than the best learned rule: 1.8 times on cover 400, 2.0 on NRE and 2.6 on NRF, where it is the tableau rule on the gradient engine; 19 times on the packings, by the clique search; and 3 times on the knapsacks, by dynamic programming. Under *--plain* it takes *learned-sb*. General models get *reliability*; *--groups miplib* compares the rules on those.

## Accuracy and cost

Under *--plain*, in percent, with a random pick's accuracy in brackets. The last column is the share of the solve time that *learned-gsb* spends on features and inference.

```
                       samples    top 1     top 5   in the rule
cover 400, columns         791   36  (6)   75 (16)       9
pack 100, columns          926   33  (4)   72 (14)       1
knapsack 2000, pairs       119   92 (36)  100 (65)      14
```

Yang (2020) has 66 and 74 in the top 5 for coverings and packings. For packings, a ranker of 100 trees and 12 features that is trained under *--plain* gains only one point, and other labels and objectives gain none. Without *--plain*, the rule takes 16% on the knapsacks.

## Time to train

*sheaf-gen cover --rows 300 --count 20 | gsb-train* takes 41 CPU seconds and 70 MB, and *gsb-train* on the 48 MPS files of MIPLIB 3 takes 229 seconds and 92 MB. The recipes for coverings and packings take about three minutes each, and at most 155 MB.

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
