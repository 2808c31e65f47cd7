"""Stress-testing templates: what must hold of every variant that is handed out."""
