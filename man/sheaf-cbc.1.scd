sheaf-cbc(1)

# NAME

sheaf-cbc - Sheaf behind the command line of Cbc, for PuLP and Pyomo

# SYNOPSIS

*sheaf-cbc* _MODEL_ [_WORD_...] *solve* [*solution* _FILE_]

# DESCRIPTION

*sheaf-cbc* solves an MPS or LP model as *gsb-solve*(1) does, and speaks to its caller as Cbc 2.10 would. In Python:

```
problem.solve(pulp.COIN_CMD(path="sheaf-cbc"))
SolverFactory("cbc", executable="sheaf-cbc").solve(model)
```

Time limits, node limits, relative gaps and warm starts carry over. A linear program also gets its duals and reduced costs; for a model with integers they are 0. Pyomo's NL interface is not offered.

The log opens by saying that this is Sheaf. Its second line gives the version of Cbc whose interface is followed, because callers adapt to that number.

# OPTIONS

Words are obeyed from left to right. Dashes and letter case do not matter, a word may be shortened as in Cbc (*max*, *sec*, *ratio*, *mips*, *solu*), and _word_=_value_ works too.

*--import* _FILE_
	Read the model; a bare file name will do. See *sheaf-models*(5).

*--maximize*, *--minimize*, *--direction* *max*|*min*
	The sense, whatever the model says. Without one, *OBJSENSE* holds, which Cbc ignores.

*--seconds* _SECONDS_
	Stop this long, in wall time, after the command's start.

*--maxNodes* _N_, *--ratioGap* _FRACTION_, *--randomCbcSeed* _N_
	As *--node-limit*, *--gap* and *--seed* in *sheaf*(7).

*--threads* _N_
	Search with _N_ threads. As in Cbc, 0 is one thread and 100 + _N_ is _N_; the search is always repeatable.

*--presolve* *off*, *--cuts* *off*
	Leave these out for a general model.

*--mipStart* _FILE_
	Start from the lines _index name value_ of a file. Other columns start at 0.

*--solve*, *--branch*
	Solve. A model that is still unsolved at the end of the words is solved then.

*--initialSolve*
	Solve the linear relaxation.

*--printingOptions* *all*
	Put all rows and columns into the solution file, and not only the non-zero columns.

*--solution* _FILE_
	Write the solution file, with every digit of each value. If a limit came before any solution, its status says so and all values are 0.

*--stop*, *--help*, *--version*
	Stop; print a summary; print the versions.

Cbc's other words, such as *strong*, *allowableGap* and *cutoff*, are noted in the log and have no effect.

# EXIT STATUS

0 whatever the status of the solve, 1 after a failure, and 2 for a bad value or a model that cannot be read. SIGINT and SIGTERM end the solve, and the solution file is still written.

# EXAMPLES

```
sheaf-gen cover 50 | gsb-solve --write-model cover.mps
sheaf-cbc cover.mps sec 10 solve solution cover.sol
```

# SEE ALSO

*sheaf*(7), *gsb-solve*(1)
