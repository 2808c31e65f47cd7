"""Case files: a lecturer's own bending problem, read into mechanics and answered."""
