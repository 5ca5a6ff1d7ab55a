sheaf-rankers(5)

# NAME

sheaf-rankers - the model and sample files of gsb-train

# MODEL FILES

A model is one JSON object, which may be gzipped:

```
{"format":"sheaf-rankers","version":1,"problems":["cover"],
 "margin":0.5,"first":"up","dive":3,
 "columns":{"features":["carried-cost"],"base":0.5,"trees":[
   {"features":[0],"thresholds":[1.5],"leaves":[-0.2,0.3]}]},
 "pairs":{"features":[],"base":0,"trees":[]}}
```

*format*, *version*
	Always *sheaf-rankers*, and 1. The version changes with the layout or with the meaning of a feature. Later releases go on reading version 1.

*problems*
	Those of the instances that it was made from: *cover*, *pack*, *knapsack* or *mip*. Using it for another is an error.

*columns*, *pairs*
	The two rankers. *features* names what a ranker uses, from *sheaf-learning*(7). A candidate's score is *base* plus one leaf of each of the *trees*, added in order in single precision. Higher is better. A ranker of columns without trees takes the most fractional one, and a ranker of pairs without trees takes no pair.

*margin*
	A pair is taken if it outscores the leading column alone by more than this.

*first*
	The child to visit first: *up*, *down*, or the one that the sum is *nearer* to.

*dive*
	In a search that began without a solution, a dive rounds up pairs while the cut-off is at least so many of its steps away. 0 is never.

*card*
	Optional, and not used for solving: the settings of the training, the importance of the features, the accuracy during selection, and the names and digests of the instances.

A tree is complete. With _d_ levels, up to 8, it has 2^_d_ *leaves*, and one less of *features* and of *thresholds*. Its *features* are positions, from 0, in the ranker's list. From split _k_, a value below the threshold goes on to 2_k_ + 1 and any other to 2_k_ + 2, where the leaves are numbered on from the splits.

An error in the JSON is reported by its line, and any other by its path, such as *.columns.trees[3].leaves*. Unknown keys are ignored.

# SAMPLE FILES

A sample file is text, with a block for each search. Files may be concatenated and gzipped.

```
# instance NAME
sheaf-samples 1 PROBLEM DIGEST
column-features NAME...
pair-features NAME...
node CANDIDATES FURTHER PAIRS
candidate SCORE DOWN UP VALUE...
column VALUE...
pair POSITION SCORE DOWN UP VALUE...
end
node ...
```

The second line has the version of the format, and 16 hexadecimal digits that identify the instance by its content. Then come the names of all features of a column, and of the interactions of a pair. The other features of a pair are derived from its columns'. New features join at the end of these lists. Samples from before then are still read, and have 0 for them.

A sample runs from *node* to *end*. It has a line *candidate* for each fractional column that was probed, a line *column* for each further one that can only be a partner, and a line *pair* for each pair. _POSITION_ counts the candidates and columns from 1. The first pair is the leading column alone, and the others name its partner.

_SCORE_ is that of *gsb* in *sheaf-methods*(7). _DOWN_ and _UP_ are the gains of the two children, as shares of the distance to the cut-off if there is one, and else of the node's objective.

A block's last sample may be cut short, as after a crash. It is then left out, with a warning.

# FILES

_PREFIX/share/sheaf/models/_
	The models that come with Sheaf: _cover.json_, _pack.json_ and _knapsack.json_, each with a card (_.md_) and a drawing (_.svg_). They are found from the place of the library, so an installation may be moved.

# SEE ALSO

*gsb-train*(1), *gsb-solve*(1), *sheaf-learning*(7)
