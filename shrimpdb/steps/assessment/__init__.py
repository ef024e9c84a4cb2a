"""The steps of the assessment: the fit, its refits, and what follows from it."""
