"""The subject: algebra, checked derivations and mechanics. No I/O and no randomness."""
