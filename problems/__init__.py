"""Problem templates and what they are made of: worked lines, pages and figures."""
