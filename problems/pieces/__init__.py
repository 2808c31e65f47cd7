"""Pieces of working that templates and `genprobs solve` share."""
