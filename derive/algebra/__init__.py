"""Expressions kept as their author wrote them, to be printed, evaluated and proved."""
