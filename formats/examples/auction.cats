% Four lots. Bids 1 and 2 are one bidder's, who wants only one of them: they share the dummy good 4.
goods 4
bids 5
dummy 1

0	7.5	0	1	#
1	4.25	0	4	#
2	6	2	3	4	#
3	3.5	1	#
4	8	1	2	3	#
