sheaf-models(5)

# NAME

sheaf-models - MPS and LP files as Sheaf reads and writes them

# DESCRIPTION

Solvers differ in how they read these formats; this page gives Sheaf's choices. Keywords may be in any letter case, and names are case-sensitive. Two variables whose names differ only in what does not show, such as a no-break space, are refused. Numbers are kept as doubles, and a warning says when a long integer loses digits. A bound is infinite from 1e20 on, a row's side from 1e30 on, and either may be written *inf* or *infinity*.

Quadratic and conic terms, special ordered sets, semi-continuous and semi-integer variables, indicator, general and piecewise linear constraints, and several objectives are refused by name. An empty section of such a kind does no harm. Lazy constraints of any level and user cuts are read as ordinary rows.

# MPS

A file is read as free MPS, whose fields are separated by blanks. If that fails it is read as fixed MPS, whose fields start in columns 2, 5, 15, 25, 40 and 50; there a name may hold blanks, and an empty name repeats the last one. *--format fixed-mps* skips the first attempt.

A line that starts with *\** or *#* is a comment, and so is the rest of a line from a spare field that starts with *$* or *\**.

*NAME*
	Optional.

*OBJSENSE*
	*MAX* or *MIN*, on the same line or the next. PuLP's comment *\*SENSE:Maximize* does not count, and earns a warning.

*OBJNAME*
	The N row that is the objective. Without it, that is the first. Other N rows are dropped.

*ROWS*
	Types N, E, L and G. Two rows may not share a name.

*COLUMNS*
	A column may come in several pieces. Repeated entries are added up. An entry in an unknown row is an error. Columns between the markers *'INTORG'* and *'INTEND'* are integer: binary if *BOUNDS* does not mention them, and otherwise from 0 to infinity until it says else.

*RHS*
	A value on the objective row is the negative of the objective's constant.

*RANGES*
	With right-hand side _b_ and range _r_, a G row lies from _b_ to _b_+|_r_|, an L row from _b_-|_r_| to _b_, and an E row between _b_ and _b_+_r_.

*BOUNDS*
	Types LO, UP, FX, FR, MI, PL, BV, LI and UI. A negative upper bound on a column without a stated lower one makes that minus infinity, with a warning.

*ENDATA*
	Text after it is ignored. Its absence earns a warning.

In *RHS*, *RANGES* and *BOUNDS* the name of the set may be left out. Only the first set counts, and of two values the last; both cases earn a warning. Exponents may be written with D.

# LP

This is the format of CPLEX, Gurobi, HiGHS and SCIP, not that of lp_solve. A backslash starts a comment.

```
Maximize
 profit: 5 x + 4 y + 100
Subject To
 wood:   6 x + 4 y <= 24
 hours:  3 <= x + 2 y <= 6
 mix:    x <= 3 y + 1
Bounds
 y <= 10
General
 x y
End
```

The sections are *Minimize* or *Maximize*, *Subject To*, *Bounds*, *General*, *Binary* and *End*, with their usual short forms. All but the first are optional; a missing *End* earns a warning. A keyword that starts a line starts a section, so indent a variable with a name such as *bin*; a warning says when the two could be confused.

Constants and variables may stand on both sides of a row, a variable may occur twice, and a row or the objective may be empty. A row may run over several lines, but its right-hand side ends with its line unless that ends in a sign. Only a row with a name may start on the line of another. *<* and *>* mean *<=* and *>=*.

A name holds any characters but blanks and + - \* ^ < > = : and the backslash, and does not start with a digit or any of . , / [. Inside brackets, as in *x[1,-2]*, operators are allowed.

A bound is *x free*, a relation between a variable and a number, or *l <= x <= u*. Variables lie from 0 to infinity until a bound says else, even if the upper one is negative. *Binary* cuts a variable's bounds down to 0 and 1. A variable that only these sections name earns a warning.

# WRITING

*--write-model* writes forms that other solvers read alike, with numbers that read back exactly. Only the far side of a range in MPS, which is a sum, may be off in its last bit. Characters that a format forbids in names become underscores, names beyond 140 bytes are cut short, and names that would then clash get a suffix. In LP format, a row with two different sides becomes two rows. Cbc and GLPK do not honour *OBJSENSE*, so give them a maximisation as LP.

# SEE ALSO

*gsb-solve*(1), *sheaf-cbc*(1), *sheaf*(7)
