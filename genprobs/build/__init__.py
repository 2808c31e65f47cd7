"""From LaTeX source to a finished folder of PDFs."""
