\ How many tables and shelves to make from the wood and the hours at hand.
Maximize
 profit: 5 tables + 4 shelves + 100
Subject To
 wood:  6 tables + 4 shelves <= 24
 hours: 3 <= tables + 2 shelves <= 6
 mix:   tables <= 3 shelves + 1
Bounds
 shelves <= 10
General
 tables shelves
End
