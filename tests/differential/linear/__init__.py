"""For problems that can be stated as a linear model: the model, its oracle, its disguises and its texts."""
