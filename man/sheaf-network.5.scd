sheaf-network(5)

# NAME

sheaf-network - the input formats of sndp-cuts

# NETWORK FILES

Each line is one of these, in any order:

*arc* _FROM TO COST_ [_CAPACITY_]
	A one-way lane, with the cost and the capacity of one truck. The capacity is 1 if left out. There is at most one arc from one terminal to another.

*commodity* _ORIGIN DESTINATION QUANTITY_
	A shipment, in the unit of the capacities. It may exceed a truck. Shipments with the same origin and destination travel together.

*forbid* _ORIGIN DESTINATION FROM TO_
	The shipments between the first two terminals may not use the arc between the last two.

```
# A truck takes 26 pallets.
arc Basel Zurich 340 26
arc Zurich "St. Gallen" 310 26
commodity Basel "St. Gallen" 30.5
```

A name is any word, or text in double quotes. Letter case counts; *sheaf*(7) says which spellings are one name. *#* starts a comment. Costs and quantities are decimals of zero or more, and capacities are above zero. A shipment of quantity 0, or one that is already at its destination, needs no route.

Refused are numbers other than 0 outside 1e-30 to 1e30, quantities and capacities that span more than 36 digits together, and freight for more than 10^12 trucks.

# CSV TABLES

*--arcs* and *--commodities* name two tables with a header each, separated by commas, semicolons, tabs or bars. Columns may stand in any order and letter case, and others are ignored. Tables cannot forbid arcs.

A number may have a decimal comma and grouped thousands, as in *1.250,5* or *1 250.5*. In *1,250* and *1.250* the mark could be either. It is a decimal one if the table's other numbers use that mark and no other, or if it is a point, commas separate the cells and no number has a decimal comma. Else the cell is refused.

Arcs
	*from* (or origin, source, tail), *to* (destination, target, head), *cost* (truck cost, price), and perhaps *capacity* (truck capacity, cap). None of their cells may be empty. Without the last column every truck holds 1, and any other heading that holds the word "capacity" is refused.

Commodities
	*origin* (or from, source), *destination* (to, target) and *quantity* (demand, volume, weight).

# RELATED PROBLEMS

The files of two public collections describe other problems, so their published optima do not apply. Where they link two terminals twice, the link with the cheaper unit of capacity is used, with a warning.

## Canad

Fixed-charge networks (Crainic, Frangioni and Gendron), which start with *MULTIGEN.DAT:*. An arc's fixed cost and capacity become those of one truck, of which any number may run. Its cost for each unit of flow is ignored. Demands become shipments, and are not split.

## SNDlib

The native format of SNDlib (Orlowski, Pióro, Tomaszewski and Wessäly). A link becomes an arc in each direction, whose truck has the capacity and cost of the link's first module. A link without modules takes its installed capacity and the cost of that. Demands become shipments from source to target. Further modules, installed capacity beside modules, routing and setup costs, routing units, limits on path length and admissible paths are ignored.

# SEE ALSO

*sndp-cuts*(1), *sheaf*(7)
