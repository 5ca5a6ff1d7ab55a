sndp-cuts(1)

# NAME

sndp-cuts - plan the trucks and routes of a freight network

# SYNOPSIS

*sndp-cuts* [_OPTION_...] [_FILE_...]

*sndp-cuts* [_OPTION_...] *--arcs* _FILE_ *--commodities* _FILE_

# DESCRIPTION

Given lanes with the cost of a truck, and shipments, *sndp-cuts* finds the cheapest plan in which all freight at a terminal for one destination leaves by one lane. This is service network design with in-tree constraints (Yang 2020, chapter 4). The input is described in *sheaf-network*(5), and the methods in *sheaf-network*(7).

It goes on until the plan is proven optimal. Beyond a few dozen shipments that can take very long, while a plan within a few percent takes seconds: give *--time-limit* or *--gap*, or interrupt it.

Quantities are added exactly. Costs are compared to one part in a billion.

# OUTPUT

A result has the keys of *sheaf-results*(5), and:

*cuts* _CLASS COUNT_
	The cuts of each class that the search added. *false-plan* counts the rows that reject an integral point which is no plan.

*reason*
	For an infeasible network: the shipments without a route, or the destination for which the forbidden arcs leave no tree.

The solution has two kinds of lines:

*trucks* _FROM TO COUNT LOAD FILL_
	For each lane in use. The fill is the share of its trucks that the load takes.

*next* _DESTINATION FROM TO_
	Freight for the destination goes from the one terminal to the other.

In JSON these are the arrays *trucks* and *next* of *solution*, with objects whose keys are the words above in lower case.

With *--log*, the event *cuts* gives the bound and the cuts of each class after each round at the root.

# OPTIONS

## Input and output

*--arcs* _FILE_, *--commodities* _FILE_
	Read the network from two CSV tables.

*--format* _FORMAT_
	*network*, *canad* or *sndlib*. The default, *auto*, tells them apart by content.

*--start* _FILE_
	Start from the plan in an earlier result. Each of today's shipments keeps the path that this plan gives it, the others are inserted, and the whole is improved. Terminals and lanes that are gone are no error. With *--methods none* the plan is only repaired.

*--draw* _FILE_
	Picture the plan, with a colour for each destination. A *.svg* file is complete in itself, and a *.dot* file is for Graphviz. Of several instances, the first is drawn.

*--write-model* _FILE_
	Write the formulation as *.lp* or *.mps*, and stop; for *auto* that is F2. With *--cuts* other than *auto*, the cuts that the root ends with are included. Columns are called n\_I\_J, x\_I\_J\_O\_D, y\_I\_J\_D and w\_I\_J\_D, for the arc from I to J, the origin O and the destination D, with terminals numbered from 1 in the order of their first mention.

## Method

A _LIST_ is *auto*, *all*, *none*, or names with commas between them. *all* means all that the formulation can express; to name one that it cannot is an error.

*--formulation* *auto*|*f1*|*f2*|*f3*
	The integer program to search. *auto* takes the first of the path formulation, F2 and F3 that can express the rows named, and F2 for *--cuts all*. All of them obey *forbid*, but F3 cannot be written to a file if the shipments for one destination differ in their forbidden arcs.

*--strengthen* _LIST_
	Out of *reachable*, *must-use*, *most-flow*, *no-dead-end*, *no-loose-start*, *no-idle-arc*, *shipment-truck*, *origin-exit*, *tree-truck* and *least-flow*. The default is all of them, except that *--formulation auto* leaves *shipment-truck* to the *arc-set* cuts, which imply it.

*--cuts* _LIST_
	Out of *cutset*, *wheat-stalk*, *wheat-sheaf*, *rounding*, *generalized-cutset*, *merging*, *truck-balance*, *one-exit*, *d-cut*, *arc-set*, *star-set* and *partition*. The default, *auto*, is *cutset*, *one-exit*, *arc-set* and *star-set*, and for F3 all.

*--methods* _LIST_
	What improves the first plan and bound: *annealing*, *rerouting*, *lagrangian*, *priced-rows*, *guided-starts*, *resolving*, *fixing*, *search* and *lagrangian-tree*. The default, *auto*, is all but *resolving*. If one of the three options above is other than *auto*, it is *annealing*, *rerouting* and *search*.

*--branching* *cutset*|*arc*
	Whether the search may branch on the trucks across a cut, which is the default, or only on those of one arc.

*--lp* *auto*|*glpk*|*dense*|*sparse*
	The LP engine, as in *gsb-solve*(1). Here *auto* is *dense* for a small LP, and else *sparse*.

*--root-only*
	Stop before branching. If *--formulation*, *--strengthen* or *--cuts* is other than *auto*, *bound* is the LP value of exactly those rows, with cuts added until the separators find no more.

## Every solver

*sheaf*(7) describes *--time-limit*, *--node-limit*, *--gap*, *--memory-limit*, *--encoding*, *--json*, *--log*, *--quiet*, *--output*, *--seed*, *--threads*, *--shard*, *--debug-solution*, *--config*, *--help* and *--version*. *sheaf-network*(7) says what threads and shards divide.

*nodes* and *--node-limit* count the nodes of *lagrangian-tree* and *search* together. A network that does not go to *search* ends under *--root-only* once its Lagrangian bound has converged. If that search was asked for and no tree can be grown, it ends with *stop memory*.

After a time limit or a signal, the plan is still checked and printed. That takes about 2 seconds for a million *next* lines.

# EXIT STATUS

0 if every instance is answered, 1 after a failure, 2 for wrong usage or bad input, and 3 if a limit came before any plan.

# EXAMPLES

Two shipments that share a truck:

```
printf '%s\\n' 'arc A B 5' 'arc B C 5' 'arc A C 8' \\
    'commodity A C 0.4' 'commodity B C 0.6' | sndp-cuts --draw plan.svg
```

A plan within 5% for 50 terminals, and a second run that goes on from it:

```
sheaf-gen network 50 25 25 > today.txt
sndp-cuts --gap 0.05 --output plan.txt today.txt
sndp-cuts --start plan.txt --time-limit 1 today.txt | sheaf-check today.txt
```

One proof in two parts, which could run on two machines:

```
sheaf-gen network 12 4 4 > small.txt
for part in 1 2; do
    sndp-cuts --shard $part/2 --json small.txt
done | sheaf-report --merge
```

What the wheat-stalk inequalities add to the bound of F3:

```
for cuts in none wheat-stalk; do
    sheaf-gen network 8 3 3 |
        sndp-cuts --formulation f3 --cuts $cuts --root-only --json | jq .bound
done
```

# SEE ALSO

*sheaf*(7), *sheaf-network*(5), *sheaf-network*(7), *sheaf-network-benchmarks*(7), *sheaf-check*(1), *sheaf-gen*(1)
