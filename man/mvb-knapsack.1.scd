mvb-knapsack(1)

# NAME

mvb-knapsack - solve 0-1 knapsack problems exactly

# SYNOPSIS

*mvb-knapsack* [_OPTION_...] [_FILE_...]

# DESCRIPTION

*mvb-knapsack* chooses the items of greatest total profit whose total weight is within the capacity. It reads the layouts of *sheaf-knapsack*(5) and prints results as in *sheaf-results*(5), with one more key: *weight*, the total weight of the chosen items.

Profits, weights and the capacity may be integers or decimals, of either sign and up to 10,000 digits. Nothing is rounded: *optimal* holds for the numbers as they are written.

The default method is dynamic programming. The others are the multi-variable branching schemes of Yang (2020), chapter 2, after which the command is named. They are for study and are far slower. *sheaf-knapsack*(7) explains both kinds and gives their speed.

# OPTIONS

## Method

*--scheme* _SCHEME_
	Any scheme but *auto* runs LP-based branch and bound, best bound first, without presolve, cuts or heuristics. A branch limits the number of chosen items in a set. Items are in order of profit over weight, the best first, and among equals the lightest first.

	- *auto*: dynamic programming; the default.
	- *b0*: the fractional item alone.
	- *b1*: the set of one or two items with the best score.
	- *b2*: the last fractional item and the next item. If there is no next one, the last integral item.
	- *b3*: the best single item, joined by the best further item for as long as the score improves.
	- *b4*: *b3* within the limits *--max-set* and *--max-depth*.
	- *chvatal*: all integral items and the first fractional one.

*--score* *max*|*product*
	How *b1*, *b3* and *b4* compare sets: by the weaker bound of the two children, which is the default, or by the product of the amounts by which their bounds fall. A fall counts only down to the best solution so far, or the greedy solution if that is better.

*--max-set* _K1_
	The largest set of *b4*. The default is 8.

*--max-depth* _K2_
	The greatest depth at which *b4* branches on sets; the root has depth 0. Below it, *b4* takes the first fractional item. The default is 20.

*--tree* _FILE_
	Write the search tree in the DOT language of Graphviz, a graph for each instance. A node shows its place in the order of solving, the optimum _z_ of its relaxation, and the point: all of it for up to 12 items, else its fractions. *0+* and *1−* stand for fractions within 0.0001 of an integer. An edge shows the branch. A dashed stub is a child that was never solved. Only the first 100,000 nodes are drawn. The scheme *auto* has no tree, and gets one node and a warning.

## Input

*--format* _FORMAT_
	*pisinger*, *jooken*, *kplib* or *knapsack*. The default, *auto*, tells them apart by content.

*--start* _FILE_
	Start from the solution in a result, in either form. One that exceeds the capacity is left out, with a warning.

## Every solver

*sheaf*(7) describes *--time-limit*, *--node-limit*, *--gap*, *--memory-limit*, *--root-only*, *--encoding*, *--json*, *--log*, *--quiet*, *--output*, *--write-model*, *--seed*, *--threads*, *--shard*, *--debug-solution*, *--config*, *--help* and *--version*.

A limit always leaves a solution and a bound. Dynamic programming counts as one node. Its states take at most 1.5 GB, unless *--memory-limit* allows another amount; if they need more, branch and bound goes on from the best solution. *--write-model* rounds each number to the nearest double. One instance is solved on one thread, and under *--shard* every part does all the work.

# EXIT STATUS

0 if every instance is answered, 1 after a failure, 2 for wrong usage or bad input, and 3 if a limit came before an instance was read.

# EXAMPLES

Three items, of which the last two are best:

```
printf '%s\\n' '3 10' '7 6' '5 5' '5 5' | mvb-knapsack
```

Count the nodes of each scheme:

```
for scheme in b0 b1 b2 b3 b4; do
    sheaf-gen knapsack uncorrelated 500 | mvb-knapsack --scheme $scheme --json | jq .nodes
done
```

Draw a tree like Figures 2.1 and 2.2 of the thesis, for *dot -Tsvg*:

```
sheaf-gen chvatal 6 | mvb-knapsack --scheme chvatal --tree tree.dot
```

# SEE ALSO

*sheaf*(7), *sheaf-knapsack*(5), *sheaf-knapsack*(7), *gsb-solve*(1), *sheaf-check*(1), *sheaf-gen*(1)
