"""The graph of models: order, staleness, audits and lineage."""
