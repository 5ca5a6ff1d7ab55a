sheaf-network-benchmarks(7)

# NAME

sheaf-network-benchmarks - how well sndp-cuts does

# METHOD

*sheaf-benchmarks*(7) says how suites run. The figures are from one core of an AMD EPYC (Zen 3, AVX2), with a second run on the other core. The peers are HiGHS 1.16.1, SCIP 10.0 and Cbc 2.10.8, on F3 with *tree-truck* and *origin-exit*. A name such as 12-4-4 gives the terminals, the origins for each destination, and the destinations. Except for the cuts, the instances came through *--generator* from a separate program with the distribution of *sheaf-gen*(1), so seeds of that give other figures.

# TIME TO A PROOF

*tests/bench/run network --cap --time-limit 30*, seeds 1 to 3, geometric means of CPU seconds:

```
          sndp-cuts   fastest peer   ratio
8-3-3        0.0085           1.75     207
10-3-3       0.0123           2.46     199
12-4-4       0.087           >22.8    >260
```

The optima of the 12-4-4 instances are 121.63, 143.59 and 170.81. Two of the three instances were proven by no peer. Sheaf took at most 8 MB. Its times have a long tail: *sheaf-gen network 12 4 4 --count 20 | sndp-cuts* takes 13 seconds in all, and one instance needs 19,543 nodes.

# PLANS AND BOUNDS UNDER A TIME LIMIT

*tests/bench/run network-large*, 60 seconds for each run (for 200-60-60 with *--share 0.2*). Each peer ran on one seed only. Cbc reported no bound.

```
instance    seed  solver          plan      bound   gap %    MB
20-8-8         1  sndp-cuts     549.39     535.12    2.60    24
                  HiGHS         573.93     511.64   10.85   234
                  SCIP          561.03     514.53    8.29   143
               2  sndp-cuts     667.25     651.30    2.39    26
                  Cbc           710.32          -       -    47
               3  sndp-cuts     494.69     483.62    2.24    29
50-25-25       1  sndp-cuts    6870.33    6789.01    1.18    10
                  HiGHS        7078.03    6730.18    4.91   221
                  SCIP        11073.65    6724.10   39.28   184
               2  sndp-cuts    5927.87    5847.25    1.36    10
                  Cbc          9253.92          -       -   130
               3  sndp-cuts    7179.32    7072.65    1.49    10
200-60-60      1  sndp-cuts   54803.52   53982.01    1.50    97
```

The first plan for the 3,600 shipments of 200-60-60 takes 0.07 seconds. The suite *network-published* runs the Canad and SNDlib files. Gaps are wider where a truck holds many shipments: after seconds, 9 to 18% on the Canad files c33, c49 and r10.1.

# WHAT EACH INGREDIENT ADDS

*tests/bench/run network-methods* changes one thing at a time. For 12-4-4, seeds 1 to 5 with *--time-limit 2*, it gives the proofs and the geometric mean of the seconds. For the others, seed 1 with *--time-limit 6*, it gives the gap in percent; differences of 0.1 are within chance.

```
                       12-4-4      20-8-8   50-25-25
default              5   0.120       3.11       1.57
no annealing         5   0.153       3.17       1.63
no rerouting         5   0.105       3.21       1.59
no lagrangian        5   0.157                  2.45
no priced-rows       5   0.139                  1.46
no guided-starts     5   0.123                  1.56
no fixing            5   0.172
no search            1   0.922       3.34
with resolving       5   0.123                  2.83
branching on arcs    5   0.129       3.07
no arc-set           2   0.503       3.34
no cutset            5   0.102
with partition       5   0.151
with star-set        5   0.089
f2, all cuts         5   0.553
f3, all cuts         2   1.719       6.48
```

The *arc-set* cuts and the Lagrangian bound matter most. *resolving* and *partition* do not pay, and are not in *auto*. *rerouting* and *guided-starts* are there for trucks that hold many shipments, and *priced-rows* for the final bound (6788.33 against 6784.50 on 50-25-25). *star-set* can speed up a small network, and is left to *--cuts*.

# THE CUTS OF YANG (2020)

*tests/bench/run network-cuts* rebuilds Tables 4.4 to 4.7, with all seven classes and 100 instances in a row. These are the mean gaps in percent between the optimum and the LP of F3 with (4.20), (4.21) and (4.24) to (4.26): alone, with one class, with the first three classes as in Table 4.7, and with all seven.

```
         none   cut  gen. wheat wheat round merge truck first   all
                set   cut stalk sheaf              bal. three seven
8-2-2    16.5   1.8  15.2  15.0  12.3   6.4  13.4  10.4   1.6   0.3
8-2-3    18.1   5.0  16.7  17.2  14.1   8.9  12.8  13.7   4.7   1.5
8-2-4    19.3   8.5  17.7  18.2  14.8  10.9  12.8  16.3   8.1   3.3
8-3-2    16.3   3.4  14.5  15.3  11.3  11.1  12.8  11.7   3.1   1.5
8-3-3    16.5   6.5  15.0  15.5  12.4  12.0  11.5  13.4   6.1   3.5
8-3-4    16.0   8.9  14.8  15.0  12.4  12.3  11.3  14.4   8.5   5.3
8-4-2    16.0   4.6  13.9  14.9  11.6  13.7  12.1  11.9   4.2   2.7
8-4-3    16.2   8.0  14.9  15.2  12.7  14.4  11.1  13.7   7.5   5.6
8-4-4    14.6   9.7  13.5  13.6  11.5  13.1  10.4  13.4   9.1   6.7
10-2-2   16.2   1.6  15.1  15.0  12.7   5.9  13.6  10.4   1.4   0.3
10-2-3   18.2   4.5  16.6  17.2  14.4   8.6  13.2  13.5   4.2   1.4
10-2-4   18.4   7.0  16.5  17.5  15.0   9.3  13.2  14.9   6.5   2.6
10-3-2   16.2   3.3  14.4  15.4  12.6  10.6  13.0  11.6   3.0   1.5
10-3-3   16.4   6.5  14.4  15.6  12.6  11.9  12.4  13.6   6.1   3.5
10-3-4   16.0   8.6  14.4  15.3  12.7  12.1  11.9  14.0   8.1   5.3
10-4-2   15.5   4.3  13.3  14.5  11.5  13.1  12.2  11.6   3.9   2.6
10-4-3   15.2   7.5  13.6  14.4  11.9  13.2  11.4  13.0   7.2   5.5
10-4-4   14.5   9.2  13.5  13.7  11.7  12.9  10.9  13.0   8.7   6.8
12-2-2   17.6   2.0  16.7  16.9  14.5   6.9  14.6   9.9   1.8   0.5
12-2-3   18.1   4.7  16.4  17.3  15.1   8.6  13.7  13.2   4.4   1.6
12-2-4   18.4   7.2  16.2  17.5  15.3   9.4  13.3  14.5   6.8   2.9
12-3-2   15.7   3.1  13.8  14.8  12.1  10.8  12.7  11.1   2.6   1.5
12-3-3   16.5   6.4  14.4  15.7  13.2  12.5  12.4  13.6   6.0   3.7
12-3-4   16.7   9.0  14.8  16.0  13.7  13.0  12.7  14.8   8.5   5.8
12-4-2   15.7   4.5  13.4  14.8  12.2  13.3  12.8  11.8   4.1   2.8
12-4-3   15.7   7.9  13.6  14.9  12.7  13.9  12.2  13.6   7.5   5.8
12-4-4   15.0   9.5  13.4  14.2  12.2  13.4  11.4  13.6   9.0   7.2
```

Of the 100 instances in a row, a cut-set is violated in 99 or all, a generalized cut-set in 29 to 100, a wheat-stalk in 64 to 100, a wheat-sheaf in 94 to 100, a rounding inequality in 98 to 100, a merging inequality in 70 to 100, and a truck balance in 67 to 94. The first column agrees with the thesis to about two points. The rest differs:

- Cut-sets leave about twice the gap that Table 4.4 gives, or more: 6.5% for 8-3-3 where it has 2.82%, and 9.5% for 12-4-4 where it has 4.47%. Here every set of terminals is tried.
- Generalized cut-sets and wheat-stalks are found far more often than by Algorithms 4 and 2, which reach at most 28% and 51% of the instances.
- Tables 4.5 and 4.6 take only the instances with such a cut, and have each class beat the cut-sets there. Here the cut-sets are the strongest class in every row. For 12-4-4, every instance has both cuts, so the row is the one above. For 8-2-2, the 39 instances with a generalized cut-set go from 19.4% to 16.1% with it, and to 1.8% with cut-sets; the 74 with a wheat-stalk go from 17.7% to 15.8%, and to 1.6%.
- The two classes add 0.1 to 0.6 points to the cut-sets, where Table 4.7 has under 0.1. The four classes that the thesis does not measure add 1 to 5 points more.

# SEE ALSO

*sndp-cuts*(1), *sheaf-network*(7), *sheaf-benchmarks*(7)
