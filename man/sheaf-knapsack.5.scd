sheaf-knapsack(5)

# NAME

sheaf-knapsack - file formats for the 0-1 knapsack problem

# DESCRIPTION

A knapsack file holds a capacity, and a profit and a weight for each item. *The profit always comes first.* In a result the items are *x1* to *x*_n_ in the order of the file, whatever numbers the file gives them.

A number is an integer or a decimal with a point, perhaps with a sign and an exponent, of up to 10,000 digits. It is taken exactly. An item of negative weight makes room for others. An instance is infeasible only if the capacity is below the sum of all negative weights.

Empty lines may stand anywhere, and *#* starts a comment. The layouts are told apart by the shape of their lines. *gsb-solve*(1) also reads set files, which a tiny knapsack can resemble; a line *# problem knapsack*, or *--format*, settles that. The examples are one and the same instance.

## knapsack

The number of items and the capacity, then a line for each item. A last line of as many zeros and ones, a recorded solution, is passed over.

```
3 10
7 6
5 5
5 5
```

## kplib

The number of items and the capacity on lines of their own, then a line for each item.

```
3
10
7 6
5 5
5 5
```

## jooken

The layout of Jooken, Leyman and De Causmaecker (2022): the number of items, a numbered line for each, and the capacity last.

```
3
0 7 6
1 5 5
2 5 5
10
```

## pisinger

David Pisinger's CSV files: a name, *n* and *c*, a numbered line for each item, and a line of dashes. A file may hold many instances, and each result has its instance's name. The lines *z* and *time* and the fourth field of an item record a solution; they are optional and are passed over. Semicolons may take the place of the commas, and numbers may then have a decimal comma.

```
example
n 3
c 10
z 10
time 0.00
1,7,6,0
2,5,5,1
3,5,5,1
-----
```

# ERRORS

More or fewer items than announced, a word in place of a number, and a missing or extra field are errors that name their line.

So is whatever can be read in two ways. In the *knapsack* layout with two items, a last line such as *1 1* could be a solution, or a third item that was not counted. Remove the line, or correct the count. Among semicolons, *2.500* and *2,500* could be decimals or have their thousands grouped.

# SEE ALSO

*mvb-knapsack*(1), *gsb-solve*(1), *sheaf-gen*(1), *sheaf*(7)
