"""Derivatives, integrals, exact values and keys, by sympy. Only its own process imports it."""
