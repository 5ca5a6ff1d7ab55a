NAME          fixed
ROWS
 N  cost
 G  at least
COLUMNS
    café 1    cost                 3   at least             2
    café 2    cost                 5   at least             4
RHS
    RHS       at least            10
BOUNDS
 UP BOUND     café 2               2
ENDATA
