gsb-train(1)

# NAME

gsb-train - learn to branch from instances

# SYNOPSIS

*gsb-train* [_OPTION_...] [_FILE_...]

*gsb-train* *collect*|*evaluate* [_OPTION_...] [_FILE_...]

*gsb-train* *fit*|*select*|*tune* [_OPTION_...] [_SAMPLES_...]

# DESCRIPTION

*gsb-train* watches strong branching on instances like those you solve, and prints a model with which *gsb-solve --model* makes similar choices without solving any LP. It reads whatever *gsb-solve*(1) reads, from files or standard input. *sheaf-learning*(7) describes the method and what it gains, and *sheaf-rankers*(5) the model and sample files.

Without a step, it runs them all. It keeps some instances for tuning, collects samples from the others, fits a model, collects again under that model, selects features and tunes. Twenty instances that each take some hundred nodes are enough. Train with the *--plain* and *--lp* that you will solve with. A learned rule always runs the simplex-based search, and the special methods of *--branching auto* may be faster still: *evaluate* and *--card* show both.

Whatever is held out is a whole instance, since the nodes of one tree are too alike to judge each other. Instances are told apart by content, so one that is given twice counts once, with a warning; samples that several collections took of it are all used. An instance that is solved without branching gets a warning; if all are, there is no model, and the exit status is 2. The model serves the problems of all the instances given.

# STEPS

*collect*
	Reads instances and prints samples: the candidates at a node, their features, and their scores from probing. Each is written as it is taken, so an interrupted collection keeps what it has. Sample files concatenate.

*fit*
	Reads samples, ranks each node's scores into levels, and prints a model that XGBoost has fitted to them.

*select*
	The same, but it drops the least important features step by step, and keeps the fewest that stay accurate on a quarter of the instances, which it holds out.

*tune*
	The same, but it tries the three objectives, the neighbouring depths, other learning rates and the three tree methods, and judges them by ndcg on held-out instances, less a price for depth. With *--instances* or *--generate*, a second stage solves those with the best settings, and settles which child comes first and when pairs are taken.

*evaluate*
	Reads instances, and prints the model's accuracy beside that of a random pick, and the nodes, CPU seconds and savings of each rule. A search that a limit cut short is marked *>*. Given samples, it prints the accuracy alone. It warns of instances that the model has seen.

# OPTIONS

*gsb-train* _STEP_ *--help* lists those that a step takes.

## The whole pipeline

*--budget* _SECONDS_
	The wall time for all searches together; the default is 360. Fitting comes on top, and takes a minute or two at most with the default *--max-samples*.

*--rounds* _N_
	Rounds of collection. All but the first follow the model so far. The default is 2.

*--tuning-share* _FRACTION_
	The instances kept for the second stage of tuning. The default is 0.2.

*--card* _FILE_, *--test-share* _FRACTION_
	Describe the model in Markdown, with the command that rebuilds it, and its figures on a share of the instances that is kept for this. The default is 0.1.

*--keep-samples* _FILE_
	Also write the samples, even if the training is interrupted or fails.

## Instances and their searches

*--generate* _LIST_
	Take instances from *sheaf-gen*(1), with these arguments. Commas separate its runs.

*--format* _FORMAT_, *--problem* *cover*|*pack*, *--encoding* _NAME_, *--plain*, *--lp* _ENGINE_, *--candidates* _N_, *--alpha* _A_, *--seed* _N_
	As in *gsb-solve*(1).

*--time-limit* _SECONDS_, *--node-limit* _N_
	For each search. A single step allows 60 seconds by default, and the pipeline a share of its budget.

*--samples* _N_
	The nodes to sample in each search, ever more thinly. The default, 100, spans about 550 branchings.

## Fitting

*--column-features* _LIST_, *--pair-features* _LIST_
	The features to start from: *all*, the default, those of the *thesis*, or names from *sheaf-learning*(7).

*--levels* _R_, *--top* _T_, *--closeness* _ETA_
	Scores are sorted into _R_ ranks. The best rank goes to the _T_ best candidates, and to all above _ETA_ times the best score. The defaults are 8, 2 and 0.9.

*--trees* _N_, *--depth* _N_, *--learning-rate* _RATE_
	Of each ranker. The defaults are 40, 3 and 0.3. Each further level of depth doubles the cost of a ranking.

*--tree-method* *hist*|*approx*|*exact*, *--objective* *rank:pairwise*|*rank:ndcg*|*rank:map*
	As in XGBoost. The defaults come first.

*--importance* _KIND_
	XGBoost's *total_gain*, the default, or *weight*, *gain*, *cover* or *total_cover*.

*--max-samples* _N_
	Of more samples, keep a random _N_, which bounds memory and time. The default is 5000.

## Selection and tuning

*--min-features* _N_, *--tolerance* _FRACTION_
	A ranker keeps at least _N_ features, and more if fewer lose more than this in top-5 accuracy or ndcg. The defaults are 5 and 0.015.

*--instances* _FILE_
	The instances for the second stage. Those that the samples come from are left out.

*--finalists* _N_
	The settings that go on to the second stage. The default is 2.

*--criterion* *nodes*|*time*|*both*
	What the second stage minimises; the default is *both*. With *nodes*, and limits on time that are never reached, the same input gives the same model.

## Evaluation

*--rules* _LIST_
	The rules to compare with the first, or *none*. The default is *pseudocost,learned-sb,learned-gsb,auto*.

*--json*
	Print one object. Its keys *columns* and *pairs* hold *nodes*, *top1*, *top5*, *random_top1*, *random_top5* and *ndcg*, or null without samples. *rules* holds, for each rule, *proven*, *nodes*, *seconds*, *node_savings*, *time_savings*, *rule_share* (of the time, spent in the rule) and *instances*. Shares are between 0 and 1.

## General

*--model* _FILE_
	For *collect*, the model to follow in the search. For *fit*, *select* and *tune*, the one whose features and settings they start from; unless a second stage tunes it anew, its margin is moved so that pairs are taken at as many of the samples as before. For *evaluate*, the one to judge, in place of the shipped one for the first instance.

*--draw* _FILE_
	Draw the importance of the features, and the accuracy by their number, as SVG.

*--progress*
	Print each message of progress to standard error. By default a terminal gets one line that is rewritten.

*--output* _FILE_, *--quiet*, *--config* _FILE_, *--help*, *--version*
	As in *sheaf*(7). A configuration that names its instances with *generate* is a recipe.

# SIGNALS

After SIGINT or SIGTERM, *collect* ends with the samples it has, also under *--output*. So it does when memory runs out, and then exits 1. The other steps write no result, and exit 1; a model that is finished stays without its card.

# EXIT STATUS

0 on success, 1 after a failure, and 2 for wrong usage, bad input, or nothing to learn from. *collect* and *evaluate* go on after a bad instance, or a run of *sheaf-gen* that fails.

# EXAMPLES

Train and solve:

```
sheaf-gen cover 150 --count 10 | gsb-train > cover.json
sheaf-gen cover 200 --seed 50 | gsb-solve --model cover.json
```

The same in steps, with samples from two machines:

```
sheaf-gen cover 150 --count 3 | gsb-train collect --plain > a.samples
sheaf-gen cover 150 --seed 4 | gsb-train collect --plain > b.samples
cat a.samples b.samples | gsb-train select --draw features.svg > few.json
gsb-train tune --plain --model few.json --generate 'cover 150 --seed 10' \\
    a.samples b.samples > tuned.json
sheaf-gen cover 200 --seed 50 | gsb-train evaluate --plain --model tuned.json
```

# SEE ALSO

*gsb-solve*(1), *sheaf-learning*(7), *sheaf-rankers*(5), *sheaf*(7)
