"""Centroids, second moments and products of area."""
