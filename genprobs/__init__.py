"""Fresh beam-bending problems with worked solutions, printed from checked derivations."""
