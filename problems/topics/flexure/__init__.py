"""The flexure formula applied: the stresses that given loads cause."""
