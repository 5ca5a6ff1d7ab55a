gsb-solve(1)

# NAME

gsb-solve - solve covering, packing and general mixed integer programs

# SYNOPSIS

*gsb-solve* [_OPTION_...] [_FILE_...]

# DESCRIPTION

*gsb-solve* solves each instance in its input to proven optimality, or until a limit, and prints the result as in *sheaf-results*(5). It reads the set files and auctions of *sheaf-sets*(5), the knapsacks of *sheaf-knapsack*(5), and the MPS and LP files of *sheaf-models*(5). Its name is that of generalized strong branching (Yang 2020), which branches on the sum of a set of variables.

A model that is a covering, a packing or a knapsack goes to the solver for that problem, and the key *problem* of the result says so. It may be written in any order, with rows negated or scaled, in either sense, with a constant in the objective, with fixed columns, and with columns that stand for the opposite of a choice. Integers without an upper bound count as binary where the rows or the costs make them so. All other models are solved by presolve and branch and cut.

# OPTIONS

## Method

*--branching* _RULE_
	Any rule but *auto* runs LP-based branch and bound with that rule, on what presolve and heuristics leave open.

	- *auto*: what measures fastest for the problem, as *sheaf-learning*(7) shows; the default.
	- *fractional*: the most fractional variable.
	- *pseudocost*: the variable whose earlier branches gained most.
	- *reliability*: pseudocosts, with probes until they can be trusted.
	- *strong*: probe both children of each candidate.
	- *gsb*: the best variable by strong branching, then its sets with partners.
	- *learned-sb*: the variable that a trained ranker expects strong branching to take.
	- *learned-gsb*: the same, or its pair with a partner that a second ranker picks.

*--model* _FILE_
	Rankers from *gsb-train*(1), in place of those that come with Sheaf for coverings, packings and knapsacks; a general model gets those for coverings. Without *--branching* it means *learned-gsb*. The file must have been trained on the problem of the instance.

*--set-size* _K_
	The largest set that *gsb* branches on. The default is 2; larger sets are extended greedily. *learned-gsb* takes pairs at most.

*--candidates* _N_
	The variables, and then the partners, that *strong* and *gsb* probe at a node, and the variables that the learned rules rank. The default is 50.

*--alpha* _A_
	In the score of *gsb*, the exponent on the gain of the side that leaves the set more freedom; the other side gets 2 - _A_. The default is 1.5, and 1 is the plain product.

*--pairs* _SCHEME_
	Where *gsb* gets its pairs from: *best-variable*, the default, pairs the best variable with partners. The others draw random pairs with a fractional sum: *any* such pair, those whose sum is *above-one*, or those that are *both-positive*.

*--lp* _ENGINE_
	*glpk* is the simplex of GLPK, *dense* is Sheaf's dual simplex on a dense tableau, and *sparse* is Sheaf's revised simplex. *auto*, the default, chooses by size, and for many coverings takes a first-order method; see *sheaf-methods*(7).

*--plain*
	The search alone, for comparing rules: no presolve, heuristics or special solver, and cuts at the root only.

## Input

*--format* _FORMAT_
	*mps*, *fixed-mps*, *lp*, *cats*, *pisinger*, *jooken*, *kplib*, *knapsack*, *steiner*, *rail* or *orlib*. The default, *auto*, tells them apart by content.

*--problem* *cover*|*pack*
	What a set file means, whatever its line *# problem* says; see *sheaf-sets*(5).

*--start* _FILE_
	Start from the solution in a result, in either form. Of several results, each instance takes the one with its name. A start that is not feasible is repaired or serves as a hint; one that names an unknown variable is an error.

## Every solver

*sheaf*(7) describes *--time-limit*, *--node-limit*, *--gap*, *--memory-limit*, *--root-only*, *--encoding*, *--json*, *--log*, *--quiet*, *--output*, *--write-model*, *--seed*, *--threads*, *--shard*, *--debug-solution*, *--config*, *--help* and *--version*.

# EXIT STATUS

0 if every instance is answered, 1 after a failure, 2 for wrong usage or bad input, and 3 if a limit came before any solution.

# EXAMPLES

Solve a random covering:

```
sheaf-gen cover 100 | gsb-solve
```

Take a first answer, go on from it, and check the end:

```
sheaf-gen cover 200 > cover.txt
gsb-solve --root-only --output first.txt cover.txt
gsb-solve --start first.txt cover.txt | sheaf-check cover.txt
```

Count the nodes of two rules:

```
for rule in strong gsb; do
    sheaf-gen cover 100 | gsb-solve --plain --branching $rule --json | jq .nodes
done
```

Turn a set file into a model:

```
sheaf-gen pack 50 | gsb-solve --write-model pack.mps
```

# SEE ALSO

*sheaf*(7), *gsb-train*(1), *sheaf-methods*(7), *sheaf-learning*(7), *sheaf-pack*(7), *sheaf-mip*(7), *sheaf-benchmarks*(7), *sheaf-cbc*(1), *sheaf-check*(1), *sheaf-gen*(1)
