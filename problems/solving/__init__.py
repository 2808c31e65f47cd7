"""The worked solution of any case that a lecturer writes down."""
