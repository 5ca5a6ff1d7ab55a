sheaf-network-benchmarks(7)

# NAME

sheaf-network-benchmarks - how well sndp-cuts does

# SUITES

*sheaf-benchmarks*(7) says how to run *network*, *network-cuts*, *network-large*, *network-methods* and *network-published*.
