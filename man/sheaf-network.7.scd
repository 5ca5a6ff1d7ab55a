sheaf-network(7)

# NAME

sheaf-network - the formulations, inequalities and methods of sndp-cuts

# NOTATION

Numbers in brackets are those of Yang (2020), chapter 4. Shipments with the same origin and destination are one commodity k, of quantity q(k). Quantities are counted in trucks: those of the row's arc, or the largest among its arcs. All rounding is done on integers. out(i) and in(i) are the arcs that leave and enter i, and a set in place of an arc means the sum over it.

```
n(a)     trucks on arc a
x(a,k)   1 if commodity k uses a
y(a,d)   1 if a is in the tree of destination d
w(a,d)   freight for d on a
```

No column exists for a forbidden arc, or for one that leaves the destination. Every row below holds for each _minimal_ plan, which has no tree arc without freight and no spare truck. Some optimal plan is minimal. A written model to which you add rows that can force either should use *--strengthen none* and no cuts.

# FORMULATIONS

Each minimises the cost of the trucks.

*f1*
	x is a path for each commodity (4.1), and n(a) >= sum of q(k) x(a,k) (4.8). For two commodities with one destination, x(a,k) + x(out(i) less a, k') <= 1 (4.2).

*f2*
	(4.1) and (4.8), with x(a,k) <= y(a,d) (4.4) and y(out(i),d) <= 1 (4.5). It has the strongest relaxation.

*f3*
	w is a flow to each destination (4.10), with (4.5), w(a,d) <= (all freight for d) y(a,d) (4.11) and n(a) >= sum of w(a,d) (4.12). A flow does not know its commodities, so a forbidden arc is enforced in the search: the tree arcs that lead a commodity onto it may not all be chosen.

*auto*
	(4.1) and (4.8) alone, with *one-exit* rows added where they are violated. That is as strong as F2 and far smaller.

# STRENGTHENINGS

*reachable* (all formulations)
	No column for an arc that the commodity cannot reach, or cannot get home from.

*must-use* (all)
	x and y are 1 on an arc without which a commodity has no path.

*most-flow* (F3; 4.19)
	w(a,d) <= (the freight for d that may use a) y(a,d).

*least-flow* (F3; 4.26)
	w(a,d) >= q'(a,d) y(a,d). Here q' is the commodity for d that starts at the tail of a, or else the smallest that may use a.

*no-dead-end* (F2, F3; 4.17, 4.20)
	y(a,d) <= y(out(i),d), for a in in(i) and i other than d.

*no-loose-start* (F2, F3; 4.21)
	y(a,d) <= y(in(i),d), for a in out(i), wherever no freight for d starts.

*no-idle-arc* (F2; 4.18, 4.22)
	y(a,d) <= sum of x(a,k) over the commodities for d.

*shipment-truck* (all but F3; 4.23)
	n(a) >= ceil(q(k)) x(a,k).

*origin-exit* (F2, F3; 4.24)
	y(out(i),d) >= 1, wherever freight for d starts.

*tree-truck* (F2, F3; 4.25)
	n(a) >= y(a,d).

# CUTS

*cutset* (all; 4.27)
	For a set V of terminals, n(out(V)) >= ceil(freight from V to outside). A truck smaller than the rest r that the rounding leaves counts as its capacity over r. With up to 12 terminals every set is tried. With up to 2,000, sets are sought by tabu search.

*wheat-stalk* (F2, F3; 4.29)
	Let T be tree arcs that lead some commodities onto a. With L trucks for the freight that must use a, and M with those commodities, n(a) >= L + (M - L)(1 - sum over T of (1 - y)). Each commodity takes its shortest path under the lengths 1 - y, and they join greedily. Algorithm 2 is the case of paths of one arc.

*wheat-sheaf* (F2, F3)
	The same for n(out(i)), with paths into i, L for the freight that starts at i, and only commodities that neither start nor end there. As printed, (4.34) and Algorithm 3 can cut off the optimum.

*rounding* (all; 4.35)
	n(a) >= beta + sum of alpha(d) w(a,d), over the hull of the flows that whole commodities can make. The coefficients come from a small LP, by column generation.

*generalized-cutset* (F2, F3; 4.40)
	For s arcs of out(V), each with a destination d(a): n(out(V)) >= C(s) - s + sum of y(a,d(a)). C(s) is the fewest trucks for the crossing commodities on s arcs that are all used (4.39); beyond ten commodities, a lower bound on that. Where Algorithm 4 tries sets of destinations, any V with less than a truck to spare is tried.

*merging* (F2, F3)
	If the sum of 1 - min(1, q'(a,d)) over some destinations is below 1, n(a) >= their sum of y(a,d). This is (4.46) for two destinations and stronger for more. Separation is a knapsack problem.

*truck-balance* (all)
	Let D be the freight that starts at i less that which ends there, rounded down, and z(a) be 1 for an arc in use. For b in in(i), n(out(i)) >= n(b) + sum over the rest of in(i) of (n - z) + D. If freight ends at i, or what starts there is not a whole number of trucks, also n(out(i)) >= sum over in(i) of (n - z) + D + 1; without that condition (4.51) to (4.53) are false. Both hold with the directions reversed. z is replaced by 1, n or the arc's sum of y or x. All arcs at i must have one capacity.

*one-exit* (all but F3; 4.14)
	With a commodity k(a) of one destination for each a in out(i), the sum of x(a,k(a)) is at most 1. Separation is exact.

*d-cut* (F2, F3; 4.7)
	y(out(V),d) >= 1 if V holds an origin for d and not d. These are the rows of the tree-only model S3, separated exactly by minimum cuts.

*arc-set* (all but F3)
	n(a) >= beta + sum of alpha(k) x(a,k), over the hull of (4.8) with binary x and integer n. It is separated exactly in the space of up to 48 fractional x, and the others are lifted in. These cuts close most of the gap.

*star-set* (all but F3)
	The same with out(i), or in(i), taken as one arc.

*partition* (all)
	Split the terminals into three parts, and choose some of the six directions between them. Their trucks are at least the freight, counted once for each chosen direction that it cannot avoid, rounded up. With all six, they are also at least half of what the six cut-sets ask for, rounded up.

The packing problems behind *rounding*, *arc-set* and *star-set* are solved by dynamic programming over the room in the last truck. Where fine quantities give more than 512 states, neighbours are merged optimistically: a cut may then be weaker, but stays valid.

# METHODS

The first plan inserts the commodities one by one, each on its cheapest path that agrees with the tree so far. Where forbidden arcs defeat that, a search decides the destination's tree. The first bound is what the freight would pay if every truck were full. If a time limit or signal has come by then, the routes of that bound are the plan, unless they use a forbidden arc.

*annealing*
	Simulated annealing on the next-hop tables. A move gives one entry another arc and prices only the detour. Runs grow threefold in length; the last before a time limit cools by the clock.

*rerouting*
	The commodities of a few neighbouring arcs are taken out and inserted again, under the same kind of cooling. This saves trucks that hold many shipments. Of the two searches, the one that last improved the plan gets three quarters of the work.

*lagrangian*
	Commodities pay tolls to arcs, which splits the problem into a shortest path for each commodity and a packing problem for each arc. The volume algorithm adjusts the tolls. The bound approaches that of all *arc-set* cuts, with no LP, and is valid at any tolls. It is used up to 20 million pairs of an arc and a commodity.

*priced-rows*
	*cutset* and *one-exit* rows that the averaged paths violate get a price in the Lagrangian bound.

*guided-starts*
	Plans are built along the averaged Lagrangian paths, and improved from a low temperature.

*resolving*
	The trees of three destinations are planned anew by branch and cut, with all other freight in place.

*fixing*
	The search gets no column for an arc and a commodity whose reduced cost in the Lagrangian bound exceeds the gap.

*search*
	Best-first branch and cut, with cuts at every node and a plan from each node's paths. It branches on the trucks of one arc or across a cut, by reliability branching over both, and then on the routing. It starts once the searches for plans have cost about as much as its root will, and lends them a share of its work. Unless a formulation is asked for, it is used up to about 250,000 pairs.

*lagrangian-tree*
	Best-first branch and bound on the Lagrangian bound. A branch confines the trucks of one arc, chosen by pseudocosts, and that arc's packing becomes a knapsack for each number of trucks. The tolls of a node start from its parent's, take a fixed number of shrinking steps, and are averaged. The work shifts to whichever of plan and bound has lately closed more of the gap. It never branches on the routing: if it can get no further, *search* takes over where it fits.

Once the tolls have converged, *search* comes next for up to 2,500 pairs, and for up to 10,000 if the gap is at most 6%. It does so too if *--formulation*, *--strengthen* or *--cuts* is given. Otherwise *lagrangian-tree* does, since the LP would be too slow or too weak.

# THREADS AND SHARDS

Work is counted in moves and iterations, and threads exchange what they have found only between rounds. So the same *--seed* and *--threads* give the same result on every run that no time limit or signal cuts short.

With *--threads*, the paths and packings of each Lagrangian iteration are shared out among the threads that are free, so a busy machine holds up no iteration; the same tolls give the same bound on any number of threads. The searches for plans of one round run side by side, each from the best plan so far, and further threads repeat them with other random numbers. *search* solves several nodes at a time.

With *--shard* _I_/_N_, every process finds the same first plans and tolls and grows the same top of the tree: to 24 _N_ open nodes in *search*, or to 4 _N_ in *lagrangian-tree*. It then keeps its share of them, and *sheaf-report --merge* joins the results. The shards fit together only if all have the same options, *--threads* among them, and no limit ends them before the split. Sharding pays where the tree is most of the work, as in the proof for a few dozen shipments. It gains little at a carrier's size, where a node takes seconds; use threads there.

# SEE ALSO

*sndp-cuts*(1), *sheaf-network*(5), *sheaf-network-benchmarks*(7)
