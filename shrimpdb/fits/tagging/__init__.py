"""Mortality from tag returns, after Phares (1980)."""
