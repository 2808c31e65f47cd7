"""The drawings that the derivations need, a file per subject."""
