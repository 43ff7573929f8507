"""Derivatives, integrals, exact values and keys, by sympy. Only `worker` imports it."""
