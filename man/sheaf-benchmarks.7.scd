sheaf-benchmarks(7)

# NAME

sheaf-benchmarks - how fast Sheaf is, and how to measure it

# RUNNING A SUITE

In a checkout, *tests/bench/run* lists the suites, and

```
tests/bench/run cover --cap
```

builds what it needs, installs the peers if they are missing, and prints the tables of one. Published instances are read from _../shared/data_ beside the checkout, with their values in _optima.tsv_; without that folder, only generated instances run.

*--only* _REGEX_
	Run the instances whose name matches.

*--seeds* _LIST_
	The seeds of generated instances, such as *1-3,7*.

*--generator* _SCRIPT_
	Take generated instances from the Python program _SCRIPT FAMILY SIZE... SEED_, and not from *sheaf-gen*(1).

*--time-limit* _SECONDS_
	For each run.

*--peers* _LIST_
	*all*, *none*, or some of *highs*, *scip*, *cbc*, *cpsat* and *glpsol*.

*--cap*
	Stop a peer once it has used more CPU time than the fastest peer so far. The ratios stay the same.

*--reuse*
	Take the peers' results from earlier runs on the same model.

*--with*=_OPTIONS_
	More options for Sheaf.

*--records* _FILE_
	Append each run to _FILE_ as a line of JSON, which *sheaf-report*(1) reads.

*--profile* _FILE_
	Draw the performance profile of all runs as SVG.

# METHOD

Every solver runs in a process of its own, on one thread and to a gap of 0. The peers are HiGHS (through highspy), SCIP (PySCIPOpt), CP-SAT (OR-Tools, with its full LP relaxation), Cbc, and glpsol with *--cuts --pcost*. They get the model that *--write-model* writes, or the instance itself if that is a model.

Times are CPU seconds. Sheaf's cover the whole process; a run of under 0.1 s gets the median of five more. A peer's cover reading and solving, but not the start of Python or its imports. A time marked *>* did not suffice for a proof. The ratio is the fastest peer's time over Sheaf's, and means are geometric. Memory is the peak resident size.

Sheaf's solutions go through *sheaf-check*(1). The statuses, objectives and bounds of all solvers and the published value must agree to one part in a million; if not, the suite prints *FAULT* and exits 1.

The figures are from one core of a virtual AMD EPYC with AVX2, while the other core was busy. Each names its generation, Zen 1 or the faster Zen 3. The peers are HiGHS 1.16.1, SCIP 10.0, Cbc 2.10.8 and glpsol 5.0.

# SET COVERING

Generated instances have ten columns to a row and 10% density, and came through *--generator ../shared/instances.py*.

## Against the peers

*tests/bench/run cover --only ^cover --cap --seeds 211-212 --time-limit 15*, in seconds (Zen 3):

```
                Sheaf   fastest peer    ratio
300 rows, 211   0.015    3.2  SCIP        215
300 rows, 212   0.023    7.7  SCIP        330
400 rows, 211   0.055   13.5  HiGHS       243
400 rows, 212   0.217    >15              >69
500 rows, 211   0.438    >15              >34
500 rows, 212   0.215    >15              >70
mean                                     >119
```

*tests/bench/run cover --rows 200 --seeds 211-216 --time-limit 20* (Zen 1), whose runs make up the chart in the README:

```
                Sheaf   fastest peer    ratio
200 rows, mean  0.023    1.9  Cbc          82

scpb1           0.029    2.9  Cbc          99
scpb2           0.064   14.6  SCIP        230
scpb3           0.034    7.1  Cbc         210
scpd1           0.070    9.7  Cbc         139
scpd2           0.298    >20              >66
scpd3           0.208   18.9  HiGHS        91
mean                                     >126
```

Sheaf took at most 14 MB.

## Published instances

*cover-optima* proves all 42 files at hand of OR-Library sets 4 to 6, A to E, NRE and NRF at their published values. Those up to E take at most 0.32 seconds (Zen 1). NRE 1 to 3 take 0.67, 1.61 and 0.31, and NRF 1 to 3 take 0.32, 0.24 and 0.11 (Zen 3).

*cover-large* gives each file 30 seconds (Zen 1):

```
           best known   cover   bound    MB
scpnrg1           176     176     160    87
scpnrh1            63      63      49    87
rail507           174     175     173    36
rail516           182     182     182    20
rail582           211     212     210    41
```

## Branching rules

*cover-branching* solves seeds 1 to 3 of 300 rows under *--plain*. These are totals (Zen 3):

```
                            nodes   seconds
fractional                   3086       0.7
pseudocost                   1507       0.5
reliability                  1285       1.2
strong                        284       5.4
gsb                           267      10.5
gsb --alpha 1                 461      13.7
gsb --alpha 0.5               412      13.4
gsb --pairs any               463      19.5
gsb --pairs above-one        1229       8.4
gsb --pairs both-positive    1103      20.5
```

The weighted product beats the plain one, and the best variable with partners beats random pairs, as in Figure 3.1 and Table 3.1 of Yang (2020). Without heuristics, much of a tree depends on when a good cover turns up, so these totals are noisy. The lead of *gsb* over *strong* is small, and other seeds may reverse it.

The learned rules are measured in *sheaf-learning*(7).

# SET PACKING

See *sheaf-pack*(7).

# MODELS

*model-reading*
	A covering of 300 rows from its own format, from LP and from MPS. Reading takes 5, 20 and 32 ms. The rest takes 0.99 and 1.00 times as long for the models as for the set file (Zen 1, seeds 211 to 215).

*miplib*
	General models against the peers; see *sheaf-mip*(7).

# KNAPSACKS

See *sheaf-knapsack*(7).

# FREIGHT NETWORKS

See *sheaf-network-benchmarks*(7).

# EQUIPMENT

See *sheaf-equipment*(7).

# THREADS AND SHARDS

*threads --repeats 9* gives median wall times, with nothing else on the two cores (Zen 1). The last column is what the machine allows: the gain from solving the instance twice in two processes at once.

```
          one thread    two   ratio   of processes
scpnre1         2.80   2.08    1.34           1.51
scpnre2         6.00   3.71    1.62           1.61
scpnre3         0.72   0.64    1.12           1.26
mean                           1.34           1.45
```

The host of that machine is shared, and one and the same run can take twice as long as another. On the quieter Zen 3 the mean is 1.61. In a profile the threads wait for each other at most 3% of the time, and the first 7% of scpnre3 runs on one thread. Starting the second sooner, or rounds of another length, change nothing that can be measured.

*shards --shards 16 --only nre* runs the shards one after the other, merges them, and gives the median CPU seconds of five runs (Zen 1). The last two rows are single runs, of *--only cover --seeds 201* and of *--shards 256 --only nre2*.

```
            unsplit   shards   shortest   mean   longest   share
scpnre1        1.50       16       0.11   0.15      0.21    0.14
scpnre2        3.86       16       0.25   0.34      0.49    0.13
scpnre3        0.69       16       0.08   0.09      0.11    0.16
600 rows       9.12       16       0.49   1.09      1.49    0.16
scpnre2        5.52      256       0.36   0.67      0.94    0.17
```

Every shard reads the instance and grows the top of the tree. That bounds the gain: scpnre2 is too easy for 256 shards, which spend nearly all their time there.

# UNATTENDED RUNS

*unattended* (Zen 1): a tiny instance takes 4 to 8 ms from start to exit. A stream of 10,000 small instances takes under 9 MB, as does one of 1,000.

*limits* sends a signal, or sets a time limit, after 0.05, 0.3, 1 and 3 seconds. These are the longest delays until the exit, in seconds (Zen 1):

```
gsb-solve       covering, 9 million non-zeros     1.0
                the same, --plain                 2.9
                packing, 18,000 columns           0.3
                MPS, F2 of network 50-25-25       0.1
mvb-knapsack    a million items, --scheme b1      0.9
sndp-cuts       3,600 shipments                   0.4
                a ring of 700 terminals           0.9
                90,000 shipments                  1.3
equip-balance   300,000 loads of ten types        0.9
```

On the largest instances the delay is that of building an LP, or of checking and printing the result. Under *--lp glpk*, the covering can overrun by five seconds.

# READING

*reading* gives each reader a file of about a megabyte, and one with ten times the items. An instance is read by *sheaf-check*(1), so the figures include the start of the process and the telling of the format. They are from one core of an AMD EPYC (Zen 1), while the other was busy.

```
                file MB  seconds    MB   file MB  seconds    MB
orlib               1.2    0.029     8      13.7    0.157    32
orlib, gzip         0.5    0.038     8       6.0    0.303    33
orlib, UTF-16       2.4    0.045     9      27.3    0.228    36
rail                1.2    0.024     9      13.7    0.365    41
steiner             0.9    0.042     8      10.2    0.307    32
cats                1.5    0.077     9      16.6    0.632    44
knapsack            1.0    0.020     8      10.0    0.117    31
kplib               1.0    0.023     8      10.0    0.142    31
jooken              0.8    0.020     7       8.4    0.102    22
pisinger            0.9    0.026     9       9.4    0.154    34
mps                 1.0    0.055    10       9.8    0.541    48
fixed-mps           1.0    0.055    11       9.8    0.544    57
lp                  0.8    0.074    16       9.2    0.725   111
network             1.2    0.135    18      12.8    1.569   131
canad               1.0    0.208    25      10.8    1.952   200
sndlib              1.1    0.163    25      11.6    2.071   201
network tables      0.9    0.206    18      10.3    2.075   129
loads               1.3    0.129    17      13.4    1.349   111
rules               0.6    0.178    22       6.6    1.637   173
a result            0.9    0.061    15       9.9    0.471    87
results, JSON       0.8    0.049     9       8.2    0.449    38
results, text       1.0    0.142    16       9.9    1.289    99
```

# SEE ALSO

*sheaf*(7), *sheaf-methods*(7)
