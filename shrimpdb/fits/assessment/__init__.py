"""The monthly, age- and length-structured assessment of docs/methods/assessment.md.

The equations take the array library as their first argument, `xp`. With NumPy they give values at
once; with JAX, which only `derivatives` imports, the same lines give exact derivatives.

Numbers are in thousands and weights in kg of tails, so biomass is in metric tons. Lengths are in
mm, and rates are per month.
"""
