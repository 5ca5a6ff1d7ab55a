sheaf-sets(5)

# NAME

sheaf-sets - file formats for set covering and set packing

# DESCRIPTION

A set file holds a 0-1 matrix and a cost for each column. A *covering* asks for the cheapest columns that meet every row at least once; a *packing* for the most valuable that meet every row at most once. The file is a covering unless it has a line *# problem pack*, or is an auction; *--problem* overrides both.

In a result the columns are *x1* to *x*_n_, in the order of the file. Costs are kept exactly, and may be zero, negative, decimal or thousands of digits long. Indices count from 1, may come in any order, and count once if they are repeated. A column may be empty. An empty row makes a covering infeasible, and the result names it.

The layouts hold only numbers, so they are told apart by the shape of their lines, in the order *steiner*, *rail*, *orlib*. A tiny file may fit more than one, or a knapsack layout; *--format* settles that. The examples are one and the same covering.

## orlib

Beasley's OR-Library, and the packings of Delorme, Gandibleux and Rodriguez: the numbers of rows and columns, the costs, and then for each row a count and that many columns. Line breaks may fall anywhere.

```
2 4
1 1 1 1
3  1 2 3
3  2 3 4
```

## rail

OR-Library's railway problems: the numbers of rows and columns, and then a line for each column with its cost, a count and that many rows.

```
2 4
1  1  1
1  2  1 2
1  2  1 2
1  1  2
```

## steiner

Steiner triple coverings: the numbers of *columns* and rows, in that order, and then a line of three columns for each row. Every cost is 1.

```
4 2
1 2 3
2 3 4
```

# AUCTIONS

The format *cats* is that of the Combinatorial Auction Test Suite (Leyton-Brown, Pearson and Shoham). After the counts, each bid has a line with its number, its price, its goods and *#*. Goods count from 0, and the dummy goods follow the real ones. *%* starts a comment.

Bids become columns, and goods become rows, so the bid in the first line is *x1* whatever its number.

```
goods 3
bids 3
dummy 1
0  7.5  0 1    #
1  4    1 3    #
2  5    2 3    #
```

# SEE ALSO

*gsb-solve*(1), *sheaf-gen*(1), *sheaf*(7)
