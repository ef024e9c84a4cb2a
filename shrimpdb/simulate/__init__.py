"""A simulated fishery with known truth. It shares no code with the estimators."""
