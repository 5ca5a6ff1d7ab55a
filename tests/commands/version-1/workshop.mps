* The model of workshop.lp.
NAME          workshop
OBJSENSE
    MAX
ROWS
 N  profit
 L  wood
 G  hours
 L  mix
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    tables    profit             5     wood               6
    tables    hours              1     mix                1
    shelves   profit             4     wood               4
    shelves   hours              2     mix               -3
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       profit          -100     wood              24
    RHS       hours              3     mix                1
RANGES
    RANGE     hours              3
BOUNDS
 PL BOUND     tables
 UP BOUND     shelves           10
ENDATA
