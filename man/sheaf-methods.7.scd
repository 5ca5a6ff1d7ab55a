sheaf-methods(7)

# NAME

sheaf-methods - the search, the LP engines and the covering solver

# THE SEARCH

All of Sheaf's solvers share one LP-based branch and cut (Yang 2020, Algorithm 1). It always branches on a set of integer variables: their sum is at most _k_, or at least _k_ + 1. That is a change of bounds if only one member is free or all are forced, and otherwise a new row. Branching rules, separators, propagators and heuristics plug in through _lib/search/plugins.hpp_.

The search dives from the open node of best bound while the dive stays within a quarter of the gap, and for coverings down to a leaf. It goes depth first once open nodes take 64 MB, or half of *--memory-limit*. Every node fixes integer variables by reduced cost. If all costs are multiples of one step, a node is cut off as soon as it cannot beat the best solution by a whole step.

No bound is taken from the simplex method's objective value. It is computed again from the dual values and the model's own coefficients, with rounding errors charged against it (Neumaier and Shcherbina, 2004). Inaccurate duals therefore give a weak bound, and not a wrong one. The exception is a variable with no bound on the side that its reduced cost favours: there, a relative reduced cost of 1e-7 counts as zero.

Techniques ration themselves by counting their work, and never by the clock, so a seed fixes the tree.

# THREADS AND SHARDS

With *--threads*, a search starts alone and calls in the other threads after some 2,000 pivots. Each has an engine, a branching rule and open nodes of its own. They work in rounds of a fixed amount of counted work. Only between rounds do they learn of a better solution and deal out the nodes of best bound, so the tree does not depend on timing. Heuristics run on the first thread, which also judges every integral point.

With *--shard* _I_/_N_, every process does the same work at the root, and grows the same top of the tree, until 24 _N_ nodes are open, or 8 _N_ for a covering. It grows at the node of least expected bound, which is its parent's plus the mean gain of its side so far, and the open nodes are dealt out in that order, to and fro. A digest of that top goes into the result, so that shards of different trees are never merged into a proof. Shards do not tell each other of solutions: one that is found only deep in the tree helps only its own shard, unless *--start* gives it to all.

The clique search for packings deals the branches of its root in turn, to the shards and then to each one's threads. Knapsacks are not divided.

# BRANCHING RULES

The gain of a child is the rise of its LP value over the node's, as a share of the node's, counted up to the cut-off and at least 1e-6. A child that a probe shows to be hopeless gets no node.

*fractional*
	The variable furthest from an integer.

*pseudocost*
	The best product of expected gains, from each variable's mean gain per unit so far. A variable without a history counts as an average one.

*reliability*
	The same, but a variable with fewer than four observations on a side is probed for up to 100 pivots. Probing ends after eight in a row without a better variable, and takes at most a third of all pivots after the first 20,000.

*strong*
	Solves both children of the *--candidates* most fractional variables, and takes the best product of gains. The child of lower bound goes first, unless it is a down side that needs a row. Wherever a probe finds one side hopeless, the other side is imposed on the whole subtree.

*gsb*
	Generalized strong branching (Yang 2020, section 3.1). After *strong*, it pairs the winner with up to *--candidates* partners that are positive and leave the sum fractional, and probes each pair. What these probes rule out is imposed too, as bounds or rows. The best pair replaces the variable if it scores higher, and grows in the same way up to *--set-size*. A set's score is the gain of its freer side to the power *--alpha*, times the other gain to the power 2 - *--alpha*, but never more than the plain product, with which a single variable competes. The freer side is the one that holds more of the range of the sum: for a pair of binaries, the up side if their sum is below 1, and the down side if above. Section 3.3.2 of Yang (2020) has it the other way round, which is *--alpha 0.5* here.

*auto*
	For coverings, the tableau rule below. For general models, *reliability*. Under *--plain*, coverings, packings and knapsacks get a learned rule; see *sheaf-learning*(7).

# LP ENGINES

## glpk

GLPK's sparse simplex method, for large sparse models. It sets up its work again on every call, so a node costs time in proportion to the non-zeros. Where GLPK calls an LP infeasible and no multipliers prove it, *sparse* tries. If that proves nothing either, an LP of up to 200 rows and 3,000 non-zeros is solved in rational arithmetic. A larger one counts as unsolved: its node is split, or stays open and withholds *optimal*.

## sparse

Sheaf's own revised simplex method, which keeps its factorisation between solves. General models use it; see *sheaf-mip*(7).

## dense

A dual simplex method on a condensed tableau, which has a column for each nonbasic variable that is not fixed, and a row only for each basic variable of the model. The row of a basic slack is a sum of those, and is formed when it is needed. A pivot is one rank-one update, and backtracking and probing are copies. The youngest saved nodes keep their tableau, within 32 MB; older ones keep their basis.

Eight violated rows are priced by steepest edge, and the ratio test is Harris's. For a 0-1 matrix, the violated rows are found from activities summed in bytes by table look-up, and their norms are estimated from 64 columns; the chosen row is then computed exactly, and so is the last check for feasibility. A stalled objective gets perturbed costs, which a few primal pivots remove.

The vector loops are built for AVX-512, for AVX2 and for any processor, and one build is chosen at run time. All three add in the same order and use no fused multiply-add, so they give the same tree.

When a tableau has drifted so that its bound or its proof of infeasibility does not hold up against the model, it is built anew. If that fails twice, GLPK solves that LP.

## auto

With _m_ rows and _n_ columns, a tableau has at most min(_m_, _n_) times _n_ entries. *auto* takes the dense engine if that is at most 300,000, or at most 60 for each non-zero and 12 million in all. Otherwise a covering goes to GLPK, or beyond a million non-zeros to *sparse*, since GLPK's set-up cannot be interrupted and would overrun a time limit by seconds.

## The gradient engine

A covering with a wide gap has a large tree whatever solves its LPs, and a bound that falls a little short adds few nodes. So below the root, *auto* leaves the simplex method for 8 to 56 primal-dual steps (Chambolle and Pock, 2011), started from the parent's point. A node keeps its free columns and uncovered rows as matrices of bits, and the products are summed in 16 bits. A dual step ignores most of the tight rows' mean violation, which would force short steps. None of this is trusted: the bound and the reduced costs are those of the averaged multipliers, summed exactly in integers.

A node branches as soon as its optimum seems to lie below the cut-off. The simplex method decides where the steps do not converge, or fail at three nodes in a row to prove what they suspect. It takes over for good once that is more than one node in 30.

The engine is used with the default rule and without *--plain*, if the gap is at least 1.5%, the density at least 0.5%, the matrix has at most 20 million places, and no cost is above 10 million steps. *--lp dense* turns it off.

# SET COVERING

Costs are exact at any size. Columns that cost nothing or less are taken first, and free ones that turn out to be idle are left out at the end. The rest are divided by their greatest common divisor. If they then add up to more than 2^40, the LPs get them scaled and rounded down, so that bounds stay valid, and covers are compared in integers. Costs that differ only after their twelfth digit are thus told apart by enumeration, which can be slow.

Without *--plain*, the solver takes these steps:

. The volume algorithm (Barahona and Anbil, 2000) raises the Lagrangian bound on a core of five columns for each row. Pricing all columns gives the proven bound and the next core.
. A greedy pass on the Lagrangian costs gives a cover, and local search with row weights (Gao, Yao, Weise and Li, 2015) improves it.
. Columns whose reduced cost exceeds the gap go. Then dominated rows and columns go, and the only column of a row is taken.
. If more than four columns for each row are left and the tableau would be large, as on railway problems, Lagrangian dives (Caprara, Fischetti and Toth, 1999) go on until 60 in a row find nothing better.
. The search proves the rest, mostly depth first, while the local search goes on with a small share of the work.

If no cost is above 10,000 steps, the tableau is in single precision, also under *--plain*; bounds are still computed in double.

The tableau rule solves no LP to choose a branch. For a fractional variable _x_ of cost _c_, it divides each entry of the variable's tableau row by that column's reduced cost plus a typical dual value. The reciprocal of the norm of the negative quotients predicts the gain per unit down, and that of the positive ones the gain per unit up. The score is the geometric mean of the two predicted gains, times _c x_, times the root of 1 - _x_. The gradient engine has no tableau. It predicts both gains as the root of the number of uncovered rows that the column meets, over the norm of their multipliers. With *glpk* and *sparse*, *auto* is *reliability*.

The LP bound of a covering with equal costs and much symmetry, such as a Steiner triple system, is poor, and Sheaf does nothing about symmetry. It finds good covers for those quickly, and proves only small ones.

# SEE ALSO

*sheaf*(7), *gsb-solve*(1), *sheaf-benchmarks*(7)
