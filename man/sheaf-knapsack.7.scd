sheaf-knapsack(7)

# NAME

sheaf-knapsack - how Sheaf solves knapsacks, and how fast

# THE DEFAULT METHOD

Decimals are scaled to integers. The arithmetic is that of 64-bit integers with 128-bit products while all sums stay below 2^61, and GMP's beyond.

*The core.* The linear relaxation is solved in linear time. From its break item, dynamic programming takes in one item after another, sorting only those it reaches and keeping only undominated states that can beat the best solution (Pisinger 1997; Martello, Pisinger and Toth 1999). Pairing the states with items further out finds solutions early. Most instances end here.

*Bounds and reductions.* If one does not, items are fixed by reduced cost and by dominance, and common divisors round the capacity and the profit to beat. A branch on the number of chosen items, the thesis's branch on all items, gives a bound that prunes every state. If both its sides survive, each gets a core.

*Heaviest first.* A second programme then takes turns with the core. It decides the heaviest items first, which suits instances whose items differ widely in weight but hardly in efficiency. Its early passes thin out their states and serve to find a good solution.

*Search.* A few nodes of the scheme *chvatal* are tried once. Branch and bound also takes over if the states outgrow their memory.

# THE SCHEMES

The schemes of *mvb-knapsack*(1) are rules of the library's one search. Their LP engine is a dual simplex method on the members of the sets and a window of items around the break, so the cost of a probe follows the sets and not the number of items.

It works in doubles and prunes only by bounds that allow for their rounding errors. Where doubles cannot resolve one unit of profit, or a fraction from an integer, the same method goes on in rational arithmetic. With *--log*, the event *engine* counts the probes and these takeovers.

B1, B3 and B4 skip an integral partner whose value is the same in both children of a set as at the node, since it cannot improve the score. The best score is that of probing every partner.

# BENCHMARKS

*sheaf-benchmarks*(7) describes the machine and the method; the schemes ran on the Zen 3. Starting the process takes about 4 ms of each time.

## Ten thousand items

*tests/bench/run knapsack --cap --or-tools-limit 0.5 --time-limit 8 --seeds 601-602*, with *--generator ../shared/instances.py* for two uncorrelated, two weakly and two strongly correlated instances of range 10,000, drawn as *sheaf-gen*(1) draws them:

```
                                          seconds    ratio
mvb-knapsack                      0.005 to 0.010
best of HiGHS, SCIP and Cbc          0.7 to 3.8        203
best of OR-Tools' knapsack solvers   0.20 or more       30
```

The first ratio is the geometric mean, and the second the least of the six.

## Published instances

*tests/bench/run knapsack-optima* proves 196 instances of Pisinger, kplib and others in at most 0.03 s each, and finds the optimum of all 178 for which one is published. It then solves 16 instances of Jooken, Leyman and De Causmaecker (2022), of 400 to 1,200 items, in 0.005 to 2.6 s and at most 399 MB. That is 2.8 to 205 times as fast as the times they publish for COMBO, and 25 times in the geometric mean; those times are from their machine.

Their hardest settings, ten or more groups of items with a capacity of 10^8 or 10^10, can take far longer.

## Many items and long numbers

*tests/bench/run knapsack-large* solves a million items of range 1,000,000. "Reading" is the same file with a capacity of 0; the whole also prints the chosen items.

```
              reading s   whole s    MB
uncorrelated       0.10      0.13    69
weak               0.10      0.12    64
strong             0.10      0.49   126
```

Chvátal's instances take 3 nodes for an odd number of items and 7 for an even one. With 200 items, whose numbers have 64 digits, the scheme *chvatal* takes 0.014 s and the default 0.04 s.

## The schemes beside the thesis

*tests/bench/run knapsack-schemes* gives ratios to B0, as means over five instances. Each cell is *Sheaf/thesis*, *u* and *w* are uncorrelated and weakly correlated, and *p* marks the product score. Yang (2020) averages 100 instances under the node order of CPLEX. Its rows for 100 to 500 weakly correlated items of range 10,000 repeat the uncorrelated ones and are left out. B3 with the product score, the slowest, runs up to 200 items here.

Nodes, as in Table 2.1:

```
     n   B1       B2       B3       B4       B1p      B3p      B4p
R = 1000
u  100  .49/.55  .76/.80  .14/.23  .17/.56  .52/.64  .16/.44  .25/.87
u  200  .48/.46  .73/.69  .06/.16  .13/.58  .49/.56  .07/.38  .15/.85
u  500  .51/.36  .70/.52  .05/.08  .20/.67  .48/.46    -/.28  .26/.96
u 1000  .50/.34  .69/.45  .03/.04 .33/1.04  .50/.42    -/.22 .47/4.67
w  100  .46/.75 .77/1.31  .08/.42  .14/.69  .47/.92 .15/1.02 .20/1.34
w  200  .51/.62 .70/1.08  .06/.26  .15/.73  .51/.74  .08/.93 .25/1.30
w  500  .48/.45  .86/.75  .11/.17 .20/1.26  .69/.59    -/.81 .65/1.70
w 1000    .48/- 1.15/.63  .03/.19 .39/4.13    .47/-      -/- .66/3.93
R = 10000
u  100  .50/.52  .78/.74  .13/.20  .16/.52  .56/.63  .17/.43  .22/.81
u  200  .49/.47  .67/.71  .05/.16  .14/.53  .50/.55  .07/.40  .20/.86
u  500  .51/.36  .74/.50  .04/.08  .21/.51  .49/.45    -/.30  .31/.79
u 1000  .49/.28  .70/.32  .03/.02  .43/.53  .50/.33    -/.15  .54/.92
w  100    .48/-    .86/-    .08/-    .13/-    .48/-    .22/-    .24/-
w  200    .49/-    .71/-    .05/-    .14/-    .45/-    .09/-    .32/-
w  500    .49/-    .87/-    .05/-    .30/-    .51/-      -/-    .52/-
w 1000    .48/-  .76/.36  .03/.04  .46/.93    .48/-      -/- .63/2.19
```

Time, as in Table 2.2, with *k* for a thousand:

```
     n   B1       B2       B3       B4       B1p      B3p      B4p
R = 1000
u  100  1.9/122  1.0/.84  5.5/213   1.8/97  2.0/186  4.7/665  6.0/161
u  200  1.9/391  .90/.72  4.8/469  1.7/154  2.6/630 9.6/1.6k  3.2/252
u  500 1.4/2.0k  1.2/.50 6.7/1.3k  2.7/223 2.1/3.3k   -/7.6k  3.4/366
u 1000 1.3/8.4k  .90/.45 6.0/3.4k  2.1/222  2.0/13k    -/35k  4.7/314
w  100  3.0/229  1.3/1.6  5.7/542  4.0/215  4.2/360  13/2.5k  7.0/330
w  200  4.8/507  1.5/1.3   18/970  8.8/326  7.3/802  41/6.9k   10/437
w  500 2.0/2.4k  1.1/.69  11/4.0k  2.8/303 3.8/4.3k    -/33k   12/368
w 1000    1.3/-  1.9/.60  4.5/17k  2.0/332    2.1/-      -/-  6.2/306
R = 10000
u  100  1.9/125  1.0/.82  5.3/224   2.7/97  2.9/198  9.2/678  3.9/156
u  200  1.6/379  1.0/.73  3.3/449  2.1/140  2.1/598 6.2/1.7k  2.8/251
u  500 1.4/1.9k  1.0/.48 7.2/1.3k  1.9/183 1.9/3.1k   -/5.4k  2.7/310
u 1000 1.2/7.1k  .49/.32 6.2/3.1k  1.7/125  1.9/11k    -/14k  3.6/200
w  100    2.7/-    1.1/-    7.4/-    3.6/-    3.6/-     28/-     11/-
w  200    3.4/-    1.2/-    8.4/-    4.7/-    4.5/-     16/-     11/-
w  500    2.9/-    1.6/-     22/-    3.6/-    5.5/-      -/-    9.5/-
w 1000    1.9/-  1.1/.35  21/6.6k  2.2/151    2.7/-      -/-  4.5/223
```

B2 on larger instances, as in Table 2.3, from *--studies large --seeds 1-3 --time-limit 7*. At 10,000 items one instance of each kind reached the limit and is left out.

```
                      nodes      time
uncorrelated  5000  .67/.32   .63/.43
uncorrelated 10000  .69/.54   .75/.63
weak          5000  .67/.37   .76/.47
weak         10000  .72/.60   .97/.69
```

The node ratios of B1 and B2 do not fall with the number of items as the thesis's do, and B2 saves time reliably only on the larger instances. B1, B3 and B4 cost far less than in the thesis, because most probes are skipped and the rest are cheap: the whole solving time over the number of probes is 5 to 9 microseconds for B1 and 9 to 22 for B3, from 100 to 1,000 uncorrelated items.

The defaults of B4 come from *--studies limits --seeds 1-3*. Among sets of up to 2, 4 and 8 items and depths of 5 to 40, sets of 8 down to depth 20 need 0.13 to 0.45 of the nodes of B0, against 0.37 to 0.61 for sets of 4, in about the same time.

# SEE ALSO

*mvb-knapsack*(1), *sheaf-knapsack*(5), *sheaf-benchmarks*(7), *sheaf-methods*(7)
