sheaf-parallel(1)

# NAME

sheaf-parallel - spread instances, shards or sample collection with GNU parallel

# SYNOPSIS

*sheaf-parallel* *batch* _FILE_... [_OPTION_...] [*--* _SOLVER_ [_OPTION_...]]

*sheaf-parallel* *shards* _FILE_ *--shards* _N_ [_OPTION_...] [*--* _SOLVER_ [_OPTION_...]]

*sheaf-parallel* *collect* _FILE_... [_OPTION_...] [*--* *gsb-train collect* [_OPTION_...]]

# DESCRIPTION

*sheaf-parallel* divides work into tasks, has *parallel*(1) run those that have no result yet, and prints all results. After a crash, a kill or a lost machine, run the same command again.

*batch*
	A task for each file. It prints the solver's JSON lines in the order of the files. The solver is *gsb-solve*(1) unless another is named.

*shards*
	A task for each part of the search of one file. It prints what *sheaf-report --merge* makes of them, which claims no proof while a part is missing.

*collect*
	A task for each file. It prints the samples, for *gsb-train fit*. A file whose instances all need no branching counts as bad input.

A task's result is kept under a digest of its file's content, the command, the files that the command's words name, and Sheaf's version. A wrapper script in the solver's place is such a file. So a change to any of these is never answered with an old result, and files that are added to a batch are the only ones solved. A file that only a configuration or a script names is not watched. A task is done once its solver has answered or reached a limit. One that met bad input is run again. So is one that a signal stopped, and until then its best solution counts.

# OPTIONS

*--dir* _FOLDER_
	Keep the results here; _sheaf-jobs_ by default. Several runs may share it. Remove it to start afresh.

*--shards* _N_
	The number of parts.

*--jobs* _N_
	Run at most _N_ tasks at a time. The default is one for each core.

*--pass* _OPTION_
	Give *parallel* this option; may be repeated. With *--pass=--sshlogin=*_HOSTS_, the hosts must see Sheaf, the files and the folder under the same paths.

*--json*
	Print the merged result of *shards* as JSON.

*--help*, *--version*
	Print that, and stop.

# EXIT STATUS

1 if a task did not finish, which a message names. Else 2 for wrong usage or bad input, 3 if a limit came before any solution, and 0. What the tasks wrote to standard error is repeated there.

# EXAMPLES

Solve a batch with a minute for each instance, and tabulate it:

```
for seed in 1 2 3 4; do sheaf-gen cover 100 --seed $seed > cover$seed.txt; done
sheaf-parallel batch cover?.txt -- gsb-solve --time-limit 60 | sheaf-report
```

Search one instance in four parts:

```
sheaf-gen cover 300 > hard.txt
sheaf-parallel shards hard.txt --shards 4 --json | jq .status
```

Collect samples, and fit a model to them:

```
for seed in 1 2 3; do sheaf-gen cover 150 --seed $seed > lesson$seed.txt; done
sheaf-parallel collect lesson?.txt -- gsb-train collect --plain |
    gsb-train fit > model.json
```

# SEE ALSO

*sheaf*(7), *sheaf-slurm*(1), *sheaf-report*(1), *gsb-train*(1), *parallel*(1)
