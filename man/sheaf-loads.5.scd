sheaf-loads(5)

# NAME

sheaf-loads - tables of loads, and the rules for changing their equipment

# THE TABLE

*equip-balance*(1) reads CSV as spreadsheets export it:

```
lane,origin,destination,equipment,count,allowed,locked
L03,Charlotte,Atlanta,pup,4,,yes
L04,Atlanta,Memphis,van53,6,van53|double,
```

*origin*, *destination*
	Facilities. They may be the same; such a load balances itself and never changes.

*equipment*
	The current type.

*allowed*
	Optional: the types that the load may change to, separated by *|*. An empty cell means any type that the table or the rules name.

*locked*
	Optional: *yes*, *y*, *true*, *x* or *1* if the load must not change; *no*, *n*, *false*, *0* or nothing if it may.

*count*
	Optional: how many such loads the row stands for, from 0. A table holds at most 1,000,000,000 loads. A number such as 1.000 or 1,000 is refused, since its meaning depends on the country.

Columns may come in any order and among any others. Headings match whatever their letter case, spaces, hyphens and underscores. A heading that only resembles *allowed* or *locked*, such as *is_locked*, is not read and earns a warning. Names of facilities and types lose the spaces around them. Letter case counts; *sheaf*(7) says which spellings are one name.

The header is the first line, within 1,000 lines of title, that has the three required columns. It decides the delimiter: comma, semicolon, tab or bar. A cell in double quotes may hold delimiters, line ends and doubled quotes. Blank rows, repeated headers, and lines that start with *#* and hold no delimiter are kept but not read. A row may be shorter than the header, or longer by empty cells. For gzip and encodings, see *sheaf*(7). A code page other than Windows-1252 needs *--encoding* for its names to match the rules and to show in reports.

A type whose name starts with *=*, *+*, *-* or *@* is written with an apostrophe before it, so that no spreadsheet takes it for a formula. It is read back without.

# THE RULES

The file of *--rules* is TOML, and each part is optional:

```
types = ["reefer"]

[composites]
double = { pup = 2 }

[substitutions]
pup = ["van48", "van53"]
van53 = ["double"]

[facilities]
Savannah = ["pup", "van48"]
"St. Louis" = ["van53", "reefer"]
```

*types*
	Types that exist whether or not the table uses them. Any other type in the rules must be a composite or appear in the table, so that a misspelt one is an error. List them all in rules that serve many weeks.

*[composites]*
	Types that are made of up to 100 trailers of basic types. Only basic types are balanced: a *double* that leaves and two loads of *pup* that arrive cancel out. Giving a load another type is one change, however many trailers that involves.

*[substitutions]*
	For a current type, those that may replace it. A type without an entry may be replaced by any.

*[facilities]*
	For a facility, the types that it takes; a composite must be listed under its own name. A facility without an entry takes any, and an entry that no load uses earns a warning.

A load may change to a type only if its cell *allowed*, the substitutions and both of its facilities permit that. It may always keep its current type. If that is missing from *allowed*, or a facility does not take it, a warning names the first such row and counts them all.

# FILES

_share/sheaf/examples/loads.csv_, _share/sheaf/examples/loads-rules.toml_

# SEE ALSO

*equip-balance*(1), *sheaf-equipment*(7)
