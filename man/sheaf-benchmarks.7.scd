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

The figures are from a virtual AMD EPYC (Zen 5, AVX-512) with two cores and nothing else running. Its host is shared, so the time of one run varies by a third. Figures marked Zen 1 or Zen 3 are from these slower generations (AVX2), while the other core was busy. The peers are HiGHS 1.16.1, SCIP 10.0, Cbc 2.10.8 and glpsol 5.0.

# SET COVERING

Generated instances have ten columns to a row and 10% density, and came through *--generator ../shared/instances.py*.

## Against the peers

*tests/bench/run cover --cap --seeds 211-212 --time-limit 20*, in seconds:

```
                Sheaf   fastest peer    ratio
300 rows, 211   0.016    2.7  Cbc         169
300 rows, 212   0.022    5.4  SCIP        242
400 rows, 211   0.060   14.0  SCIP        235
400 rows, 212   0.302    >20              >66
500 rows, 211   0.629    >20              >31
500 rows, 212   0.274    >20              >73
mean                                     >106

scpb1           0.015    1.2  Cbc          79
scpb2           0.027    6.0  SCIP        221
scpb3           0.017    2.0  Cbc         116
scpd1           0.016    3.7  Cbc         235
scpd2           0.073   13.4  HiGHS       183
scpd3           0.055    9.0  HiGHS       164
mean                                      156
```

Sheaf took at most 14 MB. The chart in the README is from *--rows 200 --seeds 211-216 --time-limit 20*, which runs sets B and D too; on those coverings of 200 rows, the mean ratio is 59.

## Published instances

*cover-optima* proves all 42 files at hand of OR-Library sets 4 to 6, A to E, NRE and NRF at their published values. Those up to E take at most 0.08 seconds. NRE 1 to 3 take 0.72, 1.56 and 0.28, and NRF 1 to 3 take 0.27, 0.22 and 0.09.

*cover-large* gives each file 30 seconds:

```
           best known   cover   bound    MB
scpnrg1           176     176     160    88
scpnrh1            63      63      49    87
rail507           174     175     173    37
rail516           182     182     182    20
rail582           211     212     210    44
```

## Branching rules

*cover-branching* solves seeds 1 to 3 of 300 rows under *--plain*. These are totals:

```
                            nodes   seconds
fractional                   3086       0.5
pseudocost                   1507       0.3
reliability                  1285       0.7
strong                        284       3.1
gsb                           267       5.5
gsb --alpha 1                 461       8.1
gsb --alpha 0.5               412       6.2
gsb --pairs any               463       9.9
gsb --pairs above-one        1229       3.7
gsb --pairs both-positive    1103      12.0
```

The weighted product beats the plain one, and the best variable with partners beats random pairs, as in Figure 3.1 and Table 3.1 of Yang (2020). Without heuristics, much of a tree depends on when a good cover turns up, so these totals are noisy. The lead of *gsb* over *strong* is small, and other seeds may reverse it.

The learned rules are measured in *sheaf-learning*(7).

# SET PACKING

See *sheaf-pack*(7).

# MODELS

*model-reading*
	A covering of 300 rows from its own format, from LP and from MPS. Reading takes 8, 23 and 32 ms. The rest takes 0.96 and 1.09 times as long for the models as for the set file (seeds 211 to 215).

*miplib*
	General models against the peers; see *sheaf-mip*(7).

# KNAPSACKS

See *sheaf-knapsack*(7).

# FREIGHT NETWORKS

See *sheaf-network-benchmarks*(7).

# EQUIPMENT

See *sheaf-equipment*(7).

# THREADS AND SHARDS

*threads --repeats 9* gives median wall times. The last column is what the machine allows: the gain from solving the instance twice in two processes at once.

```
          one thread    two   ratio   of processes
scpnre1         0.57   0.46    1.24           1.33
scpnre2         1.44   1.04    1.39           1.63
scpnre3         0.33   0.21    1.61           1.76
mean                           1.40           1.56
```

On the Zen 3, with both cores free, the mean is 1.61. In a profile (Zen 1) the threads wait for each other at most 3% of the time, and the first 7% of scpnre3 runs on one thread. Starting the second sooner, or rounds of another length, change nothing that can be measured.

*shards --shards 16 --only nre* runs the shards one after the other, merges them, and gives the median CPU seconds of five runs. The last two rows are from *--only cover --seeds 201* and *--shards 256 --only nre2*.

```
            unsplit   shards   shortest   mean   longest   share
scpnre1        0.74       16      0.069  0.092     0.125    0.17
scpnre2        1.81       16      0.136  0.182     0.238    0.13
scpnre3        0.22       16      0.033  0.038     0.045    0.20
600 rows       2.18       16      0.141  0.181     0.227    0.10
scpnre2        1.17      256      0.134  0.142     0.157    0.13
```

Every shard reads the instance and grows the top of the tree. That bounds the gain: scpnre2 is too easy for 256 shards, which spend nearly all their time there.

# UNATTENDED RUNS

*unattended*: a tiny instance takes 5 to 8 ms from start to exit. A stream of 10,000 small instances takes at most 7 MB, as does one of 1,000.

*limits --seeds 1* sends a signal, or sets a time limit, after 0.05, 0.3, 1 and 3 seconds. These are the longest delays until the exit, in seconds:

```
gsb-solve       covering, 9 million non-zeros     0.3
                the same, --plain                 0.4
                LP file, 2 million non-zeros      0.3
                packing, 18,000 columns           0.2
                MPS, F2 of network 50-25-25       0.3
mvb-knapsack    a million items, --scheme b1      0.7
sndp-cuts       3,600 shipments                   0.4
                a ring of 700 terminals           0.4
                90,000 shipments                  0.5
equip-balance   300,000 loads of ten types        0.5
```

These delays grow with the instance, since some steps are never cut short: building an LP, sorting the items of a knapsack, one minimum-cost flow, and checking and printing the result. On the Zen 1, a flow over two million loads takes 1.3 seconds, and under *--lp glpk* the covering can overrun by five.

# READING

*reading* gives each reader a file of about a megabyte, and one with ten times the items. An instance is read by *sheaf-check*(1), so the figures include the start of the process and the telling of the format.

```
                file MB  seconds    MB   file MB  seconds    MB
orlib               1.2    0.017     8      13.7    0.076    32
orlib, gzip         0.5    0.023     8       6.0    0.139    33
orlib, UTF-16       2.4    0.022     9      27.3    0.121    36
rail                1.2    0.022     9      13.7    0.120    42
steiner             0.9    0.018     8      10.2    0.122    32
cats                1.5    0.025     9      16.6    0.206    44
knapsack            1.0    0.013     8      10.0    0.069    31
kplib               1.0    0.013     8      10.0    0.071    31
jooken              0.8    0.013     7       8.4    0.061    22
pisinger            0.9    0.018     9       9.4    0.110    34
mps                 1.0    0.017    10       9.8    0.196    49
fixed-mps           1.0    0.021    11       9.8    0.248    57
lp                  0.8    0.048    16       9.2    0.643   111
network             1.2    0.101    18      12.8    1.274   131
canad               1.0    0.136    25      10.8    1.620   201
sndlib              1.1    0.131    25      11.6    1.281   201
network tables      0.9    0.106    18      10.3    1.040   129
loads               1.3    0.070    17      13.4    0.943   111
rules               0.6    0.116    23       6.6    0.819   180
a result            0.9    0.046    15       9.9    0.373    87
results, JSON       0.8    0.036     9       8.2    0.331    38
results, text       1.0    0.087    16       9.9    0.816    99
```

# SEE ALSO

*sheaf*(7), *sheaf-methods*(7)
