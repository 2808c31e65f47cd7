"""Questions on the theory itself, set and marked from the checked derivations."""
