"""Documents as LaTeX, HTML and other text."""
