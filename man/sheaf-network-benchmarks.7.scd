sheaf-network-benchmarks(7)

# NAME

sheaf-network-benchmarks - how well sndp-cuts does

# METHOD

*sheaf-benchmarks*(7) describes the machine, and how suites run. The peers get F3 with *tree-truck* and *origin-exit*. A name such as 12-4-4 gives the terminals, the origins for each destination, and the destinations. Except for the cuts, the instances came through *--generator* from a separate program with the distribution of *sheaf-gen*(1), so seeds of that give other figures.

# TIME TO A PROOF

*tests/bench/run network --cap --seeds 301-303 --time-limit 15*, in geometric means of CPU seconds:

```
          sndp-cuts   fastest peer   ratio
8-3-3        0.0095           1.23     129
10-3-3       0.0075           1.31     175
12-4-4       0.054            7.46     139
```

Sheaf took at most 8 MB. Its times have a long tail: *sheaf-gen network 12 4 4 --count 20 | sndp-cuts* takes 6 seconds in all, and one instance needs 11,959 of the 16,761 nodes.

# PLANS AND BOUNDS UNDER A TIME LIMIT

*tests/bench/run network-large --seeds 301-302* gives each run 60 seconds, and 200-60-60 gets 300.

```
instance    seed  solver          plan      bound   gap %    MB
20-8-8       301  sndp-cuts     676.91     661.51    2.28    37
                  HiGHS         704.56     624.50   11.36   224
                  SCIP          692.05     631.57    8.74   190
                  Cbc           726.99     619.11   14.84    52
             302  sndp-cuts     445.72     442.23    0.78    43
                  HiGHS         459.26     414.89    9.66   245
                  SCIP          461.44     419.02    9.19   172
                  Cbc           474.68     410.21   13.58    56
50-25-25     301  sndp-cuts    6635.79    6547.42    1.33    14
                  HiGHS        7069.73    6490.62    8.19   149
                  SCIP         9619.92    6486.64   32.57   204
                  Cbc         10532.22    6491.88   38.36   130
             302  sndp-cuts    6406.77    6306.28    1.57    15
                  HiGHS        6604.31    6248.70    5.38   197
                  SCIP         8283.86    6244.06   24.62   209
                  Cbc          9347.71    6249.43   33.14   131
200-60-60    301  sndp-cuts   50724.73   50161.29    1.11    91
```

The first plan for the 3,600 shipments of 200-60-60 takes 0.03 seconds.

*network-published --time-limit 5* gets a plan and a bound for each of 12 Canad and 6 SNDlib files, and proves 9 of them. Four more end within 2%. Gaps are wider where a truck holds many shipments: 8 to 16% on c33, c35, c41, c49 and r10.1.

# WHAT EACH INGREDIENT ADDS

*tests/bench/run network-methods* changes one thing at a time (Zen 1). For 12-4-4, seeds 301 to 305 with *--time-limit 2*, it gives the proofs, their nodes and the geometric mean of the seconds. For the others, seed 301 with *--time-limit 5*, it gives the gap in percent. Differences of a fifth in time, and of 0.1 in the gap, are within chance; on c33, those of 1.5.

```
                           12-4-4       20-8-8  50-25-25     c33
default              5    31   0.18       3.06      1.69     9.1
no annealing         5    33   0.22       3.28      1.97     9.0
no rerouting         5    32   0.13       3.02      1.78    12.2
no lagrangian        5    35   0.18       3.06      2.45    56.8
no priced-rows       5   409   0.17       2.99      1.74     8.8
no guided-starts     5    31   0.17       3.05      1.81     7.6
no fixing            5    34   0.22       3.07      1.70     9.1
no lagrangian-tree   5    31   0.17       3.08      1.69     7.7
no search            2     9   0.90       3.14      1.70     7.6
with resolving       5    31   0.22       3.17      3.14     9.1
branching on arcs    5    47   0.20       3.07      1.67     9.1
no cutset            5    39   0.16       2.92      1.69     9.2
no arc-set           4   880   0.37       3.19      1.69     9.2
no star-set          5   454   0.16       3.02      1.67     9.2
no one-exit          5    48   0.15       3.07      1.67     9.2
with partition       5    25   0.20       3.05      1.67     9.2
f2, all cuts         5    25   0.39       3.63      3.14    56.8
f3, all cuts         1   298   1.97       7.41      2.84    26.0
```

The *arc-set* cuts, the search and the Lagrangian bound matter most. *resolving* and *partition* do not pay, and are not in *auto*. The others show on some networks only:

- *rerouting* on c33, and *guided-starts* in the plan for 50-25-25.
- *priced-rows* on the SNDlib files, whose mean gap after 2 seconds is 0.75% with it and 1.46% without.
- *star-set* in the long tail: 20 networks 12-4-4 take 16 seconds with it and 24 without.
- *cutset* in longer searches: after 60 seconds, the two 20-8-8 above have gaps of 2.35% and 0.84% with it, and 2.44% and 1.09% without.

*one-exit* stands for the rows (4.14) that the path formulation leaves out. *lagrangian-tree* starts only once the tolls have converged, where the bound would otherwise stand still. After 30 seconds, r10.1 has a gap of 8.8% with it and 9.9% without. On generated networks it makes no clear difference in a minute.

# THE CUTS OF YANG (2020)

*tests/bench/run network-cuts* rebuilds Tables 4.4 to 4.7, with all seven classes and 100 instances in a row. These are the mean gaps in percent between the optimum and the LP of F3 with (4.20), (4.21) and (4.24) to (4.26): alone, with one class, with the first three classes as in Table 4.7, and with all seven.

```
         none   cut  gen. wheat wheat round merge truck first   all
                set   cut stalk sheaf              bal. three seven
8-2-2    16.5   1.8  15.2  15.0  12.2   6.4  13.4  10.5   1.6   0.3
8-2-3    18.1   5.0  16.7  17.2  14.0   8.9  12.8  13.7   4.7   1.5
8-2-4    19.3   8.5  17.7  18.2  14.6  10.9  12.8  16.3   8.1   3.3
8-3-2    16.3   3.4  14.5  15.3  11.6  11.1  12.8  11.7   3.1   1.5
8-3-3    16.5   6.5  15.0  15.5  12.4  12.0  11.5  13.4   6.1   3.5
8-3-4    16.0   8.9  14.8  15.0  12.2  12.3  11.3  14.4   8.5   5.3
8-4-2    16.0   4.6  13.9  14.9  11.4  13.7  12.1  11.9   4.2   2.7
8-4-3    16.2   8.0  14.9  15.2  12.3  14.4  11.1  13.7   7.5   5.6
8-4-4    14.6   9.7  13.5  13.6  11.3  13.1  10.4  13.4   9.1   6.7
10-2-2   16.2   1.6  15.1  15.0  12.8   5.9  13.6  10.5   1.4   0.3
10-2-3   18.2   4.5  16.6  17.2  14.7   8.6  13.2  13.4   4.2   1.4
10-2-4   18.4   7.0  16.5  17.5  15.0   9.3  13.2  14.9   6.5   2.6
10-3-2   16.2   3.3  14.4  15.4  12.7  10.6  13.0  11.6   3.0   1.5
10-3-3   16.4   6.5  14.4  15.6  12.7  11.9  12.4  13.6   6.1   3.5
10-3-4   16.0   8.6  14.4  15.3  12.7  12.1  11.9  14.0   8.1   5.3
10-4-2   15.5   4.3  13.3  14.5  11.9  13.1  12.2  11.6   3.9   2.6
10-4-3   15.2   7.5  13.6  14.4  11.9  13.2  11.4  13.0   7.2   5.5
10-4-4   14.5   9.2  13.5  13.7  11.6  12.9  10.9  13.0   8.7   6.8
12-2-2   17.6   2.0  16.7  16.9  14.5   6.9  14.6  10.0   1.8   0.5
12-2-3   18.1   4.7  16.5  17.3  15.1   8.6  13.7  13.2   4.4   1.6
12-2-4   18.4   7.2  16.2  17.5  15.5   9.4  13.3  14.5   6.8   2.9
12-3-2   15.7   3.1  13.8  14.8  12.1  10.8  12.7  11.1   2.6   1.5
12-3-3   16.5   6.4  14.4  15.7  13.2  12.5  12.4  13.6   6.0   3.7
12-3-4   16.7   9.0  14.8  16.0  13.5  13.0  12.7  14.8   8.5   5.8
12-4-2   15.7   4.5  13.4  14.8  12.1  13.3  12.8  11.8   4.1   2.8
12-4-3   15.7   7.9  13.6  14.9  12.5  13.9  12.2  13.5   7.5   5.8
12-4-4   15.0   9.5  13.4  14.2  12.2  13.4  11.4  13.6   9.0   7.2
```

Of the 100 instances in a row, a cut-set is violated in 99 to 100, a generalized cut-set in 29 to 100, a wheat-stalk in 64 to 100, a wheat-sheaf in 94 to 100, a rounding inequality in 98 to 100, a merging inequality in 70 to 100, and a truck balance in 65 to 92. The first column agrees with the thesis to about two points. The rest differs:

- Cut-sets leave about twice the gap that Table 4.4 gives, or more: 6.5% for 8-3-3 where it has 2.82%, and 9.5% for 12-4-4 where it has 4.47%. Here every set of terminals is tried.
- Generalized cut-sets and wheat-stalks are found far more often than by Algorithms 4 and 2, which reach at most 28% and 51% of the instances.
- Tables 4.5 and 4.6 take only the instances with such a cut, and have each class beat the cut-sets there. Here the cut-sets are the strongest class in every row. For 12-4-4, every instance has both cuts, so the row is the one above. For 8-2-2, the 39 instances with a generalized cut-set go from 19.4% to 16.1% with it, and to 1.8% with cut-sets; the 75 with a wheat-stalk go from 17.8% to 15.8%, and to 1.7%.
- The two classes add 0.1 to 0.6 points to the cut-sets, where Table 4.7 has under 0.1. The four classes that the thesis does not measure add 1 to 5 points more.

# SEE ALSO

*sndp-cuts*(1), *sheaf-network*(7), *sheaf-benchmarks*(7)
