"""`use: beam-statics`: reactions, V(x) and M(x) by stretch, and their peaks, each with its mistakes."""
