sheaf-slurm(1)

# NAME

sheaf-slurm - spread instances, shards or sample collection as a Slurm job array

# SYNOPSIS

*sheaf-slurm* *batch*|*shards*|*collect* _FILE_... [_OPTION_...] [*--* _COMMAND_...]

# DESCRIPTION

*sheaf-slurm* is *sheaf-parallel*(1) for a cluster, with the same modes, output and folder of results; either can finish what the other began. It submits the missing tasks as one job array, waits for it, and prints all results. If there are more tasks than *MaxArraySize*, each element takes several.

The nodes must see Sheaf, the files and the folder under the same paths. Slurm's own messages go to _slurm.log_ beside the results.

When a job is cancelled, preempted or out of time, its solver prints the best solution that it has. That counts until the same command has run the task again. If *sheaf-slurm* itself is killed, the array goes on, and the same command later picks up its results.

# OPTIONS

*--jobs* _N_
	Run at most _N_ elements of the array at a time.

*--pass* _OPTION_
	Give *sbatch*(1) this option; may be repeated. Its variables, such as *SBATCH_PARTITION*, work too.

*sheaf-parallel*(1) describes *--dir*, *--shards*, *--json*, *--help* and *--version*.

# EXIT STATUS

As for *sheaf-parallel*(1). A task that could not be submitted has not finished.

# EXAMPLES

Search one instance in four parts, each with an hour of the cluster's time. The solver stops a little earlier, so that each part leaves a bound:

```
sheaf-gen cover 300 > hard.txt
sheaf-slurm shards hard.txt --shards 4 --pass=--time=60 \\
    -- gsb-solve --time-limit 3500
```

Solve a batch of networks:

```
for seed in 1 2; do sheaf-gen network 8 3 3 --seed $seed > week$seed.txt; done
sheaf-slurm batch week?.txt -- sndp-cuts --gap 0.01 > plans.json
```

# SEE ALSO

*sheaf*(7), *sheaf-parallel*(1), *sheaf-report*(1), *sbatch*(1)
