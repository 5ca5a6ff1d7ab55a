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
	Append each run to _FILE_ as a line of JSON.

# METHOD

Every solver runs in a process of its own, on one thread and to a gap of 0. The peers are HiGHS (through highspy), SCIP (PySCIPOpt), CP-SAT (OR-Tools, with its full LP relaxation), Cbc, and glpsol with *--cuts --pcost*. They get the model that *--write-model* writes, or the instance itself if that is a model.

Times are CPU seconds. Sheaf's cover the whole process; a run of under 0.1 s gets the median of five more. A peer's cover reading and solving, but not the start of Python or its imports. A time marked *>* did not suffice for a proof. The ratio is the fastest peer's time over Sheaf's, and means are geometric. Memory is the peak resident size.

Sheaf's solutions go through *sheaf-check*(1). The statuses, objectives and bounds of all solvers and the published value must agree to one part in a million; if not, the suite prints *FAULT* and exits 1.

# SET COVERING

*cover*
	Generated instances of 300, 400 and 500 rows, and OR-Library sets B and D, against the peers.

*cover-optima*
	The published optima of OR-Library sets 4 to 6, A to E, NRE and NRF.

*cover-large*
	NRG, NRH and the railway problems, with 30 seconds each.

*cover-branching*
	Nodes and time under *--plain*: for each rule, for the weighted and the plain product score, and for the four ways to pick pairs.

# SET PACKING

See *sheaf-pack*(7).

# MODELS

*model-reading*
	A covering from its own format, from LP and from MPS.

*miplib*
	General models against the peers; see *sheaf-mip*(7).

# KNAPSACKS

See *sheaf-knapsack*(7).

# FREIGHT NETWORKS

See *sheaf-network-benchmarks*(7).

# EQUIPMENT

See *sheaf-equipment*(7).

# SEE ALSO

*sheaf*(7), *sheaf-methods*(7)
